package imes.chart;

import imes.analysis.Comparison;
import imes.analysis.Measure;
import imes.analysis.SiteResult;
import imes.analysis.Tornado;
import imes.analysis.Totals;
import imes.analysis.overview.Overview;
import imes.presentation.ActionTables;
import imes.presentation.ComparisonTables;
import imes.presentation.MeasureLabels;
import imes.presentation.NumberStyle;
import imes.presentation.TornadoTables;
import imes.tables.Range;
import imes.text.Numbers;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;

/** The charts that rank things. Each shows the largest few; its table has them all. */
public final class BarCharts {
    private static final int MOST_BARS = 12;
    private static final int FEWEST_SLOTS = 3;

    /** The report's first page has room for no more names. */
    private static final int MOST_BASES = 8;

    private BarCharts() {}

    /** One name, with a value for each series. */
    record Row(String name, double first, double second, boolean lacksPlan) {
        /** Where one side still has a bar, the label says which side has no plan. */
        String label(Layout layout) {
            if (!lacksPlan || Double.isNaN(first) == Double.isNaN(second)) {
                return lacksPlan ? "No plan: " + name : name;
            }
            return name + " (" + (Double.isNaN(first) ? layout.first : layout.second) + ": no plan)";
        }

        /** Bars that point opposite ways can share the row's middle, where their values have more room. */
        boolean needsTwoLines() {
            return !lacksPlan && !(first * second < 0);
        }
    }

    /** The two series, and whether they stand side by side or share a bar's width. */
    record Layout(String title, String topic, String first, String second, boolean sideBySide, NumberStyle style) {}

    public static Exhibit tornado(Tornado tornado, Caption caption) {
        TornadoTables tables = new TornadoTables(tornado, caption.units());
        return new Exhibit(
                style -> draw(tornado, caption, style),
                List.of(tables.table()),
                tables.summary(),
                tornado.others().stream()
                        .filter(other -> Double.isFinite(other.baseline())
                                && !other.bars().isEmpty())
                        .findFirst()
                        .map(other -> style -> draw(other, caption, style)));
    }

    private static JFreeChart draw(Tornado tornado, Caption caption, ChartStyle chartStyle) {
        Measure measure = tornado.measure();
        List<Row> rows = tornado.bars().stream()
                .map(bar -> new Row(
                        bar.field().label() + (bar.field().range() == Range.CHANNELS ? " ±1" : ""),
                        bar.lowered() - tornado.baseline(),
                        bar.raised() - tornado.baseline(),
                        Double.isNaN(bar.lowered() + bar.raised())))
                .toList();
        Layout layout = new Layout(
                new TornadoTables(tornado, caption.units()).finding(),
                "Each input by itself",
                "If lower",
                "If higher",
                true,
                MeasureLabels.style(measure).change());
        return draw(
                rows,
                layout,
                Axes.numbers(
                        "Change in " + MeasureLabels.label(measure).toLowerCase(Locale.ROOT) + " from "
                                + MeasureLabels.style(measure).show(tornado.baseline()),
                        MeasureLabels.unit(measure, caption.units()),
                        layout.style),
                caption,
                chartStyle);
    }

    /** As {@link #comparison}, with every site in its table whether it differs or not. */
    public static Exhibit whatIf(Comparison comparison, Measure measure, Caption caption) {
        Exhibit exhibit = comparison(comparison, measure, caption);
        ComparisonTables tables = new ComparisonTables(comparison);
        return new Exhibit(exhibit.chart(), List.of(tables.allResults(), tables.inputs()), exhibit.note());
    }

    /** By site for one item, and by item for several. */
    public static Exhibit comparison(Comparison comparison, Measure measure, Caption caption) {
        boolean bySite = comparison.pairs().stream()
                        .map(Comparison.Pair::item)
                        .distinct()
                        .count()
                == 1;
        Map<String, List<Comparison.Pair>> groups = comparison.pairs().stream()
                .collect(Collectors.groupingBy(
                        pair -> bySite
                                ? pair.site()
                                : Caption.of(pair.either().result().part()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<Row> all = groups.entrySet().stream()
                .map(group -> new Row(
                        group.getKey(),
                        total(group.getValue(), Comparison.Pair::before, measure),
                        total(group.getValue(), Comparison.Pair::after, measure),
                        group.getValue().stream().anyMatch(Comparison.Pair::lacksPlan)))
                .filter(row -> row.first > 0 || row.second > 0 || (row.lacksPlan && !bySite))
                .toList();
        List<Row> rows = all.size() <= MOST_BARS
                ? all
                : all.stream()
                        .sorted(Comparator.comparing((Row row) -> !row.lacksPlan)
                                .thenComparingDouble(row -> -Math.abs(row.second - row.first)))
                        .toList();
        ComparisonTables tables = new ComparisonTables(comparison);
        Layout layout = new Layout(
                change(measure, Totals.ofWhole(comparison.before()), Totals.ofWhole(comparison.after())),
                comparison.beforeName() + " → " + comparison.afterName()
                        + (all.size() > MOST_BARS ? ", largest change first" : ""),
                comparison.beforeName(),
                comparison.afterName(),
                true,
                MeasureLabels.style(measure));
        return new Exhibit(
                chartStyle -> draw(
                        rows,
                        layout,
                        Axes.numbers(
                                MeasureLabels.label(measure),
                                MeasureLabels.unit(measure, caption.units()),
                                MeasureLabels.style(measure)),
                        caption,
                        chartStyle),
                comparison.isOfToday()
                        ? List.of(tables.results(), tables.inputs(), new ActionTables(comparison.after()).table())
                        : List.of(tables.results(), tables.inputs()),
                tables.summary());
    }

    /** Two named series for each of the first few. */
    static <T> JFreeChart ranked(
            String title,
            List<T> ranked,
            Function<T, String> name,
            Map.Entry<String, ToDoubleFunction<T>> first,
            Map.Entry<String, ToDoubleFunction<T>> second,
            NumberAxis values,
            NumberStyle style,
            Caption caption,
            ChartStyle chartStyle) {
        return draw(
                ranked.stream()
                        .map(each -> new Row(
                                name.apply(each),
                                first.getValue().applyAsDouble(each),
                                second.getValue().applyAsDouble(each),
                                false))
                        .toList(),
                new Layout(title, "", first.getKey(), second.getKey(), true, style),
                values,
                caption,
                chartStyle);
    }

    /** Today against the plan at each base. */
    public static JFreeChart byBase(Overview overview, Measure measure, Caption caption, ChartStyle chartStyle) {
        List<Row> all = overview.sites().stream()
                .map(site -> new Row(
                        site.key().name(),
                        overview.compares() ? measure.of(site.today()) : Double.NaN,
                        measure.of(site.planned()),
                        false))
                .filter(row -> row.first > 0 || row.second > 0)
                .toList();
        NumberStyle style = MeasureLabels.style(measure);
        List<Row> rows = all.size() <= MOST_BASES
                ? all
                : all.stream()
                        .sorted(Comparator.comparingDouble(row -> -Math.abs(row.second - row.first)))
                        .limit(MOST_BASES)
                        .toList();
        return draw(
                rows,
                new Layout(
                        change(
                                measure,
                                Optional.of(overview.today().totals()).filter(any -> overview.compares()),
                                Optional.of(overview.planned().totals())),
                        MeasureLabels.label(measure)
                                + (rows.size() == all.size() ? " by base" : ", where it changes most"),
                        "Today",
                        "Plan",
                        true,
                        style),
                Axes.numbers(MeasureLabels.label(measure), MeasureLabels.unit(measure, caption.units()), style),
                caption,
                chartStyle);
    }

    private static String change(Measure measure, Optional<Totals> before, Optional<Totals> after) {
        String label = MeasureLabels.label(measure);
        double from = measure.of(before);
        double to = measure.of(after);
        if (Double.isNaN(from + to)) {
            return label;
        }
        NumberStyle style = MeasureLabels.style(measure).forBoth(from, to);
        if (style.countsAsSame(from, to)) {
            return label + ": " + style.show(to) + " both before and after";
        }
        return label
                + (to > from ? ": up " : ": down ")
                + (style.show(from).equals(style.show(to))
                        ? "by " + style.show(Math.abs(to - from))
                        : "from " + style.show(from) + " to " + style.show(to));
    }

    private static double total(
            List<Comparison.Pair> pairs, Function<Comparison.Pair, Optional<SiteResult>> side, Measure measure) {
        List<SiteResult> sites =
                pairs.stream().flatMap(pair -> side.apply(pair).stream()).toList();
        return sites.stream().anyMatch(site -> site.result().plan().isEmpty())
                ? Double.NaN
                : measure.of(Totals.of(sites));
    }

    static JFreeChart draw(List<Row> all, Layout layout, NumberAxis values, Caption caption, ChartStyle chartStyle) {
        List<Row> rows = all.subList(0, Math.min(MOST_BARS, all.size()));
        double shift = layout.sideBySide ? 0.21 : 0;
        Theme theme = chartStyle.theme();
        NumberAxis names =
                Axes.names(rows.stream().map(row -> row.label(layout)).toList());
        // A lone bar would fill the chart.
        double margin = 0.5 + Math.max(0, FEWEST_SLOTS - rows.size()) / 2.0;
        names.setRange(-margin, rows.size() - 1 + margin);
        if (rows.stream().noneMatch(row -> Math.abs(row.first) > 0 || Math.abs(row.second) > 0)) {
            // An axis with no width would get ticks at tiny and negative values.
            values.setRange(-0.02, 1);
            values.setTickUnit(new NumberTickUnit(1));
        }
        NumberStyle shown = rows.stream().anyMatch(row -> Math.abs(row.first) >= 1000 || Math.abs(row.second) >= 1000)
                ? layout.style.rounded()
                : layout.style;
        return new Drawing(chartStyle, names, values)
                .sideways()
                .bars(
                        layout.first,
                        theme.tint(theme.muted(), 0.45),
                        dots(rows, Row::first, -shift, layout, layout.first))
                .withValues(shown)
                .bars(layout.second, theme.series(0), dots(rows, Row::second, shift, layout, layout.second))
                .withValues(shown)
                .titled(
                        layout.title,
                        caption.under(layout.topic)
                                + (all.size() > rows.size()
                                        ? " · the first " + rows.size() + " of " + Numbers.fixed(all.size(), 0)
                                        : ""));
    }

    private static List<Dot> dots(
            List<Row> rows, ToDoubleFunction<Row> value, double shift, Layout layout, String series) {
        return IntStream.range(0, rows.size())
                .filter(i -> !Double.isNaN(value.applyAsDouble(rows.get(i))))
                .mapToObj(i -> new Dot(
                        rows.get(i).needsTwoLines() ? i + shift : i,
                        value.applyAsDouble(rows.get(i)),
                        layout.sideBySide && rows.get(i).needsTwoLines() ? 0.2 : 0.3,
                        rows.get(i).name + "\n" + series + ": " + layout.style.show(value.applyAsDouble(rows.get(i)))))
                .toList();
    }
}
