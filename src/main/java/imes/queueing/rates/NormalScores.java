package imes.queueing.rates;

import java.util.Arrays;
import org.apache.commons.math3.distribution.NormalDistribution;

/** The trapezoid rule over the normal score of an uncertain rate, with so many steps on each side of 0. */
public record NormalScores(int steps) {
    /** The rule covers this many standard deviations. */
    private static final double SPAN = 3.6;

    private static final int FEWEST_STEPS = 3;

    /** The more units are away, the more sharply the service changes with the rate. */
    public static NormalScores of(double spread, double unitsAway, int mostSteps) {
        return new NormalScores(
                (int) Math.min(mostSteps, FEWEST_STEPS + Math.ceil(2.5 * spread * Math.sqrt(unitsAway))));
    }

    /** They add up to 1. */
    public double[] weights() {
        double[] weights = new double[2 * steps + 1];
        Arrays.setAll(weights, i -> Math.exp(-score(i) * score(i) / 2));
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }

    /** The factor on the rate at each score. */
    public double[] factors(double spread) {
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        double[] chances = new double[2 * steps + 1];
        Arrays.setAll(chances, i -> normal.cumulativeProbability(score(i)));
        return new RateFactor(spread).quantiles(chances, weights());
    }

    private double score(int place) {
        return SPAN * (place - steps) / steps;
    }
}
