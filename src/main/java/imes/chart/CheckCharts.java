package imes.chart;

import static java.util.Objects.requireNonNull;

import imes.analysis.MethodCheck;
import imes.analysis.SimulationCheck;
import imes.analysis.SiteResult;
import imes.analysis.Totals;
import imes.presentation.MethodCheckTables;
import imes.presentation.NumberStyle;
import imes.presentation.PlanTables;
import imes.presentation.SimulationTables;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Plan;
import imes.result.Result;
import imes.simulation.Estimate;
import imes.text.InputException;
import imes.text.Numbers;
import imes.text.Words;
import imes.wording.Warnings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;

/** The charts that test a plan: against other methods, and against simulation. */
public final class CheckCharts {
    private static final int MOST_LEVEL_NAMES = 6;
    private static final int MOST_ROWS_NAMED = 20;

    /** More lines than this cannot be told apart. The table has them all. */
    private static final int MOST_DESCENTS = 6;

    private CheckCharts() {}

    /** Over several items, each base shows the part that is furthest below its target, since a mean would hide the misses. */
    public static Exhibit methods(MethodCheck check, Caption caption) {
        MethodCheckTables tables = new MethodCheckTables(check, caption.units());
        return new Exhibit(
                chartStyle -> drawMethods(check, caption, chartStyle),
                List.of(tables.table(), tables.byBase()),
                tables.summary());
    }

    public static Exhibit simulation(SimulationCheck check, Caption caption) {
        SimulationTables tables = new SimulationTables(check);
        return new Exhibit(
                chartStyle -> check.rows().size() > MOST_ROWS_NAMED
                        ? drawAgreement(check.rows(), caption, chartStyle)
                        : drawSimulation(check, caption, chartStyle),
                tables.all(),
                tables.summary());
    }

    /** For a result of Kim's method. */
    public static Exhibit descent(Result result) {
        if (result.plans().isEmpty() && result.items().size() == 1) {
            // The part may well have a plan by another method.
            throw new InputException(
                    "",
                    "there is no descent to show. "
                            + String.join(" ", Warnings.rounded(result.items().get(0))));
        }
        List<ItemResult> items = Warnings.requirePlan(result).items();
        int iterations = items.stream().mapToInt(item -> item.descent().size()).sum();
        String finding = iterations <= items.size()
                ? "The descent finds no spare to remove"
                : "The descent removes " + Words.count(iterations - items.size(), "spare");
        return new Exhibit(
                chartStyle -> iterations <= items.size()
                        ? drawStart(items, finding, Caption.of(result), chartStyle)
                        : drawDescents(items, finding, Caption.of(result), chartStyle),
                List.of(PlanTables.descent(result)),
                Words.count(iterations, "iteration")
                        + ". Each removes the spare that saves most, but a part's last one finds none.");
    }

    /** A descent that stays at its start would be one dot, so the chart shows the stock that it keeps at each base. */
    private static JFreeChart drawStart(
            List<ItemResult> items, String finding, Caption caption, ChartStyle chartStyle) {
        Map<String, Double> spares = items.stream()
                .flatMap(SiteResult::all)
                .filter(SiteResult::isBase)
                .collect(Collectors.groupingBy(
                        SiteResult::name, LinkedHashMap::new, Collectors.summingDouble(SiteResult::spares)));
        return BarCharts.draw(
                spares.entrySet().stream()
                        .map(base -> new BarCharts.Row(base.getKey(), Double.NaN, base.getValue(), false))
                        .toList(),
                new BarCharts.Layout(
                        finding,
                        "The stock that Kim's descent starts from, and keeps",
                        "",
                        "Spares",
                        false,
                        NumberStyle.COUNT),
                Axes.numbers("Spares", "", NumberStyle.COUNT),
                caption,
                chartStyle);
    }

    private static JFreeChart drawDescents(
            List<ItemResult> all, String finding, Caption caption, ChartStyle chartStyle) {
        NumberStyle money = NumberStyle.ofCost(caption.units());
        List<ItemResult> items = all.stream()
                .sorted(Comparator.comparingInt(item -> -item.descent().size()))
                .limit(MOST_DESCENTS)
                .toList();
        Drawing drawing = new Drawing(
                chartStyle,
                Axes.spares("Iteration"),
                Axes.numbers("Cost by Kim's method", caption.units().costUnit(), money));
        for (int i = 0; i < items.size(); i++) {
            List<Plan> steps = items.get(i).descent();
            drawing.line(
                    Caption.of(items.get(i).part()),
                    chartStyle.series(i),
                    IntStream.range(0, steps.size())
                            .mapToObj(step -> dot(step + 1, steps.get(step), money))
                            .toList());
        }
        return drawing.titled(
                finding,
                caption.under(
                        items.size() < all.size() ? "The " + items.size() + " longest descents" : "Kim's descent"));
    }

    private static Dot dot(int iteration, Plan plan, NumberStyle money) {
        return new Dot(iteration, plan.cost(), PlanTables.levels(plan) + "\nCost " + money.show(plan.cost()));
    }

    private static JFreeChart drawMethods(MethodCheck check, Caption caption, ChartStyle chartStyle) {
        Result any = check.entries().get(0).claimed();
        List<String> bases = any.scenario().baseNames();
        boolean several = style(any) == NumberStyle.PERCENT_CHANGE;
        Drawing drawing =
                drawing(chartStyle, bases, several ? "Worst part against its target" : "Real fill rate", style(any));
        List<Dot> targets = lowest(any, bases, site -> several ? 0 : site.target(), 0, "Target");
        drawing.dots(
                "Target",
                chartStyle.faint().with(SeriesStyle.Marker.DASH),
                bases.size() > 12 ? 2 : 7,
                targets.stream().filter(dot -> several || dot.y() > 0).toList());
        List<MethodCheck.Entry> entries = check.entries().stream()
                .filter(entry -> Totals.ofWhole(entry.delivered()).isPresent())
                .toList();
        for (int i = 0; i < entries.size(); i++) {
            Method method = entries.get(i).method();
            drawing.dots(
                    method.label(),
                    chartStyle.series(List.of(Method.values()).indexOf(method)),
                    bases.size() > 12 ? 2.5 : 4,
                    lowest(
                            entries.get(i).delivered(),
                            bases,
                            site -> site.served() - (several ? site.target() : 0),
                            (i - (entries.size() - 1) / 2.0) * 0.11,
                            method.label()));
        }
        List<String> missing = entries.stream()
                .filter(entry -> Totals.of(entry.delivered()).missedTargets() > 0)
                .map(entry -> entry.method().label())
                .toList();
        return drawing.titled(
                entries.isEmpty()
                        ? "No method has a plan that can be measured"
                        : missing.isEmpty()
                                ? "Every plan meets its targets"
                                : Words.list(missing, 3) + (missing.size() == 1 ? " misses" : " miss") + " targets",
                "What each method's plan really delivers · " + caption.subject());
    }

    /** Several parts are shown by their distance from their targets, which is in points. */
    private static NumberStyle style(Result result) {
        return result.items().size() > 1 ? NumberStyle.PERCENT_CHANGE : NumberStyle.PERCENT;
    }

    private static List<Dot> lowest(
            Result result, List<String> bases, ToDoubleFunction<SiteResult> figure, double shift, String what) {
        Map<String, Double> lowest = result.items().stream()
                .flatMap(SiteResult::bases)
                .collect(Collectors.toMap(SiteResult::name, figure::applyAsDouble, Math::min));
        return IntStream.range(0, bases.size())
                .mapToObj(i -> {
                    double value = requireNonNull(lowest.get(bases.get(i)));
                    return new Dot(
                            i + shift,
                            value,
                            bases.get(i) + "\n" + what + ": " + style(result).show(value));
                })
                .toList();
    }

    private static JFreeChart drawSimulation(SimulationCheck check, Caption caption, ChartStyle chartStyle) {
        List<SimulationCheck.Row> rows = check.rows();
        List<String> names = rows.stream()
                .map(row -> (check.simulated().size() > 1 ? row.computed().itemName() + ", " : "")
                        + row.computed().name())
                .toList();
        List<Dot> targets = new ArrayList<>();
        List<Dot> computed = new ArrayList<>();
        List<Dot> simulated = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            SiteResult site = rows.get(i).computed();
            Estimate seen = rows.get(i).served();
            targets.add(new Dot(i, site.target(), "Target " + Numbers.target(site.target())));
            computed.add(
                    new Dot(i - 0.08, site.served(), names.get(i) + "\nComputed " + Numbers.percent(site.served(), 2)));
            simulated.add(new Dot(
                    i + 0.08,
                    seen.mean(),
                    seen.halfWidth(),
                    names.get(i) + "\nSimulated " + Numbers.percent(seen.mean(), 2) + " ± "
                            + NumberStyle.POINTS.show(seen.halfWidth())));
        }
        return targets(drawing(chartStyle, names, "Fill rate", NumberStyle.PERCENT), targets, chartStyle)
                .dots("Computed", chartStyle.series(0), rows.size() > 12 ? 2.5 : 4, computed)
                .intervals("Simulated, with 95% interval", chartStyle.series(1), simulated)
                .titled(agreement(rows), caption.under("The plan under simulation"));
    }

    /** Too many rows to name: each stands at its computed figure, and lies on the line if the simulation agrees. */
    private static JFreeChart drawAgreement(List<SimulationCheck.Row> rows, Caption caption, ChartStyle chartStyle) {
        List<Dot> seen = rows.stream()
                .filter(row -> Double.isFinite(row.computed().served()))
                .map(row -> new Dot(
                        row.computed().served(),
                        row.served().mean(),
                        row.served().halfWidth(),
                        Caption.of(row.computed().result().part()) + ", "
                                + row.computed().name()
                                + "\nComputed " + Numbers.percent(row.computed().served(), 2)
                                + "\nSimulated " + Numbers.percent(row.served().mean(), 2)))
                .toList();
        double lowest = seen.stream().mapToDouble(Dot::x).min().orElse(0);
        return new Drawing(
                        chartStyle,
                        Axes.numbers("Computed fill rate", "", NumberStyle.PERCENT),
                        Axes.numbers("Simulated", "", NumberStyle.PERCENT))
                .guide("Both agree", chartStyle.faint(), List.of(new Dot(lowest, lowest, ""), new Dot(1, 1, "")))
                .intervals("A part at a base, with 95% interval", chartStyle.series(0), seen)
                .titled(agreement(rows), caption.under("The plan under simulation"));
    }

    private static String agreement(List<SimulationCheck.Row> rows) {
        double furthest = rows.stream()
                .mapToDouble(
                        row -> Math.abs(row.served().mean() - row.computed().served()))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return "The simulation is " + within(furthest) + " of the computed fill rates";
    }

    /** The difference is a limit, so it is rounded up. */
    static String within(double difference) {
        return "within " + Numbers.fixed(100 * difference + 0.05, 1) + " points";
    }

    private static Drawing targets(Drawing drawing, List<Dot> targets, ChartStyle chartStyle) {
        return drawing.dots(
                "Target",
                chartStyle.faint().with(SeriesStyle.Marker.DASH),
                targets.size() > 12 ? 2 : 7,
                targets.stream().filter(dot -> dot.y() > 0).toList());
    }

    private static Drawing drawing(ChartStyle chartStyle, List<String> names, String label, NumberStyle style) {
        NumberAxis x = Axes.names(names);
        x.setVerticalTickLabels(names.size() > MOST_LEVEL_NAMES);
        NumberAxis y = Axes.numbers(label, "", style);
        // A mark at 0 would be cut in half by the edge.
        y.setAutoRangeStickyZero(false);
        y.setLowerMargin(0.1);
        y.setUpperMargin(0.1);
        return new Drawing(chartStyle, x, y);
    }
}
