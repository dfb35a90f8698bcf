package imes.queueing.stages;

import imes.work.Cancellation;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * Non-negative weights on a run of whole numbers, zero elsewhere.
 *
 * <p>Only sums and products of positive terms are taken, so no digits are lost to cancellation.
 */
public final class Weights {
    /** A share of the probability that no result can show; tails are cut here. */
    public static final double NEGLIGIBLE = 1e-20;

    /** A running product is scaled down by this when it grows past it. A power of two loses no digits. */
    public static final double HUGE = 0x1p400;

    static final Weights EMPTY = new Weights(new double[0], 0, 0, -1, 0);

    /** The inner loop fills this many outputs at once, and reads as far past either end, where it finds zeros. */
    private static final int BLOCK = 4;

    private final double[] values;
    private final int offset;
    private final int first;
    private final int last;
    private final double logMass;

    private Weights(double[] values, int offset, int first, int last, double logMass) {
        this.values = values;
        this.offset = offset;
        this.first = first;
        this.last = last;
        this.logMass = logMass;
    }

    public static Weights of(int first, double... weights) {
        double[] values = new double[weights.length + 2 * BLOCK];
        System.arraycopy(weights, 0, values, BLOCK, weights.length);
        return new Weights(values, BLOCK - first, first, first + weights.length - 1, 0);
    }

    /**
     * The distribution on 0 to {@code most} with p(k + 1) / p(k) = ratio(k). It must have a single peak.
     *
     * @param floor probabilities below this are dropped from both ends
     */
    public static Weights fromRatios(IntToDoubleFunction ratio, int most, double floor) {
        double[] values = new double[Math.min(most, 39) + 1 + 2 * BLOCK];
        double term = 1;
        double sum = 1;
        int start = BLOCK;
        int count = 0;
        int rescalings = 0;
        values[BLOCK] = 1;
        while (count < most) {
            term *= ratio.applyAsDouble(count);
            if (term <= floor * sum) {
                break;
            }
            count++;
            if (count + 2 * BLOCK >= values.length) {
                values = Arrays.copyOf(values, 2 * values.length);
            }
            values[BLOCK + count] = term;
            sum += term;
            if (term > HUGE) {
                start = scale(values, start, BLOCK + count, 1 / HUGE);
                term /= HUGE;
                sum /= HUGE;
                rescalings++;
            }
        }
        scale(values, start, BLOCK + count, 1 / sum);
        return new Weights(values, BLOCK, 0, count, Math.log(sum) + rescalings * Math.log(HUGE)).trim(floor);
    }

    /** Returns the first index that is still above zero. */
    private static int scale(double[] values, int from, int to, double factor) {
        for (int i = from; i <= to; i++) {
            values[i] *= factor;
        }
        int start = from;
        while (values[start] == 0) {
            start++;
        }
        return start;
    }

    public static Weights poisson(double mean) {
        return fromRatios(count -> mean / (count + 1), Integer.MAX_VALUE, NEGLIGIBLE);
    }

    /** Σ choice(k) · part(k). */
    public static Weights mixture(Weights choice, IntFunction<Weights> part) {
        double[] sum = {};
        for (int k = choice.first; k <= choice.last; k++) {
            Cancellation.check();
            Weights next = part.apply(k);
            sum = next.last < sum.length ? sum : Arrays.copyOf(sum, 2 * next.last + 1);
            for (int count = next.first; count <= next.last; count++) {
                sum[count] += choice.at(k) * next.at(count);
            }
        }
        return of(0, sum).trim(NEGLIGIBLE);
    }

    public Weights shift(int distance) {
        return new Weights(values, offset - distance, first + distance, last + distance, logMass);
    }

    public int first() {
        return first;
    }

    public int last() {
        return last;
    }

    public double at(int index) {
        return index < first || index > last ? 0 : values[offset + index];
    }

    /** For {@link #fromRatios}: the logarithm of 1 / p(0), which a double may be too small to hold. */
    public double logMass() {
        return logMass;
    }

    /** Σ weight(k) · function(k). */
    public double expect(IntToDoubleFunction function) {
        double sum = 0;
        for (int k = first; k <= last; k++) {
            sum += values[offset + k] * function.applyAsDouble(k);
        }
        return sum;
    }

    /** The distribution of the sum of two independent counts. */
    public Weights convolve(Weights other) {
        return convolve(other, Integer.MAX_VALUE, NEGLIGIBLE);
    }

    /** The convolution up to {@code most}, less the weights below {@code floor} at its ends. */
    public Weights convolve(Weights other, int most, double floor) {
        return correlate(other.mirror(), most, floor);
    }

    /**
     * x ↦ Σ kernel(k) · this(x + k) for x from 0 to {@code most}, less the weights below {@code floor} at its ends.
     *
     * <p>Keep this one method. It is then too long for the JIT compiler to copy into each of its callers.
     */
    public Weights correlate(Weights kernel, int most, double floor) {
        int from = Math.max(0, first - kernel.last);
        int to = Math.min(most, last - kernel.first);
        if (to < from || last < first || kernel.last < kernel.first) {
            return EMPTY;
        }
        double[] out = new double[to - from + 1 + 2 * BLOCK];
        for (int x = from; x <= to; x += BLOCK) {
            int lowest = Math.max(kernel.first, first - x - (BLOCK - 1));
            int terms = Math.min(kernel.last, last - x) - lowest + 1;
            int kernelAt = kernel.offset + lowest;
            int signalAt = offset + x + lowest;
            // Four neighbouring dot products at once: they share their loads, and their additions overlap in the
            // processor.
            double sum0 = 0;
            double sum1 = 0;
            double sum2 = 0;
            double sum3 = 0;
            double signal0 = values[signalAt];
            double signal1 = values[signalAt + 1];
            double signal2 = values[signalAt + 2];
            for (int k = 0; k < terms; k++) {
                double weight = kernel.values[kernelAt + k];
                double signal3 = values[signalAt + k + 3];
                sum0 += weight * signal0;
                sum1 += weight * signal1;
                sum2 += weight * signal2;
                sum3 += weight * signal3;
                signal0 = signal1;
                signal1 = signal2;
                signal2 = signal3;
            }
            out[BLOCK + x - from] = sum0;
            out[BLOCK + x - from + 1] = sum1;
            out[BLOCK + x - from + 2] = sum2;
            out[BLOCK + x - from + 3] = sum3;
        }
        Arrays.fill(out, BLOCK + to - from + 1, out.length, 0);
        return new Weights(out, BLOCK - from, from, to, 0).trim(floor);
    }

    private Weights mirror() {
        double[] mirrored = new double[last - first + 1 + 2 * BLOCK];
        for (int k = first; k <= last; k++) {
            mirrored[BLOCK + last - k] = values[offset + k];
        }
        return new Weights(mirrored, BLOCK + last, -last, -first, 0);
    }

    /** Less the highest counts that hold this share of the whole. It works in place, so it is only for weights that nothing else has seen. */
    public Weights cutTail(double share) {
        double sum = 0;
        for (int k = first; k <= last; k++) {
            sum += values[offset + k];
        }
        int to = last;
        for (double left = share * sum; to > first && values[offset + to] <= left; to--) {
            left -= values[offset + to];
            values[offset + to] = 0;
        }
        return to == last ? this : new Weights(values, offset, first, to, logMass);
    }

    /** Zeroes the small weights at the ends in place, so it is only for weights under construction. */
    private Weights trim(double floor) {
        int from = first;
        int to = last;
        while (from <= to && values[offset + from] <= floor) {
            values[offset + from++] = 0;
        }
        while (to >= from && values[offset + to] <= floor) {
            values[offset + to--] = 0;
        }
        return new Weights(values, offset, from, to, logMass);
    }
}
