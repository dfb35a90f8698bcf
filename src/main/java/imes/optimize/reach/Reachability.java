package imes.optimize.reach;

import imes.model.Part;
import imes.model.StockGroup;
import imes.model.StockPoint;
import imes.model.TargetMeasure;
import imes.model.Terms;
import imes.optimize.solver.Task;
import imes.queueing.stages.Saturation;
import imes.result.Bottleneck;
import imes.work.Cancellation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * Decides without a search whether any stock can meet a part's targets.
 *
 * <p>A target needs a least flow of repairs ({@link Saturation}). It can be reached exactly when every shop's
 * capacity exceeds the flows that the targets need of it. With batches that
 * flow is only a bound, so a target that passes may still have no plan.
 */
public final class Reachability {
    private static final int BISECTIONS = 16;

    private final Part part;
    private final int[] fleets;
    private final Terms[] targets;

    /** In a pool, what a base's shop fails to repair idles the whole pool's fleet, against the pool's highest target. */
    private Reachability(Task task) {
        part = task.part();
        fleets = new int[part.root()];
        targets = new Terms[fleets.length];
        for (StockGroup group : StockGroup.of(part)) {
            Terms highest = group.highestTarget(task.objective());
            // One base of a pool may be spared while the others are short, so only its own availability bounds it.
            boolean spared = group.lends() && highest.measure() == TargetMeasure.PROTECTION;
            for (int member : group.members()) {
                // A batch falls on one base of a pool, however large the pool's fleet is.
                boolean bounded = Saturation.boundingFleet(part.point(member)) > 0 && !(spared && part.isLumpy());
                fleets[member] = bounded ? (spared ? 1 : Saturation.boundingFleet(group.merged(part))) : 0;
                targets[member] = highest;
            }
        }
    }

    /** Empty where the targets can be reached with the task's channels. */
    public static List<Bottleneck> bottlenecks(Task task) {
        if (task.part().isUncertain()) {
            return new UncertainReach(task).bottlenecks();
        }
        List<Bottleneck> found = new ArrayList<>();
        for (int point = 0; point <= task.part().root(); point++) {
            if (task.part().load(point, task.stock()) > 1) {
                new Reachability(task)
                        .bottleneck(point, task.stock().channels(point).orElseThrow())
                        .ifPresent(found::add);
            }
        }
        return found;
    }

    /** No fewer at this point can reach the targets. With batches that is not known, so a shop gets enough to keep up. */
    public static int fewestChannels(Task task, int point) {
        if (task.part().isLumpy()) {
            return above(task.part().work(point));
        }
        return task.part().isUncertain()
                ? new UncertainReach(task).fewestChannels(point)
                : above(leastWork(task, point));
    }

    /** The channels that the part's targets need at a point, at the least. */
    static double leastWork(Task task, int point) {
        return new Reachability(task).work(point, target -> target);
    }

    private Optional<Bottleneck> bottleneck(int point, int channels) {
        double needed = work(point, target -> target);
        if (above(needed) <= channels) {
            return Optional.empty();
        }
        StockPoint shop = part.point(point);
        double load = part.work(point) / channels;
        double ceiling = shop.runs()
                ? Saturation.ceiling(targets[point].measure(), fleets[point], load)
                : commonCeiling(point, channels);
        // With batches the least work is only a bound, so the cure is to keep up with all of it.
        double cure = part.isLumpy() ? part.work(point) : needed;
        return Optional.of(new Bottleneck(
                shop.site(), load, ceiling, above(cure), shop.repairRate().orElseThrow() * cure / channels));
    }

    private static int above(double work) {
        return (int) Math.min(Integer.MAX_VALUE - 1, work) + 1;
    }

    /** The least work at a point if each base's target were replaced by {@code wanted} of it. */
    private double work(int point, DoubleUnaryOperator wanted) {
        double flow = 0;
        for (int base = 0; base < fleets.length; base++) {
            double whole = part.flow(base, point);
            if (whole > 0) {
                flow += whole
                        * Saturation.leastThroughput(
                                targets[base].measure(),
                                fleets[base],
                                wanted.applyAsDouble(targets[base].requiredFillRate()));
            }
        }
        return part.point(point).work(flow);
    }

    /** The highest fill rate that all the bases with a target can have at once. */
    private double commonCeiling(int point, int channels) {
        double low = 0;
        double high = 1;
        for (int i = 0; i < BISECTIONS; i++) {
            Cancellation.check();
            double middle = (low + high) / 2;
            if (work(point, target -> target > 0 ? middle : 0) < channels) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
