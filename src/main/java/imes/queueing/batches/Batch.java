package imes.queueing.batches;

import imes.model.StockPoint;

/** The logarithmic size of a batch of removals, which makes their count over any time negative binomial. */
final class Batch {
    private static final double TAIL = 1e-10;

    private final double varianceRatio;
    private final double mean;
    private final double[] above;

    Batch(double varianceRatio) {
        this.varianceRatio = varianceRatio;
        mean = StockPoint.meanBatch(varianceRatio);
        double goesOn = 1 - 1 / varianceRatio;
        above = new double[1 + (goesOn == 0 ? 0 : (int) (Math.log(TAIL) / Math.log(goesOn)))];
        double[] sizes = new double[above.length];
        double term = mean / varianceRatio;
        for (int size = 1; size <= sizes.length; size++, term *= goesOn) {
            sizes[size - 1] = term / size;
        }
        // Summed from the far end, so that no digits cancel.
        double tail = 0;
        for (int size = above.length - 1; size >= 0; size--) {
            tail += sizes[size];
            above[size] = tail;
        }
    }

    /** The variance ratio of those removals that take one route, each with this chance. */
    static double thinned(double varianceRatio, double chance) {
        return 1 + (varianceRatio - 1) * chance;
    }

    double varianceRatio() {
        return varianceRatio;
    }

    double mean() {
        return mean;
    }

    /** Larger batches are too rare to count. */
    int largest() {
        return above.length;
    }

    double chanceAbove(int size) {
        return above[size];
    }
}
