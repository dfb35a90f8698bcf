package imes.optimize.box;

import imes.model.Limits;
import imes.model.StockGroup;
import imes.model.StockPoint;
import imes.model.TargetMeasure;
import imes.model.Terms;
import imes.optimize.solver.Task;
import imes.queueing.model.PoolCurve;
import imes.result.ServiceLevel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** What each total of one pool costs, once a {@link SplitSearch} has divided it among the bases. */
final class PoolTotals {
    /** Above the total that is best when merged, a pool's cost has one dip but for small steps. Its scan ends this many totals past the cheapest. */
    private static final int PATIENCE = 2;

    private final StockGroup group;
    private final SearchLimit limit;
    private final List<StockPoint> members;
    private final List<Terms> terms;

    private final double shortageCost;
    private final double unmetCost;
    private final boolean uncertainRates;
    private final int fewest;

    /** The holding cost of the fewest spares, and the least that one more adds. */
    private final double atBounds;

    private final double cheapest;
    private @Nullable SplitSearch latest;

    PoolTotals(Task task, StockGroup group, SearchLimit limit) {
        this.group = group;
        this.limit = limit;
        uncertainRates = task.part().isUncertain();
        members = group.bases(task.part());
        terms = group.terms(task.objective());

        shortageCost = terms.stream().mapToDouble(Terms::shortageCost).min().orElseThrow();
        unmetCost = terms.stream().mapToDouble(Terms::unmetCost).sum();
        fewest = terms.stream().mapToInt(each -> each.levels().min()).sum();
        atBounds = terms.stream()
                .mapToDouble(each -> each.holdingCost() * each.levels().min())
                .sum();
        cheapest = terms.stream()
                .filter(each -> !each.levels().isFixed())
                .mapToDouble(Terms::holdingCost)
                .min()
                .orElse(0);
    }

    int fewest() {
        return fewest;
    }

    /** With at most so many beyond the fixed levels. */
    int most(int more) {
        boolean open = terms.stream().anyMatch(each -> !each.levels().isFixed());
        return open ? Math.max(fewest, Math.min(Limits.SPARES, fewest + more)) : fewest;
    }

    /** What the totals from {@code low} to {@code high} cost. Null where none meets the target. */
    @Nullable
    BestResponse response(PoolCurve curve, int low, int high, Overheads overheads) {
        if (curve.isWide()) {
            Map<Integer, Double> known = new HashMap<>();
            return BestResponse.ofWide(
                    total -> known.computeIfAbsent(total, any -> splits(curve).cost(total)), this::floor, low, high);
        }
        // Without batches, splitting a total takes far longer than measuring it merged. Those that cannot win are not
        // split.
        BestResponse merged = BestResponse.of(total -> mergedCost(curve, total), this::floor, low, high);
        if (merged == null || merged.cost() >= limit.cutoff()) {
            return merged;
        }
        // A lone total may be about to become the plan, so no estimate stands in for it.
        Scan cost = new Scan(curve, overheads, low < high);
        BestResponse upwards = BestResponse.of(cost, this::floor, merged.best(), high, PATIENCE);
        if (upwards == null) {
            return null;
        }
        return BestResponse.of(cost, this::floor, merged.lowestUnder(upwards.cost()), upwards.best());
    }

    /** With hand-overs that are free and take no time. */
    private double mergedCost(PoolCurve curve, int total) {
        ServiceLevel merged = curve.merged(total);
        if (rulesOut(merged)) {
            return Double.POSITIVE_INFINITY;
        }
        return floor(total) + shortageCost * merged.expectedBackorders() + unmetCost * (1 - merged.demandFillRate());
    }

    /** No split serves better than the merged pool, except that a base is short less often than its pool is. */
    private boolean rulesOut(ServiceLevel merged) {
        for (Terms each : terms) {
            if (each.measure() != TargetMeasure.PROTECTION && !merged.satisfies(each)) {
                return true;
            }
        }
        return false;
    }

    /** A low estimate of the least that a total up to {@code high} costs, for which none is split. Infinite if all miss the target. */
    double estimate(PoolCurve curve, int high, Overheads overheads) {
        if (curve.isWide()) {
            return atBounds;
        }
        BestResponse least = BestResponse.of(
                total -> mergedCost(curve, total) + overheads.atLeast(group, total),
                this::floor,
                fewest,
                high,
                PATIENCE);
        return least == null ? Double.POSITIVE_INFINITY : least.cost();
    }

    /** The totals' costs under one curve. It is infinite where a total misses the target, and an estimate where it cannot win. */
    private final class Scan implements IntToDoubleFunction {
        private final PoolCurve curve;
        private final Overheads overheads;
        private final boolean estimates;
        private final Map<Integer, Double> known = new HashMap<>();
        private double toBeat = limit.cutoff();

        Scan(PoolCurve curve, Overheads overheads, boolean estimates) {
            this.curve = curve;
            this.overheads = overheads;
            this.estimates = estimates;
        }

        @Override
        public double applyAsDouble(int total) {
            return known.computeIfAbsent(total, this::cost);
        }

        private double cost(int total) {
            double merged = mergedCost(curve, total);
            double estimate = merged + overheads.atLeast(group, total);
            if (Double.isInfinite(merged) || (estimates && estimate >= toBeat)) {
                return estimate;
            }
            double cost = splits(curve).cost(total);
            if (Double.isFinite(cost)) {
                if (!overheads.knows(group)) {
                    // A target that forces a wide spread makes the overhead of this total far higher than that of the
                    // next.
                    overheads.learn(group, total, splits(curve).costWithoutTargets(total) - merged);
                }
                overheads.learn(group, total, cost - merged);
                toBeat = Math.min(toBeat, cost);
            }
            return cost;
        }
    }

    /** No split of this total or more costs less. */
    private double floor(int total) {
        return atBounds + (total - fewest) * cheapest;
    }

    /** The search under this curve. It remembers its splits for as long as the same curve is asked about. */
    SplitSearch splits(PoolCurve curve) {
        if (latest == null || !latest.scores().curve().equals(curve)) {
            latest = new SplitSearch(new SplitScores(members, terms, curve, uncertainRates), limit);
        }
        return latest;
    }
}
