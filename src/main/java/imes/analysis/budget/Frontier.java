package imes.analysis.budget;

import imes.analysis.Totals;
import imes.model.Item;
import imes.model.Problem;
import imes.model.Scenario;
import imes.model.ScenarioInfo;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.Method;
import imes.result.Plan;
import imes.result.RefusedException;
import imes.result.Result;
import imes.tables.CellFault;
import imes.tables.Field;
import imes.tables.Place;
import imes.tables.Range;
import imes.text.InputException;
import imes.text.NumberText;
import imes.text.Words;
import imes.wording.Warnings;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The curve of fleet availability against money in spares, over all items and sites, whatever their targets. */
public final class Frontier {

    /** Each item's curve is traced until this share of the fleet's systems is short, over all items together. */
    private static final double FIRST_DEPTH = 1e-4;

    private static final double LAST_DEPTH = 1e-13;

    /** What lies beyond the ends of the items' curves may be at most 1% of a chosen plan's backorders. */
    private static final double CLEARANCE = 100;

    private static final double CURVE_END = 0.999;
    private static final int MOST_POINTS = 400;

    /** Past this many item-base pairs, each step adds several spares, which no one item's share of the money shows. */
    private static final int MANY_ROWS = 4_000;

    private static final int BISECTIONS = 14;
    private static final int RETRIES = 5;

    private final Scenario scenario;
    private final Method method;
    private final boolean fromOwned;
    private final double depth;
    private final FleetAvailability fleet;
    private final List<EfficientCurve> curves;
    private final List<List<FleetAvailability.Term>> terms;
    private final List<Step> steps = new ArrayList<>();
    private @Nullable Frontier deeper;
    private @Nullable Frontier pooled;

    /** One allocation. {@code spend} is all its spares' price or, from the spares owned, the new money. */
    public record Point(double spend, double availability, double expectedBackorders) {}

    private record Step(int item, int point, double spend, double payoff) {}

    private Frontier(Scenario scenario, Method method, boolean fromOwned, double depth, Progress progress) {
        this.scenario = scenario;
        this.method = method;
        this.fromOwned = fromOwned;
        this.depth = depth;
        fleet = new FleetAvailability(scenario);
        terms = scenario.items().stream().map(fleet::terms).toList();
        double enough = depth * fleet.systems() / scenario.items().size();
        boolean large = rows() > MANY_ROWS;
        curves = Parallel.ALL_PROCESSORS.map(
                scenario.items(),
                (item, part) -> curve(
                        item,
                        enough / item.perSystem(),
                        large ? Math.max(1, item.bases().size() / 4) : 1),
                progress);
        for (int item = 0; item < curves.size(); item++) {
            EfficientCurve curve = curves.get(item);
            int[] hull = curve.hull();
            for (int i = 1; i < hull.length; i++) {
                steps.add(new Step(
                        item,
                        hull[i],
                        curve.spend(hull[i]) - curve.spend(hull[i - 1]),
                        curve.payoff(hull[i - 1], hull[i])));
            }
        }
        steps.sort(Comparator.comparingDouble(step -> -step.payoff));
    }

    /** Starts from no stock, or from the spares that are owned. Every item needs a price. */
    public static Frontier of(Scenario scenario, Method method, boolean fromOwned, Progress progress) {
        InputException.throwIfAny(scenario.items().stream()
                .filter(item -> item.unitPrice().orElse(0) == 0)
                .map(item -> new CellFault(
                                Place.item(item.name()),
                                Optional.of(Field.UNIT_PRICE),
                                "a budget needs the price of one spare. Enter a number above 0.",
                                true)
                        .toFault())
                .toList());
        return new Frontier(PlannedTraffic.in(scenario, method), method, fromOwned, FIRST_DEPTH, progress);
    }

    private EfficientCurve curve(Item item, double enough, int stride) {
        try {
            Item start = fromOwned
                    ? EfficientCurve.withSurplusPlaced(item, method, enough)
                    : item.withoutSurplus()
                            .withSpares(new int[item.bases().size()])
                            .withDepot(item.depot().withSpares(0));
            return new EfficientCurve(start, method, enough, stride);
        } catch (RefusedException e) {
            throw new InputException("item " + Words.quote(item.name()), Warnings.of(e.reason()), e);
        }
    }

    public ScenarioInfo info() {
        return scenario.info();
    }

    public boolean approximate() {
        return !method.exact()
                || scenario.items().stream()
                        .anyMatch(item -> item.depot().holdingCost().isPresent() || item.lends() || item.sharesShop());
    }

    public boolean fromOwned() {
        return fromOwned;
    }

    /** The curve from no spend to 99.9% availability, and at least to {@code leastSpend}. A long one is thinned evenly. */
    public List<Point> points(double leastSpend) {
        Walk walk = new Walk();
        List<Point> all = new ArrayList<>(List.of(walk.point()));
        for (Point last = all.get(0);
                walk.taken < steps.size()
                        && (last.availability < CURVE_END
                                || last.spend < leastSpend
                                || last.expectedBackorders > all.get(0).expectedBackorders / 20); ) {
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

    /** Where other plans for the same items stand. Empty if one of the items has no plan. */
    public Optional<Point> mark(Result result) {
        return Totals.ofWhole(result)
                .map(totals -> new Point(
                        fromOwned
                                ? totals.actions().purchase()
                                : result.plans().stream()
                                        .mapToDouble(plan -> plan.stocked().totalSpares()
                                                * plan.stocked().unitPrice().orElseThrow())
                                        .sum(),
                        fleet.availability(result.plans()),
                        result.plans().stream()
                                .mapToDouble(Plan::expectedBackorders)
                                .sum()));
    }

    /** The allocation with the fewest backorders that this much money buys. */
    public Allocation forBudget(double budget) {
        if (!Range.MONEY.allows(budget)) {
            throw new InputException(
                    "budget",
                    Words.quote(NumberText.plain(budget)) + " is not allowed. Enter " + Range.MONEY.words() + ".");
        }
        int[] chosen = choose(budget);
        double backorders = IntStream.range(0, chosen.length)
                .mapToDouble(item -> curves.get(item).backorders(chosen[item]))
                .sum();
        return tooShallowFor(backorders / fleet.systems()) ? deeper().forBudget(budget) : allocation(chosen);
    }

    /** The least spend on the curve that reaches an availability or, if none does, the end of the curve. */
    public Allocation forAvailability(double wanted) {
        if (!Range.TARGET.allows(wanted)) {
            throw new InputException(
                    "availability",
                    Words.quote(NumberText.plain(wanted)) + " is not allowed. Enter " + Range.TARGET.words() + ".");
        }
        if (tooShallowFor(1 - wanted)) {
            return deeper().forAvailability(wanted);
        }
        // The margin covers the curves' single precision.
        double goal = wanted + (1 - wanted) * 1e-6;
        Allocation found = allocation(reaching(goal));
        // In a shared shop, the chosen stock meets other traffic than the curves did.
        for (int i = 0;
                i < RETRIES && found.point().availability < wanted && new Problem(scenario.items()).usesShops();
                i++) {
            goal = 1 - (1 - goal) * (1 - wanted) / (1 - found.point().availability) * 0.995;
            found = allocation(reaching(goal));
        }
        return found;
    }

    private int[] reaching(double goal) {
        Walk walk = new Walk();
        double low = 0;
        while (walk.point().availability < goal && walk.taken < steps.size()) {
            low = walk.spend;
            walk.step();
        }
        int[] best = walk.chosen;
        double high = walk.spend;
        for (int i = 0; i < BISECTIONS && walk.point().availability >= goal; i++) {
            double middle = (low + high) / 2;
            int[] chosen = choose(middle);
            if (new Walk(chosen).point().availability >= goal) {
                best = chosen;
                high = middle;
            } else {
                low = middle;
            }
        }
        return best;
    }

    private boolean tooShallowFor(double shareShort) {
        return shareShort < CLEARANCE * depth && depth > LAST_DEPTH;
    }

    private synchronized Frontier deeper() {
        if (deeper == null) {
            deeper = new Frontier(scenario, method, fromOwned, depth / 1000, Progress.NONE);
        }
        return deeper;
    }

    private int[] choose(double budget) {
        int[] chosen = new int[curves.size()];
        // Prices such as 0.1 do not add up exactly in binary.
        double money = budget * (1 + 1e-12);
        for (Step step : steps) {
            if (step.spend > money) {
                ResidualKnapsack.spend(curves, chosen, step.payoff, money);
                break;
            }
            money -= step.spend;
            chosen[step.item] = step.point;
        }
        return chosen;
    }

    private Allocation allocation(int[] chosen) {
        Result measured = Planner.evaluate(
                scenario.withItems(IntStream.range(0, chosen.length)
                        .mapToObj(item -> curves.get(item).stocked(chosen[item]))
                        .toList()),
                SolverOptions.of(method),
                Progress.NONE);
        List<Allocation.Part> parts = Parallel.ALL_PROCESSORS.map(
                IntStream.range(0, chosen.length).boxed().toList(),
                (item, progress) -> Allocation.part(
                        scenario.items().get(item),
                        curves.get(item).start(),
                        measured.items().get(item)),
                Progress.NONE);
        Result result = new Result(
                scenario.info(),
                method,
                parts.stream().map(Allocation.Part::result).toList(),
                measured.others());
        return new Allocation(
                mark(result).orElseThrow(),
                result,
                parts.stream().flatMap(part -> part.purchases().stream()).toList());
    }

    /** Moves along the curve, keeping its sums. */
    private final class Walk {
        private final int[] chosen;
        private final double[] logs = new double[fleet.fleets()];
        private double spend;
        private double backorders;
        private int taken;

        Walk() {
            this(new int[curves.size()]);
        }

        Walk(int[] chosen) {
            this.chosen = chosen;
            IntStream.range(0, chosen.length).forEach(item -> count(item, 1));
        }

        void step() {
            Step step = steps.get(taken++);
            count(step.item, -1);
            chosen[step.item] = step.point;
            count(step.item, 1);
        }

        private void count(int item, int sign) {
            EfficientCurve curve = curves.get(item);
            spend += sign * curve.spend(chosen[item]);
            backorders += sign * curve.backorders(chosen[item]);
            float[] own = curve.point(chosen[item]).logAvailability();
            for (FleetAvailability.Term term : terms.get(item)) {
                logs[term.fleet()] += sign * term.weight() * own[term.base()];
            }
        }

        Point point() {
            return new Point(spend, fleet.availability(logs), Math.max(0, backorders));
        }
    }

    /** Whether no depot may hold stock, though some item's bases could share it. */
    boolean couldPool() {
        return method != Method.KIM
                && scenario.items().stream()
                        .noneMatch(item -> item.depot().holdingCost().isPresent())
                && scenario.items().stream().anyMatch(item -> item.bases().size() > 1 && item.orderFlow() > 0);
    }

    /** The same curve with a depot level chosen for every item. */
    synchronized Frontier withDepotStock() {
        if (pooled == null) {
            pooled = new Frontier(
                    scenario.map(item -> item.withDepot(item.depot().withHoldingCost(OptionalDouble.of(0)))),
                    method,
                    fromOwned,
                    FIRST_DEPTH,
                    Progress.NONE);
        }
        return pooled;
    }

    int rows() {
        return scenario.items().stream().mapToInt(item -> item.bases().size()).sum();
    }
}
