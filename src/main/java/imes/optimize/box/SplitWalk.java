package imes.optimize.box;

import imes.optimize.box.SplitScores.Score;
import imes.queueing.model.Split;
import org.jspecify.annotations.Nullable;

/** The best split of a pool so far, which gives way to each better one that it is offered. */
abstract sealed class SplitWalk {
    final SplitScores scores;
    private final SearchLimit limit;
    private int[] split;

    private SplitWalk(SplitScores scores, SearchLimit limit, int[] start) {
        this.scores = scores;
        this.limit = limit;
        split = start.clone();
    }

    /** It ends once the targets are met. */
    static SplitWalk towardsTargets(SplitScores scores, SearchLimit limit, int[] start) {
        return new TowardsTargets(scores, limit, start);
    }

    /** It seeks the targets first, and then the least cost. */
    static SplitWalk towardsLeastCost(SplitScores scores, SearchLimit limit, int[] start) {
        return new TowardsLeastCost(scores, limit, start);
    }

    /** If the answer is yes, the other split is the one to beat from now on. */
    abstract boolean yieldsTo(int[] other);

    abstract boolean hasArrived();

    /** A copy. */
    int[] split() {
        return split.clone();
    }

    /** Returns whether it was taken. */
    boolean offer(int[] other) {
        boolean taken = !limit.mustHurry() && yieldsTo(other);
        split = taken ? other.clone() : split;
        return taken;
    }

    /** Tries a lot from each base at each other, round and round, and keeps the moves that are better. */
    SplitWalk move(int lot) {
        int pairs = split.length * split.length;
        for (int move = 0, sinceGain = 0;
                sinceGain < pairs && !hasArrived() && !limit.mustHurry();
                move = (move + 1) % pairs, sinceGain++) {
            int from = move / split.length;
            int to = move % split.length;
            if (from != to && split[from] >= lot && scores.isFree(from) && scores.isFree(to)) {
                int[] moved = split();
                moved[from] -= lot;
                moved[to] += lot;
                sinceGain = offer(moved) ? 0 : sinceGain;
            }
        }
        return this;
    }

    private static final class TowardsTargets extends SplitWalk {
        private double least;

        TowardsTargets(SplitScores scores, SearchLimit limit, int[] start) {
            super(scores, limit, start);
            least = scores.shortfall(start);
        }

        @Override
        boolean yieldsTo(int[] other) {
            double shortfall = scores.shortfall(other);
            boolean nearer = shortfall < least;
            least = Math.min(least, shortfall);
            return nearer;
        }

        @Override
        boolean hasArrived() {
            return least == 0;
        }
    }

    private static final class TowardsLeastCost extends SplitWalk {
        /** The share of a pool's removals that a better split may lose. */
        private static final double SKIPPED = 0.002;

        private final FirstSplit.@Nullable Borrowing rule;
        private final double leastRemovals;
        private Score best;

        TowardsLeastCost(SplitScores scores, SearchLimit limit, int[] start) {
            super(scores, limit, start);
            best = scores.of(start);
            rule = scores.followsRule() ? scores.rule(Split.total(start)) : null;
            // A batch at a bare shelf skips units. That saves loans and backorders on paper, and is no reason to move
            // a spare.
            leastRemovals = scores.curve().isWide() ? (1 - SKIPPED) * best.removals() : 0;
        }

        @Override
        boolean yieldsTo(int[] other) {
            if (isPlainlyDearer(other) || scores.missesShelfByMoreThan(best.shortfall(), other)) {
                return false;
            }
            Score score = scores.of(other);
            boolean wins = score.beats(best) && score.removals() >= leastRemovals;
            best = wins ? score : best;
            return wins;
        }

        private boolean isPlainlyDearer(int[] other) {
            int[] own = split();
            return rule != null
                    && best.shortfall() == 0
                    && Split.total(other) == Split.total(own)
                    && rule.isPlainlyDearer(other, own);
        }

        @Override
        boolean hasArrived() {
            return false;
        }
    }
}
