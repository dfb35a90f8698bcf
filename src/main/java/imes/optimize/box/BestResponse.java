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
    private final Level least;
    private final Level best;
    private final IntToDoubleFunction costs;

    /** Whether only some levels were tried. Above the least, those that are cheaper than it are then taken to fall towards the best. */
    private final boolean wide;

    private record Level(int spares, double cost) {}

    private BestResponse(Level least, Level best, IntToDoubleFunction costs, boolean wide) {
        this.least = least;
        this.best = best;
        this.costs = costs;
        this.wide = wide;
    }

    /** Null where no level from {@code low} to {@code high} meets the base's target. */
    public static @Nullable BestResponse of(Terms terms, ServiceCurve curve, int low, int high) {
        double backorders = curve.backorderFloor();
        IntToDoubleFunction cost = level -> {
            ServiceLevel service = curve.at(level);
            return service.satisfies(terms) ? service.cost(terms, level) : Double.POSITIVE_INFINITY;
        };
        IntToDoubleFunction floor = level -> terms.cost(level, backorders);
        return curve.isWide() ? ofWide(cost, floor, low, high) : of(cost, floor, low, high);
    }

    /** {@code cost} is infinite at a level that misses the target. No level costs less than {@code floor} of a lower one. */
    static @Nullable BestResponse of(IntToDoubleFunction cost, IntToDoubleFunction floor, int low, int high) {
        return of(cost, floor, low, high, Integer.MAX_VALUE);
    }

    /** The same, but the scan also ends {@code patience} levels past the cheapest. */
    static @Nullable BestResponse of(
            IntToDoubleFunction cost, IntToDoubleFunction floor, int low, int high, int patience) {
        Level first = least(cost, low, high, false);
        if (first == null) {
            return null;
        }
        int least = first.spares;
        double[] costs = new double[8];
        costs[0] = first.cost;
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
        double[] scanned = costs;
        return new BestResponse(first, new Level(best, costs[best - least]), level -> scanned[level - least], false);
    }

    /** The same of a curve that {@link ServiceCurve#isWide}. */
    static @Nullable BestResponse ofWide(IntToDoubleFunction cost, IntToDoubleFunction floor, int low, int high) {
        Level least = least(cost, low, high, true);
        if (least == null) {
            return null;
        }
        WideScan scan = new WideScan(cost, floor, least.spares, least.cost, high);
        return new BestResponse(least, new Level(scan.best(), scan.cost()), cost, true);
    }

    /** Strides up from a level that misses the target, then bisects. */
    private static @Nullable Level least(IntToDoubleFunction cost, int low, int high, boolean wide) {
        double found = cost.applyAsDouble(low);
        int below = low;
        int least = Double.isInfinite(found) ? high + 1 : low;
        for (int tries = 0; least - below > 1; tries++) {
            int stride = 1 << Math.min(20, wide ? 2 * tries : tries / 2);
            int level = least > high ? Math.min(high, below + stride) : (below + least) >>> 1;
            double tried = cost.applyAsDouble(level);
            if (Double.isInfinite(tried)) {
                below = level;
            } else {
                least = level;
                found = tried;
            }
        }
        return least > high ? null : new Level(least, found);
    }

    /** The cheapest level; of equals, the lowest. */
    public int best() {
        return best.spares;
    }

    public double cost() {
        return best.cost;
    }

    /** The lowest level that costs less than {@code limit}; the best one if none does. */
    int lowestUnder(double limit) {
        if (least.cost < limit || best.cost >= limit) {
            return least.cost < limit ? least.spares : best.spares;
        }
        int dear = least.spares;
        int cheap = best.spares;
        while (cheap - dear > 1) {
            int level = wide ? (dear + cheap) >>> 1 : dear + 1;
            if (costs.applyAsDouble(level) >= limit) {
                dear = level;
            } else {
                cheap = level;
            }
        }
        return cheap;
    }

    /** The least cost of a level below {@code level}; infinite if none meets the target. */
    double costBelow(int level) {
        int highest = Math.min(level - 1, best.spares);
        double cost = highest < least.spares ? Double.POSITIVE_INFINITY : least.cost;
        for (int lower = Math.max(least.spares + 1, wide ? highest : 0); lower <= highest; lower++) {
            cost = Math.min(cost, costs.applyAsDouble(lower));
        }
        return cost;
    }
}
