package imes.analysis.budget;

import imes.model.Item;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.Plan;
import imes.result.Result;
import imes.work.Progress;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A frontier's points, with today's stock and the least-cost plan placed among them. */
public record BudgetCurve(
        Result plan,
        Frontier frontier,
        List<Frontier.Point> points,
        Optional<Frontier.Point> today,
        Optional<Frontier.Point> leastCost) {
    public BudgetCurve {
        points = List.copyOf(points);
    }

    /** The curve is for the channels that exist, so a plan that resizes them is not marked. It ignores fixed levels, as it does targets. */
    public static BudgetCurve around(Result given, boolean fromOwned, Progress progress) {
        Result plan = given.items().stream().allMatch(item -> item.item().fixedLevels() == 0)
                ? given
                : Planner.solve(
                        given.scenario().map(Item::withoutFixedLevels),
                        SolverOptions.of(given.method()),
                        Progress.NONE);
        Frontier frontier = Frontier.of(plan.scenario(), plan.method(), fromOwned, progress);
        Optional<Frontier.Point> today =
                frontier.mark(Planner.evaluate(plan.scenario(), SolverOptions.of(plan.method()), Progress.NONE));
        Optional<Frontier.Point> leastCost =
                plan.plans().stream().anyMatch(Plan::paysForChannels) ? Optional.empty() : frontier.mark(plan);
        double reach = Stream.concat(today.stream(), leastCost.stream())
                .mapToDouble(Frontier.Point::spend)
                .max()
                .orElse(0);
        return new BudgetCurve(plan, frontier, frontier.points(reach), today, leastCost);
    }

    public double mostSpend() {
        return points.get(points.size() - 1).spend();
    }
}
