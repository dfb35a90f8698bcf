package imes.queueing.batches;

import imes.queueing.model.Meter;
import imes.work.Cancellation;
import java.util.function.IntToDoubleFunction;

/** One base's part of some units. A batch belongs to one base, so the split is beta-binomial. */
final class UnitShares {
    /** Totals are split at steps of at most one in this many of themselves. */
    private static final int STEPS = 12;

    /** Below this the split is as good as binomial. */
    private static final double LEAST_CLUSTERING = 1e-9;

    /** A chance is carried as its logarithm while that is below this. */
    private static final double LOG_TINY = -600;

    /** From about here on, five terms of Stirling's series give ln Γ to 1e-14. */
    private static final int STIRLING_FROM = 12;

    private UnitShares() {}

    /**
     * The split of a large total is far wider than one unit, so only some totals are split. Each total between two of them gives
     * its chance to both, in the parts that keep the mean.
     *
     * @param shares the base's mean share of each number of units
     * @param clustering for each number of units, how much one of them raises the chance that another is the same base's
     * @param most the base's counts are wanted this far
     */
    static double[] of(
            double[] chances, IntToDoubleFunction shares, IntToDoubleFunction clustering, int most, Meter meter) {
        int last = chances.length - 1;
        double[] own = new double[1 + Math.min(most, last)];
        own[0] = chances[0];
        double carried = 0;
        for (int units = 1; units <= last; ) {
            Cancellation.check();
            double share = shares.applyAsDouble(units);
            double step = Math.max(LEAST_CLUSTERING, clustering.applyAsDouble(units));
            int stride = units < 2 * STEPS ? 1 : stride(units, last, share, step);
            double weight = carried + chances[units];
            carried = 0;
            double distance = 1;
            for (int between = 1; between < stride; between++, distance++) {
                double further = chances[units + between] * distance / stride;
                carried += further;
                weight += chances[units + between] - further;
            }
            if (weight > 0) {
                addSplit(own, weight, units, share / step, (1 - share) / step);
                meter.add(200L + 6L * Math.min(units, most) + 3L * stride);
            }
            units += stride;
        }
        return UnitCounts.trimmed(own);
    }

    private static int stride(int units, int last, double share, double step) {
        double width = Math.sqrt(units * (1 - share) / share * (1 + units * step) / (1 + step));
        return (int) Math.max(1, Math.min(last - units, Math.min((double) units / STEPS, width / 3)));
    }

    private static void addSplit(double[] own, double weight, int units, double alpha, double beta) {
        int end = Math.min(units, own.length - 1);
        double log = Math.log(weight) + logChanceOfNone(units, alpha, beta);
        int mine = 0;
        for (; mine < end && log < LOG_TINY; mine++) {
            log += Math.log(ratio(units, mine, alpha, beta));
        }
        addFrom(own, mine, Math.exp(log), units, alpha, beta);
    }

    private static void addFrom(double[] own, int from, double first, int units, double alpha, double beta) {
        int end = Math.min(units, own.length - 1);
        double chance = first;
        int mine = from;
        for (double count = from; mine < end && chance > Double.MIN_NORMAL; mine++, count++) {
            own[mine] += chance;
            chance *= ratio(units, count, alpha, beta);
        }
        own[mine] += chance;
    }

    private static double ratio(double units, double mine, double alpha, double beta) {
        return (units - mine) * (alpha + mine) / ((mine + 1) * (beta + units - mine - 1));
    }

    /** Of Π (β + k) ÷ (α + β + k) over k below {@code units}. The first factors are multiplied out, and Stirling's series gives the rest. */
    static double logChanceOfNone(int units, double alpha, double beta) {
        int singly = Math.min(units, (int) Math.max(0, STIRLING_FROM - beta));
        double product = 1;
        for (double k = 0; k < singly; k++) {
            product *= (beta + k) / (alpha + beta + k);
        }
        double rest = units - singly;
        double low = beta + singly;
        double high = alpha + low;
        double ofRest =
                rest == 0 ? 0 : rest * Math.log((low + rest) / (high + rest)) + rise(low, rest) - rise(high, rest);
        return Math.log(product) + ofRest;
    }

    /** ln Γ(x + n) − ln Γ(x), less n·ln(x + n) − n. */
    private static double rise(double x, double n) {
        return (x - 0.5) * Math.log1p(n / x) + stirling(x + n) - stirling(x);
    }

    private static double stirling(double x) {
        double square = 1 / (x * x);
        return (1.0 / 12 - square * (1.0 / 360 - square * (1.0 / 1260 - square * (1.0 / 1680 - square / 1188)))) / x;
    }
}
