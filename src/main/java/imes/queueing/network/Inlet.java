package imes.queueing.network;

import java.util.Arrays;

/** The throttle on one stage of a stock point: its units empty the shelf, then make orders wait, and so leave positions empty. */
public final class Inlet {
    /** A count with a smaller weight is as good as impossible. */
    private static final double LEAST = 1e-60;

    private final double[] elsewhere;
    private final int level;
    private final Claimants claimants;
    private final double throughput;
    private int asked;
    private double[] known = {};

    Inlet(double[] elsewhere, int level, Claimants claimants, double throughput) {
        this.elsewhere = elsewhere;
        this.level = level;
        this.claimants = claimants;
        this.throughput = throughput;
    }

    /** The share of the whole fleets' flow that the stages below let through. */
    public double throughput() {
        return throughput;
    }

    /**
     * For each count in the stage, the product of the shares of that flow which still come at the counts below it. The array is
     * shorter than asked where the fleets cannot put more units there.
     */
    public double[] weights(int length) {
        if (length > asked) {
            known = measured(length);
            asked = length;
        }
        return Arrays.copyOf(known, Math.min(length, known.length));
    }

    private double[] measured(int length) {
        double[] waiting = claimants.upTo(Math.max(0, length + elsewhere.length - 2 - level));
        double[] weights = new double[length];
        for (int count = 0; count < length; count++) {
            weights[count] = Relay.weight(elsewhere, level - count, waiting);
            if (count > 0 && !(weights[count] > LEAST * weights[0])) {
                return Counts.divide(Arrays.copyOf(weights, count), weights[0]);
            }
        }
        return Counts.divide(weights, weights[0]);
    }
}
