package imes.queueing.shops;

/** The work that one part sends to a shared shop, as the wait there empties positions. */
public interface ShopResponse {
    /** If the rates are {@code factor} times those believed. */
    double at(double wait, double factor);

    /** The standard deviation of that factor. */
    double rateSpread();

    /** Of the units that reach the shop. */
    double varianceRatio();

    /** The mean repair time of the sub-parts that come to the same shop together with one of its units. */
    default double subPartWork() {
        return 0;
    }

    /** The repair time of its units that wait for a sub-part before they can join the queue, while the wait is so long. */
    default double heldBack(double wait) {
        return 0;
    }

    /** An uncertain rate is taken at the two points of Gauss's rule. */
    default double at(double wait) {
        double spread = rateSpread();
        if (spread == 0) {
            return at(wait, 1);
        }
        double centre = 1 + spread * spread;
        double reach = spread * Math.sqrt(centre);
        double high = (1 - centre + reach) / (2 * reach);
        return high * at(wait, centre + reach) + (1 - high) * at(wait, centre - reach);
    }
}
