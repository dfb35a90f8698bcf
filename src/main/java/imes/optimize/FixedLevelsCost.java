package imes.optimize;

import imes.optimize.solver.Solver;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.result.Caution;
import imes.result.FixedLevels;
import imes.result.ItemResult;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Says what the levels that the planner has fixed cost, by solving the same parts with and without them, side by side. */
record FixedLevelsCost(Supplier<Solver> solvers) implements Solver {
    private record Solve(List<Task> tasks, WorkLimit limit) {}

    @Override
    public List<ItemResult> solve(List<Task> tasks, WorkLimit limit, Progress progress) {
        if (tasks.stream().allMatch(task -> task.objective().fixedLevels() == 0)) {
            return solvers.get().solve(tasks, limit, progress);
        }
        List<Task> freed = tasks.stream()
                .map(task -> Task.of(task.item().with(task.item().objective().withoutFixedLevels()), task.options()))
                .toList();
        // With a solver and a limit of its own, the second gives the very plan that releasing the levels would.
        List<List<ItemResult>> both = Parallel.ALL_PROCESSORS.map(
                List.of(new Solve(tasks, limit), new Solve(freed, WorkLimit.of(limit.allowed()))),
                (solve, part) -> solvers.get().solve(solve.tasks, solve.limit, part),
                progress);
        return withCosts(tasks, both.get(0), both.get(1));
    }

    private static List<ItemResult> withCosts(List<Task> tasks, List<ItemResult> asFixed, List<ItemResult> free) {
        List<ItemResult> results = new ArrayList<>(asFixed);
        int[] fixed = IntStream.range(0, tasks.size())
                .filter(i -> results.get(i).plan().isPresent()
                        && tasks.get(i).objective().fixedLevels() > 0)
                .toArray();
        if (fixed.length == 0) {
            return results;
        }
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
