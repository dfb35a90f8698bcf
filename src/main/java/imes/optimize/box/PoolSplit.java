package imes.optimize.box;

import imes.model.Limits;
import imes.model.StockGroup;
import imes.model.StockPoint;
import imes.model.TargetMeasure;
import imes.model.Terms;
import imes.optimize.solver.Task;
import imes.queueing.model.PoolCurve;
import imes.result.ServiceLevel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.jspecify.annotations.Nullable;

/** Chooses where each total of one pool sits: first by a rule of thumb, then by moving spares while that pays. */
final class PoolSplit {
    /** Above the total that is best when merged, a pool's cost has one dip but for small steps. Its scan ends this many totals past the cheapest. */
    private static final int PATIENCE = 3;

    /** The share of a pool's removals that a better split may lose. */
    private static final double SKIPPED = 0.002;

    private static final double ROUNDING = 1e-10;

    private final SearchLimit limit;
    private final List<StockPoint> members;
    private final List<Terms> terms;

    private final double shortageCost;
    private final double unmetCost;
    private final double shelfTarget;
    private final int fewest;

    /** The holding cost of the fewest spares, and the least that one more adds. */
    private final double atBounds;

    private final double cheapest;
    private final Map<Integer, int[]> chosen = new HashMap<>();

    /** A split's distance below the target, its cost, and the units that are removed under it. */
    private record Score(double shortfall, double cost, double removals) {
        boolean beats(Score other) {
            return shortfall == other.shortfall
                    ? cost < other.cost * (1 - SearchResult.TIE)
                    : shortfall < other.shortfall;
        }
    }

    PoolSplit(Task task, StockGroup group, SearchLimit limit) {
        this.limit = limit;
        members = group.bases(task.part());
        terms = group.terms(task.objective());

        shortageCost = terms.stream().mapToDouble(Terms::shortageCost).min().orElseThrow();
        unmetCost = terms.stream().mapToDouble(Terms::unmetCost).sum();
        shelfTarget = terms.stream()
                .filter(each -> each.measure() == TargetMeasure.SHELF)
                .mapToDouble(Terms::requiredFillRate)
                .max()
                .orElse(0);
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
        boolean open = IntStream.range(0, terms.size()).anyMatch(this::isFree);
        return open ? Math.max(fewest, Math.min(Limits.SPARES, fewest + more)) : fewest;
    }

    /** What the totals from {@code low} to {@code high} cost. Null where none meets the target. */
    @Nullable
    BestResponse response(PoolCurve curve, int low, int high) {
        Map<Integer, Double> known = new HashMap<>();
        IntToDoubleFunction cost = total -> known.computeIfAbsent(total, any -> cost(curve, total));
        if (curve.isWide()) {
            return BestResponse.ofWide(cost, this::floor, low, high);
        }
        // Without batches, splitting a total takes far longer than measuring it merged. Those that cannot win are not
        // split.
        BestResponse merged = BestResponse.of(total -> mergedCost(curve, total), this::floor, low, high);
        if (merged == null) {
            return null;
        }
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

    /** Infinite where the total misses the target. */
    private double cost(PoolCurve curve, int total) {
        if (!curve.isWide() && rulesOut(curve.merged(total))) {
            return Double.POSITIVE_INFINITY;
        }
        Score score = score(curve, split(curve, total));
        // With batches, a bare shelf raises the share met only because its base's batches then remove fewer units.
        if (score.shortfall > 0 && !curve.isWide()) {
            score = score(curve, improve(curve, split(curve, total)));
        }
        return score.shortfall > 0 ? Double.POSITIVE_INFINITY : score.cost;
    }

    /** No split of this total or more costs less. */
    private double floor(int total) {
        return atBounds + (total - fewest) * cheapest;
    }

    int[] split(PoolCurve curve, int total) {
        return chosen.computeIfAbsent(
                total, any -> curve.isWide() ? byRemovals(total) : byChanceOfBorrowing(curve, total));
    }

    /** Moves spares, in place, until no move is better. With batches it moves lots first, and ever smaller ones. */
    int[] improve(PoolCurve curve, int[] split) {
        // A batch at a bare shelf skips units. That saves loans and backorders on paper, and is no reason to move a
        // spare.
        double leastRemovals = curve.isWide() ? (1 - SKIPPED) * score(curve, split).removals : 0;
        for (int lot = curve.isWide() ? Arrays.stream(split).sum() / (4 * split.length) : 1; lot > 1; lot /= 3) {
            move(curve, split, lot, leastRemovals);
        }
        move(curve, split, 1, leastRemovals);
        return split;
    }

    private void move(PoolCurve curve, int[] split, int lot, double leastRemovals) {
        Score best = score(curve, split);
        int pairs = split.length * split.length;
        for (int move = 0, sinceGain = 0;
                sinceGain < pairs && !limit.mustHurry();
                move = (move + 1) % pairs, sinceGain++) {
            int from = move / split.length;
            int to = move % split.length;
            if (from != to && split[from] >= lot && isFree(from) && isFree(to)) {
                split[from] -= lot;
                split[to] += lot;
                Score score = isFurtherShort(curve, split, best) ? best : score(curve, split);
                if (score.beats(best) && score.removals >= leastRemovals) {
                    best = score;
                    sinceGain = 0;
                } else {
                    split[from] += lot;
                    split[to] -= lot;
                }
            }
        }
    }

    /** Where the target is what a split is short of, this rules out most moves without measuring them in full. */
    private boolean isFurtherShort(PoolCurve curve, int[] split, Score best) {
        return shelfTarget > 0 && shelfTarget - curve.highestFillRate(split) > best.shortfall + ROUNDING;
    }

    /** In proportion to the bases' removals. */
    private int[] byRemovals(int total) {
        return placed(total, (member, spares) -> members.get(member).demand() / (spares + 0.5));
    }

    /** What one more spare is worth at a member that has so many. */
    @FunctionalInterface
    private interface Worth {
        double of(int member, int spares);
    }

    /** Each spare goes where a Poisson pipeline is likeliest to need it, weighted by what a loan costs there. */
    private int[] byChanceOfBorrowing(PoolCurve curve, int total) {
        double[] away = new double[members.size()];
        Arrays.setAll(away, i -> curve.away(i, total));
        return placed(total, (member, spares) -> gain(member, away[member], spares));
    }

    private int[] placed(int total, Worth worth) {
        int count = members.size();
        int[] split = new int[count];
        double[] gains = new double[count];
        for (int i = 0; i < count; i++) {
            split[i] = terms.get(i).levels().min();
            gains[i] = worth.of(i, split[i]);
        }
        for (int placed = fewest; placed < total; placed++) {
            int best = -1;
            for (int i = 0; i < count; i++) {
                best = isFree(i) && (best < 0 || gains[i] > gains[best]) ? i : best;
            }
            gains[best] = worth.of(best, ++split[best]);
        }
        return split;
    }

    /** Where loans are free, a token cost still spreads the spares. */
    private double gain(int member, double away, int spares) {
        StockPoint base = members.get(member);
        Terms own = terms.get(member);
        double loan =
                own.loanCost() + own.shortageCost() * base.pool().orElseThrow().time() + 1e-6 * own.holdingCost();
        return base.demand() * loan * (spares == 0 ? 1 : Gamma.regularizedGammaP(spares, away)) - own.holdingCost();
    }

    private boolean isFree(int member) {
        return !terms.get(member).levels().isFixed();
    }

    private Score score(PoolCurve curve, int[] split) {
        List<ServiceLevel> service = curve.at(split);

        double shortfall = 0;
        double removals = 0;
        for (int i = 0; i < split.length; i++) {
            removals += members.get(i).demand() * service.get(i).throughput();
            shortfall = Math.max(shortfall, service.get(i).shortfall(terms.get(i)));
        }
        return new Score(shortfall, ServiceLevel.cost(service, split, terms), removals);
    }
}
