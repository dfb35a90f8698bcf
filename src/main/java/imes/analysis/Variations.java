package imes.analysis;

import imes.model.Problem;
import imes.model.Scenario;
import imes.optimize.Planner;
import imes.result.Result;
import imes.work.Progress;
import java.util.Optional;

/** Answers changed copies of a scenario whose own answer is known, and solves no more of each than that takes. */
final class Variations {
    private final WhatIf whatIf;
    private final Result start;
    private final KnownAnswers known;

    /** What a change comes to. {@code totals} is empty if some part then has no plan. */
    record Effect(Optional<Totals> totals, ClassShift classes) {}

    Variations(WhatIf whatIf, Result start) {
        this.whatIf = whatIf;
        this.start = start;
        known = new KnownAnswers(start);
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
            Result classes = answer(KnownAnswers.only(changed, Variations::hasClassTarget), progress);
            return new Effect(Optional.empty(), ClassShift.between(start, classes));
        }
        Result result = answer(changed, progress);
        return new Effect(Totals.ofWhole(result), ClassShift.between(start, result));
    }

    private static boolean hasClassTarget(Problem problem) {
        return problem.items().stream()
                .anyMatch(item -> item.objective().classTarget().isPresent());
    }

    private Result answer(Scenario changed, Progress progress) {
        return known.answer(changed, reached -> whatIf.answer(reached, progress));
    }
}
