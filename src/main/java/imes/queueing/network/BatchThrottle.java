package imes.queueing.network;

import java.util.Arrays;

/**
 * A claimant's throttle as its source feels it, where orders come in batches. A loss of orders shortens the tail of a count less than
 * it does for single removals, by the count's peakedness. A source gets only part of each batch, and a queue is less peaked than a
 * pipeline, so the same loss weighs more there than at the claimant.
 */
final class BatchThrottle implements Throttle {
    private final Throttle own;
    private final double ownPeakedness;
    private final double peakedness;
    private final double lost;
    private final double ordered;
    private double[] weights = Counts.NONE;

    /**
     * @param lost the share of the orders that never come because their own batch has emptied the position, while nothing is owed
     * @param ordered the share of the claimant's units that it orders from this source
     */
    BatchThrottle(Throttle own, double ownPeakedness, double peakedness, double lost, double ordered) {
        this.own = own;
        this.ownPeakedness = ownPeakedness;
        this.peakedness = peakedness;
        this.lost = lost;
        this.ordered = ordered;
    }

    /** The ratio of two weights in a row, where this share of the orders still comes. One over the peakedness turns it back. */
    static double felt(double running, double peakedness) {
        return running / (running + (1 - running) / peakedness);
    }

    @Override
    public double atRest() {
        return (1 - lost) * felt(own.atRest(), 1 / ownPeakedness);
    }

    /**
     * The loss at rest goes in full into the source's flow, so only the change from it is weighed. Once orders wait, those of the
     * same batch are among the units owed, and {@code own} counts them. So that part of {@code lost} ends.
     */
    @Override
    public double[] upTo(int count) {
        double[] known = weights.length > count ? weights : own.upTo(count);
        if (known.length > weights.length) {
            weights = new double[known.length];
            weights[0] = 1;
            double atRest = atRest();
            for (int owed = 1; owed < known.length && known[owed] != 0; owed++) {
                double running = (1 - lost * (1 - ordered)) * felt(known[owed] / known[owed - 1], 1 / ownPeakedness);
                weights[owed] = weights[owed - 1] * atRest * felt(running / atRest, peakedness);
            }
        }
        return weights;
    }

    @Override
    public int mostOwed() {
        return own.mostOwed();
    }

    @Override
    public double[] forClaimant(double[] owed) {
        double[] atSource = upTo(owed.length - 1);
        double[] applied = own.upTo(owed.length - 1);
        double[] restated = new double[Math.min(owed.length, atSource.length)];
        Arrays.setAll(restated, units -> atSource[units] == 0 ? 0 : owed[units] * (atSource[units] / applied[units]));
        return restated;
    }
}
