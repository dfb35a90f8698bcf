package imes.queueing.network;

/**
 * The units that wait for a sub-part before they may join a shop's queue. While they grow in number, the shop gets less than the fleets
 * send it, and it gets the rest later. So a peak reaches it flattened.
 *
 * @param mean their number during a span
 * @param deducted the number that the shop's arrivals have allowed for by the end of that span
 */
record Withheld(double mean, double deducted) {
    private static final double DAMPING = 0.25;

    /**
     * Their number at the end of the following span, if they average {@code next} during it. A straight line from {@code deducted} gives
     * that mean, but swings from span to span. The trend of the two means is smooth, but misses a turn. This lies between them.
     */
    double atEnd(Span own, Span following, double next) {
        double between = own.isToday() ? following.length() / 2 : following.middle() - own.middle();
        double byTrend = next + (next - mean) * following.length() / 2 / between;
        return Math.max(0, DAMPING * byTrend + (1 - DAMPING) * (2 * next - deducted));
    }
}
