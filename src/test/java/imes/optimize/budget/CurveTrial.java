package imes.optimize.budget;

import imes.model.Item;
import imes.model.Scenario;
import imes.model.Stock;
import imes.optimize.solver.SolverOptions;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.result.FleetAvailability;
import imes.result.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A catalogue's curves as the product traces them, beside those that measure every stock at every depot level. */
public final class CurveTrial {
    /** As deep as a budget's first curve. */
    private static final double DEPTH = 1e-4;

    /** A budget whose plan has fewer backorders than this many times the curves' ends gets deeper curves. */
    private static final double CLEARANCE = 100;

    private final Curves estimated;
    private final Curves measured;
    private final double leastBackorders;

    private record Curves(List<SpendCurve> each, List<Step> steps, long work) {}

    private record Step(int part, int point, double spend, double payoff) {}

    public CurveTrial(Scenario scenario, Budget budget) {
        this(scenario, budget, 1);
    }

    /** With so many spares between two points, as in a large catalogue. */
    public CurveTrial(Scenario scenario, Budget budget, int stride) {
        double enough = DEPTH * new FleetAvailability(scenario).systems();
        leastBackorders = CLEARANCE * enough;
        estimated = trace(scenario, budget, enough, stride, DepotLevelSearch::suitedTo);
        measured = trace(scenario, budget, enough, stride, part -> DepotLevelSearch.MEASURED);
    }

    private static Curves trace(
            Scenario scenario,
            Budget budget,
            double enough,
            int stride,
            Function<TracedPart, DepotLevelSearch> search) {
        List<SpendCurve> curves = new ArrayList<>();
        List<Step> steps = new ArrayList<>();
        long work = 0;
        for (Item item : scenario.items()) {
            WorkLimit limit = WorkLimit.of(Long.MAX_VALUE);
            Task task = budget.applyTo(Task.of(item, SolverOptions.of(Method.EXACT)));
            SpendCurve curve =
                    new EfficientCurve(task, budget, enough / scenario.items().size(), stride, 1, limit, search);
            int[] hull = curve.hull();
            for (int i = 1; i < hull.length; i++) {
                double spend = curve.spend(hull[i]) - curve.spend(hull[i - 1]);
                steps.add(new Step(curves.size(), hull[i], spend, curve.payoff(hull[i - 1], hull[i])));
            }
            curves.add(curve);
            work += limit.spent();
        }
        steps.sort(Comparator.comparingDouble(step -> -step.payoff));
        return new Curves(curves, steps, work);
    }

    /** The multiplications of the estimated curves, as a share of the measured ones'. */
    public double workShare() {
        return (double) estimated.work / measured.work;
    }

    /** For so many budgets, evenly spaced along the curve: the share by which the plan's loss is above the measured curves'. */
    public DoubleStream excessLosses(int budgets) {
        double backorders = measured.each.stream()
                .mapToDouble(curve -> curve.weighedBackorders(0))
                .sum();
        int[] reached = new int[measured.each.size()];
        double most = 0;
        for (int i = 0; i < measured.steps.size() && backorders > leastBackorders; i++) {
            Step step = measured.steps.get(i);
            SpendCurve curve = measured.each.get(step.part);
            backorders += curve.weighedBackorders(step.point) - curve.weighedBackorders(reached[step.part]);
            reached[step.part] = step.point;
            most += step.spend;
        }
        double spacing = most / budgets;
        return IntStream.rangeClosed(1, budgets)
                .mapToDouble(i -> loss(estimated, i * spacing) / loss(measured, i * spacing) - 1);
    }

    private static double loss(Curves curves, double sum) {
        int[] chosen = new int[curves.each.size()];
        double money = sum;
        for (Step step : curves.steps) {
            if (step.spend > money) {
                ResidualKnapsack.spend(curves.each, chosen, step.payoff, money);
                break;
            }
            money -= step.spend;
            chosen[step.part] = step.point;
        }
        return IntStream.range(0, chosen.length)
                .mapToDouble(part -> loss(curves.each.get(part), chosen[part]))
                .sum();
    }

    private static double loss(SpendCurve curve, int index) {
        Stock polished = curve.polished(index).get(0);
        return polished.equals(curve.stocks(index).get(0)) ? curve.loss(index) : loss(curve, polished);
    }

    /** Measured afresh. */
    static double loss(SpendCurve curve, Stock stock) {
        Task task = curve.tasks().get(0).with(stock);
        return new GroupBackorders(task, base -> task.objective().at(base).shortageCost())
                .of(task.model().measure(stock));
    }
}
