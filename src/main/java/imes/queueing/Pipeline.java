package imes.queueing;

import imes.work.Cancellation;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The weights of the number of units in one stage or several, under a steady inflow. Stages in a row convolve.
 *
 * <p>The weights leave a double's range, so this keeps ratios of them, which do not. They are computed on demand.
 */
final class Pipeline {
    private static final int FIRST_SIZE = 16;

    /** Below {@code waitsFrom} units nothing waits, and the stretched work is this. */
    private final double work;

    private final int waitsFrom;
    private final IntToDoubleFunction stretch;
    private double[] stretched = new double[FIRST_SIZE];
    private double[] odds = new double[FIRST_SIZE + 1];
    private int known;

    /** {@code stretch} gives (n + 1)·weight(n + 1) / weight(n), and is asked for each n in turn. */
    private Pipeline(double work, int waitsFrom, IntToDoubleFunction stretch) {
        this.work = work;
        this.waitsFrom = waitsFrom;
        this.stretch = stretch;
        odds[0] = Double.POSITIVE_INFINITY;
    }

    /** A stage where nothing waits, such as travel. Its work is its mean number of units. */
    static Pipeline ample(double work) {
        return new Pipeline(work, Integer.MAX_VALUE, count -> work);
    }

    static Pipeline shop(double work, Congestion congestion) {
        return work == 0
                ? ample(0)
                : new Pipeline(work, congestion.waitsFrom(), count -> work * congestion.slope(count));
    }

    /** With weight(n + 1) / weight(n) given, and no weight beyond. */
    static Pipeline ofRatios(double[] ratios) {
        return ratios.length == 0
                ? ample(0)
                : new Pipeline(0, 0, count -> count < ratios.length ? (count + 1) * ratios[count] : 0);
    }

    /** This stage and another. Only this one may have weights that end. */
    Pipeline plus(Pipeline other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        return new Pipeline(work + other.work, Math.min(waitsFrom, other.waitsFrom), new Convolution(this, other));
    }

    /** weight(count + 1) / weight(count). */
    double ratio(int count) {
        return stretched(count) / (count + 1);
    }

    /** weight(count) over the sum of all weights below it. */
    double odds(int count) {
        if (count > known) {
            extendTo(count - 1);
        }
        return odds[count];
    }

    private boolean isEmpty() {
        return work == 0 && waitsFrom > 0;
    }

    private double stretched(int count) {
        if (count < waitsFrom) {
            return work;
        }
        if (count >= known) {
            extendTo(count);
        }
        return stretched[count];
    }

    private void extendTo(int count) {
        if (count >= stretched.length) {
            stretched = Arrays.copyOf(stretched, 2 * count);
            odds = Arrays.copyOf(odds, 2 * count + 1);
        }
        for (; known <= count; known++) {
            stretched[known] = known < waitsFrom ? work : stretch.applyAsDouble(known);
            double ratio = stretched[known] / (known + 1);
            odds[known + 1] = known == 0 ? ratio : ratio * odds[known] / (1 + odds[known]);
        }
    }

    /** The stretched work of two stages is the mean of their sum, over the ways to split the units between them. */
    private static final class Convolution implements IntToDoubleFunction {
        private final Pipeline first;
        private final Pipeline second;
        private int likeliest;

        Convolution(Pipeline first, Pipeline second) {
            this.first = first;
            this.second = second;
        }

        @Override
        public double applyAsDouble(int total) {
            Cancellation.check();
            while (likeliest < total && odds(likeliest, total) >= 1) {
                likeliest++;
            }
            // Outward from the peak every weight is at most 1, so nothing overflows.
            double sum = 1;
            double work = both(likeliest, total);
            double weight = 1;
            for (int inFirst = likeliest + 1; inFirst <= total && weight > Weights.NEGLIGIBLE; inFirst++) {
                weight *= odds(inFirst - 1, total);
                sum += weight;
                work += weight * both(inFirst, total);
            }
            weight = 1;
            for (int inFirst = likeliest - 1; inFirst >= 0 && weight > Weights.NEGLIGIBLE; inFirst--) {
                weight /= odds(inFirst, total);
                sum += weight;
                work += weight * both(inFirst, total);
            }
            return work / sum;
        }

        /** Of one unit more in the first stage. */
        private double odds(int inFirst, int total) {
            return first.stretched(inFirst)
                    * (total - inFirst)
                    / (second.stretched(total - inFirst - 1) * (inFirst + 1));
        }

        private double both(int inFirst, int total) {
            return first.stretched(inFirst) + second.stretched(total - inFirst);
        }
    }
}
