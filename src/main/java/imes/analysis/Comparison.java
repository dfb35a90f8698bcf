package imes.analysis;

import imes.model.Item;
import imes.model.Problem;
import imes.model.Scenario;
import imes.model.ScenarioInfo;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Result;
import imes.result.Status;
import imes.tables.Adjustment;
import imes.tables.Field;
import imes.tables.Inputs;
import imes.text.InputException;
import imes.wording.Warnings;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Two results side by side, matched by item and site. Every gain, saving and change in missed targets that the product
 * shows comes from one of these. Both sides are in one time unit.
 */
public record Comparison(String beforeName, Result before, String afterName, Result after) {

    /** An item that is in either result, or in both. */
    public record ItemPair(Optional<ItemResult> before, Optional<ItemResult> after) {
        public Item item() {
            return after.or(() -> before).orElseThrow().item();
        }

        /** NaN unless both sides have a plan. It is 0 for an item that has none on either side for a reason of its own. */
        public double fall(ToDoubleFunction<Plan> figure) {
            Optional<Plan> was = before.flatMap(ItemResult::plan);
            Optional<Plan> is = after.flatMap(ItemResult::plan);
            if (was.isPresent() && is.isPresent()) {
                return figure.applyAsDouble(was.get()) - figure.applyAsDouble(is.get());
            }
            boolean overloaded =
                    before.filter(result -> !result.overloads().isEmpty()).isPresent();
            return was.isEmpty() && is.isEmpty() && !overloaded ? 0 : Double.NaN;
        }

        public List<Pair> sites() {
            Map<Optional<String>, SiteResult> earlier = new LinkedHashMap<>();
            before.stream()
                    .flatMap(SiteResult::all)
                    .forEach(site -> earlier.put(site.site().baseName(), site));
            List<Pair> pairs = new ArrayList<>();
            after.stream()
                    .flatMap(SiteResult::all)
                    .forEach(site -> pairs.add(new Pair(
                            Optional.ofNullable(earlier.remove(site.site().baseName())), Optional.of(site))));
            earlier.values().forEach(site -> pairs.add(new Pair(Optional.of(site), Optional.empty())));
            return pairs;
        }
    }

    /** A site that is in either result, or in both. */
    public record Pair(Optional<SiteResult> before, Optional<SiteResult> after) {
        public String item() {
            return either().itemName();
        }

        public String site() {
            return either().name();
        }

        /** 0 where a side has no such figure. */
        public double fall(ToDoubleFunction<SiteResult> figure) {
            double fall = before(figure) - after(figure);
            return Double.isNaN(fall) ? 0 : fall;
        }

        public double before(ToDoubleFunction<SiteResult> figure) {
            return before.map(figure::applyAsDouble).orElse(Double.NaN);
        }

        public double after(ToDoubleFunction<SiteResult> figure) {
            return after.map(figure::applyAsDouble).orElse(Double.NaN);
        }

        public boolean missesTarget() {
            return after.filter(SiteResult::missesTarget).isPresent();
        }

        public boolean lacksPlan() {
            return Stream.concat(before.stream(), after.stream())
                    .anyMatch(site -> site.result().plan().isEmpty());
        }

        public SiteResult either() {
            return after.or(() -> before).orElseThrow();
        }
    }

    /** The plan against the stock that is owned today. */
    public static Comparison withToday(Result plan, SolverOptions options, Progress progress) {
        return withToday(plan.scenario(), plan, options, progress);
    }

    /** Where today's inputs are not the plan's. */
    public static Comparison withToday(Scenario today, Result plan, SolverOptions options, Progress progress) {
        return new Comparison("Today", Planner.evaluate(today, options, progress), "Plan", plan);
    }

    /** The plan against the plan for other inputs, which are first restated in the plan's time unit. */
    public static Comparison with(String name, Inputs other, Result plan, SolverOptions options, Progress progress) {
        ScenarioInfo own = other.draft().info();
        String currency = plan.info().currency();
        if (!own.currency().isBlank() && !currency.isBlank() && !own.currency().equals(currency)) {
            throw new InputException(
                    name,
                    "its costs are in " + own.currency() + ", and the plan's in " + currency
                            + ". State both in one currency.");
        }
        Scenario restated = other.withDraft(other.draft().withInfo(plan.info()))
                .toScenario()
                .withFamilies();
        if (restated.costBasis() != plan.scenario().costBasis()) {
            throw new InputException(
                    name,
                    "one of the two states holding costs or prices that the other lacks, so their costs cannot be compared. State them in both.");
        }
        return new Comparison(name, Planner.solve(restated, options, progress), "Plan", plan);
    }

    /** The plan against what becomes of it under changed inputs. A stock that is itself changed is measured, not planned. */
    public static Comparison whatIf(
            Inputs inputs,
            Result plan,
            SolverOptions options,
            boolean holdsStock,
            List<Adjustment> changes,
            Progress progress) {
        WhatIf whatIf = WhatIf.from(
                inputs,
                plan,
                options,
                holdsStock || changes.stream().anyMatch(change -> change.field().isStock()));
        return new Comparison(
                "Baseline", Warnings.requirePlan(plan.withFamilies()), "What-if", whatIf.with(changes, progress));
    }

    /** The plan against itself with one base's level overridden. */
    public static Comparison withLevel(
            Inputs inputs, Result plan, SolverOptions options, String base, int level, Progress progress) {
        Comparison tried = whatIf(
                inputs,
                plan,
                options,
                true,
                List.of(new Adjustment(Field.SPARES, Optional.of(base), Adjustment.Mode.SET, level)),
                progress);
        return new Comparison("Plan", tried.before, "Tried", tried.after);
    }

    /** The items that one side or both have no plan for, by name. */
    public Set<String> itemsWithoutPlan() {
        return Stream.concat(after.items().stream(), before.items().stream())
                .filter(item -> item.plan().isEmpty())
                .map(item -> item.item().name())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** One side's totals, without the items that either side has no plan for, so that the two can be compared. */
    public Totals totals(Result side) {
        Set<String> left = itemsWithoutPlan();
        return Totals.of(new Result(
                side.info(),
                side.method(),
                side.items().stream()
                        .filter(item -> !left.contains(item.item().name()))
                        .toList()));
    }

    /** Whether the second side is a plan for the very stock that the first one measures. */
    public boolean isOfToday() {
        return before.count(Status.EVALUATED) > 0 && before.scenario().equals(after.scenario());
    }

    /** The fall in a figure over all the items; NaN if one of them has no plan to compare. */
    public double fall(ToDoubleFunction<Plan> figure) {
        return items().stream().mapToDouble(item -> item.fall(figure)).sum();
    }

    /**
     * The items whose costs do not compare, because they or an item that is planned with them have a plan on one side only. An
     * item with no plan loads its shops and its class differently, so the others' change is not the input's alone.
     */
    public Set<String> incomparable() {
        Set<String> oneSided = items().stream()
                .filter(item -> item.before.flatMap(ItemResult::plan).isPresent()
                        != item.after.flatMap(ItemResult::plan).isPresent())
                .map(item -> item.item().name())
                .collect(Collectors.toSet());
        return Problem.of(before.scenario().all()).stream()
                .map(problem -> problem.items().stream().map(Item::name).toList())
                .filter(names -> names.stream().anyMatch(oneSided::contains))
                .flatMap(List::stream)
                .collect(Collectors.toSet());
    }

    public ClassShift classShift() {
        return ClassShift.between(before, after);
    }

    public List<ItemPair> items() {
        Map<String, ItemResult> earlier = new LinkedHashMap<>();
        before.items().forEach(item -> earlier.put(item.item().name(), item));
        List<ItemPair> pairs = new ArrayList<>();
        after.items()
                .forEach(item -> pairs.add(new ItemPair(
                        Optional.ofNullable(earlier.remove(item.item().name())), Optional.of(item))));
        earlier.values().forEach(item -> pairs.add(new ItemPair(Optional.of(item), Optional.empty())));
        return pairs;
    }

    /** The sites that only the first side has come last. */
    public List<Pair> pairs() {
        return items().stream()
                .flatMap(item -> item.sites().stream())
                .sorted(Comparator.comparing(pair -> pair.after.isEmpty()))
                .toList();
    }
}
