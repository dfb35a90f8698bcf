package imes.queueing.network;

/** How the orders that wait at a stock point fall on those who placed them. */
@FunctionalInterface
interface Split {
    /** As {@link Claimants#share}. */
    double[] share(int claimant, double[] waiting);
}
