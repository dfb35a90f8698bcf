package imes.chart;

import imes.analysis.Measure;
import imes.analysis.Style;
import imes.analysis.Sweep;
import imes.analysis.Totals;
import imes.analysis.Value;
import imes.model.Field;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;

/** One measure over a sweep, for all bases together or for each. */
public final class SweepChart {
    private SweepChart() {}

    public static Exhibit of(Sweep sweep, Measure measure, boolean byBase, Subject subject) {
        return new Exhibit(
                look -> draw(sweep, measure, byBase, subject, look), List.of(sweep.table(true)), sweep.summary());
    }

    private static JFreeChart draw(Sweep sweep, Measure measure, boolean byBase, Subject subject, Look look) {
        List<Sweep.Point> points = sweep.points().stream()
                .sorted(Comparator.comparingDouble(Sweep.Point::value))
                .toList();
        boolean whole = !sweep.factor() && sweep.field().range().whole();
        String label = byBase ? measure.atOneBase() : measure.label();
        NumberAxis x = Axes.numbers(sweep.label(), sweep.unit(), whole ? Style.COUNT : sweep.style());
        double first = points.get(0).value();
        double last = points.get(points.size() - 1).value();
        double gap = last > first ? (last - first) / (points.size() - 1) : Math.max(0.01, Math.abs(first) / 10);
        x.setRange(first - gap / 2, last + gap / 2);
        NumberAxis y = Axes.numbers(label, measure.unit(sweep.heading()), measure.style());
        Drawing drawing = new Drawing(look, x, y);
        if (byBase) {
            sweep.bases()
                    .forEach(base -> series(
                            drawing,
                            sweep,
                            look.ifFew(sweep.bases().size(), base),
                            look.pen(base),
                            dots(sweep, points, measure, base, point -> point.at(base))));
        } else {
            series(drawing, sweep, "", look.pen(0), dots(sweep, points, measure, label, Sweep.Point::totals));
        }
        sweep.bindsAbove().stream()
                .filter(free -> free >= first)
                .forEach(free ->
                        drawing.shade("Target does not bind", look.theme().muted(), first - gap, free));
        shadeMissing(drawing, points, gap, look);
        return drawing.titled(label + " against " + sweep.label().toLowerCase(Locale.ROOT), subject.text());
    }

    /** A target moves the plan in jumps; other inputs move its cost smoothly. */
    private static void series(Drawing drawing, Sweep sweep, String name, Pen pen, List<Dot> dots) {
        if (sweep.field() == Field.MIN_FILL_RATE) {
            drawing.steps(name, pen, dots);
        } else {
            drawing.line(name, pen, dots);
        }
    }

    private static void shadeMissing(Drawing drawing, List<Sweep.Point> points, double gap, Look look) {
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
                        look.theme().danger(),
                        run.get(0).value() - gap / 2,
                        run.get(run.size() - 1).value() + gap / 2);
                name = "";
            }
        }
    }

    private static List<Dot> dots(
            Sweep sweep,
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
                            what + ": " + Value.of(value, measure.style()).show() + " at "
                                    + sweep.style().show(point.value()));
                })
                .toList();
    }
}
