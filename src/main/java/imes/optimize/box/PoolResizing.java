package imes.optimize.box;

import imes.model.Limits;
import imes.queueing.model.Split;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Adds and removes a pool's spares for as long as that pays, and moves them in between. A total is chosen by the cost of its first
 * split, which misleads where that split is poor.
 */
final class PoolResizing {
    /** Higher totals are tried at steps of the first factor, up to the second. */
    private static final double FURTHER = 1.2;

    private static final double FURTHEST = 3;

    private final SplitSearch splits;
    private final SplitScores scores;
    private final SearchLimit limit;
    private final FirstSplit.Borrowing rule;
    private final SplitWalk walk;

    private PoolResizing(SplitSearch splits, SearchLimit limit, int[] start) {
        this.splits = splits;
        this.limit = limit;
        scores = splits.scores();
        rule = scores.rule(Split.total(start));
        walk = SplitWalk.towardsLeastCost(scores, limit, start);
    }

    /** With batches the total stands, as a bare shelf would look better than it is. */
    static int[] from(int[] start, SplitSearch splits, SearchLimit limit) {
        if (splits.scores().curve().isWide() || limit.mustHurry()) {
            return start;
        }
        PoolResizing resizing = new PoolResizing(splits, limit, start);
        resizing.farAbove(start).forEach(resizing::offer);
        while (resizing.changeLevels()) {
            resizing.walk.move(1);
        }
        return resizing.walk.split();
    }

    /** Splits that may lie in a second dip of the cost, which single steps would not reach. */
    private List<int[]> farAbove(int[] start) {
        List<int[]> far = new ArrayList<>();
        int[] own = start.clone();
        Arrays.setAll(own, member -> Math.max(start[member], scores.isFree(member) ? rule.cheapestLevel(member) : 0));
        if (!Arrays.equals(own, start)) {
            far.add(own);
        }
        // Many spares at the cheapest base may protect the others for less than a few of their own do.
        if (scores.protects() && IntStream.range(0, start.length).anyMatch(scores::isFree)) {
            int total = Split.total(start);
            for (double factor = FURTHER; factor < FURTHEST && !limit.mustHurry(); factor *= FURTHER) {
                far.add(splits.split(Math.min(Limits.SPARES, (int) Math.ceil(factor * total))));
            }
        }
        return far;
    }

    /** Whether some level changed. A level may also leap to the rule's, since a base's first few spares may not pay alone. */
    private boolean changeLevels() {
        int[] before = walk.split();
        for (int member = 0; member < before.length; member++) {
            int leap = rule.cheapestLevel(member) - before[member];
            if (leap > 1) {
                change(member, leap);
            }
            for (int step : new int[] {1, -1}) {
                boolean pays = true;
                while (pays) {
                    pays = change(member, step);
                }
            }
        }
        return !Arrays.equals(walk.split(), before);
    }

    private boolean change(int member, int by) {
        int[] changed = walk.split();
        changed[member] += by;
        return scores.terms(member).levels().allows(changed[member]) && offer(changed);
    }

    private boolean offer(int[] split) {
        return Split.total(split) <= Limits.SPARES && walk.offer(split);
    }
}
