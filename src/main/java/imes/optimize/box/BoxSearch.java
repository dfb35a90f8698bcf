package imes.optimize.box;

import imes.model.Objective;
import imes.optimize.solver.WorkLimit;
import imes.work.Cancellation;
import java.util.Arrays;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Best-first branch and bound over boxes of plans. docs/methods/model.md gives the argument. */
public final class BoxSearch {
    /** A search that is still open after this many passes for each coordinate stops to improve its best plan. */
    private static final int PASSES_BEFORE_LOCAL_SEARCH = 8;

    private static final int DIVE_PASSES = 12;

    /** Tolls are tried if the bound is below this share of the best cost. */
    private static final double FAR = 0.97;

    private static final double FIRST_TOLL = 0.3;
    private static final double TOLL_STEP = 1.4;
    private static final int TOLL_PASSES = 7;

    /** A search that has found no plan at all yet may run to this many times its limit. */
    private static final int GRACE = 3;

    /** And to this much work, however little of the limit was left. */
    private static final long FOR_A_FIRST_PLAN = 300_000_000L;

    private final SearchSpace space;
    private final SearchLimit limit;
    private final PriorityQueue<Box> open = new PriorityQueue<>();
    private int @Nullable [] best;
    private double bestCost = Double.POSITIVE_INFINITY;
    private int passes;
    private int boxes;

    private BoxSearch(SearchSpace space, SearchLimit limit) {
        this.space = space;
        this.limit = limit;
    }

    public static SearchResult search(SearchSpace space, Objective objective, SearchLimit limit) {
        BoxSearch search = new BoxSearch(space, limit.renewed());
        double bound = search.run();
        return SearchResult.of(Optional.ofNullable(search.best).map(space::plan), objective, bound);
    }

    private double run() {
        int[] lowest = space.lowest();
        push(lowest, space.highest(), 0);
        boolean searchedLocally = false;
        while (bound() < cutoff() && !mustStop()) {
            narrow(open.remove());
            if (!searchedLocally
                    && (passes > PASSES_BEFORE_LOCAL_SEARCH * lowest.length || isAQuarterSpent())
                    && bound() < cutoff()) {
                if (isAQuarterSpent() && bound() < FAR * cutoff()) {
                    tollSearch();
                }
                localSearch();
                searchedLocally = true;
            }
        }
        if (best == null && bound() < cutoff()) {
            extrapolate(open.element().low);
        }
        return bound() < cutoff() ? bound() : Math.min(bestCost, limit.cutoff());
    }

    /** Near a shop's capacity the lower corner converges too slowly. This tries stocks 1.125 to 9 times as high. */
    private void extrapolate(int[] corner) {
        int[] lowest = space.lowest();
        int[] highest = space.highest();
        for (double leap = 0.125; leap <= 8 && best == null; leap *= 2) {
            double factor = 1 + leap;
            dive(IntStream.range(0, corner.length)
                    .map(i -> (int) Math.min(highest[i], lowest[i] + Math.ceil(factor * (corner[i] - lowest[i]))))
                    .toArray());
        }
    }

    private double bound() {
        return open.isEmpty() ? Double.POSITIVE_INFINITY : open.element().bound;
    }

    /** No box need be searched whose bound is this high. */
    private double cutoff() {
        return Math.min(toBeat(), limit.cutoff());
    }

    /** A plan above the limit's cutoff is still kept, since the local search may bring it below. */
    private double toBeat() {
        return bestCost * (1 - SearchResult.TIE);
    }

    private boolean mustStop() {
        if (best == null) {
            return passes >= GRACE * limit.passes()
                    || limit.work().spent()
                            >= Math.max(FOR_A_FIRST_PLAN, GRACE * limit.work().allowed());
        }
        return passes >= limit.passes() || limit.work().mustStop();
    }

    private boolean isAQuarterSpent() {
        long allowance = best == null ? GRACE : 1;
        return 4L * passes >= limit.passes() * allowance
                || 4 * limit.work().spent() >= limit.work().allowed() * allowance;
    }

    private void push(int[] low, int[] high, double bound) {
        if (bound < cutoff()) {
            space.breakSymmetry(low, high);
            open.add(new Box(low, high, bound, boxes++));
        }
    }

    private SearchSpace.@Nullable Relaxation relax(int[] low, int[] high) {
        Cancellation.check();
        passes++;
        SearchSpace.Relaxation relaxation = space.relax(low, high);
        limit.chargePass();
        return relaxation;
    }

    /** Closes a box, raises its lower corner, or splits it. */
    private void narrow(Box box) {
        SearchSpace.Relaxation relaxation = relax(box.low, box.high);
        if (relaxation == null || relaxation.bound() >= cutoff()) {
            return;
        }
        int[] minimizer = relaxation.minimizer();
        if (Arrays.equals(minimizer, box.low)) {
            offer(minimizer, relaxation.bound());
            return;
        }
        if (best == null && !Arrays.equals(minimizer, relaxation.corner(Double.POSITIVE_INFINITY))) {
            dive(minimizer);
        }
        int[] corner = relaxation.corner(cutoff() - relaxation.bound());
        if (Arrays.equals(corner, box.low)) {
            split(box, relaxation, minimizer);
        } else {
            push(corner, box.high.clone(), relaxation.bound());
        }
    }

    /** Splits the coordinate that lifts the bounds of both halves most. */
    private void split(Box box, SearchSpace.Relaxation relaxation, int[] minimizer) {
        int branch = -1;
        for (int i = 0; i < minimizer.length; i++) {
            if (minimizer[i] > box.low[i] && (branch < 0 || score(relaxation, i) > score(relaxation, branch))) {
                branch = i;
            }
        }
        int[] low = box.low.clone();
        int[] high = box.high.clone();
        low[branch] = minimizer[branch];
        high[branch] = minimizer[branch] - 1;
        push(low, box.high.clone(), relaxation.bound());
        push(box.low.clone(), high, relaxation.bound() + relaxation.regret(branch));
    }

    /** The product rule: how far the lower half's bound rises, times a guess at the upper half's. */
    private double score(SearchSpace.Relaxation relaxation, int coordinate) {
        double regret = relaxation.regret(coordinate);
        return regret * space.crowding(coordinate, regret);
    }

    /** Raises a point until it meets every target, and offers it. Returns whether it was the best so far. */
    private boolean dive(int[] start) {
        int[] point = start;
        for (int i = 0; i < DIVE_PASSES; i++) {
            SearchSpace.Relaxation alone = relax(point, point);
            if (alone != null) {
                return offer(point, alone.bound());
            }
            SearchSpace.Relaxation above = relax(point, space.highest());
            if (above == null || above.bound() >= toBeat()) {
                return false;
            }
            int[] corner = above.corner(Double.POSITIVE_INFINITY);
            point = Arrays.equals(corner, point) ? above.minimizer() : corner;
        }
        return false;
    }

    /**
     * Improves the incumbent at all bases at once, where passes are too dear for single steps. It seeks the toll that stands for the
     * congestion that a base causes. It may pass a smaller limit than one proof's, since a search at finer rates may be left with none.
     */
    private void tollSearch() {
        double toll = FIRST_TOLL;
        double step = TOLL_STEP;
        tryToll(toll);
        for (int i = 1; i < TOLL_PASSES; i++) {
            if (tryToll(toll * step)) {
                toll *= step;
            } else {
                step = step > 1 ? 1 / step : 1 / Math.sqrt(step);
            }
        }
    }

    private boolean tryToll(double toll) {
        if (best == null || limit.work().spent() >= WorkLimit.ONE_PROOF) {
            return false;
        }
        int[] point = space.underToll(best, toll);
        return !Arrays.equals(point, best) && tryPoint(point);
    }

    /** Whether it meets every target and is the best so far. */
    private boolean tryPoint(int[] point) {
        SearchSpace.Relaxation alone = relax(point, point);
        return alone != null && offer(point, alone.bound());
    }

    /** Improves the incumbent by single steps. Best responses ignore the depot congestion that they cause, so they overstock. */
    private void localSearch() {
        int[] lowest = space.lowest();
        int[] highest = space.highest();
        int sinceGain = 0;
        for (int move = 0; best != null && sinceGain < 2 * lowest.length && !mustStop(); move++) {
            int coordinate = move % lowest.length;
            int[] point = best.clone();
            point[coordinate] += move / lowest.length % 2 == 0 ? -1 : 1;
            boolean inside = point[coordinate] >= lowest[coordinate] && point[coordinate] <= highest[coordinate];
            sinceGain = inside && tryPoint(point) ? 0 : sinceGain + 1;
        }
    }

    private boolean offer(int[] point, double cost) {
        boolean better = cost < toBeat();
        if (better) {
            best = point;
            bestCost = cost;
        }
        return better;
    }

    private static final class Box implements Comparable<Box> {
        private final int[] low;
        private final int[] high;
        private final double bound;
        private final int number;

        Box(int[] low, int[] high, double bound, int number) {
            this.low = low;
            this.high = high;
            this.bound = bound;
            this.number = number;
        }

        @Override
        public int compareTo(Box other) {
            return bound == other.bound ? Integer.compare(number, other.number) : Double.compare(bound, other.bound);
        }
    }
}
