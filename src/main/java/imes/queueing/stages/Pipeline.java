package imes.queueing.stages;

import imes.work.Cancellation;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The weights of the number of units in one stage or several, under a steady inflow. Stages in a row convolve.
 *
 * <p>The weights leave a double's range, so this keeps ratios of them, which do not. They are computed on demand.
 */
public final class Pipeline {
    private static final int FIRST_SIZE = 16;
    private static final int CHECK_EVERY = 64;
    private static final int FEW_CHANNELS = 16;

    /** Below {@code waitsFrom} units nothing waits, and the weights are Poisson's with this mean. */
    private final double work;

    private final int waitsFrom;

    /** From this many units on, the ratio is constant. */
    private final int geometricFrom;

    private final IntToDoubleFunction waiting;
    private double[] ratios = new double[FIRST_SIZE];
    private int known;

    /** Few pipelines are asked for these, so they are found apart from the ratios. */
    private double[] odds = {Double.POSITIVE_INFINITY};

    private int knownOdds;

    /** {@code waiting} gives the ratios from {@code waitsFrom} on, and is asked for each in turn. */
    private Pipeline(double work, int waitsFrom, IntToDoubleFunction waiting) {
        this(work, waitsFrom, Integer.MAX_VALUE, waiting);
    }

    private Pipeline(double work, int waitsFrom, int geometricFrom, IntToDoubleFunction waiting) {
        this.geometricFrom = geometricFrom;
        this.work = work;
        this.waitsFrom = waitsFrom;
        this.waiting = waiting;
    }

    /** A stage where nothing waits, such as travel. Its work is its mean number of units. */
    public static Pipeline ample(double work) {
        return new Pipeline(work, Integer.MAX_VALUE, count -> work);
    }

    public static Pipeline shop(double work, Congestion congestion) {
        return work == 0
                ? ample(0)
                : new Pipeline(
                        work,
                        congestion.waitsFrom(),
                        congestion.saturatedFrom(),
                        count -> work * congestion.slope(count) / (count + 1));
    }

    /** With weight(n + 1) / weight(n) given, and no weight beyond. */
    public static Pipeline ofRatios(double[] ratios) {
        return ratios.length == 0 ? ample(0) : new Pipeline(0, 0, count -> count < ratios.length ? ratios[count] : 0);
    }

    /** This stage and another. Only this one may have weights that end. */
    public Pipeline plus(Pipeline other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        return new Pipeline(
                work + other.work,
                Math.min(waitsFrom, other.waitsFrom),
                geometricFrom <= FEW_CHANNELS ? new AfterSmallShop(this, other) : new Convolution(this, other));
    }

    /** weight(count + 1) / weight(count). */
    public double ratio(int count) {
        if (count >= known) {
            extendTo(count);
        }
        return ratios[count];
    }

    /** weight(count) over the sum of all weights below it. */
    public double odds(int count) {
        if (count >= odds.length) {
            odds = Arrays.copyOf(odds, Math.max(FIRST_SIZE, 2 * count));
        }
        for (; knownOdds < count; knownOdds++) {
            double ratio = ratio(knownOdds);
            odds[knownOdds + 1] = knownOdds == 0 ? ratio : ratio * odds[knownOdds] / (1 + odds[knownOdds]);
        }
        return odds[count];
    }

    private boolean isEmpty() {
        return work == 0 && waitsFrom > 0;
    }

    private void extendTo(int count) {
        if (count >= ratios.length) {
            ratios = Arrays.copyOf(ratios, 2 * count);
        }
        for (double units = known + 1; known <= count; known++, units++) {
            ratios[known] = known < waitsFrom ? work / units : waiting.applyAsDouble(known);
        }
    }

    /**
     * A convolution whose first stage soon saturates. One more unit there multiplies all the splits that leave it saturated by the
     * same ratio, so they are kept as one, and a step takes only as long as the shop has channels.
     */
    private static final class AfterSmallShop implements IntToDoubleFunction {
        private final Pipeline first;
        private final Pipeline second;

        /** The chances of each number of units in the first stage, and last of all the higher ones. They add up to {@code sum}. */
        private final double[] splits;

        private double sum = 1;
        private int total;
        private boolean saturated;

        AfterSmallShop(Pipeline first, Pipeline second) {
            this.first = first;
            this.second = second;
            splits = new double[first.geometricFrom + 2];
            splits[0] = 1;
        }

        @Override
        public double applyAsDouble(int count) {
            int last = splits.length - 1;
            double constant = first.ratio(last);
            double[] ratios = first.ratios;
            while (!saturated) {
                double scale = 1 / sum;
                splits[last] = (splits[last] + splits[last - 1]) * constant * scale;
                double below = 0;
                for (int inFirst = last - 1; inFirst > 0; inFirst--) {
                    splits[inFirst] = splits[inFirst - 1] * ratios[inFirst - 1] * scale;
                    below += splits[inFirst];
                }
                splits[0] *= second.ratio(total++) * scale;
                below += splits[0];
                sum = below + splits[last];
                saturated = below < Weights.NEGLIGIBLE * sum;
                if (total > count) {
                    return sum;
                }
            }
            return constant;
        }
    }

    /**
     * Keeps the chances of the ways to split a total between two stages. One more unit multiplies each by a ratio of the
     * second stage. The likely splits only move towards more in the first, so the rest are dropped or not yet made.
     */
    private static final class Convolution implements IntToDoubleFunction {
        private final Pipeline first;
        private final Pipeline second;

        /** By the units in the first stage, from {@code low} to {@code high}. They add up to {@code sum}. */
        private double[] splits = {1};

        private double sum = 1;
        private int low;
        private int high;
        private int total;

        Convolution(Pipeline first, Pipeline second) {
            this.first = first;
            this.second = second;
        }

        /**
         * Keep this one method. It is then too long for the JIT compiler to inline into itself by way of {@link #ratio},
         * which would take a sixth of a short run's processor time.
         */
        @Override
        public double applyAsDouble(int count) {
            // Once every likely split leaves the first stage saturated, one more unit is one more in its queue.
            while (low < first.geometricFrom) {
                if (total % CHECK_EVERY == 0) {
                    Cancellation.check();
                }
                second.ratio(total - low);
                double[] ratios = second.ratios;
                double scale = 1 / sum;
                double next = splits[high] * scale;
                double grown = 0;
                for (int inFirst = low; inFirst <= high; inFirst++) {
                    splits[inFirst] *= scale * ratios[total - inFirst];
                    grown += splits[inFirst];
                }
                total++;
                for (next *= first.ratio(high); next > Weights.NEGLIGIBLE * grown; ) {
                    if (++high == splits.length) {
                        splits = Arrays.copyOf(splits, Math.max(FIRST_SIZE, 2 * high));
                    }
                    splits[high] = next;
                    grown += next;
                    next = high < total ? next * first.ratio(high) / ratios[total - high - 1] : 0;
                }
                while (splits[low] < Weights.NEGLIGIBLE * grown && low < high) {
                    low++;
                }
                sum = grown;
                if (total > count) {
                    return grown;
                }
            }
            return first.ratio(first.geometricFrom);
        }
    }
}
