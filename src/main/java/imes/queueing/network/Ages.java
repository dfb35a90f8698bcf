package imes.queueing.network;

/**
 * How long ago the orders that wait at one stock point were placed. They are taken to be spread evenly over one of two equally likely
 * windows, which is exact for a fixed wait and close for an exponential one. Times are in months.
 *
 * @param window the mean of the two
 * @param spread how far each is from that mean
 */
record Ages(double window, double spread) {
    static final Ages NONE = new Ages(0, 0);

    private static final double WIDEST = 0.8;

    /**
     * By the distributional form of Little's law, the factorial moments of the waiting orders are those of the wait, times powers of the flow.
     *
     * @param waiting the chances of the number of orders that wait
     * @param orders in a month
     * @param excess their variance ratio, less 1
     */
    static Ages of(double[] waiting, double orders, double excess, double longest) {
        double mean = Counts.mean(waiting);
        double pairs = Counts.mean(waiting, count -> 1, count -> count * (count - 1.0));
        if (pairs == 0) {
            return NONE;
        }
        double triples = Counts.mean(waiting, count -> 1, count -> count * (count - 1.0) * (count - 2));
        // Those of the same batch came in no time at all.
        double apart = Math.max(pairs - excess * mean, pairs / (1 + excess));
        double window = Math.min(longest, apart / mean / orders);
        double variation = Math.sqrt(Math.max(0, triples * mean / pairs / pairs - 1));
        return new Ages(window, Math.min(WIDEST, variation) * window);
    }

    /** The mean of a flow at the times when the orders that wait during a span were placed. They wait from so long {@code after} that. */
    double mean(Monthly flow, Span span, double after) {
        Span placed = new Span(span.from() - after, span.to() - after);
        return (flow.lagged(placed, window - spread, Monthly.NO_END)
                        + flow.lagged(placed, window + spread, Monthly.NO_END))
                / 2;
    }
}
