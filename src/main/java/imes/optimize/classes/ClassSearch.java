package imes.optimize.classes;

import imes.model.ClassTarget;
import imes.model.Objective;
import imes.model.Terms;
import imes.optimize.reach.ClassReach;
import imes.optimize.reach.Coverage;
import imes.optimize.solver.Solver;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.queueing.model.Meter;
import imes.result.Caution;
import imes.result.ClassResult;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Status;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Plans a class for one fill rate, by Lagrangian relaxation. With a price on unmet demand the parts are solved apart, and
 * any price gives a lower bound. The price is bisected, and exchanges of spares close the gap that is left.
 */
final class ClassSearch {
    private static final double PRICE_STEP = 4;
    private static final int MOST_PRICE_STEPS = 16;
    private static final int BISECTIONS = 24;

    /** The search ends once the plan is within this share of the bound. */
    private static final double CLOSE = 5e-4;

    /** The exchanges keep so many combinations after each part. A large class shares out the last figure. */
    private static final int MOST_COMBINATIONS = 4_000;

    private static final int FEWEST_COMBINATIONS = 100;
    private static final int ALL_COMBINATIONS = 1_000_000;

    private final List<Task> tasks;
    private final ClassTarget target;
    private final Coverage coverage;
    private final Solver parts;
    private final WorkLimit limit;
    private final Progress progress;
    private final double allowed;
    private double bound = Double.NEGATIVE_INFINITY;
    private int rounds;

    /** Each part's best plan at one price. */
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
        Choice withBound(double other) {
            return new Choice(result, plan, cost, unmet, other);
        }
    }

    /** The tasks are those of one class. */
    ClassSearch(List<Task> tasks, Coverage coverage, Solver parts, WorkLimit limit, Progress progress) {
        this.coverage = coverage;
        this.tasks = tasks;
        this.parts = parts;
        this.limit = limit;
        this.progress = progress;
        target = tasks.get(0).objective().classTarget().orElseThrow();
        // The margin keeps rounding from leaving the reported fill rate a hair below the target.
        allowed = (1 - target.fillRate()) * coverage.demand(tasks) * (1 - 1e-12);
    }

    private Choice choice(Task task, ItemResult result, Plan plan, double bound) {
        return new Choice(result, plan, plan.cost(task.objective()), coverage.unmet(task, plan), bound);
    }

    /** More free spares might meet more demand for nothing, so a part that has them bounds nothing. */
    private Choice choice(Task task, ItemResult result) {
        double bound = result.lowerBound().orElse(Double.NaN);
        return choice(
                task, result, result.plan().orElseThrow(), FreeInClass.in(task) && !Double.isNaN(bound) ? 0 : bound);
    }

    /** {@code alone} has each part's best plan with no regard to the class. */
    List<ItemResult> run(List<ItemResult> alone) {
        Priced free = new Priced(
                0,
                IntStream.range(0, tasks.size())
                        .mapToObj(i -> choice(tasks.get(i), alone.get(i)))
                        .toList());
        note(free);
        if (free.unmet() <= allowed) {
            return results(free);
        }
        ClassReach reach = new ClassReach(tasks, coverage);
        if (reach.ceiling() < target.fillRate()) {
            return outOfReach(reach.caution(target.name(), reach.ceiling(), true));
        }
        Priced low = free;
        Priced high = at(firstPrice(), free, free);
        for (int step = 1; high.unmet() > allowed; step++) {
            // A higher price buys only a longer queue at an overloaded shop, and nothing at a fixed level.
            boolean stalled = step > 3
                    && (reach.isOverloaded() || unmetAtFixedLevels(high) > allowed)
                    && low.unmet() - high.unmet() < 0.1 * (high.unmet() - allowed);
            if (stalled || step == MOST_PRICE_STEPS) {
                return outOfReach(reach.caution(target.name(), whole(high).fillRate(), false));
            }
            low = high;
            high = at(PRICE_STEP * high.price, high, high);
        }
        return results(bisect(low, high));
    }

    /** {@code missing} misses the target, and {@code meeting}, at a higher price, meets it. */
    private Priced bisect(Priced missing, Priced meeting) {
        Priced low = missing;
        Priced high = meeting;
        for (int i = 0;
                i < BISECTIONS
                        && gap(between(low, high), low, high) > CLOSE * high.cost()
                        && high.price > 1.001 * low.price
                        && !limit.mustStop();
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
        return gap > CLOSE * best.cost() && !limit.mustStop() ? exchanged(best, low, gap) : best;
    }

    /** The price at which a base's whole demand is worth about ten spares. */
    private double firstPrice() {
        double holding = tasks.stream()
                .flatMap(task ->
                        task.objective().terms().stream().limit(task.part().root()))
                .mapToDouble(Terms::holdingCost)
                .sum();
        return 10 * (holding > 0 ? holding : 1) / coverage.demand(tasks);
    }

    /** A part whose plan is the same at a lower and a higher price has it in between too. */
    private Priced at(double price, Priced below, Priced above) {
        boolean within = below.price < price && price < above.price;
        List<Choice> choices = new ArrayList<>(below.choices);
        List<Integer> open = new ArrayList<>();
        for (int i = 0; i < choices.size(); i++) {
            Choice lower = below.choices.get(i);
            Choice upper = above.choices.get(i);
            if (within && lower.plan.stock().equals(upper.plan.stock())) {
                // The least priced cost is concave in the price, so it lies above the line between the two bounds.
                double share = (price - below.price) / (above.price - below.price);
                choices.set(i, upper.withBound(lower.bound + share * (upper.bound - lower.bound)));
            } else {
                open.add(i);
            }
        }
        List<ItemResult> found =
                parts.solve(open.stream().map(i -> priced(tasks.get(i), price)).toList(), limit, Progress.NONE);
        for (int i = 0; i < open.size(); i++) {
            if (found.get(i).plan().isPresent()) {
                choices.set(open.get(i), choice(tasks.get(open.get(i)), found.get(i)));
            }
        }
        Priced priced = new Priced(price, choices);
        note(priced);
        progress.at(++rounds / (rounds + 5.0));
        return priced;
    }

    /** With a price on each removal that finds the shelf empty. */
    private Task priced(Task task, double price) {
        Objective objective = task.objective();
        return task.with(objective.with(
                i -> objective.at(i).withUnmetCost(FreeInClass.at(task, i) ? 0 : price * coverage.demand(task, i))));
    }

    private double unmetAtFixedLevels(Priced priced) {
        return priced.unmet()
                - IntStream.range(0, tasks.size())
                        .mapToDouble(i -> Coverage.UNFIXED.unmet(tasks.get(i), priced.choices.get(i).plan))
                        .sum();
    }

    private void note(Priced priced) {
        bound = Math.max(
                bound, priced.choices.stream().mapToDouble(Choice::bound).sum() - priced.price * allowed);
    }

    /** Against the bound that would hold if every part's plan were its best, which approximations have too. */
    private double gap(Priced plan, Priced low, Priced high) {
        return plan.cost()
                - Math.max(
                        low.cost() + low.price * (low.unmet() - allowed),
                        high.cost() + high.price * (high.unmet() - allowed));
    }

    /** Takes the higher price's plan for just enough parts, best value first. Like parts all change at one price. */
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
        List<List<Exchanges.Option<Choice>>> lists = Parallel.ALL_PROCESSORS.each(tasks.size(), i -> {
            Choice own = best.choices.get(i);
            return Stream.concat(
                            Stream.of(own, low.choices.get(i)),
                            near(tasks.get(i), own.plan, best.price, gap).stream()
                                    .map(plan -> choice(tasks.get(i), own.result, plan, Double.NaN)))
                    .map(choice -> new Exchanges.Option<>(choice, choice.cost, choice.unmet))
                    .toList();
        });
        return Exchanges.combine(
                        lists,
                        best.price,
                        gap,
                        Math.max(FEWEST_COMBINATIONS, Math.min(MOST_COMBINATIONS, ALL_COMBINATIONS / tasks.size())))
                .filter(option -> option.unmet() <= allowed && option.cost() < best.cost())
                .findFirst()
                .map(option -> new Priced(best.price, option.value().get()))
                .orElse(best);
    }

    private List<Plan> near(Task task, Plan plan, double price, double gap) {
        if (FreeInClass.in(task)) {
            return List.of();
        }
        Meter meter = new Meter();
        List<Plan> near = Exchanges.near(task, coverage, plan, price, gap, meter);
        limit.spend(meter.take());
        return near;
    }

    private ClassResult whole(Priced priced) {
        // Where rates are uncertain, more congestion can raise a mean over the removals, so the parts' bounds may not
        // hold.
        boolean holds = priced.price == 0
                || priced.choices.stream()
                        .map(Choice::plan)
                        .noneMatch(plan -> plan.part().isUncertain()
                                && plan.stock().channels(plan.part().root()).isPresent());
        return ClassResult.of(
                target,
                priced.choices.stream().map(Choice::plan).toList(),
                holds && coverage == Coverage.ALL && !Double.isNaN(bound)
                        ? OptionalDouble.of(Math.min(bound, priced.cost()))
                        : OptionalDouble.empty(),
                priced.price);
    }

    private List<ItemResult> results(Priced priced) {
        ClassResult whole = whole(priced);
        List<ItemResult> results = new ArrayList<>();
        for (int i = 0; i < tasks.size(); i++) {
            Choice choice = priced.choices.get(i);
            ItemResult result = choice.result;
            boolean free = FreeInClass.in(tasks.get(i));
            if (priced.price > 0 || free) {
                // What was proven of a part at a price says nothing of its cost without it.
                result = ItemResult.of(result.item(), result.method(), Status.FEASIBLE, choice.plan)
                        .withCautions(result.cautions().stream()
                                .filter(caution -> !(caution instanceof Caution.Unproven))
                                .toList());
            }
            results.add(result.withCautions(free ? List.of(Caution.General.FREE_IN_CLASS) : List.of())
                    .withClass(whole));
        }
        return results;
    }

    private List<ItemResult> outOfReach(Caution.ClassOutOfReach caution) {
        return tasks.stream()
                .map(task -> task.withoutPlan(caution.proven() ? Status.UNREACHABLE : Status.REFUSED, List.of(caution)))
                .toList();
    }
}
