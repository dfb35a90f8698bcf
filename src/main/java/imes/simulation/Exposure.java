package imes.simulation;

import imes.model.StockPoint;
import java.util.Arrays;

/**
 * The removals that a base in no pool can expect in a month, and those that it would meet, given what its shelf held at each
 * moment. They have the means of the counts themselves and far less noise, since a month may see hardly any removals.
 */
final class Exposure {
    private final Outcomes outcomes;
    private final double batchRate;
    private double met;
    private double removed;

    /** What one batch does to a fleet of some size, for each number of spares on the shelf. A single removal is a batch of one. */
    static final class Outcomes {
        private static final double NEGLIGIBLE = 1e-12;

        private final double meanSize;

        /** The units that find a spare. */
        private final double[] met;

        /** The further units that are removed, for each position that is filled. */
        private final double[] unmet;

        Outcomes(double varianceRatio, int operating) {
            meanSize = StockPoint.meanBatch(varianceRatio);
            double[] longer = chancesOfMoreThan(varianceRatio);
            met = new double[longer.length + 1];
            unmet = new double[longer.length + 1];
            for (int shelf = 0; shelf < longer.length; shelf++) {
                met[shelf + 1] = met[shelf] + longer[shelf];
            }
            // A unit takes a given position only if none before it has.
            for (int shelf = longer.length - 1; shelf >= 0; shelf--) {
                unmet[shelf] = longer[shelf] / operating + (1 - 1.0 / operating) * unmet[shelf + 1];
            }
        }

        /** That a batch has more than 0 units, more than 1, and so on. */
        private static double[] chancesOfMoreThan(double varianceRatio) {
            if (varianceRatio == 1) {
                return new double[] {1};
            }
            double ratio = (varianceRatio - 1) / varianceRatio;
            double[] chances = new double[1 + (int) (Math.log(NEGLIGIBLE) / Math.log(ratio))];
            double scale = Math.log1p(varianceRatio - 1);
            Arrays.setAll(chances, below -> Math.pow(ratio, below + 1.0) / ((below + 1) * scale));
            for (int size = chances.length - 2; size >= 0; size--) {
                chances[size] += chances[size + 1];
            }
            return chances;
        }
    }

    /** {@code demand} is the removals in one time unit while the fleet is whole. */
    Exposure(Outcomes outcomes, double demand) {
        this.outcomes = outcomes;
        batchRate = demand / outcomes.meanSize;
    }

    void add(double elapsed, int shelf, int running) {
        int spares = Math.min(shelf, outcomes.met.length - 1);
        met += elapsed * outcomes.met[spares];
        removed += elapsed * (outcomes.met[spares] + running * outcomes.unmet[spares]);
    }

    double met() {
        return batchRate * met;
    }

    double removed() {
        return batchRate * removed;
    }
}
