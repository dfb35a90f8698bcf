package imes.optimize.box;

import imes.model.Limits;
import imes.model.StockPoint;
import imes.model.TargetMeasure;
import imes.model.Terms;
import imes.queueing.model.PoolCurve;
import imes.queueing.model.Split;
import imes.result.ServiceLevel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;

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

    /** Moving the spares of a larger total all the way from its cheapest split would use up the limit of work. */
    private static final int MOST_MOVED = 50;

    /** Higher totals are tried at steps of the first factor, up to the second. */
    private static final double FURTHER = 1.2;

    private static final double FURTHEST = 3;

    private final List<StockPoint> members;
    private final List<Terms> terms;
    private final PoolCurve curve;
    private final SearchLimit limit;
    private final double shelfTarget;
    private final boolean hasOtherTargets;
    private final boolean protects;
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
        protects = terms.stream()
                .anyMatch(each -> each.measure() == TargetMeasure.PROTECTION && each.requiredFillRate() > 0);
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
        int[] cheapest = rule.cheapest(0);
        if (shortfall(cheapest) == 0) {
            return cheapest;
        }
        int[] surcharged = surcharged(rule, cheapest, total);
        if (!protects) {
            return surcharged;
        }
        // A surcharge aims at the pool's fill rate. For one base's protection it may spread too widely, or leave it
        // bare.
        int[] moved = total <= MOST_MOVED ? towardsTargets(cheapest.clone()) : surcharged;
        int[] best = surcharged;
        for (int[] other : List.of(moved, new FirstSplit(members, terms, total).byRemovals())) {
            best = score(other).beats(score(best)) ? other : best;
        }
        return best;
    }

    /** The split at the least surcharge that meets the targets, given that {@code cheapest} misses them. */
    private int[] surcharged(FirstSplit.Borrowing rule, int[] cheapest, int total) {
        int[] missing = cheapest;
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
        Predicate<int[]> better = betterThan(split);
        for (int lot = curve.isWide() ? Split.total(split) / (4 * split.length) : 1; lot > 1; lot /= 3) {
            move(split, lot, () -> false, better);
        }
        move(split, 1, () -> false, better);
        return split;
    }

    /**
     * Adds and removes spares for as long as that pays, and moves them in between. A total is chosen by the cost of its first split,
     * which misleads where that split is poor. With batches the total stands, as a bare shelf would look better than it is.
     */
    int[] resize(int[] start) {
        if (curve.isWide() || limit.mustHurry()) {
            return start;
        }
        FirstSplit.Borrowing rule = borrowing(Split.total(start));
        Predicate<int[]> better = betterThan(start);
        int[] split = start.clone();
        for (int[] far : farAbove(start, rule)) {
            split = Split.total(far) <= Limits.SPARES && !limit.mustHurry() && better.test(far) ? far.clone() : split;
        }
        while (changeLevels(split, rule, better)) {
            move(split, 1, () -> false, better);
        }
        return split;
    }

    /** Splits that may lie in a second dip of the cost, which single steps would not reach. */
    private List<int[]> farAbove(int[] start, FirstSplit.Borrowing rule) {
        List<int[]> splits = new ArrayList<>();
        int[] own = start.clone();
        Arrays.setAll(own, member -> Math.max(start[member], isFree(member) ? rule.cheapestLevel(member) : 0));
        if (!Arrays.equals(own, start)) {
            splits.add(own);
        }
        // Many spares at the cheapest base may protect the others for less than a few of their own do.
        if (protects && IntStream.range(0, start.length).anyMatch(this::isFree)) {
            int total = Split.total(start);
            for (double factor = FURTHER; factor < FURTHEST && !limit.mustHurry(); factor *= FURTHER) {
                splits.add(split(Math.min(Limits.SPARES, (int) Math.ceil(factor * total))));
            }
        }
        return splits;
    }

    /** Whether some level changed. A level may also leap to the rule's, since a base's first few spares may not pay alone. */
    private boolean changeLevels(int[] split, FirstSplit.Borrowing rule, Predicate<int[]> better) {
        int[] before = split.clone();
        for (int member = 0; member < split.length; member++) {
            int leap = rule.cheapestLevel(member) - split[member];
            if (leap > 1) {
                change(split, member, leap, better);
            }
            for (int step : new int[] {1, -1}) {
                boolean pays = true;
                while (pays) {
                    pays = change(split, member, step, better);
                }
            }
        }
        return !Arrays.equals(split, before);
    }

    /** Changes one level in place, if that is better. */
    private boolean change(int[] split, int member, int by, Predicate<int[]> better) {
        split[member] += by;
        boolean kept = terms.get(member).levels().allows(split[member])
                && Split.total(split) <= Limits.SPARES
                && !limit.mustHurry()
                && better.test(split);
        split[member] -= kept ? 0 : by;
        return kept;
    }

    /** Passes each split that beats the start and all those that it has passed. */
    private Predicate<int[]> betterThan(int[] start) {
        Score[] best = {score(start)};
        // A batch at a bare shelf skips units. That saves loans and backorders on paper, and is no reason to move a
        // spare.
        double leastRemovals = curve.isWide() ? (1 - SKIPPED) * best[0].removals : 0;
        return moved -> {
            // Where the target is what holds a split back, this rules out most moves without measuring them in full.
            if (shelfShortfall(moved) > best[0].shortfall + ROUNDING) {
                return false;
            }
            Score score = score(moved);
            boolean wins = score.beats(best[0]) && score.removals >= leastRemovals;
            best[0] = wins ? score : best[0];
            return wins;
        };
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
