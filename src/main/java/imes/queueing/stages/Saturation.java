package imes.queueing.stages;

import imes.model.TargetMeasure;

/**
 * The fill rate that endless stock gives when repairs cannot keep up.
 *
 * <p>The load here is the failures of a whole fleet over the units that come back. Above 1, spares only lengthen the
 * queue, the backorders j have weights load^j·Π(1 − k/m), and the fill rate has a ceiling. No finite stock does better
 * for the same flow of repairs.
 */
public final class Saturation {
    private static final int BISECTIONS = 60;

    private Saturation() {}

    /** The share of removals met and the protection are both the load times the fill rate. */
    public static double ceiling(TargetMeasure measure, int fleet, double load) {
        return (measure == TargetMeasure.SHELF ? 1 : Math.max(1, load)) * fillCeiling(fleet, load);
    }

    public static double fillCeiling(int fleet, double load) {
        if (load <= 1) {
            return 1;
        }
        double sum = 0;
        double term = 1;
        for (int missing = 0; term > Weights.NEGLIGIBLE * sum && sum < Weights.HUGE; missing++) {
            sum += term;
            term *= load * (fleet - missing) / fleet;
        }
        return 1 / (1 + (load - 1) * sum);
    }

    /** The share of its whole fleet's failures that must be repaired, at least, for a base to reach a fill rate. */
    public static double leastThroughput(TargetMeasure measure, int fleet, double fillRate) {
        double low = 0;
        double high = 1;
        for (int i = 0; i < BISECTIONS && fillRate > 0; i++) {
            double middle = (low + high) / 2;
            if (ceiling(measure, fleet, 1 / middle) < fillRate) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
