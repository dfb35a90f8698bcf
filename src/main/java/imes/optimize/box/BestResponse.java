package imes.optimize.box;

import imes.model.Terms;
import imes.queueing.model.ServiceCurve;
import imes.result.ServiceLevel;
import imes.work.Cancellation;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** What one base's own levels cost it, from the least that meets its target until no higher one can be cheaper. */
public final class BestResponse {
    private final int least;
    private final double[] costs;
    private final int best;

    private BestResponse(int least, double[] costs, int best) {
        this.least = least;
        this.costs = costs;
        this.best = best;
    }

    /** Null where no level from {@code low} to {@code high} meets the base's target. */
    public static @Nullable BestResponse of(Terms terms, ServiceCurve curve, int low, int high) {
        double floor = curve.backorderFloor();
        return of(
                level -> {
                    ServiceLevel service = curve.at(level);
                    return service.satisfies(terms) ? service.cost(terms, level) : Double.POSITIVE_INFINITY;
                },
                level -> terms.cost(level, floor),
                low,
                high);
    }

    /** {@code cost} is infinite at a level that misses the target. No level costs less than {@code floor} of a lower one. */
    static @Nullable BestResponse of(IntToDoubleFunction cost, IntToDoubleFunction floor, int low, int high) {
        return of(cost, floor, low, high, Integer.MAX_VALUE);
    }

    /** The same, but the scan also ends {@code patience} levels past the cheapest. */
    static @Nullable BestResponse of(
            IntToDoubleFunction cost, IntToDoubleFunction floor, int low, int high, int patience) {
        double[] costs = new double[8];
        costs[0] = cost.applyAsDouble(low);
        // Strides up from a level that misses the target, then bisects.
        int below = low;
        int least = Double.isInfinite(costs[0]) ? high + 1 : low;
        for (int tries = 0; least - below > 1; tries++) {
            int stride = 1 << Math.min(20, tries / 2);
            int level = least > high ? Math.min(high, below + stride) : (below + least) >>> 1;
            double tried = cost.applyAsDouble(level);
            if (Double.isInfinite(tried)) {
                below = level;
            } else {
                least = level;
                costs[0] = tried;
            }
        }
        if (least > high) {
            return null;
        }
        int best = least;
        for (int level = least + 1;
                level <= high && level - best <= patience && floor.applyAsDouble(level) < costs[best - least];
                level++) {
            if (level - least == costs.length) {
                Cancellation.check();
                costs = Arrays.copyOf(costs, 2 * costs.length);
            }
            costs[level - least] = cost.applyAsDouble(level);
            if (costs[level - least] < costs[best - least]) {
                best = level;
            }
        }
        return new BestResponse(least, costs, best);
    }

    /** The cheapest level; of equals, the lowest. */
    public int best() {
        return best;
    }

    public double cost() {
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
