package imes.queueing.network;

import java.util.function.DoubleUnaryOperator;

/**
 * How long ago the orders that wait at one stock point were placed. They are taken to be spread evenly over one of two equally likely
 * windows, which is exact for a fixed wait and close for an exponential one. Times are in months.
 *
 * @param window the mean of the two
 * @param spread how far each is from that mean
 * @param orders in a month, over those windows
 * @param slope the share of a longer queue that comes from reaching further back, and not from more orders in the same time
 */
record Ages(double window, double spread, double orders, double slope) {
    static final Ages NONE = new Ages(0, 0, 0, 0);
    static final double LONGEST = 36;

    private static final double WIDEST = 0.8;
    private static final double AGREED = 0.005;
    private static final int MOST_STEPS = 16;

    /**
     * By the distributional form of Little's law, the factorial moments of the waiting orders are those of the wait, if that is counted
     * in orders. So the windows are found in orders, and are then turned into months by the flows that there really were.
     *
     * <p>That law takes each waiting order's unit to be still away. One that is back has filled an older order, so the wait varies more
     * than the count shows: by twice the number of such units.
     *
     * @param waiting the chances of the number of orders that wait
     * @param excess their variance ratio, less 1
     * @param flow the orders in a month, over the last so many months
     * @param back the share of the orders of so many months whose units are back
     */
    static Ages of(double[] waiting, double excess, DoubleUnaryOperator flow, DoubleUnaryOperator back) {
        double mean = Counts.mean(waiting);
        double pairs = Counts.mean(waiting, count -> 1, count -> count * (count - 1.0));
        if (pairs == 0) {
            return NONE;
        }
        double triples = Counts.mean(waiting, count -> 1, count -> count * (count - 1.0) * (count - 2));
        // Those of the same batch came in no time at all.
        double inTurn = Math.max(pairs - excess * mean, pairs / (1 + excess)) / mean;
        double variance = inTurn * inTurn * Math.min(WIDEST * WIDEST, Math.max(0, triples * mean / pairs / pairs - 1));
        double guess = monthsFor(inTurn, 1, flow);
        double share = back.applyAsDouble(guess);
        double window = inTurn + 2 * share;
        double spread = Math.min(WIDEST * window, Math.sqrt(variance + 2 * share * inTurn));
        double shorter = monthsFor(window - spread, guess, flow);
        double longer = spread == 0 ? shorter : Math.max(shorter, monthsFor(window + spread, guess, flow));
        return new Ages(
                (longer + shorter) / 2,
                (longer - shorter) / 2,
                2 * window / (longer + shorter),
                (variance + share * inTurn) / (variance + inTurn));
    }

    /** The months in which the last so many orders came. A step that leaves what is known of them halves that range instead. */
    private static double monthsFor(double orders, double guess, DoubleUnaryOperator flow) {
        double least = 0;
        double most = 2 * LONGEST;
        double months = guess;
        for (int step = 0; step < MOST_STEPS; step++) {
            double next = orders / flow.applyAsDouble(months);
            if (Math.abs(next - months) <= AGREED * months) {
                return next;
            }
            least = next > months ? months : least;
            most = next > months ? most : months;
            boolean early = step < 2;
            months = early && next > least && next < most ? next : Math.min(2 * months, (least + most) / 2);
        }
        return months;
    }

    /** That law holds for orders that are filled in turn. Where each waits for its own exponential repair, later ones overtake it. */
    Ages overtaken(double repairTime, int channels) {
        double extra = (1 - 1.0 / channels) * repairTime * Math.min(1, repairTime / window);
        return new Ages(
                window + extra,
                Math.min(WIDEST * (window + extra), Math.hypot(spread, Math.sqrt(2) * extra)),
                orders,
                slope);
    }

    /** Where each order waits for its own unit, and those take times that differ with this variance. The slow ones stay in the count longer. */
    Ages withUnevenWaits(double variance) {
        return window == 0 ? this : new Ages(window + variance / window, spread, orders, slope);
    }

    Ages atMost(double longest) {
        return window <= longest ? this : stretchedTo(longest);
    }

    /** So many months later, if the window goes on moving as it has since some earlier ages. No order ages faster than time passes. */
    Ages after(double months, Ages earlier, double monthsSince) {
        if (window == 0 || earlier.window == 0) {
            return this;
        }
        double trend = Math.max(-1, Math.min(1, (window - earlier.window) / monthsSince));
        return stretchedTo(Math.max(window / 2, window + trend * months));
    }

    private Ages stretchedTo(double other) {
        return new Ages(other, spread * other / window, orders, slope);
    }

    /** From the shorter window (side −1) to the longer (1). */
    double window(double side) {
        return window + side * spread;
    }

    /** The mean of a flow over such a window. The orders wait from so long {@code after} they are placed. */
    double mean(Monthly flow, Span span, double after, double side) {
        return flow.lagged(span.earlier(after), window(side), Monthly.NO_END);
    }

    /** Where the window lies, from −1 to 1, given that so many orders wait. It is the posterior mean of a Gamma wait. */
    double side(int waiting) {
        return spread == 0 ? 0 : Math.max(-1, Math.min(1, slope * ((waiting - 1) / orders - window) / spread));
    }
}
