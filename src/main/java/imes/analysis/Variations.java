package imes.analysis;

import static java.util.Objects.requireNonNull;

import imes.model.Item;
import imes.model.Problem;
import imes.model.Scenario;
import imes.optimize.Planner;
import imes.result.ItemResult;
import imes.result.Result;
import imes.work.Progress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Answers changed copies of a scenario whose own answer is known, and solves no more of each than that takes. */
final class Variations {
    private final WhatIf whatIf;
    private final Result start;
    private final Set<Problem> known;

    /** What a change comes to. {@code totals} is empty if some part then has no plan. */
    record Effect(Optional<Totals> totals, ClassShift classes) {}

    Variations(WhatIf whatIf, Result start) {
        this.whatIf = whatIf;
        this.start = start;
        known = Set.copyOf(Problem.of(start.scenario().all()));
    }

    Effect none() {
        return new Effect(Totals.ofWhole(start), ClassShift.between(start, start));
    }

    /**
     * One part that is out of reach leaves no totals, so then only the classes are solved. That saves the longest searches, since
     * a change that overloads one shop brings others close to full.
     */
    Effect of(Scenario changed, Progress progress) {
        if (!whatIf.holdsStock()
                && changed.items().stream().anyMatch(item -> Planner.isOutOfReach(item, whatIf.options()))) {
            return new Effect(
                    Optional.empty(), ClassShift.between(start, answer(changed, Variations::hasClassTarget, progress)));
        }
        Result result = answer(changed, problem -> true, progress);
        return new Effect(Totals.ofWhole(result), ClassShift.between(start, result));
    }

    private static boolean hasClassTarget(Problem problem) {
        return problem.items().stream()
                .anyMatch(item -> item.objective().classTarget().isPresent());
    }

    /** The answer for the wanted problems alone. Those that the change does not reach keep theirs. */
    private Result answer(Scenario changed, Predicate<Problem> wanted, Progress progress) {
        List<Problem> problems =
                Problem.of(changed.all()).stream().filter(wanted).toList();
        Scenario reached = only(
                changed,
                problems.stream().filter(problem -> !known.contains(problem)).toList());
        Map<String, ItemResult> results = new HashMap<>();
        start.all().forEach(result -> results.put(result.item().name(), result));
        if (!reached.all().isEmpty()) {
            whatIf.answer(reached, progress)
                    .all()
                    .forEach(result -> results.put(result.item().name(), result));
        }
        Scenario answered = only(changed, problems);
        return Result.of(
                answered,
                start.method(),
                answered.all().stream()
                        .map(item -> requireNonNull(results.get(item.name())))
                        .toList());
    }

    private static Scenario only(Scenario scenario, List<Problem> problems) {
        Set<String> names = problems.stream()
                .flatMap(problem -> problem.items().stream())
                .map(Item::name)
                .collect(Collectors.toSet());
        Predicate<Item> kept = item -> names.contains(item.name());
        return new Scenario(
                scenario.info(),
                scenario.items().stream().filter(kept).toList(),
                scenario.others().stream().filter(kept).toList());
    }
}
