package imes.simulation;

import java.util.SplittableRandom;

/** Draws the logarithmic size of a batch of removals. */
final class BatchSizes {
    private BatchSizes() {}

    /** Kemp's method: the size is geometric, with a ratio that is itself drawn. */
    static int draw(double varianceRatio, SplittableRandom random) {
        double ratio = -Math.expm1(-random.nextDouble() * Math.log(varianceRatio));
        return ratio == 0 ? 1 : 1 + (int) (Math.log(1 - random.nextDouble()) / Math.log(ratio));
    }
}
