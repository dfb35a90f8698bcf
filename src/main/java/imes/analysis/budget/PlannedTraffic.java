package imes.analysis.budget;

import imes.model.Problem;
import imes.model.Scenario;
import imes.optimize.solver.SolverOptions;
import imes.optimize.solver.StartingStock;
import imes.optimize.solver.Task;
import imes.result.ItemResult;
import imes.result.Result;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The work in shared shops against which each part's curve is traced. */
final class PlannedTraffic {
    private PlannedTraffic() {}

    /**
     * A task for each of {@link Scenario#all}. In shared shops, each has the stock and the traffic of the least-cost plan, or
     * of whole fleets where there is none. So it has where the budget is for only some of a family.
     */
    static List<Task> in(Scenario scenario, SolverOptions options, Supplier<Result> leastCost) {
        List<Task> tasks =
                scenario.all().stream().map(item -> Task.of(item, options)).toList();
        boolean leavesOutRelatives = scenario.others().stream()
                .anyMatch(item -> !item.part().breakdown().isEmpty());
        if (!new Problem(scenario.all()).usesShops() && !leavesOutRelatives) {
            return tasks;
        }
        List<ItemResult> planned = leastCost.get().all();
        return Task.inTraffic(IntStream.range(0, tasks.size())
                .mapToObj(i -> {
                    Task task = tasks.get(i);
                    boolean hasPlan = planned.get(i).plan().isPresent()
                            && (task.objective().asksForStock() || task.part().isSubPart());
                    return task.with(hasPlan ? planned.get(i).stock() : StartingStock.generous(task));
                })
                .toList());
    }
}
