package imes.optimize.reach;

import imes.optimize.solver.Task;
import imes.result.Plan;
import java.util.List;
import java.util.stream.IntStream;

/** The stock points whose removals count towards a class's target. */
public enum Coverage {
    ALL,
    /** Where fixed levels put the target out of reach, the rest of the class still meets it among themselves. */
    UNFIXED;

    /** A base's removals, or 0 if they do not count. */
    public double demand(Task task, int base) {
        return this == UNFIXED && task.levels(base).isFixed()
                ? 0
                : task.part().point(base).demand();
    }

    public double demand(List<Task> tasks) {
        return tasks.stream()
                .mapToDouble(task -> IntStream.range(0, task.part().root())
                        .mapToDouble(base -> demand(task, base))
                        .sum())
                .sum();
    }

    /** Of the removals that count, those that find the shelf empty. */
    public double unmet(Task task, Plan plan) {
        double unmet = 0;
        for (int base = 0; base < plan.size(); base++) {
            unmet += demand(task, base) * (1 - plan.service().get(base).demandFillRate());
        }
        return unmet;
    }
}
