package imes.queueing.network;

/**
 * How a stock point's former level lingers after it was lowered. The units that it gives up may still be away, and no order waits for
 * them until they come back. That is taken to happen at a constant rate.
 *
 * @param meanTime until then, in months
 * @param kept the share of a span in which the point still owes what it owed in the span before
 * @param left the share in which the former level still holds
 */
record Fading(double meanTime, double kept, double left) {
    static final Fading NONE = new Fading(0, 0, 0);

    private static final double FORGOTTEN = 0.01;

    /** {@code untilFelt} is 0 unless the level falls at the start of the span. */
    Fading next(Span span, double untilFelt) {
        if (untilFelt > 0) {
            double share = -Math.expm1(-span.length() / untilFelt) * untilFelt / span.length();
            return new Fading(untilFelt, share, share);
        }
        double share = left == 0 ? 0 : Math.exp(-span.length() / meanTime);
        return left * share < FORGOTTEN ? NONE : new Fading(meanTime, share, left * share);
    }
}
