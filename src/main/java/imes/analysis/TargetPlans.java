package imes.analysis;

import imes.model.Item;
import imes.model.Objective;
import imes.model.Problem;
import imes.model.Scenario;
import imes.optimize.Planner;
import imes.result.ItemResult;
import imes.result.Result;
import imes.tables.Adjustment;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A catalogue's plans for several values of the bases' target. A target changes no fact, so the tables are resolved just twice, and one
 * model of each part serves all its plans.
 */
final class TargetPlans {
    /** Fewer parts might keep one thread busy and the others idle. */
    private static final int FEWEST_PARTS = 50;

    /** All the plans are held at once, so they may have no more sites than this together. */
    private static final int MOST_SITES = 200_000;

    private TargetPlans() {}

    /** One for each of the steps, which set the target. Empty where they are better solved one by one. */
    static Optional<List<Result>> of(WhatIf whatIf, Scenario stated, List<Adjustment> steps, Progress progress) {
        long sites = stated.all().stream().mapToLong(item -> item.part().size()).sum();
        if (stated.items().size() < FEWEST_PARTS
                || sites * steps.size() > MOST_SITES
                || stated.all().stream().anyMatch(Problem::isTied)) {
            return Optional.empty();
        }
        double highest = steps.stream().mapToDouble(Adjustment::amount).max().orElseThrow();
        Scenario with = whatIf.scenario(List.of(steps.get(0).withAmount(highest)));
        List<Item> high = with.all();
        List<Item> none = whatIf.scenario(List.of(steps.get(0).withAmount(0))).all();
        if (!IntStream.range(0, high.size())
                .allMatch(i -> retargeted(high.get(i), none.get(i), 0).equals(none.get(i)))) {
            return Optional.empty();
        }
        List<List<ItemResult>> byPart = Parallel.ALL_PROCESSORS.map(
                IntStream.range(0, high.size()).boxed().toList(),
                (i, part) -> Planner.solveEach(
                        steps.stream()
                                .map(step -> retargeted(high.get(i), none.get(i), step.amount()))
                                .toList(),
                        whatIf.options(),
                        part),
                progress);
        return Optional.of(IntStream.range(0, steps.size())
                .mapToObj(step -> Result.of(
                        with,
                        whatIf.options().method(),
                        byPart.stream().map(plans -> plans.get(step)).toList()))
                .toList());
    }

    /** The target goes to the points at which the two items' targets differ, since those are the ones that a step reaches. */
    private static Item retargeted(Item high, Item none, double target) {
        Objective objective = high.objective();
        return high.with(objective.with(point ->
                objective.at(point).minFillRate() == none.objective().at(point).minFillRate()
                        ? objective.at(point)
                        : objective.at(point).withTarget(target)));
    }
}
