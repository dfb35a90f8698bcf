package imes.optimize;

import imes.model.Plan;
import imes.work.Cancellation;
import java.util.Arrays;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Best-first branch and bound over boxes of plans. docs/model.md gives the argument. */
final class BoxSearch {
    /** A search that is still open after this many passes for each coordinate stops to improve its best plan. */
    private static final int PASSES_BEFORE_POLISH = 8;

    private static final int DIVE_PASSES = 12;

    /** A search that has found no plan at all yet gets this many budgets. */
    private static final int GRACE = 3;

    private final Landscape landscape;
    private final Budget budget;
    private final PriorityQueue<Box> open = new PriorityQueue<>();
    private int @Nullable [] best;
    private double bestCost = Double.POSITIVE_INFINITY;
    private int passes;
    private int boxes;

    private BoxSearch(Landscape landscape, Budget budget) {
        this.landscape = landscape;
        this.budget = budget;
    }

    static Found search(Landscape landscape, Budget budget, Function<int[], Plan> toPlan) {
        BoxSearch search = new BoxSearch(landscape, budget);
        double bound = search.run();
        return new Found(Optional.ofNullable(search.best).map(toPlan), bound);
    }

    private double run() {
        int[] lowest = landscape.lowest();
        push(lowest, landscape.highest(), 0);
        boolean polished = false;
        while (bound() < cutoff() && !spent(1)) {
            narrow(open.remove());
            if (!polished && (passes > PASSES_BEFORE_POLISH * lowest.length || spent(4)) && bound() < cutoff()) {
                polish();
                polished = true;
            }
        }
        if (best == null && !open.isEmpty()) {
            overshoot(open.element().low);
        }
        return bound() < cutoff() ? bound() : bestCost;
    }

    /** Near a shop's limit the corner creeps up for ever. Some plan is better than none, so this leaps ahead of it. */
    private void overshoot(int[] corner) {
        int[] lowest = landscape.lowest();
        int[] highest = landscape.highest();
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

    private double cutoff() {
        return bestCost * (1 - Found.TIE);
    }

    /** Whether one in {@code parts} of the budget is used. */
    private boolean spent(int parts) {
        long allowance = best == null ? GRACE : 1;
        return (long) passes * parts >= budget.passes() * allowance
                || landscape.work() * parts >= budget.work() * allowance;
    }

    private void push(int[] low, int[] high, double bound) {
        if (bound < cutoff()) {
            landscape.dropMirrorImages(low, high);
            open.add(new Box(low, high, bound, boxes++));
        }
    }

    private Landscape.@Nullable Survey survey(int[] low, int[] high) {
        Cancellation.check();
        passes++;
        return landscape.survey(low, high);
    }

    /** Closes a box, raises its lower corner, or splits it. */
    private void narrow(Box box) {
        Landscape.Survey survey = survey(box.low, box.high);
        if (survey == null || survey.bound() >= cutoff()) {
            return;
        }
        int[] favourite = survey.favourite();
        if (Arrays.equals(favourite, box.low)) {
            offer(favourite, survey.bound());
            return;
        }
        if (best == null && !Arrays.equals(favourite, survey.corner(Double.POSITIVE_INFINITY))) {
            dive(favourite);
        }
        int[] corner = survey.corner(cutoff() - survey.bound());
        if (Arrays.equals(corner, box.low)) {
            split(box, survey, favourite);
        } else {
            push(corner, box.high.clone(), survey.bound());
        }
    }

    /** Splits where the bases are surest, since that half soon closes and the other raises the corner. */
    private void split(Box box, Landscape.Survey survey, int[] favourite) {
        int surest = -1;
        for (int i = 0; i < favourite.length; i++) {
            if (favourite[i] > box.low[i] && (surest < 0 || survey.regret(i) > survey.regret(surest))) {
                surest = i;
            }
        }
        int[] low = box.low.clone();
        int[] high = box.high.clone();
        low[surest] = favourite[surest];
        high[surest] = favourite[surest] - 1;
        push(low, box.high.clone(), survey.bound());
        push(box.low.clone(), high, survey.bound() + survey.regret(surest));
    }

    /** Raises a point until it meets every target, and offers it. Returns whether it was the best so far. */
    private boolean dive(int[] start) {
        int[] point = start;
        for (int i = 0; i < DIVE_PASSES; i++) {
            Landscape.Survey alone = survey(point, point);
            if (alone != null) {
                return offer(point, alone.bound());
            }
            Landscape.Survey above = survey(point, landscape.highest());
            if (above == null || above.bound() >= cutoff()) {
                return false;
            }
            int[] corner = above.corner(Double.POSITIVE_INFINITY);
            point = Arrays.equals(corner, point) ? above.favourite() : corner;
        }
        return false;
    }

    /** Bases that choose for themselves overstock a busy depot, so this tries one less, and one more, everywhere. */
    private void polish() {
        int[] lowest = landscape.lowest();
        int[] highest = landscape.highest();
        int sinceGain = 0;
        for (int move = 0; best != null && sinceGain < 2 * lowest.length && !spent(1); move++) {
            int coordinate = move % lowest.length;
            int[] point = best.clone();
            point[coordinate] += move / lowest.length % 2 == 0 ? -1 : 1;
            boolean inside = point[coordinate] >= lowest[coordinate] && point[coordinate] <= highest[coordinate];
            Landscape.Survey alone = inside ? survey(point, point) : null;
            sinceGain = alone != null && offer(point, alone.bound()) ? 0 : sinceGain + 1;
        }
    }

    private boolean offer(int[] point, double cost) {
        boolean better = cost < cutoff();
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
