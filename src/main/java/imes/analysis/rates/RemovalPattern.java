package imes.analysis.rates;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;

/** Whether a part's removals came at a steady rate and independently, as the model takes them to. */
public enum RemovalPattern {
    STEADY,
    RISING,
    FALLING,
    CLUSTERED;

    private static final int FEWEST = 10;

    /** Each test flags about one steady part in 400, so that a large catalogue is not buried in warnings. */
    private static final double TREND_LIMIT = 3;

    private static final double CLUSTER_CHANCE = 0.001;

    /** {@code times} are shares of the period. Laplace's test finds a trend, and the index of dispersion clusters. */
    public static RemovalPattern of(double[] times) {
        int count = times.length;
        if (count < FEWEST) {
            return STEADY;
        }
        double trend = (Arrays.stream(times).sum() / count - 0.5) * Math.sqrt(12.0 * count);
        if (Math.abs(trend) > TREND_LIMIT) {
            return trend > 0 ? RISING : FALLING;
        }
        // No bin is so short that weekends would show as clusters in a year's log.
        int[] bins = new int[Math.min(count / 2, 26)];
        Arrays.stream(times).forEach(time -> bins[Math.min(bins.length - 1, (int) (time * bins.length))]++);
        double mean = (double) count / bins.length;
        double dispersion = Arrays.stream(bins)
                .mapToDouble(seen -> (seen - mean) * (seen - mean) / mean)
                .sum();
        return Gamma.regularizedGammaQ((bins.length - 1) / 2.0, dispersion / 2) < CLUSTER_CHANCE ? CLUSTERED : STEADY;
    }
}
