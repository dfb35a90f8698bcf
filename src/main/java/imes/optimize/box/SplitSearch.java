package imes.optimize.box;

import imes.queueing.model.PoolCurve;
import imes.queueing.model.Split;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Chooses where each total of one pool sits, under one curve: first by a rule of thumb, then by moving spares while that pays. */
final class SplitSearch {
    /** The surcharges on loans that are tried lie between these powers of two. At the higher, holding costs hardly count. */
    private static final double LEAST_POWER = -6;

    private static final double MOST_POWER = 14;

    private static final int BISECTIONS = 7;

    /** Moves win back at most this share of the fill rate that the widest spread loses to hand-overs. In trials it was 0.11. */
    private static final double WON_BACK = 0.2;

    /** Moving the spares of a larger total all the way from its cheapest split would use up the limit of work. */
    private static final int MOST_MOVED = 50;

    private final SplitScores scores;
    private final PoolCurve curve;
    private final SearchLimit limit;
    private final Map<Integer, int[]> chosen = new HashMap<>();

    SplitSearch(SplitScores scores, SearchLimit limit) {
        this.scores = scores;
        this.limit = limit;
        curve = scores.curve();
    }

    SplitScores scores() {
        return scores;
    }

    /** The cost of a total's {@link #split}. It is infinite if that misses a target. */
    double cost(int total) {
        int[] split = split(total);
        if (scores.missesShelfByMoreThan(0, split)) {
            return Double.POSITIVE_INFINITY;
        }
        SplitScores.Score score = scores.of(split);
        return score.shortfall() > 0 ? Double.POSITIVE_INFINITY : score.cost();
    }

    /** The cost of a total's cheapest split, whether or not that meets the targets. */
    double costWithoutTargets(int total) {
        return scores.of(scores.rule(total).cheapest(0)).cost();
    }

    /** A cheap split that meets the targets, if one is found. */
    int[] split(int total) {
        // With batches, a bare shelf raises the share met only because its base's batches then remove fewer units.
        return chosen.computeIfAbsent(
                total,
                any -> curve.isWide() ? scores.first(total).byRemovals() : spreadEnough(scores.rule(total), total));
    }

    /** Spares that gather where they are cheapest to hold need more hand-overs. This spreads them just enough for the targets. */
    private int[] spreadEnough(FirstSplit.Borrowing rule, int total) {
        int[] cheapest = rule.cheapest(0);
        if (scores.shortfall(cheapest) == 0) {
            return cheapest;
        }
        int[] surcharged = surcharged(rule, cheapest, total);
        if (!scores.protects()) {
            return surcharged;
        }
        // A surcharge aims at the pool's fill rate. For one base's protection it may spread too widely, or leave it
        // bare.
        int[] moved = total <= MOST_MOVED ? towardsTargets(cheapest) : surcharged;
        int[] best = surcharged;
        for (int[] other : List.of(moved, scores.first(total).byRemovals())) {
            best = scores.of(other).beats(scores.of(best)) ? other : best;
        }
        return best;
    }

    /** The split at the least surcharge that meets the targets, given that {@code cheapest} misses them. */
    private int[] surcharged(FirstSplit.Borrowing rule, int[] cheapest, int total) {
        int[] missing = cheapest;
        int[] meeting = rule.cheapest(Math.pow(2, MOST_POWER));
        if (scores.shortfall(meeting) > 0) {
            return isNearTarget(meeting, total) ? towardsTargets(meeting) : meeting;
        }
        double low = LEAST_POWER;
        double high = MOST_POWER;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            int[] split = rule.cheapest(Math.pow(2, middle));
            if (Arrays.equals(split, meeting) || (!Arrays.equals(split, missing) && scores.shortfall(split) == 0)) {
                meeting = split;
                high = middle;
            } else {
                missing = split;
                low = middle;
            }
        }
        return meeting;
    }

    private boolean isNearTarget(int[] split, int total) {
        double fillRate = curve.highestFillRate(split);
        return scores.shelfTarget() - fillRate
                <= WON_BACK * Math.max(0, curve.merged(total).fillRate() - fillRate);
    }

    private int[] towardsTargets(int[] split) {
        return SplitWalk.towardsTargets(scores, limit, split).move(1).split();
    }

    /** Moves spares until no move is better. With batches it moves lots first, and ever smaller ones. */
    int[] improve(int[] start) {
        int total = Split.total(start);
        int[] even = curve.isWide() ? start : scores.rule(total).even();
        SplitWalk walk =
                SplitWalk.towardsLeastCost(scores, limit, scores.of(even).beats(scores.of(start)) ? even : start);
        for (int lot = curve.isWide() ? total / (4 * start.length) : 1; lot > 1; lot /= 3) {
            walk.move(lot);
        }
        return walk.move(1).split();
    }
}
