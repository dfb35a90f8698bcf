package imes.optimize;

import static java.util.Objects.requireNonNull;

import imes.model.Item;
import imes.model.Problem;
import imes.model.Scenario;
import imes.model.Stock;
import imes.optimize.bound.TighterBounds;
import imes.optimize.classes.ClassSolver;
import imes.optimize.network.FamilySolver;
import imes.optimize.part.KeptModels;
import imes.optimize.part.PartSolver;
import imes.optimize.reach.ShopOverloads;
import imes.optimize.shops.ShopSizing;
import imes.optimize.shops.ShopSolver;
import imes.optimize.solver.ByFamily;
import imes.optimize.solver.Solver;
import imes.optimize.solver.SolverOptions;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.queueing.model.Meter;
import imes.result.Caution;
import imes.result.ItemResult;
import imes.result.Result;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;

/** Plans and measures items. Both fronts, and every analysis, come through here. */
public final class Planner {
    private Planner() {}

    /** Each solver honours one thing that ties parts together, and asks the next. A problem that lacks that thing passes through. */
    private static Solver solver(SolverOptions options) {
        return options.appraisesPlan() ? new TighterBounds(new FixedLevelsCost(Planner::chain)) : chain();
    }

    private static Solver chain() {
        return chain(new KeptModels());
    }

    private static Solver chain(KeptModels models) {
        return new ShopSizing(
                new ShopSolver(new ClassSolver(new FamilySolver(new PartSolver(models)), models), models));
    }

    public static Result solve(Scenario scenario, SolverOptions options, Progress progress) {
        return solve(scenario, options, progress, Parallel.ALL_PROCESSORS);
    }

    /** A problem of several items shares them among the threads itself, so those go one after another. */
    public static Result solve(Scenario scenario, SolverOptions options, Progress progress, Parallel parallel) {
        List<Problem> problems = Problem.of(scenario.all());
        List<Problem> single =
                problems.stream().filter(problem -> problem.items().size() == 1).toList();
        List<Problem> joint =
                problems.stream().filter(problem -> problem.items().size() > 1).toList();
        int first = single.isEmpty() ? 0 : 1;
        int steps = Math.max(1, first + joint.size());
        List<List<ItemResult>> solved = new ArrayList<>(
                parallel.map(single, (problem, part) -> solve(problem, options, part), progress.part(0, steps)));
        for (int i = 0; i < joint.size(); i++) {
            solved.add(solve(joint.get(i), options, progress.part(first + i, steps)));
        }
        IdentityHashMap<Item, ItemResult> results = new IdentityHashMap<>();
        solved.forEach(each -> each.forEach(result -> results.put(result.item(), result)));
        return Result.of(
                scenario,
                options.method(),
                scenario.all().stream()
                        .map(item -> requireNonNull(results.get(item)))
                        .toList());
    }

    /** One result for each of the problem's items. */
    public static List<ItemResult> solve(Problem problem, SolverOptions options, Progress progress) {
        return solve(problem, options, WorkLimit.of(problem).reportingTo(progress), progress);
    }

    /** The same within a limit, which afterwards tells the work that it took. */
    public static List<ItemResult> solve(Problem problem, SolverOptions options, WorkLimit limit, Progress progress) {
        return solve(solver(options), problem, options, limit, progress);
    }

    /**
     * Plans that are only to be compared, for items that nothing ties to others. Those that have the very same {@link Item#part} share
     * its model, and so take less work than each would by itself.
     */
    public static List<ItemResult> solveEach(List<Item> items, SolverOptions options, Progress progress) {
        KeptModels models = new KeptModels();
        List<ItemResult> results = new ArrayList<>();
        for (Item item : items) {
            Problem problem = new Problem(List.of(item));
            WorkLimit limit = WorkLimit.of(problem).reportingTo(progress);
            results.addAll(solve(chain(models), problem, options.toCompare(), limit, Progress.NONE));
        }
        return results;
    }

    private static List<ItemResult> solve(
            Solver solver, Problem problem, SolverOptions options, WorkLimit limit, Progress progress) {
        List<ItemResult> results = solver.solve(
                problem.items().stream().map(item -> Task.of(item, options)).toList(), limit, progress);
        return limit.hasStoppedASearch()
                ? results.stream().map(Planner::cutShort).toList()
                : results;
    }

    /** A plan that has a proof or a bound says all that there is to say. */
    private static ItemResult cutShort(ItemResult result) {
        boolean unbounded = result.plan().isPresent() && result.lowerBound().isEmpty();
        return unbounded ? result.withCautions(List.of(Caution.General.WORK_LIMIT)) : result;
    }

    /** Whether it is plain without a search that an item has no plan. If not, it may still have none. */
    public static boolean isOutOfReach(Item item, SolverOptions options) {
        return !Problem.isTied(item)
                && !item.part().isNetworked()
                && !PartSolver.bottlenecks(Task.of(item, options)).isEmpty();
    }

    /** For an item that nothing ties to another. */
    public static ItemResult solve(Item item, SolverOptions options) {
        return solve(new Problem(List.of(item)), options, Progress.NONE).get(0);
    }

    /** The measures of the spares that are owned. */
    public static Result evaluate(Scenario scenario, SolverOptions options, Progress progress) {
        return evaluate(scenario, scenario.all().stream().map(Item::owned).toList(), options, progress);
    }

    /** The measures of a stock for each of {@link Scenario#all}. */
    public static Result evaluate(Scenario scenario, List<Stock> stocks, SolverOptions options, Progress progress) {
        List<Item> items = scenario.all();
        List<Task> tasks = Task.inTraffic(IntStream.range(0, items.size())
                .mapToObj(i -> Task.of(items.get(i), options).with(stocks.get(i)))
                .toList());
        ShopOverloads overloads = new ShopOverloads(tasks);
        List<List<Integer>> families = ByFamily.places(tasks);
        List<ItemResult> results = ByFamily.run(
                        families,
                        i -> FamilySolver.evaluate(ByFamily.at(families.get(i), tasks), new Meter()),
                        progress)
                .stream()
                .map(result -> result.withCautions(overloads.of(result.part())))
                .toList();
        return Result.of(scenario, options.method(), ClassSolver.withClasses(results));
    }

    /** The measures of the spares that an item owns, taken by itself. */
    public static ItemResult evaluate(Item item, SolverOptions options) {
        return PartSolver.evaluate(Task.of(item, options).with(item.owned()));
    }
}
