package imes.optimize.shops;

import imes.optimize.solver.Solver;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.result.ItemResult;
import imes.work.Progress;
import java.util.List;

/** Plans parts that meet in shared shops together, by asking the solver that it wraps in {@link ShopRounds}. */
public record ShopSolver(Solver apart) implements Solver {
    @Override
    public List<ItemResult> solve(List<Task> tasks, WorkLimit limit, Progress progress) {
        if (tasks.stream().allMatch(task -> task.part().shopUses().isEmpty())) {
            return apart.solve(tasks, limit, progress);
        }
        return new ShopRounds(tasks, apart, limit).run(progress);
    }
}
