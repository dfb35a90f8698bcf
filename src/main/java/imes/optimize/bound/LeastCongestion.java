package imes.optimize.bound;

import imes.queueing.exact.DepotCoupling;
import imes.work.Cancellation;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * For each base, and each sum of the other bases' loads, a ψ whose slopes are at most those of any plan with that sum.
 *
 * <p>It starts from φ and sums the other bases out one at a time: g(x) becomes Σ A(d)·g(x + d). Where several choices of levels
 * reach one sum, it keeps the least slope at each x. Each A is log-concave, so lower slopes before a step give lower slopes after it.
 * Cutting a sum short lowers them too, since the true g is log-convex. Halving the set of bases serves them all in N log N steps.
 */
final class LeastCongestion {
    private final Loads loads;
    private final DepotCoupling coupling;
    private final double[] depot;

    /** Is told the least ψ of each base in turn. */
    @FunctionalInterface
    interface Listener {
        void meets(int base, int othersLoad, double[] slopes);
    }

    LeastCongestion(Loads loads, DepotCoupling coupling) {
        this.loads = loads;
        this.coupling = coupling;
        depot = coupling.depot();
    }

    /** About the multiplications that {@link #forEach} takes. */
    double work() {
        int bases = loads.box().bases();
        double terms = IntStream.range(0, bases)
                .mapToDouble(base -> loads.lightest(base).length * (loads.owed(base) + 2.0))
                .sum();
        double lengths = 0;
        for (int part = 2; part < 2 * bases; part *= 2) {
            lengths += Math.min(depot.length, 1.5 * loads.owed(0, bases) / part);
        }
        return (loads.most() + 1) * terms * lengths / 2;
    }

    void forEach(Listener listener) {
        within(0, loads.box().bases(), Map.of(0, depot), listener);
    }

    /** {@code outside} has the slopes by load, with every base summed out but those from {@code from} to below {@code to}. */
    private void within(int from, int to, Map<Integer, double[]> outside, Listener listener) {
        if (to - from == 1) {
            outside.forEach((load, slopes) -> listener.meets(from, load, Arrays.copyOf(slopes, loads.owed(from))));
            return;
        }
        int middle = (from + to) >>> 1;
        within(from, middle, summedOut(outside, middle, to, loads.owed(from, middle)), listener);
        within(middle, to, summedOut(outside, from, middle, loads.owed(middle, to)), listener);
    }

    /** The result is needed for up to {@code owed} units. */
    private Map<Integer, double[]> summedOut(Map<Integer, double[]> start, int from, int to, int owed) {
        Map<Integer, double[]> byLoad = start;
        for (int base = from; base < to; base++) {
            byLoad = summedOut(byLoad, base, Math.min(depot.length, owed + loads.owed(base + 1, to)));
        }
        return byLoad;
    }

    private Map<Integer, double[]> summedOut(Map<Integer, double[]> before, int base, int length) {
        int[] levels = loads.lightest(base);
        double[][] demands = Arrays.stream(levels)
                .mapToObj(level -> coupling.demand(base, level, loads.owed(base)))
                .toArray(double[][]::new);
        Step step = new Step(loads.owed(base), length);
        Map<Integer, double[]> after = new TreeMap<>();
        before.forEach((load, slopes) -> {
            Cancellation.check();
            step.startFrom(slopes);
            for (int i = 0; i < levels.length; i++) {
                step.lower(after.computeIfAbsent(load + loads.of(base, levels[i]), any -> unset(length)), demands[i]);
            }
        });
        return after;
    }

    private static double[] unset(int length) {
        double[] slopes = new double[length];
        Arrays.fill(slopes, Double.POSITIVE_INFINITY);
        return slopes;
    }

    /** Sums one base out of one g, by Horner's rule on the slopes, so that the size of g itself never matters. */
    private static final class Step {
        /** Row d has g's slopes from d on. The inner loop then has one index, which lets the compiler vectorise it. */
        private final double[][] shifted;

        /** Σ A(d)·g(x + d) / g(x). */
        private final double[] sums;

        Step(int owed, int length) {
            shifted = new double[Math.max(1, owed)][length + 1];
            sums = new double[length + 1];
        }

        void startFrom(double[] slopes) {
            double[] padded = Arrays.copyOf(slopes, shifted.length + sums.length);
            for (int owed = 0; owed < shifted.length; owed++) {
                System.arraycopy(padded, owed, shifted[owed], 0, sums.length);
            }
        }

        /** Lowers each of {@code least} to the slope that an A gives. */
        void lower(double[] least, double[] demand) {
            Arrays.fill(sums, 1);
            for (int owed = demand.length - 1; owed >= 0; owed--) {
                nest(sums, demand[owed], shifted[owed]);
            }
            for (int x = 0; x < least.length; x++) {
                double slope = shifted[0][x] * sums[x + 1] / sums[x];
                // After an overflow, only 0 is sure to be low enough.
                least[x] = Math.min(least[x], Double.isFinite(slope) ? slope : 0);
            }
        }

        private static void nest(double[] sums, double demand, double[] slopes) {
            for (int x = 0; x < sums.length; x++) {
                sums[x] = 1 + demand * slopes[x] * sums[x];
            }
        }
    }
}
