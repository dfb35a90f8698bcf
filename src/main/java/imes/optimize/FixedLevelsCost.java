package imes.optimize;

import imes.optimize.solver.Solver;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.result.Caution;
import imes.result.FixedLevels;
import imes.result.ItemResult;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Says what the levels that the planner has fixed cost, by solving the same parts again without them. */
record FixedLevelsCost(Supplier<Solver> solvers) implements Solver {
    @Override
    public List<ItemResult> solve(List<Task> tasks, WorkLimit limit, Progress progress) {
        if (tasks.stream().allMatch(task -> task.objective().fixedLevels() == 0)) {
            return solvers.get().solve(tasks, limit, progress);
        }
        List<ItemResult> results = new ArrayList<>(solvers.get().solve(tasks, limit, progress.part(0, 2)));
        int[] fixed = IntStream.range(0, tasks.size())
                .filter(i -> results.get(i).plan().isPresent()
                        && tasks.get(i).objective().fixedLevels() > 0)
                .toArray();
        if (fixed.length == 0) {
            return results;
        }
        // It has a solver and a limit of its own, so that it gives the very plan that releasing the levels would.
        List<Task> freed = tasks.stream()
                .map(task -> Task.of(task.item().with(task.item().objective().withoutFixedLevels()), task.options()))
                .toList();
        List<ItemResult> free = solvers.get().solve(freed, WorkLimit.of(limit.allowed()), progress.part(1, 2));
        FixedLevels all = FixedLevels.between(results, free);
        // What the levels cost the other parts is shared among them evenly.
        double[] own = Arrays.stream(fixed)
                .mapToDouble(i -> FixedLevels.extraCost(results.get(i), free.get(i)))
                .toArray();
        double forEachLevel = (all.extraCost() - Arrays.stream(own).sum()) / all.count();
        for (int i = 0; i < fixed.length; i++) {
            ItemResult result = results.get(fixed[i]);
            List<Caution> cautions = new ArrayList<>(result.cautions());
            cautions.add(
                    0,
                    all.withOwnShare(
                            own[i] + forEachLevel * result.item().objective().fixedLevels()));
            results.set(fixed[i], result.withOnly(cautions));
        }
        return results;
    }
}
