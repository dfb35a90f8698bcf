package imes.optimize;

import static java.util.Objects.requireNonNull;

import imes.model.CostBasis;
import imes.model.Item;
import imes.model.Problem;
import imes.model.Scenario;
import imes.queueing.SharedShops;
import imes.queueing.StockModels;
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
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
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
        List<Item> items = scenario.all();
        IdentityHashMap<Item, ItemResult> results = new IdentityHashMap<>();
        inParallel(Problem.of(items), (problem, part) -> solve(problem, options, part), progress, parallel)
                .forEach(result -> results.put(result.item(), result));
        return Result.of(
                scenario,
                options.method(),
                items.stream().map(item -> requireNonNull(results.get(item))).toList());
    }

    /** A problem of several items shares them among the threads itself, so those go one after another. */
    private static List<ItemResult> inParallel(
            List<Problem> problems,
            BiFunction<Problem, Progress, List<ItemResult>> solver,
            Progress progress,
            Parallel parallel) {
        List<Problem> single =
                problems.stream().filter(problem -> problem.items().size() == 1).toList();
        List<Problem> joint =
                problems.stream().filter(problem -> problem.items().size() > 1).toList();
        int first = single.isEmpty() ? 0 : 1;
        int parts = Math.max(1, first + joint.size());
        return Stream.concat(
                        parallel.map(single, solver, progress.part(0, parts)).stream(),
                        IntStream.range(0, joint.size())
                                .mapToObj(i -> solver.apply(joint.get(i), progress.part(first + i, parts))))
                .flatMap(List::stream)
                .toList();
    }

    /** One result for each of the problem's items. */
    public static List<ItemResult> solve(Problem problem, SolverOptions options, Progress progress) {
        return problem.usesShops()
                ? ShopSizing.solve(problem.items(), options, progress)
                : solveApart(problem, options, progress);
    }

    /** Single items and classes, each against the traffic that its items carry. The results are in no order. */
    static List<ItemResult> solveApart(List<Problem> problems, SolverOptions options) {
        return inParallel(
                problems,
                (problem, part) -> solveApart(problem, options, part),
                Progress.NONE,
                Parallel.ALL_PROCESSORS);
    }

    private static List<ItemResult> solveApart(Problem problem, SolverOptions options, Progress progress) {
        Item first = problem.items().get(0);
        return first.classTarget()
                .map(target -> ClassSearch.solve(problem.items(), target, options, progress))
                .orElseGet(() -> List.of(solve(first, options, progress)));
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

    /** The least-cost plan that meets every base's minimum fill rate, or why there is none. Any class's target plays no part, and a shop's other items count only by the traffic that the item carries. */
    public static ItemResult solve(Item item, SolverOptions options, Progress progress) {
        return solve(item, new Search(options, SearchLimit.PROOF, progress));
    }

    /** No plan keeps spares at a site that has no use for them. */
    static ItemResult solve(Item item, Search search) {
        Item used = item.withoutSurplus();
        Function<Item, ItemResult> solver =
                each -> item.costBasis() == CostBasis.NONE ? fewestSpares(each, search) : leastCost(each, search);
        ItemResult result = used.fixedLevels() == 0 ? solver.apply(used) : FixedLevels.solve(used, solver);
        return result.withItem(item);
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
        if (!method.exact() || item.depot().mayHoldStock() || item.lends() || item.sharesShop()) {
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

    /** The measures of the spares that are owned. */
    public static Result evaluate(Scenario scenario, SolverOptions options, Progress progress) {
        List<Item> items = scenario.all();
        List<Item> loaded = SharedShops.withTraffic(items);
        ShopOverloads overloads = new ShopOverloads(items);
        return Result.of(
                scenario,
                options.method(),
                withClasses(Parallel.ALL_PROCESSORS.map(
                        IntStream.range(0, items.size()).boxed().toList(),
                        (i, part) -> evaluate(loaded.get(i), options)
                                .withItem(items.get(i))
                                .withCautions(List.copyOf(overloads.of(items.get(i)))),
                        progress)));
    }

    /** Gives each item what its class gets under these plans. A price and a bound that its search found are kept. */
    static List<ItemResult> withClasses(List<ItemResult> results) {
        Map<String, List<ItemResult>> members = results.stream()
                .filter(result ->
                        result.item().classTarget().isPresent() && result.plan().isPresent())
                .collect(Collectors.groupingBy(
                        result -> result.item().classTarget().orElseThrow().name()));
        Map<String, ClassResult> classes = new HashMap<>();
        members.forEach((name, each) -> classes.put(
                name,
                ClassResult.of(
                        each.get(0).item().classTarget().orElseThrow(),
                        each.stream().flatMap(member -> member.plan().stream()).toList(),
                        each.get(0)
                                .inClass()
                                .filter(whole -> each.stream()
                                        .noneMatch(member -> member.plan()
                                                        .orElseThrow()
                                                        .paysForChannels()
                                                && !member.item().shopUses().isEmpty()))
                                .filter(whole -> whole.target()
                                        == each.get(0)
                                                .item()
                                                .classTarget()
                                                .orElseThrow()
                                                .fillRate())
                                .map(ClassResult::lowerBound)
                                .orElse(OptionalDouble.empty()),
                        each.get(0).inClass().map(ClassResult::price).orElse(0.0))));
        return results.stream()
                .map(result -> result.item()
                        .classTarget()
                        .map(target -> classes.get(target.name()))
                        .map(result::withClass)
                        .orElse(result))
                .toList();
    }

    /** The measures of the spares that the item owns, against the traffic that it carries. */
    public static ItemResult evaluate(Item item, SolverOptions options) {
        Method method = options.method();
        try {
            Plan plan = new Plan(item, StockModels.of(method, item).measure(item.spares()), options.sizes(item));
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
