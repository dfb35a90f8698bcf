package imes.analysis.budget;

import imes.model.Item;
import imes.model.Part;
import imes.model.Problem;
import imes.model.Scenario;
import imes.model.Stock;
import imes.model.StockPoint;
import imes.optimize.Planner;
import imes.optimize.budget.Budget;
import imes.optimize.budget.GroupBackorders;
import imes.optimize.reach.ShopOverloads;
import imes.optimize.solver.ByFamily;
import imes.optimize.solver.SolverOptions;
import imes.optimize.solver.Task;
import imes.result.Caution;
import imes.result.FleetAvailability;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Plan;
import imes.result.Result;
import imes.tables.CellFault;
import imes.tables.Field;
import imes.tables.Place;
import imes.tables.Range;
import imes.text.InputException;
import imes.text.NumberText;
import imes.text.Words;
import imes.wording.Units;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The curve of fleet availability against money in spares, over all items and sites. It keeps fixed levels, and has no targets. */
public final class Frontier {
    /** At first the curves are traced until this share of the fleet's systems is short. */
    private static final double FIRST_DEPTH = 1e-4;

    private static final double LAST_DEPTH = 1e-13;

    /** What lies beyond the ends of the items' curves may be at most 1% of a chosen plan's backorders. */
    private static final double CLEARANCE = 100;

    private static final double CURVE_END = 0.999;
    private static final int MOST_POINTS = 400;
    private static final int RETRIES = 5;

    private final Scenario scenario;

    /** One for each of {@link Scenario#all}. The items that are not asked about keep their task's stock. */
    private final List<Task> tasks;

    private final Budget budget;
    private final double depth;
    private final FleetAvailability fleet;
    private final BudgetPath path;
    private @Nullable Frontier deeper;
    private @Nullable Frontier withDepotStock;

    /**
     * One allocation.
     *
     * @param spend all its spares' price or, from the spares owned, the new money
     * @param loss what the budget ranks by: the backorders that ground a system, or the shortage cost
     */
    public record Point(double spend, double availability, double expectedBackorders, double loss) {}

    private Frontier(Scenario scenario, List<Task> tasks, Budget budget, double depth, Progress progress) {
        this.scenario = scenario;
        this.tasks = tasks;
        this.budget = budget;
        this.depth = depth;
        fleet = new FleetAvailability(scenario);
        path = new BudgetPath(tasks, scenario.items().size(), budget, fleet, depth, progress);
    }

    public static Frontier of(Scenario scenario, Method method, Budget budget, Progress progress) {
        SolverOptions options = SolverOptions.of(method);
        return of(
                scenario,
                options,
                () -> Planner.solve(scenario, options.toCompare(), progress.unseen()),
                budget,
                progress);
    }

    /** For the items of a least-cost plan that is known. */
    static Frontier around(Result plan, Budget budget, Progress progress) {
        return of(plan.scenario(), SolverOptions.of(plan.method()), () -> plan, budget, progress);
    }

    private static Frontier of(
            Scenario scenario, SolverOptions options, Supplier<Result> plan, Budget budget, Progress progress) {
        InputException.throwIfAny(scenario.items().stream()
                .filter(item -> item.part().unitPrice().orElse(0) == 0)
                .map(item -> new CellFault(
                                Place.item(item.name()),
                                Optional.of(Field.UNIT_PRICE),
                                "a budget needs the price of one spare. Enter a number above 0.",
                                true)
                        .toFault())
                .toList());
        if (scenario.items().stream().allMatch(item -> item.part().isSubPart())) {
            throw new InputException(
                    "budget", "a sub-part is bought for the parts that it is inside. Choose one of those too.");
        }
        boolean anyShortageCost = scenario.items().stream()
                .flatMap(item -> item.objective().terms().stream())
                .anyMatch(terms -> terms.shortageCost() > 0);
        if (budget.ranksByCost() && !anyShortageCost) {
            throw new InputException(
                    "budget",
                    "no part here has both a shortage cost and a holding cost, so there is no shortage cost to remove. State them, or rank by availability.");
        }
        return new Frontier(scenario, PlannedTraffic.in(scenario, options, plan), budget, FIRST_DEPTH, progress);
    }

    /** The curve misleads then: one part's spares take the shop from the others, which a part's own curve cannot show. */
    public static Optional<Caution.SharedOverload> sharedOverload(Scenario scenario, Method method) {
        ShopOverloads shared = new ShopOverloads(scenario.all().stream()
                .map(item -> Task.of(item, SolverOptions.of(method)))
                .toList());
        return scenario.items().stream()
                .flatMap(item -> shared.of(item.part()).stream())
                .findFirst();
    }

    private List<Task> asked() {
        return tasks.subList(0, scenario.items().size());
    }

    public Scenario scenario() {
        return scenario;
    }

    public Budget budget() {
        return budget;
    }

    /** Whether the model of some stock on the curve is not exact. */
    public boolean approximate() {
        return asked().stream().anyMatch(Task::mayBeApproximate);
    }

    /** The parts that use a shop which is offered its whole capacity or more. */
    public List<String> overloaded() {
        ShopOverloads shared = new ShopOverloads(tasks);
        return asked().stream()
                .filter(task -> task.busiestShop().load() >= 1
                        || !shared.of(task.part()).isEmpty())
                .map(task -> task.part().name())
                .toList();
    }

    /** Whether the limit of work left some part's curve roughly traced. */
    public boolean wasCutShort() {
        return path.wasCutShort() || (deeper != null && deeper.wasCutShort());
    }

    /** The money that the fixed levels take, which is where the curve starts. */
    public double leastSpend() {
        return path.walk().point().spend;
    }

    /** The curve from its start to 99.9% availability, and at least to {@code leastSpend}. A long one is thinned evenly. */
    public List<Point> points(double leastSpend) {
        if (endsBeforeTheSparesOwned()) {
            return deeper().points(leastSpend);
        }
        BudgetPath.Walk walk = path.walk();
        Point first = walk.point();
        List<Point> all = new ArrayList<>(List.of(first));
        for (Point last = first;
                walk.hasNext()
                        && (last.availability < CURVE_END
                                || last.spend < leastSpend
                                || last.loss > first.loss / 20); ) {
            walk.step();
            last = walk.point();
            all.add(last);
        }
        int stride = (all.size() - 1) / MOST_POINTS + 1;
        return IntStream.range(0, all.size())
                .filter(i -> i % stride == 0 || i == all.size() - 1)
                .mapToObj(all::get)
                .toList();
    }

    /** The curves then place only some of the spares that may move, so their first point is worse than what no money achieves. */
    private boolean endsBeforeTheSparesOwned() {
        double shareShort = path.weighedBackorders(path.start()) / fleet.systems();
        return budget.start() == Budget.Start.OWNED_MOVABLE
                && shareShort > 0
                && shareShort < depth
                && depth > LAST_DEPTH;
    }

    /** Where other plans for the same items stand. Empty if one of the items has no plan. */
    public Optional<Point> mark(Result result) {
        List<Plan> plans = result.plans();
        if (plans.size() < result.items().size()) {
            return Optional.empty();
        }
        double spend = 0;
        double loss = 0;
        for (int i = 0; i < plans.size(); i++) {
            Plan plan = plans.get(i);
            Task priced = path.task(i);
            spend += Math.max(0, plan.stock().total() - budget.freeSpares(plan.item()))
                    * plan.part().unitPrice().orElseThrow();
            loss += new GroupBackorders(
                            priced, base -> priced.objective().at(base).shortageCost())
                    .of(plan.service());
        }
        return Optional.of(new Point(
                spend,
                fleet.availability(plans),
                plans.stream().mapToDouble(Plan::expectedBackorders).sum(),
                loss));
    }

    /** The allocation with the least loss that this much money buys. */
    public Allocation forBudget(double sum) {
        require("budget", sum, Range.MONEY);
        if (sum * (1 + 1e-12) < leastSpend()) {
            throw new InputException(
                    "budget",
                    "the fixed levels alone take " + Units.of(scenario).price(leastSpend())
                            + ". Enter at least that, or release some of them.");
        }
        int[] chosen = path.choose(sum);
        double backorders = path.weighedBackorders(chosen);
        return backorders > 0 && tooShallowFor(backorders / fleet.systems())
                ? deeper().forBudget(sum)
                : allocation(path.stocksFor(chosen, sum));
    }

    /** The least spend on the curve that reaches an availability or, if none does, the end of the curve. */
    public Allocation forAvailability(double wanted) {
        require("availability", wanted, Range.TARGET);
        if (tooShallowFor(1 - wanted)) {
            return deeper().forAvailability(wanted);
        }
        // The margin covers the curves' single precision.
        double goal = wanted + (1 - wanted) * 1e-6;
        Allocation found = allocation(path.stocks(path.reaching(goal)));
        // In a shared shop, the chosen stock meets other traffic than the curves did.
        boolean shared = new Problem(scenario.items()).usesShops();
        for (int i = 0; shared && i < RETRIES && found.point().availability < wanted; i++) {
            goal = 1 - (1 - goal) * (1 - wanted) / (1 - found.point().availability) * 0.995;
            found = allocation(path.stocks(path.reaching(goal)));
        }
        return found;
    }

    private static void require(String what, double value, Range range) {
        if (!range.allows(value)) {
            throw new InputException(
                    what, Words.quote(NumberText.plain(value)) + " is not allowed. Enter " + range.words() + ".");
        }
    }

    private boolean tooShallowFor(double shareShort) {
        return shareShort < CLEARANCE * depth && depth > LAST_DEPTH;
    }

    private synchronized Frontier deeper() {
        if (deeper == null) {
            deeper = new Frontier(scenario, tasks, budget, depth / 1000, Progress.NONE);
        }
        return deeper;
    }

    private Allocation allocation(List<Stock> stocks) {
        Result measured = Planner.evaluate(scenario, stocks, tasks.get(0).options(), Progress.NONE);
        List<ItemResult> all = measured.all();
        List<List<Integer>> families = ByFamily.places(tasks).stream()
                .filter(places -> places.get(0) < asked().size())
                .toList();
        List<List<Allocation.Purchase>> purchases = Parallel.ALL_PROCESSORS.each(
                families.size(),
                i -> new Purchases(
                                ByFamily.at(families.get(i), all),
                                families.get(i).stream()
                                        .map(part -> path.task(part).objective())
                                        .toList(),
                                budget)
                        .all());
        return new Allocation(
                budget,
                mark(measured).orElseThrow(),
                measured,
                purchases.stream().flatMap(List::stream).toList());
    }

    /** Whether no depot may hold stock, though some item's bases could share it. */
    boolean couldStockDepot() {
        List<Part> parts = asked().stream()
                .map(Task::part)
                .filter(part -> !part.isSubPart())
                .toList();
        return tasks.get(0).method() != Method.KIM
                && parts.stream().noneMatch(part -> part.depot().holdsStock())
                && parts.stream().anyMatch(part -> part.root() > 1 && part.sum(StockPoint::orderFlow) > 0);
    }

    /** The same curve with a depot level chosen for every item. */
    synchronized Frontier withDepotStock() {
        if (withDepotStock == null) {
            Scenario allowed = scenario.withItems(scenario.items().stream()
                    .map(item -> item.part().isSubPart() ? item : item.withDepotStock(true))
                    .toList());
            List<Item> items = allowed.all();
            List<Task> same = IntStream.range(0, items.size())
                    .mapToObj(i -> Task.of(items.get(i), tasks.get(i).options())
                            .with(tasks.get(i).stock())
                            .with(tasks.get(i).traffic()))
                    .toList();
            withDepotStock = new Frontier(allowed, same, budget, FIRST_DEPTH, Progress.NONE);
        }
        return withDepotStock;
    }

    int rows() {
        return asked().stream().mapToInt(task -> task.part().root()).sum();
    }
}
