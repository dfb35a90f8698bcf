package imes.optimize;

import imes.model.Objective;
import imes.optimize.solver.Solver;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.result.Caution;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Says what the levels that the planner has fixed cost, by solving the same parts again without them. */
record FixedLevels(Solver solver) implements Solver {
    @Override
    public List<ItemResult> solve(List<Task> tasks, WorkLimit limit, Progress progress) {
        if (tasks.stream().allMatch(task -> task.objective().fixedLevels() == 0)) {
            return solver.solve(tasks, limit, progress);
        }
        List<ItemResult> results = new ArrayList<>(solver.solve(tasks, limit, progress.part(0, 2)));
        List<Task> freed = tasks.stream()
                .map(task -> task.with(task.objective().withoutFixedLevels()))
                .toList();
        // It has a limit of its own, so that it gives the very plan that releasing the levels would.
        List<ItemResult> free = solver.solve(freed, WorkLimit.of(limit.allowed()), progress.part(1, 2));
        for (int i = 0; i < tasks.size(); i++) {
            ItemResult result = results.get(i);
            if (result.plan().isPresent() && tasks.get(i).objective().fixedLevels() > 0) {
                Plan plan = result.plan().get();
                List<Caution> cautions = new ArrayList<>(result.cautions());
                cautions.add(
                        0,
                        caution(
                                plan,
                                plan.cost() - free.get(i).plan().map(Plan::cost).orElse(Double.NaN)));
                results.set(i, result.withOnly(cautions));
            }
        }
        return results;
    }

    private static Caution caution(Plan plan, double extraCost) {
        Objective objective = plan.item().objective();
        return new Caution.FixedLevels(
                objective.fixedLevels(),
                extraCost,
                IntStream.range(0, plan.size())
                        .filter(i -> !plan.meetsTarget(i))
                        .mapToObj(i -> new Caution.FixedLevels.Miss(
                                plan.part().point(i).name(),
                                plan.service().get(i).fillRate(),
                                objective.at(i).minFillRate()))
                        .toList());
    }
}
