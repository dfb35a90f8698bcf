package imes.chart;

import imes.analysis.Measure;
import imes.analysis.Sweep;
import imes.analysis.Totals;
import imes.presentation.MeasureLabels;
import imes.presentation.NumberStyle;
import imes.presentation.SweepTables;
import imes.presentation.Table;
import imes.presentation.Value;
import imes.tables.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;

/** One measure over a sweep, for all bases together or for each. */
public final class SweepChart {
    private SweepChart() {}

    /** For the window, where each base's columns leave the chart no room unless they are few or asked for. */
    public static Exhibit brief(Sweep sweep, Measure measure, boolean byBase, Caption caption) {
        Exhibit exhibit = of(sweep, measure, byBase, caption);
        List<Table> tables = byBase || sweep.bases().size() <= 2
                ? exhibit.tables()
                : List.of(new SweepTables(sweep, caption.units()).table(false));
        return new Exhibit(
                exhibit.chart(),
                tables,
                exhibit.note(),
                Stream.of(Measure.values())
                        .filter(other -> other != measure && varies(sweep, other))
                        .findFirst()
                        .map(other -> style -> draw(sweep, other, byBase, caption, style)));
    }

    private static boolean varies(Sweep sweep, Measure measure) {
        return sweep.points().stream()
                        .mapToDouble(point -> measure.of(point.totals()))
                        .filter(Double::isFinite)
                        .distinct()
                        .count()
                > 1;
    }

    public static Exhibit of(Sweep sweep, Measure measure, boolean byBase, Caption caption) {
        SweepTables tables = new SweepTables(sweep, caption.units());
        return new Exhibit(
                chartStyle -> draw(sweep, measure, byBase, caption, chartStyle),
                List.of(tables.table(true)),
                tables.summary());
    }

    private static JFreeChart draw(
            Sweep sweep, Measure measure, boolean byBase, Caption caption, ChartStyle chartStyle) {
        List<Sweep.Point> points = inOrder(sweep);
        SweepTables swept = new SweepTables(sweep, caption.units());
        boolean whole = !sweep.factor() && sweep.field().range().whole();
        String label = byBase ? MeasureLabels.atOneBase(measure) : MeasureLabels.label(measure);
        NumberAxis x = Axes.numbers(swept.label(), swept.unit(), whole ? NumberStyle.COUNT : swept.style());
        double first = points.get(0).value();
        double last = points.get(points.size() - 1).value();
        double gap = last > first ? (last - first) / (points.size() - 1) : Math.max(0.01, Math.abs(first) / 10);
        x.setRange(first - gap / 2, last + gap / 2);
        NumberAxis y = Axes.numbers(label, MeasureLabels.unit(measure, caption.units()), MeasureLabels.style(measure));
        Drawing drawing = new Drawing(chartStyle, x, y);
        if (byBase) {
            sweep.bases()
                    .forEach(base -> series(
                            drawing,
                            sweep,
                            chartStyle.ifFew(sweep.bases().size(), base),
                            chartStyle.series(base),
                            dots(swept, points, measure, base, point -> point.at(base))));
        } else {
            series(drawing, sweep, "", chartStyle.series(0), dots(swept, points, measure, label, Sweep.Point::totals));
        }
        sweep.bindsAbove().stream()
                .filter(free -> free >= first)
                .forEach(free -> drawing.shade(
                        "The target changes nothing", chartStyle.theme().muted(), first - gap, free));
        shadeMissing(drawing, points, gap, chartStyle);
        return drawing.titled(
                finding(points, measure, swept), caption.under(label + " against " + withinSentence(swept.label())));
    }

    private static List<Sweep.Point> inOrder(Sweep sweep) {
        return sweep.points().stream()
                .sorted(Comparator.comparingDouble(Sweep.Point::value))
                .toList();
    }

    /** From the first value that has a plan to the last. */
    private static String finding(List<Sweep.Point> points, Measure measure, SweepTables swept) {
        List<Sweep.Point> planned = points.stream()
                .filter(point -> !Double.isNaN(measure.of(point.totals())))
                .toList();
        if (planned.isEmpty()) {
            return "No value has a plan";
        }
        Function<Sweep.Point, String> figure =
                point -> MeasureLabels.style(measure).show(measure.of(point.totals())) + " at "
                        + swept.style().show(point.value());
        return MeasureLabels.label(measure) + ": "
                + Stream.of(planned.get(0), planned.get(planned.size() - 1))
                        .map(figure)
                        .distinct()
                        .collect(Collectors.joining(" and "));
    }

    /** A target moves the plan in jumps; other inputs move its cost smoothly. */
    private static void series(Drawing drawing, Sweep sweep, String name, SeriesStyle style, List<Dot> dots) {
        if (sweep.field() == Field.MIN_FILL_RATE) {
            drawing.segments(style, corners(dots, inOrder(sweep))).dots(name, style, 3, dots);
        } else {
            drawing.line(name, style, dots);
        }
    }

    /**
     * A plan stays the same until the target passes its lowest fill rate. From there the line slopes to the next point, since
     * the plans between the two were not worked out.
     */
    private static List<Dot> corners(List<Dot> dots, List<Sweep.Point> points) {
        List<Dot> corners = new ArrayList<>();
        for (int i = 0; i < dots.size(); i++) {
            Dot dot = dots.get(i);
            corners.add(dot);
            double reached = points.get(i).totals().map(Totals::lowestFillRate).orElse(Double.NaN);
            if (i + 1 < dots.size()
                    && reached > dot.x()
                    && reached < dots.get(i + 1).x()) {
                corners.add(new Dot(reached, dot.y(), dot.tip()));
            }
        }
        return corners;
    }

    private static void shadeMissing(Drawing drawing, List<Sweep.Point> points, double gap, ChartStyle chartStyle) {
        String name = "No plan";
        for (int from = 0; from < points.size(); from++) {
            if (points.get(from).totals().isEmpty()
                    && (from == 0 || points.get(from - 1).totals().isPresent())) {
                List<Sweep.Point> run = points.stream()
                        .skip(from)
                        .takeWhile(point -> point.totals().isEmpty())
                        .toList();
                drawing.shade(
                        name,
                        chartStyle.theme().danger(),
                        run.get(0).value() - gap / 2,
                        run.get(run.size() - 1).value() + gap / 2);
                name = "";
            }
        }
    }

    private static List<Dot> dots(
            SweepTables swept,
            List<Sweep.Point> points,
            Measure measure,
            String what,
            Function<Sweep.Point, Optional<Totals>> totals) {
        return points.stream()
                .map(point -> {
                    double value = measure.of(totals.apply(point));
                    return new Dot(
                            point.value(),
                            value,
                            what + ": "
                                    + Value.of(value, MeasureLabels.style(measure))
                                            .show() + " at " + swept.style().show(point.value()));
                })
                .toList();
    }

    /** An abbreviation such as MTBUR keeps its capitals. */
    private static String withinSentence(String label) {
        return Character.isUpperCase(label.charAt(1)) ? label : label.toLowerCase(Locale.ROOT);
    }
}
