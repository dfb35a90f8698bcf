package imes.queueing.network;

/**
 * How long ago the orders that wait at one stock point were placed. They are taken to be spread evenly over one of two equally likely
 * windows, which is exact for a fixed wait and close for an exponential one. Times are in months.
 *
 * @param window the mean of the two
 * @param spread how far each is from that mean
 * @param queueSpread the part of that spread which goes with the length of the queue
 */
record Ages(double window, double spread, double queueSpread) {
    static final Ages NONE = new Ages(0, 0, 0);

    private static final double WIDEST = 0.8;

    /**
     * By the distributional form of Little's law, the factorial moments of the waiting orders are those of the wait, times powers of the flow.
     *
     * @param waiting the chances of the number of orders that wait
     * @param orders in a month
     * @param excess their variance ratio, less 1
     */
    static Ages of(double[] waiting, double orders, double excess) {
        double mean = Counts.mean(waiting);
        double pairs = Counts.mean(waiting, count -> 1, count -> count * (count - 1.0));
        if (pairs == 0) {
            return NONE;
        }
        double triples = Counts.mean(waiting, count -> 1, count -> count * (count - 1.0) * (count - 2));
        // Those of the same batch came in no time at all.
        double window = Math.max(pairs - excess * mean, pairs / (1 + excess)) / mean / orders;
        double spread = window * Math.min(WIDEST, Math.sqrt(Math.max(0, triples * mean / pairs / pairs - 1)));
        return new Ages(window, spread, spread);
    }

    /** That law holds for orders that are filled in turn. Where each waits for its own exponential repair, later ones overtake it. */
    Ages overtaken(double repairTime, int channels) {
        double extra = (1 - 1.0 / channels) * repairTime * Math.min(1, repairTime / window);
        return new Ages(
                window + extra,
                Math.min(WIDEST * (window + extra), Math.hypot(spread, Math.sqrt(2) * extra)),
                queueSpread);
    }

    Ages atMost(double longest) {
        return window <= longest ? this : new Ages(longest, spread * longest / window, queueSpread * longest / window);
    }

    /** The mean of a flow over a window, from the shorter (side −1) to the longer (1). The orders wait from so long {@code after} they are placed. */
    double mean(Monthly flow, Span span, double after, double side) {
        return flow.lagged(new Span(span.from() - after, span.to() - after), window + side * spread, Monthly.NO_END);
    }

    /** Where the window lies, from −1 to 1, given that so many orders wait. It is the posterior mean of a Gamma wait. */
    double side(int waiting, double orders) {
        if (queueSpread == 0) {
            return 0;
        }
        double rate = window / (queueSpread * queueSpread);
        double given = (window * rate + waiting - 1) / (rate + orders);
        return Math.max(-1, Math.min(1, (given - window) / spread));
    }
}
