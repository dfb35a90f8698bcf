package imes.chart;

import imes.analysis.rates.LearntPart;
import imes.analysis.rates.Lumpiness;
import imes.history.PeriodLength;
import imes.history.Periods;
import imes.presentation.LearntTables;
import imes.presentation.LumpinessTables;
import imes.presentation.NumberStyle;
import imes.text.InputException;
import imes.text.Numbers;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;

/** The charts of a part's removals over time, and of what batches cost. */
public final class DemandCharts {

    private DemandCharts() {}

    /** It draws the first of the parts, and lists them all. */
    public static Exhibit removals(List<LearntPart> parts) {
        if (parts.isEmpty()) {
            throw new InputException(
                    "",
                    "no part here has a history by period. Import a removal log, or a list with a column for each month.");
        }
        LearntPart first = parts.get(0);
        return new Exhibit(
                style -> draw(first, style),
                List.of(LearntTables.parts(parts), LearntTables.periods(first)),
                LearntTables.summary(first) + (parts.size() > 1 ? " Choose another part to see its chart." : ""));
    }

    private static JFreeChart draw(LearntPart part, ChartStyle style) {
        Periods periods = part.history().periods();
        List<String> names = IntStream.range(0, periods.size())
                .mapToObj(period -> periods.length() == PeriodLength.WEEK
                        ? periods.start(period).toString()
                        : YearMonth.from(periods.start(period)).toString())
                .toList();
        double[] counts = part.history().all().counts().stream()
                .mapToDouble(Integer::doubleValue)
                .toArray();
        BiFunction<String, double[], List<Dot>> dots = (series, values) -> IntStream.range(0, values.length)
                .filter(period -> !Double.isNaN(values[period]))
                .mapToObj(period -> new Dot(
                        period,
                        values[period],
                        0.4,
                        names.get(period) + "\n" + series + ": " + Numbers.brief(values[period])))
                .toList();
        return new Drawing(
                        style,
                        Axes.periods(names),
                        Axes.numbers("Removals in a " + periods.length().key(), "", NumberStyle.COUNT))
                .bars("Removed", style.theme().series(0), dots.apply("Removed", counts))
                .guide(
                        "At the stated rate",
                        new SeriesStyle(style.theme().text(), SeriesStyle.Marker.CIRCLE),
                        dots.apply("Stated", part.expected(part.belief().stated())))
                .level(
                        "At the learnt rate",
                        style.series(1),
                        dots.apply("Learnt", part.expected(part.belief().believed())))
                .titled(
                        "Expect about "
                                + NumberStyle.ROUGH.show(part.yearly().planned()) + " removals a year, "
                                + LearntTables.pattern(part),
                        ("Removals of " + part.name() + " " + part.description()).strip());
    }

    public static Exhibit lumpiness(Lumpiness lumpiness, Caption caption) {
        if (lumpiness.parts().isEmpty()) {
            throw new InputException(
                    "",
                    "no part here is both removed in batches and has a plan. Import a removal log, or state a variance ratio.");
        }
        LumpinessTables tables = new LumpinessTables(lumpiness);
        return new Exhibit(
                style -> BarCharts.<Lumpiness.Row>ranked(
                        "Batches cost most for "
                                + lumpiness.parts().get(0).planned().part().name(),
                        lumpiness.parts(),
                        row -> Caption.of(row.planned().part()),
                        Map.entry("If removed singly", row -> row.single().cost()),
                        Map.entry("In batches", row -> row.planned().cost()),
                        Axes.numbers(
                                caption.units().costLabel(), caption.units().costUnit(), NumberStyle.MONEY),
                        NumberStyle.ofCost(caption.units()),
                        caption,
                        style),
                List.of(tables.table()),
                tables.summary());
    }
}
