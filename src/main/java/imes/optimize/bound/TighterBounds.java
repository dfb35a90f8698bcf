package imes.optimize.bound;

import imes.model.CostBasis;
import imes.optimize.solver.Solver;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.queueing.StockModels;
import imes.queueing.exact.ExactModel;
import imes.queueing.model.Meter;
import imes.result.Caution;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Plan;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.List;

/** Raises the lower bounds of the plans that another solver leaves unproven. It changes no plan and no status. */
public record TighterBounds(Solver next) implements Solver {
    /** It aims for a bound that is this share below the plan's cost. */
    private static final double GAP = 0.01;

    /** For each unproven part. The searches may have spent all of their own limit, so this is beside it. */
    private static final long WORK = WorkLimit.ONE_PROOF;

    @Override
    public List<ItemResult> solve(List<Task> tasks, WorkLimit limit, Progress progress) {
        List<ItemResult> results = next.solve(tasks, limit, progress);
        if (results.stream()
                .allMatch(result -> result.cautions(Caution.Unproven.class).isEmpty())) {
            return results;
        }
        return Parallel.ALL_PROCESSORS.each(tasks.size(), i -> tightened(tasks.get(i), results.get(i)));
    }

    private static ItemResult tightened(Task task, ItemResult result) {
        List<Caution.Unproven> unproven = result.cautions(Caution.Unproven.class);
        if (unproven.isEmpty() || result.lowerBound().isEmpty()) {
            return result;
        }
        Plan plan = result.plan().orElseThrow();
        Caution.Unproven before = unproven.get(0);
        double goal = (1 - GAP) * before.cost();
        if (before.lowerBound() >= goal || !choosesOnlyBaseLevels(task, plan)) {
            return result;
        }
        // Depot stock, shared shops, batches, lending and hubs each have another model, with no product form.
        if (!plan.approximations().isEmpty() || !hasProductForm(task, plan)) {
            return result;
        }
        double bound = Narrowing.toward(goal, task.with(plan.stock()).with(plan.traffic()), WorkLimit.of(WORK));
        if (bound <= before.lowerBound()) {
            return result;
        }
        Caution after = new Caution.Unproven(before.cost(), bound);
        return result.withLowerBound(bound)
                .withOnly(result.cautions().stream()
                        .map(caution -> caution.equals(before) ? after : caution)
                        .toList());
    }

    private static boolean hasProductForm(Task task, Plan plan) {
        return StockModels.of(task.method(), task.part().withCertainRates(1), plan.traffic(), new Meter())
                instanceof ExactModel;
    }

    /** The bounds hold no other choice, and no cost but the part's own at its bases. */
    private static boolean choosesOnlyBaseLevels(Task task, Plan plan) {
        return task.method() == Method.EXACT
                && !task.mayStockDepot()
                && !plan.paysForChannels()
                && task.objective().classTarget().isEmpty()
                && task.objective().costBasis() != CostBasis.NONE;
    }
}
