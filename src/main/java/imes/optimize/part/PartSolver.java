package imes.optimize.part;

import imes.model.CostBasis;
import imes.optimize.box.SearchResult;
import imes.optimize.reach.Reachability;
import imes.optimize.reach.UncertainReach;
import imes.optimize.solver.Solver;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.queueing.model.StockModel;
import imes.result.Approximation;
import imes.result.Bottleneck;
import imes.result.Caution;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Plan;
import imes.result.RefusedException;
import imes.result.Status;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Plans each part by itself, against its task's traffic. A class's target plays no part here. */
public final class PartSolver implements Solver {
    private final KeptModels models;

    public PartSolver(KeptModels models) {
        this.models = models;
    }

    @Override
    public List<ItemResult> solve(List<Task> tasks, WorkLimit limit, Progress progress) {
        List<WorkLimit> shares = limit.shares(tasks.size());
        List<Supplier<KeptModels.Metered>> kept = tasks.stream().map(models::of).toList();
        BiFunction<Integer, Progress, ItemResult> job =
                (i, part) -> solve(tasks.get(i), () -> kept.get(i).get().search(part), shares.get(i));
        if (tasks.size() == 1) {
            return List.of(job.apply(0, progress));
        }
        return Parallel.ALL_PROCESSORS.map(
                IntStream.range(0, tasks.size()).boxed().toList(), job, progress);
    }

    /** The measures of a task's stock. */
    public static ItemResult evaluate(Task task) {
        return evaluate(task, task::model);
    }

    public static ItemResult evaluate(Task task, Supplier<StockModel> model) {
        try {
            Plan plan = task.plan(model.get(), task.stock());
            boolean depotStock = plan.approximations().contains(Approximation.DEPOT_STOCK);
            return task.result(Status.EVALUATED, plan)
                    .withCautions(depotStock ? List.of(Caution.General.DEPOT_STOCK) : List.of())
                    .withCautions(Cautions.about(task, plan));
        } catch (RefusedException e) {
            return task.withoutPlan(Status.REFUSED, List.of(e.reason()));
        }
    }

    private static ItemResult solve(Task task, Supplier<PartSearch> search, WorkLimit limit) {
        if (task.objective().costBasis() != CostBasis.NONE) {
            return leastCost(task, search, limit);
        }
        ItemResult fewest = leastCost(FreeSpares.counted(task), search, limit)
                .withCautions(List.of(Caution.General.NO_HOLDING_COST));
        return fewest.lowerBound().isPresent() ? fewest.withLowerBound(0) : fewest;
    }

    private static ItemResult leastCost(Task task, Supplier<PartSearch> search, WorkLimit limit) {
        if (task.options().sizes(task.item()) && task.method() != Method.EXACT) {
            return task.withoutPlan(Status.REFUSED, List.of(new Caution.ChannelsNotSized(task.method())));
        }
        List<Bottleneck> bottlenecks = bottlenecks(task);
        if (!bottlenecks.isEmpty()) {
            return task.withoutPlan(Status.UNREACHABLE, bottlenecks);
        }
        try {
            ItemResult result = task.method() == Method.KIM
                    ? descend(task, search.get().progress())
                    : search(task, search.get(), limit);
            return result.plan()
                    .map(plan ->
                            result.withCautions(Cautions.aboutChoice(task)).withCautions(Cautions.about(task, plan)))
                    .orElse(result);
        } catch (RefusedException e) {
            return task.withoutPlan(Status.REFUSED, List.of(e.reason()));
        }
    }

    /** The shops that rule out any plan, found without a search. Only the exact model knows of shops that cannot keep up. */
    public static List<Bottleneck> bottlenecks(Task task) {
        return task.method().exact() ? Reachability.bottlenecks(task.withChosenShopsAmple()) : List.of();
    }

    private static ItemResult descend(Task task, Progress progress) {
        List<Plan> steps = KimDescent.steps(FreeSpares.priced(task), progress);
        return task.result(Status.FEASIBLE, steps.get(steps.size() - 1)).withDescent(steps);
    }

    private static ItemResult search(Task task, PartSearch search, WorkLimit limit) {
        boolean free = FreeSpares.in(task);
        SearchResult found = search.best(free ? FreeSpares.priced(task) : task, limit);
        limit.spend(search.meter().take());
        if (found.best().isEmpty()) {
            // Only a search that ran to its end has shown that there is no plan.
            Status status = Double.isInfinite(found.lowerBound()) ? Status.UNREACHABLE : Status.REFUSED;
            return task.withoutPlan(status, List.of(Cautions.outOfRange(task, found)));
        }
        Plan plan = found.best().get();
        ItemResult feasible = task.result(Status.FEASIBLE, plan);
        if (task.mayStockDepot() || !plan.approximations().isEmpty()) {
            return feasible;
        }
        if (new UncertainReach(task).defeatsProof()) {
            return feasible.withCautions(List.of(Caution.General.REMOVALS_UNPROVEN));
        }
        if (free) {
            return feasible.withLowerBound(Math.min(
                    plan.cost(task.objective()),
                    search.best(FreeSpares.relaxed(task), limit).lowerBound()));
        }
        if (found.proven()) {
            return task.result(Status.OPTIMAL, plan).withLowerBound(found.cost());
        }
        return feasible.withLowerBound(found.lowerBound())
                .withCautions(List.of(new Caution.Unproven(found.cost(), found.lowerBound())));
    }
}
