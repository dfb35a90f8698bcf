package imes.history;

import imes.model.StockPoint;
import java.util.Arrays;
import org.apache.commons.math3.special.Erf;

/**
 * One store with an endless fleet, whose units are each away for the same whole number of periods. Calibration plans and
 * replays it many thousands of times, which the engine would be too slow for.
 */
final class TrialStore {
    /** Gauss and Hermite's five points of the standard normal. */
    private static final double[] NORMALS = {-2.85697, -1.35563, 0, 1.35563, 2.85697};

    private static final double[] WEIGHTS = {0.011257, 0.222076, 0.533334, 0.222076, 0.011257};

    /** Larger batches are counted in lots, which keeps the work small and the shape nearly the same. */
    private static final double LARGEST_RATIO = 20;

    /** With more batches away than this, their number is close to normal. */
    private static final double MANY_BATCHES = 30;

    /** The fewest spares that meet a target, and the share of removals that they should meet. */
    record Level(double spares, double promised) {}

    private TrialStore() {}

    /** A level for each target, of which the lowest comes first. {@code away} is the mean number of units away. */
    static Level[] levels(double away, double varianceRatio, double spread, double... targets) {
        double lot = Math.max(1, varianceRatio / LARGEST_RATIO);
        double ratio = 1 + (varianceRatio - 1) / lot;
        if (away / varianceRatio > MANY_BATCHES) {
            return byMoments(away, varianceRatio, spread, targets);
        }
        double[] means = meansAtRemoval(away / lot, spread);
        double[] chances = new double[means.length];
        double[] slopes = new double[means.length];
        double perUnit = 1 / StockPoint.meanBatch(ratio);
        Arrays.setAll(chances, node -> Math.exp(-means[node] * perUnit));
        Arrays.fill(slopes, -perUnit);
        // The share met by S spares is the slope of E[min(away, S)] against the mean away.
        Level[] levels = new Level[targets.length];
        double gain = 0;
        double met = 0;
        for (int count = 0, target = 0; target < targets.length; count++) {
            for (int node = 0; node < means.length; node++) {
                gain -= WEIGHTS[node] * chances[node] * slopes[node];
                double growth = means[node] + count * (ratio - 1);
                slopes[node] += 1 / growth;
                chances[node] *= growth / (ratio * (count + 1));
            }
            for (; target < targets.length && met + gain >= targets[target]; target++) {
                // A count of lots stands for the units from half a lot below it to half a lot above.
                double shift = (lot - 1) / 2;
                double spares = Math.max(1, Math.ceil(lot * (count + (targets[target] - met) / gain) - shift));
                levels[target] = new Level(spares, Math.min(1, met + gain * ((spares + shift) / lot - count)));
            }
            met += gain;
        }
        return levels;
    }

    /** A removal is likelier where the rate is high, so it sees a Gamma factor whose shape is greater by 1. */
    private static double[] meansAtRemoval(double away, double spread) {
        double shape = 1 / (spread * spread) + 1;
        double[] means = new double[NORMALS.length];
        Arrays.setAll(means, node -> away * shape / (shape - 1) * Math.max(1e-5, gammaAt(NORMALS[node], 1 / shape)));
        return means;
    }

    private static Level[] byMoments(double away, double varianceRatio, double spread, double[] targets) {
        double seen = away * (1 + spread * spread);
        double mean = seen + (varianceRatio - 1) / 2;
        double variance = seen * varianceRatio + seen * away * spread * spread;
        return Arrays.stream(targets)
                .mapToObj(target -> new Level(
                        Math.ceil(0.5
                                + mean * gammaAt(Math.sqrt(2) * Erf.erfInv(2 * target - 1), variance / (mean * mean))),
                        target))
                .toArray(Level[]::new);
    }

    /** A quantile of a Gamma variable of mean 1, from the normal's, by Wilson and Hilferty's cube root. */
    private static double gammaAt(double normal, double variance) {
        double root = 1 - variance / 9 + normal * Math.sqrt(variance) / 3;
        return root * root * root;
    }

    /** Of the units removed from one period on, those that a level meets if each period's units are evenly spaced. */
    static double met(Counts part, int from, int periodsAway, double spares) {
        double met = 0;
        for (int period = from; period < part.size(); period++) {
            double units = part.units(period);
            if (units > 0) {
                double staying = 0;
                for (int age = 1; age < periodsAway && age <= period; age++) {
                    staying += part.units(period - age);
                }
                double returning = period < periodsAway ? 0 : part.units(period - periodsAway);
                // Unit j of the period finds first + j × step units away.
                double first = staying + returning * (1 - 0.5 / units);
                double step = 1 - returning / units;
                met += below(spares - 0.5 - first, step, units);
            }
        }
        return met;
    }

    /** How many of 0, step, 2 × step and so on, {@code count} in all, are below a limit. */
    private static double below(double limit, double step, double count) {
        if (step == 0) {
            return limit > 0 ? count : 0;
        }
        double some = step > 0 ? Math.ceil(limit / step) : count - Math.floor(limit / step) - 1;
        return Math.max(0, Math.min(count, some));
    }
}
