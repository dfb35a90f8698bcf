package imes.optimize;

import static java.util.Objects.requireNonNull;

import imes.model.CostBasis;
import imes.model.Item;
import imes.model.Problem;
import imes.model.Scenario;
import imes.queueing.StockModel;
import imes.result.Bottleneck;
import imes.result.Caution;
import imes.result.ClassResult;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Plan;
import imes.result.RefusedException;
import imes.result.Result;
import imes.result.Status;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Plans and measures items. Both fronts, and every analysis, come through here. */
public final class Planner {
    private Planner() {}

    public static Result solve(Scenario scenario, SolverOptions options, Progress progress) {
        return solve(scenario, options, progress, Parallel.ALL_PROCESSORS);
    }

    public static Result solve(Scenario scenario, SolverOptions options, Progress progress, Parallel parallel) {
        // A class shares its own items among the threads, so classes go one after another.
        Map<Boolean, List<Problem>> byClass = Problem.of(scenario.items()).stream()
                .collect(Collectors.partitioningBy(
                        problem -> problem.items().get(0).classTarget().isPresent()));
        List<Problem> classes = byClass.getOrDefault(true, List.of());
        IdentityHashMap<Item, ItemResult> results = new IdentityHashMap<>();
        Stream.concat(
                        parallel
                                .map(
                                        byClass.getOrDefault(false, List.of()),
                                        (problem, part) -> solve(problem, options, part),
                                        progress.part(0, 1 + classes.size()))
                                .stream(),
                        IntStream.range(0, classes.size())
                                .mapToObj(
                                        i -> solve(classes.get(i), options, progress.part(1 + i, 1 + classes.size()))))
                .flatMap(List::stream)
                .forEach(result -> results.put(result.item(), result));
        return new Result(
                scenario.info(),
                options.method(),
                scenario.items().stream()
                        .map(item -> requireNonNull(results.get(item)))
                        .toList());
    }

    /** One result for each of the problem's items. */
    public static List<ItemResult> solve(Problem problem, SolverOptions options, Progress progress) {
        return problem.items()
                .get(0)
                .classTarget()
                .map(target -> ClassSearch.solve(problem.items(), target, options, progress))
                .orElseGet(() -> problem.items().stream()
                        .map(item -> solve(item, options, progress))
                        .toList());
    }

    /**
     * An item's best plan where each removal that finds the shelf empty has a price, as its class's target sets one. The
     * plan's cost is without that price, and the lower bound with it.
     */
    public static ItemResult solveAtPrice(Item item, double price, SolverOptions options) {
        ItemResult priced = solve(
                item.withBases(item.bases().stream()
                        .map(base -> base.withUnmetPrice(price))
                        .toList()),
                options);
        return new ItemResult(
                item,
                priced.method(),
                priced.status(),
                priced.plan().map(plan -> FreeSpares.unpriced(plan, item)),
                priced.lowerBound(),
                priced.cautions(),
                List.of());
    }

    public static ItemResult solve(Item item, SolverOptions options) {
        return solve(item, options, Progress.NONE);
    }

    /** The least-cost plan that meets every base's minimum fill rate, or why there is none. Any class's target plays no part. */
    public static ItemResult solve(Item item, SolverOptions options, Progress progress) {
        return solve(item, new Search(options, SearchLimit.PROOF, progress));
    }

    /** No plan keeps spares at a site that has no use for them. */
    static ItemResult solve(Item item, Search search) {
        Item used = item.withoutSurplus();
        Function<Item, ItemResult> solver =
                each -> item.costBasis() == CostBasis.NONE ? fewestSpares(each, search) : leastCost(each, search);
        ItemResult result = used.fixedLevels() == 0 ? solver.apply(used) : FixedLevels.solve(used, solver);
        return new ItemResult(
                item,
                result.method(),
                result.status(),
                result.plan(),
                result.lowerBound(),
                result.cautions(),
                result.descent());
    }

    private static ItemResult fewestSpares(Item item, Search search) {
        ItemResult counted = leastCost(FreeSpares.counted(item), search);
        return new ItemResult(
                        item,
                        counted.method(),
                        counted.status(),
                        counted.plan().map(plan -> FreeSpares.unpriced(plan, item)),
                        counted.lowerBound().isPresent() ? OptionalDouble.of(0) : OptionalDouble.empty(),
                        counted.cautions(),
                        counted.descent().stream()
                                .map(plan -> FreeSpares.unpriced(plan, item))
                                .toList())
                .withCautions(List.of(Caution.General.NO_HOLDING_COST));
    }

    private static ItemResult leastCost(Item item, Search search) {
        Method method = search.options().method();
        try {
            if (search.options().sizes(item) && method != Method.EXACT) {
                throw new RefusedException(new Caution.ChannelsNotSized(method));
            }
            List<Bottleneck> bottlenecks = bottlenecks(item, search.options());
            if (!bottlenecks.isEmpty()) {
                return ItemResult.without(item, method, Status.UNREACHABLE, bottlenecks);
            }
            ItemResult result = method == Method.KIM ? descend(item, search.progress()) : search(item, search);
            return result.plan().isEmpty()
                    ? result
                    : result.withCautions(Cautions.aboutChoice(item, method))
                            .withCautions(Cautions.about(result.plan().get().stocked(), method));
        } catch (RefusedException e) {
            return ItemResult.without(item, method, Status.REFUSED, List.of(e.reason()));
        }
    }

    /** The shops that keep the targets out of this approach's reach. Only the exact model knows of any. */
    private static List<Bottleneck> bottlenecks(Item item, SolverOptions options) {
        if (!options.method().exact()) {
            return List.of();
        }
        return Reachability.bottlenecks(options.sizes(item) ? item.withSizableShopsAmple() : item);
    }

    private static ItemResult descend(Item item, Progress progress) {
        Item bare = item.withDepot(
                item.depot().withSpares(item.depot().fixedSpares().orElse(0)));
        List<Plan> steps = KimDescent.steps(FreeSpares.in(item) ? FreeSpares.priced(bare) : bare, progress).stream()
                .map(step -> FreeSpares.unpriced(step, item))
                .toList();
        return ItemResult.of(item, Method.KIM, Status.FEASIBLE, steps.get(steps.size() - 1))
                .withDescent(steps);
    }

    private static ItemResult search(Item item, Search search) {
        Method method = search.options().method();
        boolean free = FreeSpares.in(item);
        SearchResult found = search.best(free ? FreeSpares.priced(item) : item);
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
        if (!method.exact() || item.depot().mayHoldStock()) {
            return feasible;
        }
        if (free) {
            return feasible.withLowerBound(
                    Math.min(plan.cost(), search.best(FreeSpares.relaxed(item)).lowerBound()));
        }
        return found.proven()
                ? ItemResult.of(item, method, Status.OPTIMAL, plan).withLowerBound(plan.cost())
                : feasible.withLowerBound(found.lowerBound())
                        .withCautions(List.of(new Caution.Unproven(plan.cost(), found.lowerBound())));
    }

    public static Result evaluate(Scenario scenario, SolverOptions options, Progress progress) {
        List<ItemResult> results =
                Parallel.ALL_PROCESSORS.map(scenario.items(), (item, part) -> evaluate(item, options), progress);
        Map<String, ClassResult> classes = results.stream()
                .filter(result ->
                        result.item().classTarget().isPresent() && result.plan().isPresent())
                .collect(Collectors.groupingBy(
                        result -> result.item().classTarget().orElseThrow().name(),
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                members -> ClassResult.of(
                                        members.get(0).item().classTarget().orElseThrow(),
                                        members.stream()
                                                .flatMap(member -> member.plan().stream())
                                                .toList(),
                                        OptionalDouble.empty(),
                                        0))));
        return new Result(
                scenario.info(),
                options.method(),
                results.stream()
                        .map(result -> result.item()
                                .classTarget()
                                .map(target -> classes.get(target.name()))
                                .map(result::withClass)
                                .orElse(result))
                        .toList());
    }

    /** The measures of the spares that the item owns. */
    public static ItemResult evaluate(Item item, SolverOptions options) {
        Method method = options.method();
        try {
            Plan plan = new Plan(item, StockModel.of(method, item).measure(item.spares()), options.sizes(item));
            return ItemResult.of(item, method, Status.EVALUATED, plan)
                    .withCautions(
                            method.exact() && item.depot().spares() > 0
                                    ? List.of(Caution.General.DEPOT_STOCK)
                                    : List.of())
                    .withCautions(Cautions.about(item, method));
        } catch (RefusedException e) {
            return ItemResult.without(item, method, Status.REFUSED, List.of(e.reason()));
        }
    }
}
