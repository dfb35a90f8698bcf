package imes.queueing.network;

import java.util.Arrays;

/**
 * One claimant's orders at a depot that will get no more units. None is ever filled, so the waiting orders never mix into the long run's
 * split. Once the shelf is empty, each claimant's count simply grows at the rate that its own throttle lets through.
 */
final class Unfilled {
    /** The orders in one step of Euler's method, at most. */
    private static final double STEP = 0.02;

    private Unfilled() {}

    /**
     * The chances of its waiting orders at the end of some time.
     *
     * @param start those at its beginning
     * @param orders that its whole fleets would place in that time
     * @param emptyAtStart the chance that the depot's shelf is empty
     */
    static double[] after(double[] start, double orders, Throttle throttle, double emptyAtStart, double emptyAtEnd) {
        int most = Math.min(throttle.mostOwed(), start.length + Counts.poisson(orders).length);
        double[] kept = throttle.upTo(most);
        double[] chances = Arrays.copyOf(start, Math.max(start.length, most + 1));
        int steps = (int) Math.ceil(orders / STEP);
        for (int step = 0; step < steps; step++) {
            double stocked = 1 - emptyAtStart - (emptyAtEnd - emptyAtStart) * (step + 0.5) / steps;
            for (int count = Math.min(most, kept.length - 1) - 1; count >= 0; count--) {
                double exposed = count == 0 ? Math.max(0, chances[0] - stocked) : chances[count];
                double moved = kept[count] > 0 ? exposed * orders / steps * kept[count + 1] / kept[count] : 0;
                chances[count] -= moved;
                chances[count + 1] += moved;
            }
        }
        return Counts.asChances(chances);
    }
}
