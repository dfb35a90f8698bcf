package imes.queueing.stages;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;

/** A sum of positive terms that are given as logarithms, since they leave a double's range. */
public final class LogSum {
    /** A term this far below the largest changes no digit of the sum. */
    private static final double UNSEEN = -40;

    private static final double[] FACTORIALS =
            IntStream.range(0, 512).mapToDouble(n -> Gamma.logGamma(n + 1)).toArray();

    private double largest = Double.NEGATIVE_INFINITY;
    private double sum;

    /** log n!. */
    public static double factorial(int n) {
        return n < FACTORIALS.length ? FACTORIALS[n] : Gamma.logGamma(n + 1.0);
    }

    public void add(double log) {
        if (log > largest) {
            sum = sum * Math.exp(largest - log) + 1;
            largest = log;
        } else if (log - largest > UNSEEN) {
            sum += Math.exp(log - largest);
        }
    }

    public double log() {
        return largest + Math.log(sum);
    }
}
