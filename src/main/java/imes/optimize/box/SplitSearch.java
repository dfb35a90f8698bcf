package imes.optimize.box;

import imes.model.StockPoint;
import imes.model.TargetMeasure;
import imes.model.Terms;
import imes.queueing.model.PoolCurve;
import imes.queueing.model.Split;
import imes.result.ServiceLevel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/** Chooses where each total of one pool sits, under one curve: first by a rule of thumb, then by moving spares while that pays. */
final class SplitSearch {
    /** The share of a pool's removals that a better split may lose. */
    private static final double SKIPPED = 0.002;

    private static final double ROUNDING = 1e-10;

    /** The surcharges on loans that are tried lie between these powers of two. At the higher, holding costs hardly count. */
    private static final double LEAST_POWER = -6;

    private static final double MOST_POWER = 14;

    private static final int BISECTIONS = 7;

    /** Moves win back at most this share of the fill rate that the widest spread loses to hand-overs. In trials it was 0.11. */
    private static final double WON_BACK = 0.2;

    private final List<StockPoint> members;
    private final List<Terms> terms;
    private final PoolCurve curve;
    private final SearchLimit limit;
    private final double shelfTarget;
    private final boolean hasOtherTargets;
    private final Map<Integer, int[]> chosen = new HashMap<>();

    /** A split's distance below the target, its cost, and the units that are removed under it. */
    private record Score(double shortfall, double cost, double removals) {
        boolean beats(Score other) {
            return shortfall == other.shortfall
                    ? cost < other.cost * (1 - SearchResult.TIE)
                    : shortfall < other.shortfall;
        }
    }

    SplitSearch(List<StockPoint> members, List<Terms> terms, PoolCurve curve, SearchLimit limit) {
        this.members = members;
        this.terms = terms;
        this.curve = curve;
        this.limit = limit;
        shelfTarget = terms.stream()
                .filter(each -> each.measure() == TargetMeasure.SHELF)
                .mapToDouble(Terms::requiredFillRate)
                .max()
                .orElse(0);
        hasOtherTargets =
                terms.stream().anyMatch(each -> each.measure() != TargetMeasure.SHELF && each.requiredFillRate() > 0);
    }

    PoolCurve curve() {
        return curve;
    }

    /** The cost of a total's {@link #split}. It is infinite if that misses a target. */
    double cost(int total) {
        int[] split = split(total);
        if (shelfShortfall(split) > ROUNDING) {
            return Double.POSITIVE_INFINITY;
        }
        Score score = score(split);
        return score.shortfall > 0 ? Double.POSITIVE_INFINITY : score.cost;
    }

    /** A cheap split that meets the targets, if one is found. */
    int[] split(int total) {
        // With batches, a bare shelf raises the share met only because its base's batches then remove fewer units.
        return chosen.computeIfAbsent(
                total,
                any -> curve.isWide()
                        ? new FirstSplit(members, terms, total).byRemovals()
                        : spreadEnough(borrowing(total), total));
    }

    private FirstSplit.Borrowing borrowing(int total) {
        return new FirstSplit(members, terms, total).borrowing(member -> curve.away(member, total));
    }

    /** Spares that gather where they are cheapest to hold need more hand-overs. This spreads them just enough for the targets. */
    private int[] spreadEnough(FirstSplit.Borrowing rule, int total) {
        int[] missing = rule.cheapest(0);
        if (shortfall(missing) == 0) {
            return missing;
        }
        int[] meeting = rule.cheapest(Math.pow(2, MOST_POWER));
        if (shortfall(meeting) > 0) {
            return isNearTarget(meeting, total) ? towardsTargets(meeting) : meeting;
        }
        double low = LEAST_POWER;
        double high = MOST_POWER;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            int[] split = rule.cheapest(Math.pow(2, middle));
            if (Arrays.equals(split, meeting) || (!Arrays.equals(split, missing) && shortfall(split) == 0)) {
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
        return shelfTarget - fillRate
                <= WON_BACK * Math.max(0, curve.merged(total).fillRate() - fillRate);
    }

    /** Moves spares, in place, until the targets are met or no move brings them nearer. */
    private int[] towardsTargets(int[] split) {
        double[] least = {shortfall(split)};
        move(split, 1, () -> least[0] == 0, moved -> {
            double shortfall = shortfall(moved);
            boolean nearer = shortfall < least[0];
            least[0] = Math.min(least[0], shortfall);
            return nearer;
        });
        return split;
    }

    /** Moves spares until no move is better. With batches it moves lots first, and ever smaller ones. */
    int[] improve(int[] start) {
        int[] even = curve.isWide() ? start : borrowing(Split.total(start)).even();
        int[] split = (score(even).beats(score(start)) ? even : start).clone();
        Score[] best = {score(split)};
        // A batch at a bare shelf skips units. That saves loans and backorders on paper, and is no reason to move a
        // spare.
        double leastRemovals = curve.isWide() ? (1 - SKIPPED) * best[0].removals : 0;
        Predicate<int[]> better = moved -> {
            // Where the target is what holds a split back, this rules out most moves without measuring them in full.
            if (shelfShortfall(moved) > best[0].shortfall + ROUNDING) {
                return false;
            }
            Score score = score(moved);
            boolean wins = score.beats(best[0]) && score.removals >= leastRemovals;
            best[0] = wins ? score : best[0];
            return wins;
        };
        for (int lot = curve.isWide() ? Split.total(split) / (4 * split.length) : 1; lot > 1; lot /= 3) {
            move(split, lot, () -> false, better);
        }
        move(split, 1, () -> false, better);
        return split;
    }

    /** Tries a lot from each base at each other, round and round, and keeps the moves that are better. */
    private void move(int[] split, int lot, BooleanSupplier done, Predicate<int[]> better) {
        int pairs = split.length * split.length;
        for (int move = 0, sinceGain = 0;
                sinceGain < pairs && !done.getAsBoolean() && !limit.mustHurry();
                move = (move + 1) % pairs, sinceGain++) {
            int from = move / split.length;
            int to = move % split.length;
            if (from != to && split[from] >= lot && isFree(from) && isFree(to)) {
                split[from] -= lot;
                split[to] += lot;
                if (better.test(split)) {
                    sinceGain = 0;
                } else {
                    split[from] += lot;
                    split[to] -= lot;
                }
            }
        }
    }

    private boolean isFree(int member) {
        return !terms.get(member).levels().isFixed();
    }

    private double shortfall(int[] split) {
        return hasOtherTargets ? score(split).shortfall : shelfShortfall(split);
    }

    private double shelfShortfall(int[] split) {
        return shelfTarget == 0 ? 0 : Math.max(0, shelfTarget - curve.highestFillRate(split));
    }

    private Score score(int[] split) {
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
