package imes.queueing.batches;

import imes.queueing.model.Meter;
import imes.queueing.stages.Products;
import imes.queueing.stages.Weights;
import imes.work.Cancellation;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** Builds the distribution of a number of units, as an array of chances from 0 up. One that is cut short at a count is scaled to add up to 1. */
final class UnitCounts {
    /** Tails are cut where they hold about this chance. */
    private static final double TAIL = 1e-10;

    /** A sum is taken by Fourier transform if both its terms have more counts than this. */
    private static final int LONG = 600;

    /** Below this share of the largest chance, a transform gives only its own rounding. */
    private static final double ROUNDING = 1e-14;

    private UnitCounts() {}

    /** The units of the batches from one stretch of time. Their number is negative binomial. */
    record Window(double mean, double varianceRatio) {
        static double mean(List<Window> windows) {
            double mean = 0;
            for (Window window : windows) {
                mean += window.mean;
            }
            return mean;
        }
    }

    /** Of several independent windows together, by Panjer's recursion with one running sum for each. */
    static double[] inWindows(List<Window> windows, int most, Meter meter) {
        double mean = Window.mean(windows);
        if (mean == 0) {
            return new double[] {1};
        }
        double widest = 1;
        double[] batches = new double[windows.size()];
        double[] goesOn = new double[windows.size()];
        for (int i = 0; i < batches.length; i++) {
            Window window = windows.get(i);
            widest = Math.max(widest, window.varianceRatio);
            batches[i] = window.mean / window.varianceRatio;
            goesOn[i] = 1 - 1 / window.varianceRatio;
        }
        // The tail's bound lies within this for any negative binomial.
        int end = (int) Math.min(most, 2 + mean + 7 * Math.sqrt(mean * widest) + 23 * widest);
        double[] sums = new double[windows.size()];
        double[] chances = new double[end + 1];
        double latest = 1;
        double total = 1;
        int last = 0;
        chances[0] = 1;
        for (double count = 0; last < end && (count < mean || latest * widest > TAIL * total); count++) {
            latest = batches.length == 1
                    ? latest * ((batches[0] + goesOn[0] * count) / (count + 1))
                    : flowUp(latest, sums, batches, goesOn) * (1 / (count + 1));
            chances[++last] = latest;
            total += latest;
            if (total > Weights.HUGE) {
                divide(chances, last, total);
                divide(sums, sums.length - 1, total);
                latest = chances[last];
                total = 1;
            }
        }
        meter.add((4L + 3L * sums.length) * last);
        return scaled(chances, last, total);
    }

    /** Moves each running sum on by one count, and weighs them. */
    private static double flowUp(double latest, double[] sums, double[] weights, double[] goesOn) {
        double flow = 0;
        for (int i = 0; i < sums.length; i++) {
            sums[i] = latest + goesOn[i] * sums[i];
            flow += weights[i] * sums[i];
        }
        return flow;
    }

    /**
     * In a shop with exponential repairs. The flow up past each count equals the repairs that come down from it.
     *
     * @param work the channels that the units keep busy
     * @param running the share of that work which still comes while so many are in the shop
     */
    static double[] inShop(double work, Batch batch, int channels, IntToDoubleFunction running, int most, Meter meter) {
        Batch.Geometric[] sizes = batch.asGeometrics();
        double arriving = work / batch.mean();
        double[] weights = new double[sizes.length];
        double[] goesOn = new double[sizes.length];
        for (int i = 0; i < sizes.length; i++) {
            weights[i] = arriving * sizes[i].chance();
            goesOn[i] = sizes[i].goesOn();
        }
        double[] sums = new double[sizes.length];
        double[] chances = new double[32];
        chances[0] = 1;
        double total = 1;
        int last = 0;
        for (; last < most && chances[last] * batch.varianceRatio() > TAIL / 10 * total; last++) {
            if (last + 1 == chances.length) {
                Cancellation.check();
                chances = Arrays.copyOf(chances, 2 * chances.length);
            }
            chances[last + 1] = flowUp(chances[last] * running.applyAsDouble(last), sums, weights, goesOn)
                    / Math.min(last + 1, channels);
            total += chances[last + 1];
            if (total > Weights.HUGE) {
                divide(chances, last + 1, total);
                divide(sums, sums.length - 1, total);
                total = 1;
            }
        }
        meter.add((20L + 3L * sums.length) * last);
        return scaled(chances, last, total);
    }

    /** Of two independent numbers together, as far as a count. */
    static double[] sum(double[] some, double[] others, int most, Meter meter) {
        return trimmed(convolved(some, others, most, meter));
    }

    /** The same of any weights, which are not scaled. */
    static double[] convolved(double[] some, double[] others, int most, Meter meter) {
        int length = 1 + Math.min(most, some.length + others.length - 2);
        if (Math.min(length, Math.min(some.length, others.length)) > LONG) {
            return sumByTransform(some, others, length, meter);
        }
        double[] fewer = some.length < others.length ? some : others;
        double[] more = some.length < others.length ? others : some;
        double[] chances = new double[length];
        Products.add(chances, fewer, 0, fewer.length, more, more.length);
        meter.add(products(fewer, more.length, length));
        return chances;
    }

    private static long products(double[] fewer, int more, int length) {
        long products = 0;
        for (int i = 0; i < Math.min(length, fewer.length); i++) {
            products += fewer[i] > 0 ? Math.min(more, length - i) : 0;
        }
        return products;
    }

    private static double[] sumByTransform(double[] some, double[] others, int length, Meter meter) {
        Cancellation.check();
        int size = 2 * Integer.highestOneBit(Math.min(length, some.length) + Math.min(length, others.length) - 1);
        double[][] first = transformed(some, length, size);
        double[][] second = transformed(others, length, size);
        for (int i = 0; i < size; i++) {
            double real = first[0][i] * second[0][i] - first[1][i] * second[1][i];
            first[1][i] = first[0][i] * second[1][i] + first[1][i] * second[0][i];
            first[0][i] = real;
        }
        FastFourierTransformer.transformInPlace(first, DftNormalization.STANDARD, TransformType.INVERSE);
        meter.add(15L * size * Integer.numberOfTrailingZeros(size));
        double least = ROUNDING * Arrays.stream(first[0]).max().orElseThrow();
        return Arrays.stream(first[0], 0, length)
                .map(chance -> chance < least ? 0 : chance)
                .toArray();
    }

    private static double[][] transformed(double[] chances, int length, int size) {
        double[][] complex = new double[2][size];
        System.arraycopy(chances, 0, complex[0], 0, Math.min(length, chances.length));
        FastFourierTransformer.transformInPlace(complex, DftNormalization.STANDARD, TransformType.FORWARD);
        return complex;
    }

    /** Of a number times a factor of at most 1, as far as a count. A product between two counts is shared by them. */
    static double[] shrunk(double[] chances, double factor, int most) {
        // Larger counts shrink to more than is wanted.
        int end = (int) Math.min(chances.length, 2 + (most + 1) / factor);
        double[] shrunk = new double[2 + (int) (factor * (end - 1))];
        double here = 0;
        double next = 0;
        int below = 0;
        double floor = 0;
        double count = 0;
        for (int units = 0; units < end; units++, count++) {
            if (factor * count >= floor + 1) {
                shrunk[below++] = here;
                here = next;
                next = 0;
                floor++;
            }
            double further = chances[units] * (factor * count - floor);
            here += chances[units] - further;
            next += further;
        }
        shrunk[below] = here;
        shrunk[below + 1] = next;
        return shrunk.length > most + 1 ? Arrays.copyOf(shrunk, most + 1) : shrunk;
    }

    /** Of the units beyond a level. */
    static double[] beyond(double[] chances, int level) {
        if (level == 0) {
            return chances;
        }
        double[] rest = Arrays.copyOfRange(chances, Math.min(level, chances.length - 1), chances.length);
        rest[0] = total(chances, 0, Math.min(level + 1, chances.length));
        return rest;
    }

    static double total(double[] weights, int from, int to) {
        double total = 0;
        for (int units = from; units < to; units++) {
            total += weights[units];
        }
        return total;
    }

    static double mean(double[] chances) {
        double mean = 0;
        for (int units = 1; units < chances.length; units++) {
            mean += units * chances[units];
        }
        return mean;
    }

    /** Of any weights: without their negligible tail, and adding up to 1 unless all are 0. */
    static double[] trimmed(double[] weights) {
        double total = total(weights, 0, weights.length);
        int last = weights.length - 1;
        for (double cut = weights[last]; last > 0 && cut < TAIL * total; cut += weights[last]) {
            last--;
        }
        return total < Double.MIN_NORMAL ? new double[] {0} : scaled(weights, last, total);
    }

    private static double[] scaled(double[] weights, int last, double total) {
        divide(weights, last, total);
        return last + 1 == weights.length ? weights : Arrays.copyOf(weights, last + 1);
    }

    /** In place, up to and with the one at {@code last}. */
    static void divide(double[] values, int last, double divisor) {
        double factor = 1 / divisor;
        for (int i = 0; i <= last; i++) {
            values[i] *= factor;
        }
    }
}
