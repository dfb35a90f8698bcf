package imes.queueing.stages;

import imes.model.StockPoint;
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
    private static final int LEAST_BOUNDING_FLEET = 4;

    private Saturation() {}

    /**
     * A fleet with single removals whose ceilings are no lower than this base's; 0 if there is none. Batches raise the ceilings: they keep
     * more positions empty for a time and none at others, as a smaller fleet does, and one that is large beside the fleet sends the shop only part of its units.
     */
    public static int boundingFleet(StockPoint base) {
        if (base.varianceRatio() == 1) {
            return base.operating();
        }
        int fleet = (int) (base.operating() / base.varianceRatio());
        return fleet < LEAST_BOUNDING_FLEET ? 0 : fleet;
    }

    /** The share of removals met and the protection are both the load times the fill rate. */
    public static double ceiling(TargetMeasure measure, int fleet, double load) {
        if (fleet == 0) {
            return 1;
        }
        return (measure == TargetMeasure.SHELF ? 1 : Math.max(1, load)) * fillCeiling(fleet, load);
    }

    public static double fillCeiling(int fleet, double load) {
        if (load <= 1 || fleet == 0) {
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
