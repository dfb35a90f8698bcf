package imes.queueing.batches;

import imes.queueing.model.Meter;
import java.util.Arrays;
import java.util.List;

/**
 * Adds up the units away of a pool's bases, and tells whose they are. Wide counts are held only at every few units, and each count between
 * two of those gives its chance to both, in the parts that keep the mean.
 */
final class PoolCounts {
    /** A step is at most one in this many of the pool's spares, or of the mean or the spread of the units away if that is more. */
    private static final int STEPS = 48;

    /** And of a base's standard deviation, so that it adds at most 1% to the variance. */
    private static final int STEPS_IN_DEVIATION = 4;

    /** A long tail is held at about so many points. */
    private static final int TAIL_STEPS = 128;

    private final int[] levels;
    private final int total;
    private final int most;
    private final int step;

    /** If not, the far end of the weights counts too, and keeps its detail. */
    private final boolean isMostlyStocked;

    private final Meter meter;

    /** By base, the weights of its units away while they are fewer than its level; and those times the spares that are left. */
    private final double[][] stocked;

    private final double[][] spares;

    /** By base, the weights of all the others' units away. */
    private final double[][] others;

    private final double[][] each;
    /** The last point that the pool's units away reach, of those up to its spares. */
    private final int highest;

    /** The chance that not all of a base's own spares are away, and the mean of those that are not, in that case. */
    record Home(double chance, double spares) {}

    /** {@code away} has each base's weights, and sums are wanted as far as {@code most}. */
    PoolCounts(List<double[]> away, int[] levels, int most, Meter meter) {
        this.levels = levels;
        this.most = most;
        this.meter = meter;
        int all = 0;
        double variance = 0;
        double mean = 0;
        for (int i = 0; i < levels.length; i++) {
            all += levels[i];
            double own = UnitCounts.mean(away.get(i));
            variance += variance(away.get(i), own) / levels.length;
            mean += own;
        }
        total = all;
        step = (int) Math.max(
                1,
                Math.min(
                        Math.max(total, Math.max(mean, Math.sqrt(variance))) / STEPS,
                        Math.sqrt(variance) / STEPS_IN_DEVIATION));
        isMostlyStocked = mean < total + Math.sqrt(levels.length * variance);
        int count = levels.length;
        stocked = new double[count][];
        spares = new double[count][];
        others = new double[count][];
        each = new double[count][];
        for (int i = 0; i < count; i++) {
            tabulate(i, away.get(i));
        }
        highest = addOthers();
    }

    private void tabulate(int base, double[] away) {
        double[] weights = Arrays.copyOf(away, Math.min(levels[base], away.length));
        stocked[base] = coarse(weights, step);
        double[] left = new double[weights.length];
        for (int units = 0; units < weights.length; units++) {
            left[units] = weights[units] * (levels[base] - units);
        }
        spares[base] = coarse(left, step);
        each[base] = coarse(away, step);
    }

    /** Returns the last point that all together reach. */
    private int addOthers() {
        double[] before = {1};
        for (int i = 0; i < each.length; i++) {
            others[i] = before;
            before = plus(before, each[i], total);
        }
        double[] after = {1};
        for (int i = each.length - 2; i >= 0; i--) {
            after = plus(after, each[i + 1], total);
            others[i] = plus(others[i], after, total);
        }
        return before.length - 1;
    }

    /**
     * The weights of the sum of some independent numbers. Large batches give it a long tail beyond the pool's spares, whose shape is
     * found at longer steps.
     */
    double[] sum(List<double[]> terms) {
        int wide = 0;
        for (double[] term : terms) {
            wide = Math.max(wide, term.length / TAIL_STEPS);
        }
        if (wide < 2 * step || !isMostlyStocked) {
            double[] sum = {1};
            for (double[] term : terms) {
                sum = plus(sum, coarse(term, step), most);
            }
            return UnitCounts.trimmed(fine(sum, step, most));
        }
        return withLongTail(terms, wide);
    }

    private double[] withLongTail(List<double[]> terms, int wide) {
        double[] head = fine(chances(terms, step, total), step, total);
        double[] whole = fine(chances(terms, wide, most), wide, most);
        double[] weights = Arrays.copyOf(whole, Math.max(whole.length, head.length));
        double tail = UnitCounts.total(weights, head.length, weights.length);
        double missing = UnitCounts.total(whole, 0, whole.length) - UnitCounts.total(head, 0, head.length);
        double scale = tail > Double.MIN_NORMAL ? Math.max(0, missing) / tail : 0;
        for (int units = 0; units < weights.length; units++) {
            weights[units] = units < head.length ? head[units] : scale * weights[units];
        }
        return UnitCounts.trimmed(weights);
    }

    /** Of each base, while the pool's shelves hold so many. */
    Home[] homes(double onShelves) {
        int point = (int) Math.min(highest, Math.round((total - onShelves) / step));
        Home[] homes = new Home[levels.length];
        for (int i = 0; i < homes.length; i++) {
            homes[i] = home(i, point, onShelves);
        }
        return homes;
    }

    private Home home(int base, int point, double onShelves) {
        meter.add(3L * Math.min(point, each[base].length));
        double either = weightAt(point, each[base], others[base]);
        if (either < Double.MIN_NORMAL) {
            // So rare a count has no weight to go by.
            return new Home(Math.signum(levels[base]), onShelves * levels[base] / total);
        }
        double chance = weightAt(point, stocked[base], others[base]);
        return chance > 0
                ? new Home(Math.min(1, chance / either), weightAt(point, spares[base], others[base]) / chance)
                : new Home(0, 0);
    }

    /** Of the sum of two numbers. */
    private static double weightAt(int point, double[] own, double[] rest) {
        double weight = 0;
        int end = Math.min(point + 1, own.length);
        for (int units = Math.max(0, point + 1 - rest.length); units < end; units++) {
            weight += own[units] * rest[point - units];
        }
        return weight;
    }

    /** Of a sum, at the points that bear on the counts up to {@code units}. They are not scaled. */
    private double[] chances(List<double[]> terms, int width, int units) {
        double[] sum = {1};
        for (double[] term : terms) {
            sum = UnitCounts.convolved(sum, coarse(term, width), units / width + 1, meter);
        }
        return sum;
    }

    private double[] plus(double[] some, double[] more, int units) {
        return UnitCounts.sum(some, more, (units + step - 1) / step, meter);
    }

    private double[] coarse(double[] weights, int width) {
        if (width == 1) {
            return weights;
        }
        double[] coarse = new double[2 + weights.length / width];
        for (int point = 0; point * width < weights.length; point++) {
            double mass = 0;
            double moment = 0;
            int end = Math.min(weights.length, (point + 1) * width);
            double distance = 0;
            for (int units = point * width; units < end; units++, distance++) {
                mass += weights[units];
                moment += weights[units] * distance;
            }
            coarse[point] += mass - moment / width;
            coarse[point + 1] = moment / width;
        }
        meter.add(2L * weights.length);
        return coarse;
    }

    private double[] fine(double[] coarse, int width, int last) {
        if (width == 1) {
            return coarse.length > last + 1 ? Arrays.copyOf(coarse, last + 1) : coarse;
        }
        double[] weights = new double[1 + Math.min(last, coarse.length * width)];
        for (int below = 0; below * width < weights.length; below++) {
            // The first point gathers from one side only.
            double low = below < coarse.length ? coarse[below] * (below == 0 ? 2.0 * width / (width + 1) : 1) : 0;
            double high = below + 1 < coarse.length ? coarse[below + 1] : 0;
            int end = Math.min(weights.length, (below + 1) * width);
            double distance = 0;
            for (int units = below * width; units < end; units++, distance++) {
                double further = distance / width;
                weights[units] = ((1 - further) * low + further * high) / width;
            }
        }
        meter.add(6L * weights.length);
        return weights;
    }

    private static double variance(double[] chances, double mean) {
        double variance = 0;
        for (int units = 0; units < chances.length; units++) {
            variance += chances[units] * (units - mean) * (units - mean);
        }
        return variance;
    }
}
