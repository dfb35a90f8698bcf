package imes.optimize.shops;

import imes.optimize.part.KeptModels;
import imes.optimize.solver.Solver;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.result.ItemResult;
import imes.work.Progress;
import java.util.List;
import java.util.Optional;

/** Plans parts that meet in shared shops together, by asking the solver that it wraps in {@link ShopRounds}. */
public record ShopSolver(Solver apart, KeptModels models) implements Solver {
    @Override
    public List<ItemResult> solve(List<Task> tasks, WorkLimit limit, Progress progress) {
        if (tasks.stream().allMatch(task -> task.part().shopUses().isEmpty())) {
            return apart.solve(tasks, limit, progress);
        }
        return new ShopRounds(tasks, apart, models, limit).run(progress).results();
    }

    /** For tasks that use shared shops. {@code neighbour} is of the same parts with other channels. */
    ShopRounds.Outcome solve(List<Task> tasks, Optional<ShopRounds.Outcome> neighbour, WorkLimit limit) {
        ShopRounds rounds = new ShopRounds(tasks, apart, models, limit);
        return neighbour
                .filter(ShopRounds.Outcome::isWhole)
                .map(rounds::runFrom)
                .orElseGet(() -> rounds.run(Progress.NONE));
    }
}
