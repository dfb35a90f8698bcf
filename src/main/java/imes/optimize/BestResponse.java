package imes.optimize;

import imes.model.Base;
import imes.queueing.ServiceCurve;
import imes.result.ServiceLevel;
import imes.work.Cancellation;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What one base's own levels cost it, from the least that meets its target until no higher one can be cheaper. */
final class BestResponse {
    private final int least;
    private final double[] costs;
    private final int best;

    private BestResponse(int least, double[] costs, int best) {
        this.least = least;
        this.costs = costs;
        this.best = best;
    }

    /** Null where no level from {@code low} to {@code high} meets the base's target. */
    static @Nullable BestResponse of(Base base, ServiceCurve curve, int low, int high) {
        int least = low;
        ServiceLevel service = curve.at(low);
        if (!service.meets(base)) {
            least = leastFeasible(base, curve, low, high);
            if (least > high) {
                return null;
            }
            service = curve.at(least);
        }
        double floor = curve.backorderFloor();
        double[] costs = new double[8];
        costs[0] = service.cost(base, least);
        int best = least;
        for (int level = least + 1; level <= high && base.cost(level, floor) < costs[best - least]; level++) {
            if (level - least == costs.length) {
                Cancellation.check();
                costs = Arrays.copyOf(costs, 2 * costs.length);
            }
            costs[level - least] = curve.at(level).cost(base, level);
            if (costs[level - least] < costs[best - least]) {
                best = level;
            }
        }
        return new BestResponse(least, costs, best);
    }

    /** Strides up from a level that misses the target, then bisects. Above {@code high} if none meets it. */
    private static int leastFeasible(Base base, ServiceCurve curve, int missing, int high) {
        int below = missing;
        int above = high + 1;
        for (int tries = 0; above - below > 1; tries++) {
            int stride = 1 << Math.min(20, tries / 2);
            int level = above > high ? Math.min(high, below + stride) : (below + above) >>> 1;
            if (curve.at(level).meets(base)) {
                above = level;
            } else {
                below = level;
            }
        }
        return above;
    }

    /** The cheapest level; of equals, the lowest. */
    int best() {
        return best;
    }

    double cost() {
        return costs[best - least];
    }

    /** The lowest level that costs less than {@code limit}; the best one if none does. */
    int lowestUnder(double limit) {
        int level = least;
        while (level < best && costs[level - least] >= limit) {
            level++;
        }
        return level;
    }

    /** The least cost of a level below {@code level}; infinite if none meets the target. */
    double costBelow(int level) {
        double cost = Double.POSITIVE_INFINITY;
        for (int lower = least; lower < level && lower <= best; lower++) {
            cost = Math.min(cost, costs[lower - least]);
        }
        return cost;
    }
}
