package imes.analysis.budget;

import imes.model.Scenario;
import imes.optimize.Planner;
import imes.optimize.budget.Budget;
import imes.optimize.solver.SolverOptions;
import imes.result.Caution;
import imes.result.Plan;
import imes.result.Result;
import imes.text.InputException;
import imes.wording.Warnings;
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

    /** The curve is for the channels that exist, so a plan that resizes them is not marked. */
    public static BudgetCurve around(Result plan, Budget budget, Progress progress) {
        return around(plan, plan.scenario(), budget, progress);
    }

    /** {@code ofToday} has the plan's items, as today's stock is to be measured. */
    public static BudgetCurve around(Result plan, Scenario ofToday, Budget budget, Progress progress) {
        Optional<Caution.SharedOverload> overload = Frontier.sharedOverload(plan.scenario(), plan.method());
        if (overload.isPresent()) {
            throw new InputException("budget", "it cannot be spent well yet. " + Warnings.of(overload.get()));
        }
        boolean sized = plan.plans().stream().anyMatch(Plan::paysForChannels);
        Frontier frontier = sized
                ? Frontier.of(plan.scenario(), plan.method(), budget, progress)
                : Frontier.around(plan, budget, progress);
        Optional<Frontier.Point> today =
                frontier.mark(Planner.evaluate(ofToday, SolverOptions.of(plan.method()), Progress.NONE));
        Optional<Frontier.Point> leastCost = sized ? Optional.empty() : frontier.mark(plan);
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
