package imes.queueing.network;

import imes.model.Limits;
import imes.queueing.model.Meter;

/** The throttle of a stock point: what it is owed empties its shelf, and then makes its own claimants wait. */
final class Relay implements Throttle {
    private final double[] otherwiseAway;
    private final int level;
    private final Claimants claimants;
    private final Meter meter;
    private double[] weights = Counts.NONE;

    /** {@code otherwiseAway} are its units away, but for those that this source owes it. */
    Relay(double[] otherwiseAway, int level, Claimants claimants, Meter meter) {
        this.otherwiseAway = otherwiseAway;
        this.level = level;
        this.claimants = claimants;
        this.meter = meter;
    }

    @Override
    public double[] upTo(int count) {
        int last = Math.min(count, mostOwed());
        if (weights.length > last) {
            return weights;
        }
        double[] waiting = claimants.upTo(Math.max(0, last + otherwiseAway.length - 1 - level));
        weights = new double[last + 1];
        for (int owed = 0; owed <= last; owed++) {
            weights[owed] = weight(otherwiseAway, level - owed, waiting);
        }
        meter.add(20L + (long) weights.length * otherwiseAway.length);
        return Counts.divide(weights, weights[0]);
    }

    @Override
    public int mostOwed() {
        return Math.min(Limits.NETWORK_QUEUE, level + claimants.mostOwed());
    }

    /** The mean of the claimants' throttle, where so many spares are left to cover the units that are otherwise away. */
    static double weight(double[] otherwiseAway, int spares, double[] waiting) {
        int covered = Math.max(0, spares);
        double weight = Counts.total(otherwiseAway, covered);
        int end = Math.min(otherwiseAway.length, waiting.length + spares);
        for (int away = covered; away < end; away++) {
            weight += otherwiseAway[away] * waiting[away - spares];
        }
        return weight;
    }
}
