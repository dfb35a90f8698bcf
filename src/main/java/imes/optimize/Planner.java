package imes.optimize;

import imes.model.Bottleneck;
import imes.model.Item;
import imes.model.ItemResult;
import imes.model.Method;
import imes.model.Plan;
import imes.model.RefusedException;
import imes.model.Result;
import imes.model.Scenario;
import imes.model.Status;
import imes.queueing.StockModel;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.List;

/** Plans and measures items. Both fronts, and every analysis, come through here. */
public final class Planner {
    private Planner() {}

    public static Result solve(Scenario scenario, Approach approach, Progress progress) {
        return solve(scenario, approach, progress, Parallel.ALL_PROCESSORS);
    }

    public static Result solve(Scenario scenario, Approach approach, Progress progress, Parallel parallel) {
        return new Result(
                scenario.heading(),
                approach.method(),
                parallel.map(scenario.items(), (item, part) -> solve(item, approach, part), progress));
    }

    public static ItemResult solve(Item item, Approach approach) {
        return solve(item, approach, Progress.NONE);
    }

    /** The least-cost plan that meets every base's minimum fill rate, or why there is none. */
    public static ItemResult solve(Item item, Approach approach, Progress progress) {
        return solve(item, new Search(approach, Budget.PROOF, progress));
    }

    static ItemResult solve(Item item, Search search) {
        Method method = search.approach().method();
        try {
            if (search.approach().sizes(item) && method != Method.EXACT) {
                throw new RefusedException(
                        method.label() + " chooses spares only. Use the exact method to size channels.");
            }
            List<Bottleneck> bottlenecks = bottlenecks(item, search.approach());
            if (!bottlenecks.isEmpty()) {
                return ItemResult.blocked(item, method, bottlenecks);
            }
            ItemResult result = method == Method.KIM ? descend(item, search.progress()) : search(item, search);
            return result.plan().isEmpty()
                    ? result
                    : result.withWarnings(Cautions.aboutChoice(item, method))
                            .withWarnings(Cautions.about(result.plan().get().stocked(), method));
        } catch (RefusedException e) {
            return ItemResult.without(item, method, Status.REFUSED, List.of(e.reason()));
        }
    }

    /** The shops that keep the targets out of this approach's reach. Only the exact model knows of any. */
    private static List<Bottleneck> bottlenecks(Item item, Approach approach) {
        if (!approach.method().exact()) {
            return List.of();
        }
        return Reachability.bottlenecks(approach.sizes(item) ? item.withSizableShopsAmple() : item);
    }

    private static ItemResult descend(Item item, Progress progress) {
        Item bare = item.withDepot(item.depot().withSpares(0));
        List<Plan> steps = KimDescent.steps(FreeSpares.in(item) ? FreeSpares.priced(bare) : bare, progress).stream()
                .map(step -> FreeSpares.unpriced(step, item))
                .toList();
        return ItemResult.of(item, Method.KIM, Status.FEASIBLE, steps.get(steps.size() - 1))
                .withDescent(steps);
    }

    private static ItemResult search(Item item, Search search) {
        Method method = search.approach().method();
        boolean free = FreeSpares.in(item);
        Found found = search.best(free ? FreeSpares.priced(item) : item);
        if (found.best().isEmpty()) {
            // Only a search that ran to its end has shown that there is no plan.
            return ItemResult.without(
                    item,
                    method,
                    Double.isInfinite(found.lowerBound()) ? Status.UNREACHABLE : Status.REFUSED,
                    List.of(Cautions.outOfRange(item, found)));
        }
        Plan plan = free
                ? FreeSpares.unpriced(found.best().get(), item)
                : found.best().get();
        ItemResult feasible = ItemResult.of(item, method, Status.FEASIBLE, plan);
        if (!method.exact() || item.depot().holdingCost().isPresent()) {
            return feasible;
        }
        if (free) {
            return feasible.withLowerBound(
                    Math.min(plan.cost(), search.best(FreeSpares.relaxed(item)).lowerBound()));
        }
        return found.proven()
                ? ItemResult.of(item, method, Status.OPTIMAL, plan).withLowerBound(plan.cost())
                : feasible.withLowerBound(found.lowerBound())
                        .withWarnings(List.of(Cautions.unproven(plan.cost(), found.lowerBound())));
    }

    public static Result evaluate(Scenario scenario, Approach approach, Progress progress) {
        return new Result(
                scenario.heading(),
                approach.method(),
                Parallel.ALL_PROCESSORS.map(scenario.items(), (item, part) -> evaluate(item, approach), progress));
    }

    /** The measures of the spares that the item owns. */
    public static ItemResult evaluate(Item item, Approach approach) {
        Method method = approach.method();
        try {
            Plan plan = new Plan(item, StockModel.of(method, item).measure(item.spares()), approach.sizes(item));
            return ItemResult.of(item, method, Status.EVALUATED, plan)
                    .withWarnings(
                            method.exact() && item.depot().spares() > 0 ? List.of(Cautions.DEPOT_STOCK) : List.of())
                    .withWarnings(Cautions.about(item, method));
        } catch (RefusedException e) {
            return ItemResult.without(item, method, Status.REFUSED, List.of(e.reason()));
        }
    }
}
