package imes.model;

/**
 * The work that reaches a shared shop, as one of its items meets it.
 *
 * @param othersSquared Σ λ·s²·z over the other items, which says how long their batches hold a channel
 * @param othersPeakedness the mean of their {@link #peakedness} z, by their work
 * @param othersSpread the standard deviation of their work, as a share of it, where their rates are uncertain
 * @param meanWait of a unit, until a channel takes it
 */
public record ShopTraffic(
        WorkCurve own,
        WorkCurve others,
        double othersSquared,
        double othersPeakedness,
        double othersSpread,
        double meanWait) {
    /** The variance over the mean of the channels that a flow with this variance ratio would keep busy in an ample shop. */
    public static double peakedness(double varianceRatio) {
        return (varianceRatio + 1) / 2;
    }

    /** The channels that all the items would keep busy if every fleet were whole. */
    public double offered() {
        return own.offered() + others.offered();
    }

    public double ownShare() {
        return offered() == 0 ? 0 : own.offered() / offered();
    }

    /** Whether other parts send work too. */
    public boolean isShared() {
        return others.offered() > 0;
    }
}
