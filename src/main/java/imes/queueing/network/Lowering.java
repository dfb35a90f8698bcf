package imes.queueing.network;

import org.jspecify.annotations.Nullable;

/**
 * A stock point just as its level was lowered, and how its units come back from then on. Times are in months.
 *
 * @param former its level until then. A base that closes has no position left to fill, so all its units away count as spares
 * @param earlier what was left of a level before that
 * @param away the chances of its units away
 * @param orders that it had been getting in a month, and so the rate at which units come back
 * @param excess their variance ratio, less 1
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Lowering(double time, int former, @Nullable Fading earlier, double[] away, double orders, double excess) {
    static final Lowering NONE = new Lowering(0, 0, null, Counts.NONE, 0, 0);

    /** With a mean of so many times the units that can be away, all have come back. */
    private static final double ALL_BACK = 20;

    /** A count whose variance is within this multiple of what its batches explain is taken to be on routes of one length. */
    private static final double POISSON_LIKE = 1.1;

    /**
     * The cases in which some units have still to be given up.
     *
     * @param away their chances by the number of the old units that are still away
     * @param waited by the number of orders that waited at the lowering
     * @param surplus by the number that have still to be given up
     */
    record Pending(double[] away, double[] waited, double[] surplus) {}

    Pending pendingAt(double later, int level) {
        double mean = Counts.mean(away);
        boolean routes = Counts.mean(away, count -> 1, count -> (count - mean) * (count - mean))
                < POISSON_LIKE * (1 + excess) * mean;
        double[] fromQueue = routes ? Counts.NONE : backFromQueue(later - time, level);
        double[] stillAway = new double[away.length];
        double[] surplus = new double[Math.max(1, away.length - level)];
        double[] waited = new double[Math.max(1, away.length - former)];
        for (int units = level + 1; units < away.length; units++) {
            double[] back = routes ? binomial(units, (later - time) * orders / mean) : fromQueue;
            double[] before = earlier == null
                    ? Counts.NONE
                    : earlier.surplusGiven(units, away[units], Math.max(0, units - former));
            for (int more = 0; more < before.length; more++) {
                int spares = Math.min(units, former) + more;
                for (int count = 0; count < Math.min(spares - level, back.length); count++) {
                    double chance = away[units] * before[more] * back[count];
                    stillAway[units - count] += chance;
                    waited[units - spares] += chance;
                    surplus[spares - level - count] += chance;
                }
            }
        }
        return new Pending(stillAway, waited, surplus);
    }

    /** A queue gives its units back at a steady rate: as many cross the level downwards as are ordered at it. */
    private double[] backFromQueue(double elapsed, int level) {
        // The tail is added up, since 1 less the rest would be all rounding far out.
        double above = 0;
        for (int units = level + 1; units < away.length; units++) {
            above += away[units];
        }
        return above == 0
                ? Counts.NONE
                : Counts.poisson(Math.min(elapsed * orders * (1 + away[level] / above), ALL_BACK * away.length));
    }

    private static double[] binomial(int trials, double chance) {
        return chance >= 1
                ? new double[0]
                : Counts.fromRatios(count -> (trials - count) * chance / (count + 1) / (1 - chance), trials);
    }
}
