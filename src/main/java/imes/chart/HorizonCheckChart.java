package imes.chart;

import imes.analysis.time.HorizonCheck;
import imes.presentation.HorizonCheckTables;
import imes.presentation.NumberStyle;
import imes.wording.MonthNames;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.axis.NumberAxis;

/** A schedule's service, month by month, against a simulation of the same months. */
public final class HorizonCheckChart {
    private HorizonCheckChart() {}

    public static Exhibit of(HorizonCheck check, Caption caption) {
        HorizonCheckTables tables = new HorizonCheckTables(check);
        MonthNames months = new MonthNames(check.computed().scenario().horizon());
        List<HorizonCheck.Row> rows = check.rows().stream()
                .filter(row -> Double.isFinite(row.computed() + row.served().mean()))
                .toList();
        List<Dot> computed = means(rows, HorizonCheck.Row::computed, "Computed", months);
        List<Dot> simulated = means(rows, row -> row.served().mean(), "Simulated", months);
        return new Exhibit(
                style -> new Drawing(style, new MonthAxis(months), service(computed, simulated))
                        .level("Computed", style.series(0), computed)
                        .dots("Simulated", style.series(1), 3.5, simulated)
                        .titled(
                                agreement(computed, simulated),
                                caption.under("The schedule's service, computed and simulated")),
                List.of(tables.table()),
                tables.summary());
    }

    /** Around the figures, and at least a point tall, so that chance does not look like an error. */
    private static NumberAxis service(List<Dot> computed, List<Dot> simulated) {
        DoubleSummaryStatistics shown = Stream.concat(computed.stream(), simulated.stream())
                .mapToDouble(Dot::y)
                .summaryStatistics();
        NumberAxis axis = Axes.numbers("Service", "", NumberStyle.PERCENT);
        if (shown.getCount() > 0) {
            double margin = Math.max(0.005, (shown.getMax() - shown.getMin()) / 10);
            axis.setRange(Math.max(0, shown.getMin() - margin), Math.min(1 + margin / 10, shown.getMax() + margin));
        }
        return axis;
    }

    /** The table has each base's own difference, which may be larger. */
    static String agreement(List<Dot> computed, List<Dot> simulated) {
        OptionalDouble furthest = IntStream.range(0, computed.size())
                .mapToDouble(month ->
                        Math.abs(simulated.get(month).y() - computed.get(month).y()))
                .max();
        return furthest.isEmpty()
                ? "No month has both a computed and a simulated figure"
                : "Averaged over parts and bases, every simulated month is "
                        + CheckCharts.within(furthest.getAsDouble()) + " of the computed one";
    }

    private static List<Dot> means(
            List<HorizonCheck.Row> rows, ToDoubleFunction<HorizonCheck.Row> figure, String name, MonthNames months) {
        return rows.stream()
                .collect(Collectors.groupingBy(
                        row -> row.site().month(), TreeMap::new, Collectors.averagingDouble(figure)))
                .entrySet()
                .stream()
                .map(month -> new Dot(
                        month.getKey(),
                        month.getValue(),
                        months.name(month.getKey()) + "\n" + name + ": "
                                + NumberStyle.FINE_PERCENT.show(month.getValue())))
                .toList();
    }
}
