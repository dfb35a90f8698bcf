package imes.queueing.batches;

import imes.model.StockPoint;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** The logarithmic size of a batch of removals, which makes their count over any time negative binomial. */
public record Batch(double varianceRatio) {
    /** The logarithm of a chance that is too small to count. */
    private static final double LOG_TAIL = -21;

    private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();

    /** A geometric size: after each unit, another follows with the chance {@code goesOn}. */
    public record Geometric(double chance, double goesOn) {}

    /** The variance ratio of those removals that take one route, each with this chance. */
    static double thinned(double varianceRatio, double chance) {
        return 1 + (varianceRatio - 1) * chance;
    }

    /** The steps after which a weight that shrinks by this ratio at each no longer counts. */
    static int reach(double ratio) {
        return 1 + (ratio <= 0 ? 0 : (int) (LOG_TAIL / Math.log(ratio)));
    }

    public double mean() {
        return StockPoint.meanBatch(varianceRatio);
    }

    /** The ratio by which the chances of large sizes fall. */
    double goesOn() {
        return 1 - 1 / varianceRatio;
    }

    /** Larger batches are too rare to count. */
    int largest() {
        return reach(goesOn());
    }

    /** The chance of more units than each size below {@code count}. */
    double[] chancesAbove(int count) {
        double[] above = new double[count];
        double goesOn = goesOn();
        double term = mean() / varianceRatio;
        double left = 1;
        for (int size = 0; size < count && left > 0; size++, term *= goesOn) {
            above[size] = left;
            left -= term / (size + 1);
        }
        return above;
    }

    /**
     * A logarithmic size is geometric with a mean whose logarithm is uniform from 0 to ln v. Gauss's rule makes that a
     * few geometric sizes, to about 1e-7, and each of those turns a sum over the sizes into one running sum.
     */
    public Geometric[] asGeometrics() {
        if (varianceRatio == 1) {
            return new Geometric[] {new Geometric(1, 0)};
        }
        double span = Math.log(varianceRatio);
        GaussIntegrator rule = RULES.legendre(5 + (int) (2 * span));
        Geometric[] sizes = new Geometric[rule.getNumberOfPoints()];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = new Geometric(rule.getWeight(i) / 2, -Math.expm1(-span * (1 + rule.getPoint(i)) / 2));
        }
        return sizes;
    }
}
