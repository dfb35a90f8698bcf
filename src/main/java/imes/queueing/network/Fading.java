package imes.queueing.network;

/**
 * How a stock point's former level lingers after it was lowered. The units that it gives up may still be away, and no order waits for
 * them until they come back. Times are in months.
 *
 * @param since the time at which it was lowered
 * @param before the stock point just then
 * @param level the lower level
 * @param left the share of a span in which the former level still holds
 */
record Fading(double since, Waits.AtNode before, int level, double left) {
    static final Fading NONE = new Fading(0, Waits.AtNode.UNKNOWN, 0, 0);

    private static final double FORGOTTEN = 0.01;
    private static final int STEPS = 4;

    /** A level that the units away pass less often than this is given up from the shelf at once. */
    private static final double UNSEEN = 1e-6;

    /** With a mean of so many times the units that can be away, all have come back. */
    private static final double ALL_BACK = 20;

    /** A count whose variance is within this multiple of what its batches explain is taken to be on routes of one length. */
    private static final double POISSON_LIKE = 1.1;

    /** In the following span, given the stock point at its start and its level in it. */
    Fading next(Span span, Waits.AtNode last, int now) {
        if (now < last.level() && last.chanceAbove(now) > UNSEEN) {
            return new Fading(span.from(), last, now, 1).during(span);
        }
        return left == 0 || now >= before.level() ? NONE : during(span);
    }

    private Fading during(Span span) {
        double share = 0;
        for (int step = 0; step < STEPS; step++) {
            double elapsed = span.from() + span.length() * (step + 0.5) / STEPS - since;
            share += toGiveUp(elapsed) * fewOrdersSince(elapsed) / STEPS;
        }
        share /= toGiveUp(0);
        return share > FORGOTTEN ? new Fading(since, before, level, share) : NONE;
    }

    /** The orders that have come since all wait. Once they outnumber a usual surplus, what is left of it no longer keeps a shelf stocked. */
    private double fewOrdersSince(double elapsed) {
        double usual = toGiveUp(0) / before.chanceAbove(level);
        return Counts.total(Counts.poisson(elapsed * before.orders()), (int) Math.ceil(usual) + 1);
    }

    /** The mean number of units that have still to be given up. */
    private double toGiveUp(double elapsed) {
        double[] away = before.away();
        double mean = Counts.mean(away);
        boolean routes = Counts.mean(away, count -> 1, count -> (count - mean) * (count - mean))
                < POISSON_LIKE * (1 + before.excess()) * mean;
        double[] fromQueue = routes ? Counts.NONE : backFromQueue(elapsed);
        double sum = 0;
        for (int units = level + 1; units < away.length; units++) {
            int surplus = Math.min(units, before.level()) - level;
            double[] back = routes ? binomial(units, elapsed * before.orders() / mean) : fromQueue;
            for (int count = 0; count < Math.min(surplus, back.length); count++) {
                sum += away[units] * back[count] * (surplus - count);
            }
        }
        return sum;
    }

    /** A queue gives its units back at a steady rate: as many cross the level downwards as are ordered at it. */
    private double[] backFromQueue(double elapsed) {
        double mean = elapsed * before.orders() * (1 + before.away()[level] / before.chanceAbove(level));
        return Counts.poisson(Math.min(mean, ALL_BACK * before.away().length));
    }

    private static double[] binomial(int trials, double chance) {
        return chance >= 1
                ? new double[0]
                : Counts.fromRatios(count -> (trials - count) * chance / (count + 1) / (1 - chance), trials);
    }
}
