package imes.queueing.network;

import imes.queueing.model.Meter;
import imes.queueing.stages.Weights;
import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.function.IntToDoubleFunction;

/** Sums over the weights of a number of units. They are arrays from 0 up, are 0 beyond their end, and never change once made. */
final class Counts {
    /** A tail with this share of the weight is dropped. */
    static final double TAIL = 1e-8;

    /** Certainly none. */
    static final double[] NONE = {1};

    private Counts() {}

    /** As far as a count, with weight(n + 1) / weight(n) given. Weights that fall stop where their tail is negligible. */
    static double[] fromRatios(IntToDoubleFunction ratio, int most) {
        double[] weights = new double[Math.min(most, 23) + 1];
        weights[0] = 1;
        double total = 1;
        int last = 0;
        while (last < most) {
            double step = ratio.applyAsDouble(last);
            double next = weights[last] * step;
            if (next <= TAIL * total * (1 - step)) {
                break;
            }
            weights = ++last < weights.length ? weights : Arrays.copyOf(weights, 2 * last);
            weights[last] = next;
            total += next;
            if (total > Weights.HUGE) {
                divide(weights, total);
                total = 1;
            }
        }
        return divide(Arrays.copyOf(weights, last + 1), total);
    }

    static double[] poisson(double mean) {
        return mean == 0 ? NONE : fromRatios(count -> mean / (count + 1), Integer.MAX_VALUE);
    }

    /** Negative binomial, with a variance ratio of 1 + {@code excess}. */
    static double[] inBatches(double mean, double excess) {
        return mean == 0 || excess <= 0
                ? poisson(mean)
                : fromRatios(count -> (mean + count * excess) / (count + 1) / (1 + excess), Integer.MAX_VALUE);
    }

    /** With a variance ratio of 1 + {@code excess}, or as near to that as a count can come. Below 1 it is a mixture of two binomials. */
    static double[] withExcess(double mean, double excess) {
        if (mean == 0 || excess > -TAIL) {
            return inBatches(mean, excess);
        }
        double trials = Math.max(Math.floor(mean) + 1, Math.min(1 / TAIL, mean / -excess));
        int fewer = (int) trials;
        double[] some = divide(binomial(fewer, mean / fewer), 1 / (fewer + 1 - trials));
        return asChances(plus(some, binomial(fewer + 1, mean / (fewer + 1)), trials - fewer));
    }

    /** The chance must be below 1. */
    static double[] binomial(int trials, double chance) {
        return fromRatios(count -> (trials - count) * chance / (count + 1) / (1 - chance), trials);
    }

    /** The convolution, as far as a count. */
    static double[] convolved(double[] some, double[] others, int most, Meter meter) {
        double[] fewer = some.length < others.length ? some : others;
        double[] more = some.length < others.length ? others : some;
        if (fewer.length == 1 && fewer[0] == 1) {
            return more;
        }
        double[] sums = new double[1 + Math.min(most, some.length + others.length - 2)];
        int terms = Math.min(sums.length, fewer.length);
        int i = 0;
        for (; i + 4 <= terms; i += 4) {
            addFourShifted(fewer, i, more, sums);
        }
        for (; i < terms; i++) {
            double weight = fewer[i];
            int end = Math.min(more.length, sums.length - i);
            for (int j = 0; j < end; j++) {
                sums[i + j] += weight * more[j];
            }
        }
        meter.add(20L + (long) fewer.length * Math.min(more.length, sums.length));
        return sums;
    }

    /** Four terms of a convolution at once, so that each sum is read and written a quarter as often. They are added in their order. */
    private static void addFourShifted(double[] fewer, int first, double[] more, double[] sums) {
        double w0 = fewer[first];
        double w1 = fewer[first + 1];
        double w2 = fewer[first + 2];
        double w3 = fewer[first + 3];
        double back1 = 0;
        double back2 = 0;
        double back3 = 0;
        int end = Math.min(more.length, sums.length - first);
        for (int j = 0; j < end; j++) {
            double next = more[j];
            sums[first + j] = sums[first + j] + w0 * next + w1 * back1 + w2 * back2 + w3 * back3;
            back3 = back2;
            back2 = back1;
            back1 = next;
        }
        for (int count = first + end; count < Math.min(sums.length, first + end + 3); count++) {
            sums[count] = sums[count] + w1 * back1 + w2 * back2 + w3 * back3;
            back3 = back2;
            back2 = back1;
            back1 = 0;
        }
    }

    /** The chances of two independent numbers together. */
    static double[] sum(double[] some, double[] others, Meter meter) {
        if (some.length == 1 || others.length == 1) {
            return some.length == 1 ? others : some;
        }
        return asChances(convolved(some, others, Integer.MAX_VALUE, meter));
    }

    /** The chances of how far a count is above a level. */
    static double[] beyond(double[] chances, int level) {
        double[] beyond = level < chances.length ? Arrays.copyOfRange(chances, level, chances.length) : new double[1];
        beyond[0] = total(chances, level + 1);
        return beyond;
    }

    /** With {@code more}, times a factor, added at each count. */
    static double[] plus(double[] weights, double[] more, double factor) {
        double[] sums = Arrays.copyOf(weights, Math.max(weights.length, more.length));
        for (int count = 0; count < more.length; count++) {
            sums[count] += factor * more[count];
        }
        return sums;
    }

    /** For each term, {@code first} joined with all the other terms. */
    static double[][] leavingEachOut(double[] first, double[][] terms, BinaryOperator<double[]> join) {
        double[][] rest = new double[terms.length][];
        for (int i = 0; i < terms.length; i++) {
            rest[i] = i == 0 ? first : join.apply(rest[i - 1], terms[i - 1]);
        }
        double[] later = NONE;
        for (int i = terms.length - 2; i >= 0; i--) {
            later = join.apply(later, terms[i + 1]);
            rest[i] = join.apply(rest[i], later);
        }
        return rest;
    }

    /** Without their negligible tail, and adding up to 1. It may reuse the array. */
    static double[] asChances(double[] weights) {
        double total = total(weights, weights.length);
        int last = weights.length - 1;
        for (double cut = weights[last]; last > 0 && cut < TAIL * total; cut += weights[last]) {
            last--;
        }
        return last == 0
                ? NONE
                : divide(last + 1 == weights.length ? weights : Arrays.copyOf(weights, last + 1), total);
    }

    /** Of the counts below {@code end}. */
    static double total(double[] weights, int end) {
        double total = 0;
        for (int count = 0; count < Math.min(end, weights.length); count++) {
            total += weights[count];
        }
        return total;
    }

    static double dot(double[] some, double[] others) {
        double sum = 0;
        for (int count = 0; count < Math.min(some.length, others.length); count++) {
            sum += some[count] * others[count];
        }
        return sum;
    }

    /** With {@code others} read from an offset on. Four running sums do not have to wait for each other. */
    static double dot(double[] some, double[] others, int offset) {
        int end = Math.min(some.length, others.length - offset);
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int count = 0;
        for (; count < end - 3; count += 4) {
            first += some[count] * others[offset + count];
            second += some[count + 1] * others[offset + count + 1];
            third += some[count + 2] * others[offset + count + 2];
            fourth += some[count + 3] * others[offset + count + 3];
        }
        for (; count < end; count++) {
            first += some[count] * others[offset + count];
        }
        return first + second + third + fourth;
    }

    static double at(double[] weights, int count) {
        return count < weights.length ? weights[count] : 0;
    }

    /** The mean of a function of the count, with each weight multiplied by its factor. */
    static double mean(double[] weights, IntToDoubleFunction factor, IntToDoubleFunction function) {
        double total = 0;
        double sum = 0;
        for (int count = 0; count < weights.length; count++) {
            double weight = weights[count] * factor.applyAsDouble(count);
            total += weight;
            sum += weight * function.applyAsDouble(count);
        }
        return total == 0 ? 0 : sum / total;
    }

    static double mean(double[] weights) {
        return mean(weights, count -> 1, count -> count);
    }

    static double[] divide(double[] weights, double divisor) {
        double factor = 1 / divisor;
        for (int count = 0; count < weights.length; count++) {
            weights[count] *= factor;
        }
        return weights;
    }
}
