package imes.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A simulated mean, and half the width of its 95% confidence interval. */
public record Estimate(double mean, double halfWidth) {
    /** For a measure that does not apply. */
    public static final Estimate NONE = new Estimate(Double.NaN, Double.NaN);

    static final int REPLICATIONS = 20;

    /** Student's t at 97.5%, with 19 degrees of freedom. */
    private static final double T = 2.093024054408;

    static <T> Estimate of(List<T> replications, ToDoubleFunction<T> measure) {
        double[] values = replications.stream().mapToDouble(measure).toArray();
        double mean = Arrays.stream(values).sum() / REPLICATIONS;
        double variance = Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / (REPLICATIONS - 1);
        return new Estimate(mean, T * Math.sqrt(variance / REPLICATIONS));
    }

    public boolean covers(double value) {
        return Math.abs(value - mean) <= halfWidth;
    }
}
