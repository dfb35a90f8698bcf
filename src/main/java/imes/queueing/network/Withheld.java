package imes.queueing.network;

/**
 * The units that wait for a sub-part before they may join a shop's queue. While they grow in number, the shop gets less than the fleets
 * send it, and it gets the rest later. So a peak reaches it flattened.
 *
 * @param mean their number during a span
 * @param deducted the number that the shop's arrivals have allowed for by the end of that span
 */
record Withheld(double mean, double deducted) {
    /** Their number at the end of the following span, if they average {@code next} during it and keep that trend. */
    double atEnd(Span own, Span following, double next) {
        double between = own.equals(Span.TODAY) ? following.length() / 2 : following.middle() - own.middle();
        return Math.max(0, next + (next - mean) * following.length() / 2 / between);
    }
}
