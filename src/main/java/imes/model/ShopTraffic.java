package imes.model;

/**
 * The work that reaches a shared shop, as one of its items meets it.
 *
 * @param othersSquared Σ λ·s² over the other items, which says how long their repairs hold a channel
 * @param othersSpread the standard deviation of their work, as a share of it, where their rates are uncertain
 * @param meanWait of a unit, until a channel takes it
 */
public record ShopTraffic(WorkCurve own, WorkCurve others, double othersSquared, double othersSpread, double meanWait) {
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
