package imes.chart;

import imes.analysis.CostCurve;
import imes.model.Limits;
import imes.presentation.CostCurveTables;
import imes.presentation.NumberStyle;
import imes.text.Numbers;
import imes.text.Words;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;

/** Cost against spare level. */
public final class CostCharts {
    /** Far below the plan, shortage costs soar and would flatten everything that matters. */
    private static final double HEADROOM = 2.4;

    private static final String BELOW_FLOOR = "Misses the target";

    private CostCharts() {}

    /** One base, or all together, split into holding and shortage. */
    public static Exhibit split(CostCurve curve, Caption caption) {
        return new Exhibit(
                chartStyle -> drawSplit(curve, caption, chartStyle),
                List.of(new CostCurveTables(List.of(curve), caption.units()).table()),
                aboveThePlan(curve));
    }

    private static String aboveThePlan(CostCurve curve) {
        boolean misses = curve.best().feasible()
                && curve.points().stream()
                        .anyMatch(point -> point.spares() > curve.best().spares() && !point.feasible());
        return misses
                ? "Some points above the plan miss a target. A spare at one base keeps more units running, and their repairs lengthen the wait for the other bases."
                : "";
    }

    public static Exhibit sideBySide(List<CostCurve> curves, Caption caption) {
        return new Exhibit(
                chartStyle -> drawSideBySide(curves, caption, chartStyle),
                List.of(new CostCurveTables(curves, caption.units()).table()),
                "");
    }

    private static JFreeChart drawSplit(CostCurve curve, Caption caption, ChartStyle chartStyle) {
        List<CostCurve.Point> points = curve.points();
        SeriesStyle style = curve.name().map(chartStyle::series).orElse(chartStyle.series(0));
        Drawing drawing = drawing(
                        List.of(curve),
                        curve.name().isPresent() ? "Spares" : "Spares at all sites",
                        caption,
                        chartStyle)
                .guide(
                        "Holding",
                        chartStyle.faint().with(SeriesStyle.Marker.SQUARE),
                        dots(points, CostCurve.Point::holding, "Holding"))
                .guide("Shortage", chartStyle.faint(), dots(points, CostCurve.Point::shortage, "Shortage"));
        if (points.stream().anyMatch(point -> Math.abs(point.elsewhere()) > 0.05 * point.cost())) {
            drawing.guide(
                    "With effect on other bases",
                    style.with(SeriesStyle.Marker.CIRCLE),
                    dots(points, point -> point.cost() + point.elsewhere(), "With the effect on other bases"));
        }
        drawCurve(drawing, curve, "Total", style);
        curve.highestInfeasible()
                .ifPresent(level -> drawing.shade(
                        BELOW_FLOOR, chartStyle.theme().danger(), -Limits.SPARES, firstAbove(curve, level) - 0.5));
        marks(drawing, List.of(curve), caption, chartStyle);
        return drawing.titled(
                "The plan holds " + Words.count(curve.best().spares(), "spare")
                        + curve.name().map(base -> " at " + base).orElse(" in all"),
                caption.under("Cost against spares: " + curve.name().orElse("all bases together")));
    }

    /** A long curve is sampled, and nothing is known to meet the targets before its next point. */
    private static int firstAbove(CostCurve curve, int level) {
        return curve.points().stream()
                .mapToInt(CostCurve.Point::spares)
                .filter(spares -> spares > level)
                .min()
                .orElse(level + 1);
    }

    private static JFreeChart drawSideBySide(List<CostCurve> curves, Caption caption, ChartStyle chartStyle) {
        Drawing drawing = drawing(curves, "Spares", caption, chartStyle);
        curves.forEach(curve -> drawCurve(
                drawing,
                curve,
                chartStyle.ifFew(curves.size(), curve.name().orElseThrow()),
                chartStyle.series(curve.name().orElseThrow())));
        drawing.rings(BELOW_FLOOR, chartStyle.faint(), 3.2, false, List.of(new Dot(Double.NaN, Double.NaN, "")));
        marks(drawing, curves, caption, chartStyle);
        return drawing.titled(
                "The plan holds "
                        + Words.count(
                                curves.stream()
                                        .mapToLong(curve -> curve.best().spares())
                                        .sum(),
                                "spare") + " at " + Words.count(curves.size(), "base"),
                caption.under("Cost against spares at each base"));
    }

    private static Drawing drawing(List<CostCurve> curves, String across, Caption caption, ChartStyle chartStyle) {
        NumberAxis x = Axes.spares(across);
        IntSummaryStatistics levels = curves.stream()
                .flatMap(curve -> Stream.concat(curve.points().stream(), curve.today().stream()))
                .mapToInt(CostCurve.Point::spares)
                .summaryStatistics();
        double margin = 0.3 + 0.025 * (levels.getMax() - levels.getMin());
        x.setRange(levels.getMin() - margin, levels.getMax() + margin);
        double top = 0;
        for (CostCurve curve : curves) {
            double highest = curve.points().stream()
                    .mapToDouble(CostCurve.Point::cost)
                    .max()
                    .orElseThrow();
            double last = curve.points().get(curve.points().size() - 1).cost();
            double today = curve.today()
                    .map(CostCurve.Point::cost)
                    .filter(cost -> cost < 3 * HEADROOM * curve.best().cost())
                    .orElse(0.0);
            top = Math.max(
                    top,
                    Math.max(Math.min(highest, Math.max(HEADROOM * curve.best().cost(), last)), today));
        }
        NumberAxis y = Axes.numbers("Cost", caption.units().costUnit(), NumberStyle.MONEY);
        y.setRange(0, top > 0 ? 1.08 * top : 1);
        return new Drawing(chartStyle, x, y);
    }

    private static void drawCurve(Drawing drawing, CostCurve curve, String name, SeriesStyle style) {
        String what = curve.name().orElse("Total");
        drawing.line(name, style, dots(curve.points(), CostCurve.Point::cost, what))
                .rings(
                        "",
                        style,
                        3.2,
                        false,
                        dots(
                                curve.points().stream()
                                        .filter(point -> !point.feasible())
                                        .toList(),
                                CostCurve.Point::cost,
                                what));
    }

    private static void marks(Drawing drawing, List<CostCurve> curves, Caption caption, ChartStyle chartStyle) {
        boolean one = curves.size() == 1;
        List<CostCurve.Point> today =
                curves.stream().flatMap(curve -> curve.today().stream()).toList();
        double radius = curves.size() > 12 ? 4 : 7;
        drawing.rings(
                        caption.best()
                                + (one
                                        ? " ("
                                                + NumberStyle.COUNT.show(
                                                        curves.get(0).best().spares()) + ")"
                                        : ""),
                        chartStyle.ink(),
                        radius,
                        true,
                        dots(curves.stream().map(CostCurve::best).toList(), CostCurve.Point::cost, caption.best()))
                .rings(
                        "Today"
                                + (one && !today.isEmpty()
                                        ? " ("
                                                + NumberStyle.COUNT.show(
                                                        today.get(0).spares()) + ")"
                                        : ""),
                        chartStyle.faint().with(SeriesStyle.Marker.DIAMOND),
                        radius - 1,
                        true,
                        dots(today, CostCurve.Point::cost, "Today"));
    }

    private static List<Dot> dots(List<CostCurve.Point> points, ToDoubleFunction<CostCurve.Point> cost, String what) {
        return points.stream()
                .map(point -> new Dot(
                        point.spares(),
                        cost.applyAsDouble(point),
                        what + ": " + Numbers.estimate(cost.applyAsDouble(point)) + " at "
                                + Words.count(point.spares(), "spare") + "\nFill rate "
                                + Numbers.percent(point.fillRate()) + (point.feasible() ? "" : ", below the target")))
                .toList();
    }
}
