package imes.optimize;

import imes.model.Base;
import imes.model.ClassTarget;
import imes.model.Item;
import imes.result.Caution;
import imes.result.ClassResult;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Status;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Plans a class for one fill rate, by Lagrangian relaxation. With a price on unmet demand the items are solved apart, and
 * any price gives a lower bound. The price is bisected, and exchanges of spares close the gap that is left.
 */
final class ClassSearch {
    private static final double PRICE_STEP = 4;
    private static final int MOST_PRICE_STEPS = 16;
    private static final int BISECTIONS = 24;

    /** The search ends once the plan is within this share of the bound. */
    private static final double CLOSE = 5e-4;

    private static final int MOST_COMBINATIONS = 4_000;

    private final ClassTarget target;
    private final SolverOptions options;
    private final Progress progress;
    private final double allowed;
    private double bound = Double.NEGATIVE_INFINITY;
    private int rounds;

    /** Each item's best plan at one price. */
    private record Priced(double price, List<Choice> choices) {
        double unmet() {
            return choices.stream().mapToDouble(Choice::unmet).sum();
        }

        double cost() {
            return choices.stream().mapToDouble(Choice::cost).sum();
        }
    }

    /** {@code bound} is on the priced cost; NaN where there is none. */
    private record Choice(ItemResult result, Plan plan, double cost, double unmet, double bound) {
        Choice(ItemResult result, Plan plan, double bound) {
            this(result, plan, plan.cost(), plan.unmetDemand(), bound);
        }
    }

    private ClassSearch(ClassTarget target, double demand, SolverOptions options, Progress progress) {
        this.target = target;
        this.options = options;
        this.progress = progress;
        // The margin keeps rounding from leaving the reported fill rate a hair below the target.
        allowed = (1 - target.fillRate()) * demand * (1 - 1e-12);
    }

    /** One result for each item given. An item that has no plan by itself is left out of the class. */
    static List<ItemResult> solve(List<Item> items, ClassTarget target, SolverOptions options, Progress progress) {
        List<ItemResult> alone =
                Parallel.ALL_PROCESSORS.map(items, (item, part) -> Planner.solve(item, options), Progress.NONE);
        Priced free = new Priced(
                0,
                alone.stream()
                        .filter(result -> result.plan().isPresent())
                        .map(result -> new Choice(
                                result,
                                result.plan().orElseThrow(),
                                result.lowerBound().orElse(Double.NaN)))
                        .toList());
        Iterator<ItemResult> together = free.choices.isEmpty()
                ? Collections.emptyIterator()
                : new ClassSearch(
                                target,
                                free.choices.stream()
                                        .mapToDouble(
                                                choice -> choice.plan.stocked().demand())
                                        .sum(),
                                options,
                                progress)
                        .run(free)
                        .iterator();
        return alone.stream()
                .map(result -> result.plan().isPresent() ? together.next() : result)
                .toList();
    }

    private List<ItemResult> run(Priced free) {
        note(free);
        if (free.unmet() <= allowed) {
            return results(free);
        }
        List<Item> items =
                free.choices.stream().map(choice -> choice.result.item()).toList();
        ClassReach reach = new ClassReach(items, options);
        if (reach.ceiling() < target.fillRate()) {
            return outOfReach(free, reach.caution(target.name(), reach.ceiling(), true));
        }
        Priced low = free;
        Priced high = at(firstPrice(items), free, free);
        for (int step = 1; high.unmet() > allowed; step++) {
            // At an overloaded shop a higher price only buys a longer queue, at great length.
            boolean stalled =
                    step > 3 && reach.isOverloaded() && low.unmet() - high.unmet() < 0.1 * (high.unmet() - allowed);
            if (stalled || step == MOST_PRICE_STEPS) {
                return outOfReach(free, reach.caution(target.name(), whole(high).fillRate(), false));
            }
            low = high;
            high = at(PRICE_STEP * high.price, high, high);
        }
        for (int i = 0;
                i < BISECTIONS
                        && gap(between(low, high), low, high) > CLOSE * high.cost()
                        && high.price > 1.001 * low.price;
                i++) {
            Priced middle = at(low.price == 0 ? high.price / PRICE_STEP : Math.sqrt(low.price * high.price), low, high);
            if (middle.unmet() > allowed) {
                low = middle;
            } else {
                high = middle;
            }
        }
        Priced best = between(low, high);
        double gap = gap(best, low, high);
        return results(gap > CLOSE * best.cost() ? exchanged(best, low, gap) : best);
    }

    /** The price at which a base's whole demand is worth about ten spares. */
    private static double firstPrice(List<Item> items) {
        double holding = items.stream()
                .flatMap(item -> item.bases().stream())
                .mapToDouble(Base::holdingCost)
                .sum();
        return 10
                * (holding > 0 ? holding : 1)
                / items.stream().mapToDouble(Item::demand).sum();
    }

    /** An item whose plan is the same at a lower and a higher price has it in between too. */
    private Priced at(double price, Priced below, Priced above) {
        boolean within = below.price < price && price < above.price;
        Priced priced = new Priced(
                price,
                Parallel.ALL_PROCESSORS.map(
                        IntStream.range(0, below.choices.size()).boxed().toList(),
                        (i, part) -> {
                            Choice lower = below.choices.get(i);
                            Choice upper = above.choices.get(i);
                            if (within && lower.plan.stocked().equals(upper.plan.stocked())) {
                                // The least priced cost is concave in the price, so it lies above the line between the
                                // two bounds.
                                double share = (price - below.price) / (above.price - below.price);
                                return new Choice(
                                        upper.result, upper.plan, lower.bound + share * (upper.bound - lower.bound));
                            }
                            return choose(lower, price);
                        },
                        Progress.NONE));
        note(priced);
        progress.at(++rounds / (rounds + 5.0));
        return priced;
    }

    private Choice choose(Choice earlier, double price) {
        Item item = earlier.result.item();
        ItemResult result = Planner.solveAtPrice(item, price, options);
        return result.plan()
                .map(plan -> new Choice(result, plan, result.lowerBound().orElse(Double.NaN)))
                .orElse(new Choice(earlier.result, earlier.plan, earlier.bound));
    }

    private void note(Priced priced) {
        bound = Math.max(
                bound, priced.choices.stream().mapToDouble(Choice::bound).sum() - priced.price * allowed);
    }

    /** Against the bound that would hold if every item's plan were its best, which approximations have too. */
    private double gap(Priced plan, Priced low, Priced high) {
        return plan.cost()
                - Math.max(
                        low.cost() + low.price * (low.unmet() - allowed),
                        high.cost() + high.price * (high.unmet() - allowed));
    }

    /** Takes the higher price's plan for just enough items, best value first. Like items all change at one price. */
    private Priced between(Priced low, Priced high) {
        List<Choice> choices = new ArrayList<>(low.choices);
        IntToDoubleFunction met = i -> low.choices.get(i).unmet - high.choices.get(i).unmet;
        double unmet = low.unmet();
        for (int i : IntStream.range(0, choices.size())
                .filter(i -> met.applyAsDouble(i) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> (high.choices.get(i).cost - low.choices.get(i).cost) / met.applyAsDouble(i)))
                .toList()) {
            if (unmet > allowed) {
                choices.set(i, high.choices.get(i));
                unmet -= met.applyAsDouble(i);
            }
        }
        return new Priced(high.price, choices);
    }

    private Priced exchanged(Priced best, Priced low, double gap) {
        List<List<Exchanges.Option<Choice>>> lists = Parallel.ALL_PROCESSORS.map(
                IntStream.range(0, best.choices.size()).boxed().toList(),
                (i, part) -> {
                    Choice own = best.choices.get(i);
                    return Stream.concat(
                                    Stream.of(own, low.choices.get(i)),
                                    Exchanges.near(own.plan, options.method(), best.price, gap).stream()
                                            .map(plan -> new Choice(own.result, plan, Double.NaN)))
                            .map(choice -> new Exchanges.Option<>(choice, choice.cost, choice.unmet))
                            .toList();
                },
                Progress.NONE);
        return Exchanges.combine(lists, best.price, gap, MOST_COMBINATIONS)
                .filter(option -> option.unmet() <= allowed && option.cost() < best.cost())
                .findFirst()
                .map(option -> new Priced(best.price, option.value().get()))
                .orElse(best);
    }

    private ClassResult whole(Priced priced) {
        // Where rates are uncertain, more congestion can raise a mean over the removals, so the items' bounds may not
        // hold.
        boolean holds = priced.price == 0
                || priced.choices.stream()
                        .map(choice -> choice.plan.stocked())
                        .noneMatch(
                                item -> item.isUncertain() && item.depotLoad().isPresent());
        return ClassResult.of(
                target,
                priced.choices.stream().map(Choice::plan).toList(),
                holds && !Double.isNaN(bound)
                        ? OptionalDouble.of(Math.min(bound, priced.cost()))
                        : OptionalDouble.empty(),
                priced.price);
    }

    private List<ItemResult> results(Priced priced) {
        ClassResult whole = whole(priced);
        return priced.choices.stream()
                .map(choice -> (priced.price == 0
                                ? choice.result
                                : ItemResult.of(choice.result.item(), options.method(), Status.FEASIBLE, choice.plan)
                                        .withCautions(choice.result.cautions().stream()
                                                .filter(caution -> !(caution instanceof Caution.Unproven))
                                                .toList()))
                        .withClass(whole))
                .toList();
    }

    /** Fixed levels overrule a class's target that they put out of reach, as they do a base's. */
    private List<ItemResult> outOfReach(Priced free, Caution.ClassOutOfReach caution) {
        boolean overruled =
                free.choices.stream().anyMatch(choice -> choice.plan.stocked().fixedLevels() > 0);

        bound = Double.NaN;
        return overruled
                ? results(free)
                : free.choices.stream()
                        .map(choice -> ItemResult.without(
                                choice.result.item(),
                                options.method(),
                                caution.proven() ? Status.UNREACHABLE : Status.REFUSED,
                                List.of(caution)))
                        .toList();
    }
}
