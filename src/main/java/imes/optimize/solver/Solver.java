package imes.optimize.solver;

import imes.result.ItemResult;
import imes.work.Progress;
import java.util.List;

/** Plans some parts. A solver either plans each by itself, or wraps another solver to honour something that ties parts together. */
@FunctionalInterface
public interface Solver {
    /** One result for each task, in their order. A plan is priced as its item states, and a lower bound by its task's objective. */
    List<ItemResult> solve(List<Task> tasks, WorkLimit limit, Progress progress);
}
