package imes.queueing.exact;

import imes.queueing.stages.Weights;

/**
 * How far the depot's queue is followed.
 *
 * @param negligible the chance at which its tails are cut
 */
record Tails(double negligible) {
    static final Tails WHOLE = new Tails(Weights.NEGLIGIBLE);

    /** Depot stock makes the figures approximate, by far more than this. */
    private static final double WITH_DEPOT_STOCK = 1e-12;

    double negligible(Routes routes) {
        return routes.stocked() ? Math.max(WITH_DEPOT_STOCK, negligible) : negligible;
    }
}
