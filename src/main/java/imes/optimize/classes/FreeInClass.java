package imes.optimize.classes;

import imes.model.Terms;
import imes.optimize.reach.Reachability;
import imes.optimize.solver.Task;
import imes.result.Bottleneck;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A spare that costs nothing to hold cannot be weighed against the others of its class: at any price it would be bought
 * without end. So such a base is held to the class's fill rate itself, and takes no price.
 */
final class FreeInClass {
    /** The last part of a ceiling takes endless stock. */
    private static final double NEAR_CEILING = 0.9;

    private FreeInClass() {}

    /** Free spares at the depot serve all its bases. */
    static boolean at(Task task, int base) {
        return task.objective().classTarget().isPresent()
                && !task.levels(base).isFixed()
                && task.part().point(base).demand() > 0
                && (isFree(task, base) || isFree(task, task.part().root()));
    }

    private static boolean isFree(Task task, int point) {
        return !task.levels(point).isFixed() && task.objective().at(point).holdingCost() == 0;
    }

    static boolean in(Task task) {
        return IntStream.range(0, task.part().root()).anyMatch(base -> at(task, base));
    }

    static Task withFloors(Task task) {
        if (!in(task)) {
            return task;
        }
        double target = task.objective().classTarget().orElseThrow().fillRate();
        Task floored = withFloor(task, target);
        List<Bottleneck> full =
                task.method().exact() ? Reachability.bottlenecks(floored.withChosenShopsAmple()) : List.of();
        // Nobody set this floor, so it gives way to a shop that cannot keep up.
        return full.isEmpty()
                ? floored
                : withFloor(
                        task,
                        NEAR_CEILING
                                * full.stream()
                                        .mapToDouble(Bottleneck::ceiling)
                                        .min()
                                        .orElseThrow());
    }

    private static Task withFloor(Task task, double floor) {
        return task.with(task.objective().with(point -> {
            Terms terms = task.objective().at(point);
            return at(task, point) ? terms.withTarget(Math.max(floor, terms.minFillRate())) : terms;
        }));
    }
}
