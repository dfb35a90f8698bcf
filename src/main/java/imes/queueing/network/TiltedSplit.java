package imes.queueing.network;

import java.util.function.IntToDoubleFunction;

/**
 * A split whose shares depend on the length of the queue, for two reasons.
 *
 * <ul>
 *   <li>A short queue holds the latest orders, and a long one reaches back to when the fleets were different.
 *   <li>An order whose failed unit is slow to come back lengthens the queue. So a long queue holds more of those.
 * </ul>
 */
final class TiltedSplit implements Split {
    /** Odds are not worth the work unless they are this far from even, on average over the orders that wait. */
    private static final double NOTICED = 0.005;

    /** Nor unless they move so many of a claimant's orders. */
    private static final double NOTICED_ORDERS = 0.0005;

    private static final double LEAST_FACTOR = 0.01;
    private static final double MOST_CROWDED = 2;

    private final Law.Shelf shelf;
    private final double[][] aging;
    private final Lingering lingering;
    private final IntToDoubleFunction side;

    /** For each claimant, the factor on its flow at each length of the queue. */
    private double[][] factors = {};

    /** For each length, the sum of the tilted flows. */
    private double[] totals = {};

    private double total;

    /**
     * @param aging for evenly spaced windows from the shorter of {@link Ages} to the longer, the factor on each claimant's flow
     * @param side as {@link Ages#side}
     */
    TiltedSplit(Law.Shelf shelf, double[][] aging, Lingering lingering, IntToDoubleFunction side) {
        this.shelf = shelf;
        this.aging = aging;
        this.lingering = lingering;
        this.side = side;
    }

    @Override
    public double[] share(int claimant, double[] waiting) {
        Claimants claimants = shelf.claimants();
        tabulate(waiting.length);
        double own = claimants.flow(claimant);
        double[] odds = new double[waiting.length];
        double[] throttle = claimants.upTo(waiting.length - 1);
        double chance = 0;
        double orders = 0;
        double moved = 0;
        for (int count = 0; count < odds.length; count++) {
            double factor = factors[claimant][count];
            double others = (totals[count] - own * factor) / (total - own);
            odds[count] = total - own > 1e-6 * total ? factor / others : 1;
            double weight = waiting[count] * Counts.at(throttle, count);
            chance += weight;
            orders += weight * count;
            moved += weight * count * Math.abs(odds[count] - 1);
        }
        boolean noticed = moved > NOTICED * orders && moved * own / total > NOTICED_ORDERS * chance;
        return noticed ? claimants.share(claimant, waiting, odds) : claimants.share(claimant, waiting);
    }

    private void tabulate(int length) {
        if (totals.length >= length) {
            return;
        }
        Claimants claimants = shelf.claimants();
        factors = new double[claimants.size()][length];
        totals = new double[length];
        for (int count = 0; count < length; count++) {
            double place = (side.applyAsDouble(count) + 1) / 2 * (aging.length - 1);
            int below = Math.min(aging.length - 2, (int) place);
            double crowding = crowding(shelf.level() + count);
            total = 0;
            for (int i = 0; i < factors.length; i++) {
                double aged = aging[below][i] + (place - below) * (aging[below + 1][i] - aging[below][i]);
                factors[i][count] = atLeast(aged) * atLeast(lingering.factor(i, crowding));
                total += claimants.flow(i);
                totals[count] += claimants.flow(i) * factors[i][count];
            }
        }
    }

    /** One more unit away makes this count so much likelier. */
    private double crowding(int away) {
        double here = Counts.at(shelf.away(), away);
        return away > 0 && here > 0 ? Math.min(MOST_CROWDED, Counts.at(shelf.away(), away - 1) / here - 1) : 0;
    }

    private static double atLeast(double factor) {
        return factor < LEAST_FACTOR ? LEAST_FACTOR : factor;
    }
}
