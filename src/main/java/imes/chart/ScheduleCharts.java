package imes.chart;

import imes.analysis.time.LastOrder;
import imes.analysis.time.LastOrderChoices;
import imes.analysis.time.Spend;
import imes.analysis.time.Timeline;
import imes.presentation.LastOrderTables;
import imes.presentation.NumberStyle;
import imes.presentation.ScheduleTables;
import imes.presentation.ScheduleText;
import imes.presentation.SpendText;
import imes.presentation.Table;
import imes.result.ItemSchedule;
import imes.text.Words;
import imes.work.Progress;
import java.awt.Color;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;

/** A schedule's exhibits. For one part, make the timeline from {@link imes.result.Schedule#only}. */
public final class ScheduleCharts {
    /** With more years, there is room only for what is paid to suppliers. */
    private static final int MOST_YEARS_IN_FULL = 5;

    private static final int FEWEST_SLOTS = 2;

    private ScheduleCharts() {}

    public static Caption caption(Timeline timeline) {
        List<ItemSchedule> items = timeline.schedule().items();
        long covered = items.stream().filter(part -> part.held().isPresent()).count();
        boolean one = items.size() == 1;
        return new Caption(
                one
                        ? items.get(0).item().name()
                        : (covered < items.size() ? covered + " of " : "All ") + Words.count(items.size(), "part"),
                one ? items.get(0).item().part().description() : "",
                timeline.isFollowed() || !timeline.approximations().isEmpty() ? "approximate" : "",
                timeline.units(),
                false);
    }

    /** The fleet, the shops' load and backlog, the stock and the service. */
    public static Exhibit timeline(Timeline timeline) {
        ScheduleTables tables = new ScheduleTables(timeline);
        return new Exhibit(
                style -> new TimelineChart(timeline, style).draw(caption(timeline)),
                filled(tables.monthly().months(), tables.orders(), tables.moves(), tables.misses(), tables.shops()),
                new ScheduleText(timeline).note());
    }

    private static List<Table> filled(Table... tables) {
        return Stream.of(tables).filter(table -> table.rows() > 0).toList();
    }

    public static Exhibit spend(Timeline timeline) {
        ScheduleTables tables = new ScheduleTables(timeline);
        return new Exhibit(
                style -> spend(timeline, style),
                filled(tables.years(), tables.orders(), tables.unreplaced()),
                new SpendText(timeline).note());
    }

    /** One bar for each year. */
    private record Series(String name, Color color, NumberStyle numbers, ToDoubleFunction<Spend> value) {}

    private static JFreeChart spend(Timeline timeline, ChartStyle style) {
        Theme theme = style.theme();
        List<Spend.Year> years = timeline.years();
        Spend all = timeline.spend();
        boolean counted = all.unpriced() > 0 && all.priced() == 0;
        List<Series> series = counted
                ? List.of(new Series(
                        "Spares ordered", theme.series(0), NumberStyle.COUNT, spend -> (double) spend.bought()))
                : Stream.of(
                                new Series(
                                        all.unpriced() > 0 ? "Orders that have a price" : "Orders",
                                        theme.series(0),
                                        NumberStyle.ROUND_MONEY,
                                        Spend::priced),
                                new Series(
                                        "Replacing scrap", theme.series(4), NumberStyle.ROUND_ESTIMATE, Spend::scrap),
                                new Series(
                                        "Holding",
                                        theme.tint(theme.muted(), 0.45),
                                        NumberStyle.ROUND_ESTIMATE,
                                        spend -> spend.totals().holding()),
                                new Series(
                                        "Shortage (assumed)",
                                        theme.tint(theme.series(3), 0.7),
                                        NumberStyle.ROUND_ESTIMATE,
                                        spend -> spend.totals().shortage()))
                        .limit(years.size() > MOST_YEARS_IN_FULL && all.priced() > 0 ? 2 : 4)
                        .filter(each -> each.value.applyAsDouble(all) > 0)
                        .toList();
        List<String> labels = years.stream()
                .map(year -> year.year() + (year.months() < 12 ? " (" + Words.count(year.months(), "month") + ")" : ""))
                .toList();
        NumberAxis names = Axes.names(labels);
        double margin = 0.5 + Math.max(0, FEWEST_SLOTS - years.size()) / 2.0;
        names.setRange(-margin, years.size() - 1 + margin);
        Drawing drawing = new Drawing(
                        style,
                        names,
                        counted
                                ? Axes.spares("Spares")
                                : Axes.numbers("Cost", timeline.units().currency(), NumberStyle.MONEY))
                .sideways();
        double width = Math.min(0.5, 0.8 / Math.max(1, series.size()));
        for (int i = 0; i < series.size(); i++) {
            Series each = series.get(i);
            double shift = (i - (series.size() - 1) / 2.0) * width;
            drawing.bars(
                            each.name,
                            each.color,
                            IntStream.range(0, years.size())
                                    .mapToObj(year -> {
                                        double sum = each.value.applyAsDouble(
                                                years.get(year).spend());
                                        return new Dot(
                                                year + shift,
                                                sum,
                                                0.46 * width,
                                                labels.get(year) + "\n" + each.name + ": " + each.numbers.show(sum));
                                    })
                                    .toList())
                    .withValues(each.numbers);
        }
        return drawing.titled(
                new SpendText(timeline).headline(), caption(timeline).under("Spend by year"));
    }

    /** A last order against quantities around it, each of which is followed through the horizon. */
    public static Exhibit lastOrder(Timeline timeline, LastOrder order, Progress progress) {
        LastOrderTables tables =
                new LastOrderTables(LastOrderChoices.of(timeline.schedule(), order, progress), timeline);
        return new Exhibit(
                style -> LastOrderChart.draw(tables.choices(), timeline, style),
                List.of(tables.table()),
                tables.note());
    }
}
