package imes.optimize.classes;

import imes.model.ClassTarget;
import imes.model.Terms;
import imes.optimize.classes.ClassParts.Choice;
import imes.optimize.part.KeptModels;
import imes.optimize.reach.ClassReach;
import imes.optimize.reach.Coverage;
import imes.optimize.solver.Solver;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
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
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Plans a class for one fill rate, by Lagrangian relaxation. With a price on unmet demand the parts are solved apart, and
 * any price gives a lower bound. The price is bisected, and exchanges of spares close the gap that is left.
 */
final class ClassSearch {
    private static final double PRICE_STEP = 4;
    private static final int MOST_PRICE_STEPS = 16;
    private static final int BISECTIONS = 24;

    /** From a likely price, the first step is by this factor, and each is the square of the one before. */
    private static final double FIRST_STRIDE = 1.1;

    /** A trial of channels is dropped once a price shows that it will cost this many times the plan to beat. */
    private static final double BEATEN = 1.1;

    /** The search ends once the plan is within this share of the bound. */
    private static final double CLOSE = 5e-4;

    /** The exchanges keep so many combinations after each part. A large class shares out the last figure. */
    private static final int MOST_COMBINATIONS = 4_000;

    private static final int FEWEST_COMBINATIONS = 100;
    private static final int ALL_COMBINATIONS = 1_000_000;

    private final ClassParts families;
    private final List<Task> tasks;
    private final ClassTarget target;
    private final Coverage coverage;
    private final Solver parts;
    private final Start start;
    private final KeptModels models;
    private final WorkLimit limit;
    private final Progress progress;
    private final double allowed;
    private double bound = Double.NEGATIVE_INFINITY;
    private int rounds;

    /**
     * @param alone each family's best plans with no regard to the class
     * @param likelyPrice 0 if none is known
     * @param besides the cost of the parts that are planned with the class but are not of its families
     */
    record Start(List<List<ItemResult>> alone, double likelyPrice, double besides) {}

    /** Each family's best plan at one price. */
    private record Priced(double price, List<Choice> choices) {
        double unmet() {
            return choices.stream().mapToDouble(Choice::unmet).sum();
        }

        double cost() {
            return choices.stream().mapToDouble(Choice::cost).sum();
        }
    }

    ClassSearch(ClassParts families, Start start, Solver parts, KeptModels models, WorkLimit limit, Progress progress) {
        this.start = start;
        this.models = models;
        this.families = families;
        coverage = families.coverage();
        tasks = families.members();
        this.parts = parts;
        this.limit = limit;
        this.progress = progress;
        target = families.target();
        // The margin keeps rounding from leaving the reported fill rate a hair below the target.
        allowed = (1 - target.fillRate()) * coverage.demand(tasks) * (1 - 1e-12);
    }

    /** The results are one family after another. */
    List<ItemResult> run() {
        Priced free = new Priced(
                0,
                IntStream.range(0, start.alone.size())
                        .mapToObj(i -> families.choice(i, start.alone.get(i)))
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
        Priced high = at(start.likelyPrice > 0 ? start.likelyPrice : firstPrice(), free, free);
        double stride = start.likelyPrice > 0 ? FIRST_STRIDE : PRICE_STEP;
        for (; stride < PRICE_STEP && high.unmet() > allowed; stride *= stride) {
            low = high;
            high = at(stride * high.price, high, high);
        }
        for (int step = 1; high.unmet() > allowed; step++) {
            // A higher price buys only a longer queue at an overloaded shop, and nothing at a fixed level.
            boolean stalled = step > 3
                    && (reach.isOverloaded() || families.hasOverloadedNetwork() || unmetAtFixedLevels(high) > allowed)
                    && low.unmet() - high.unmet() < 0.1 * (high.unmet() - allowed);
            if (stalled || step == MOST_PRICE_STEPS) {
                return outOfReach(reach.caution(target.name(), whole(high).fillRate(), false));
            }
            low = high;
            high = at(PRICE_STEP * high.price, high, high);
        }
        return results(bisect(low, high, stride));
    }

    /** {@code missing} misses the target, and {@code meeting}, at a higher price, meets it. */
    private Priced bisect(Priced missing, Priced meeting, double firstStride) {
        double stride = firstStride;
        Priced low = missing;
        Priced high = meeting;
        for (int i = 0;
                i < BISECTIONS
                        && gap(between(low, high), low, high) > CLOSE * high.cost()
                        && high.price > 1.001 * low.price
                        && !limit.mustStop();
                i++) {
            Priced middle = at(low.price == 0 ? high.price / stride : Math.sqrt(low.price * high.price), low, high);
            stride = Math.min(PRICE_STEP, stride * stride);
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
            if (within && lower.stocks().equals(upper.stocks())) {
                // The least priced cost is concave in the price, so it lies above the line between the two bounds.
                double share = (price - below.price) / (above.price - below.price);
                choices.set(i, upper.withBound(lower.bound() + share * (upper.bound() - lower.bound())));
            } else {
                open.add(i);
            }
        }
        List<ItemResult> found = parts.solve(
                open.stream().flatMap(i -> families.priced(i, price).stream()).toList(), limit, Progress.NONE);
        int next = 0;
        for (int i : open) {
            List<ItemResult> own =
                    found.subList(next, next + choices.get(i).plans().size());
            next += own.size();
            if (own.get(0).plan().isPresent()) {
                choices.set(i, families.choice(i, own));
            }
        }
        Priced priced = new Priced(price, choices);
        note(priced);
        progress.at(++rounds / (rounds + 5.0));
        return priced;
    }

    private double unmetAtFixedLevels(Priced priced) {
        return priced.unmet()
                - IntStream.range(0, priced.choices.size())
                        .mapToDouble(
                                i -> families.unmet(i, priced.choices.get(i).plans(), Coverage.UNFIXED))
                        .sum();
    }

    private void note(Priced priced) {
        bound = Math.max(
                bound, priced.choices.stream().mapToDouble(Choice::bound).sum() - priced.price * allowed);
        double stated = priced.choices.stream()
                .flatMap(choice -> choice.plans().stream())
                .mapToDouble(Plan::cost)
                .sum();
        limit.dropIfBeatenAt((start.besides + stated + priced.price * (priced.unmet() - allowed)) / BEATEN);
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
        IntToDoubleFunction met =
                i -> low.choices.get(i).unmet() - high.choices.get(i).unmet();
        double unmet = low.unmet();
        for (int i : IntStream.range(0, choices.size())
                .filter(i -> met.applyAsDouble(i) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> (high.choices.get(i).cost() - low.choices.get(i).cost()) / met.applyAsDouble(i)))
                .toList()) {
            if (unmet > allowed) {
                choices.set(i, high.choices.get(i));
                unmet -= met.applyAsDouble(i);
            }
        }
        return new Priced(high.price, choices);
    }

    private Priced exchanged(Priced best, Priced low, double gap) {
        List<Supplier<KeptModels.Metered>> kept = families.families().stream()
                .map(family -> models.of(family.get(0)))
                .toList();
        List<List<Exchanges.Option<Choice>>> lists = Parallel.ALL_PROCESSORS.each(best.choices.size(), i -> {
            Choice own = best.choices.get(i);
            List<Choice> options = new ArrayList<>(List.of(own, low.choices.get(i)));
            new NearPlans(families, best.price, gap, limit)
                    .around(i, own, low.choices.get(i), kept.get(i).get())
                    .forEach(plans -> options.add(families.choice(i, own.results(), plans)));
            return options.stream()
                    .map(choice -> new Exchanges.Option<>(choice, choice.cost(), choice.unmet()))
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

    private ClassResult whole(Priced priced) {
        // Where rates are uncertain, more congestion can raise a mean over the removals, so the parts' bounds may not
        // hold.
        List<Plan> plans = priced.choices.stream()
                .flatMap(choice -> choice.plans().stream())
                .filter(plan -> families.counts(plan.item()))
                .toList();
        boolean holds = priced.price == 0
                || plans.stream()
                        .noneMatch(plan -> plan.part().isUncertain()
                                && plan.stock().channels(plan.part().root()).isPresent());
        return ClassResult.of(
                target,
                plans,
                holds && coverage == Coverage.ALL && !Double.isNaN(bound)
                        ? OptionalDouble.of(Math.min(bound, priced.cost()))
                        : OptionalDouble.empty(),
                priced.price);
    }

    private List<ItemResult> results(Priced priced) {
        ClassResult whole = whole(priced);
        List<ItemResult> results = new ArrayList<>();
        for (int family = 0; family < priced.choices.size(); family++) {
            Choice choice = priced.choices.get(family);
            for (int i = 0; i < choice.plans().size(); i++) {
                boolean free = FreeInClass.in(families.families().get(family).get(i));
                ItemResult result = choice.results().get(i);
                if (priced.price > 0 || free) {
                    result = withoutProof(result, choice.plans().get(i));
                }
                result = result.withCautions(free ? List.of(Caution.General.FREE_IN_CLASS) : List.of());
                results.add(families.counts(result.item()) ? result.withClass(whole) : result);
            }
        }
        return results;
    }

    /** What was proven of a part at a price says nothing of its cost without it. */
    private static ItemResult withoutProof(ItemResult result, Plan plan) {
        return ItemResult.of(result.item(), result.method(), Status.FEASIBLE, plan)
                .withCautions(result.cautions().stream()
                        .filter(caution -> !(caution instanceof Caution.Unproven))
                        .toList());
    }

    private List<ItemResult> outOfReach(Caution.ClassOutOfReach caution) {
        return families.families().stream()
                .flatMap(List::stream)
                .map(task -> task.withoutPlan(caution.proven() ? Status.UNREACHABLE : Status.REFUSED, List.of(caution)))
                .toList();
    }
}
