package imes.queueing.network;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stock point just as its level was lowered, and how its units come back from then on. Times are in months.
 *
 * @param former its level until then. A base that closes has no position left to fill, so all its units away count as spares
 * @param earlier what was left of a level before that
 * @param away the chances of its units away
 * @param slowdown that of the span before, which knows the orders that it had been getting
 * @param excess their variance ratio, less 1
 * @param hasStage whether some of its units are in a {@link Stage}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Lowering(
        int node,
        double time,
        int former,
        @Nullable Fading earlier,
        double[] away,
        List<Leg> legs,
        Slowdown slowdown,
        double excess,
        boolean hasStage) {
    static final Lowering NONE = new Lowering(0, 0, 0, null, Counts.NONE, List.of(), Slowdown.UNKNOWN, 0, false);

    /** With a mean of so many times the units that can be away, all have come back. */
    private static final double ALL_BACK = 20;

    /** A case with less chance is left out. A large fleet has millions of them, which together still count for nothing. */
    private static final double NEGLIGIBLE = 1e-15;

    /** A count whose variance is within this multiple of what its batches explain is taken to have no queue in it. */
    private static final double POISSON_LIKE = 1.1;

    /**
     * The cases in which some units have still to be given up.
     *
     * @param away their chances by the number of the old units that are still away
     * @param waited by the number of orders that waited at the lowering, with the later ones whose own units are back
     * @param surplus by the number that have still to be given up
     * @param since the mean number of the other orders that have come since
     */
    record Pending(double[] away, double[] waited, double[] surplus, double since) {}

    Lowering along(List<Leg> others) {
        return new Lowering(node, time, former, earlier, away, others, slowdown, excess, hasStage);
    }

    /** A mean of {@code ordered} orders have come since the lowering. */
    Pending pendingAt(double later, int level, double ordered) {
        double elapsed = later - time;
        double mean = Counts.mean(away);
        boolean queues = Counts.mean(away, count -> 1, count -> (count - mean) * (count - mean))
                >= POISSON_LIKE * (1 + excess) * mean;
        double[] fromQueue = queues ? backFromQueue(elapsed, level) : Counts.NONE;
        double oldBack = queues ? 0 : oldBack(elapsed);
        double quick = queues ? 0 : ordered * newBack(elapsed);
        double[] newBack = Counts.poisson(quick);
        double[] stillAway = new double[away.length];
        double[] surplus = new double[Math.max(1, away.length - level)];
        double[] waited = new double[Math.max(1, away.length - former) + newBack.length - 1];
        for (int units = level + 1; units < away.length && oldBack < 1; units++) {
            if (away[units] < Counts.TAIL || (!queues && surelyGivenUp(units, oldBack, level))) {
                continue;
            }
            double[] back = queues ? fromQueue : Counts.binomial(units, oldBack);
            double[] before = earlier == null
                    ? Counts.NONE
                    : earlier.surplusGiven(units, away[units], Math.max(0, units - former));
            for (int more = 0; more < before.length; more++) {
                int spares = Math.min(units, former) + more;
                for (int old = 0; old < Math.min(spares - level, back.length); old++) {
                    double soFar = away[units] * before[more] * back[old];
                    if (soFar < NEGLIGIBLE) {
                        continue;
                    }
                    for (int added = 0; added < Math.min(spares - level - old, newBack.length); added++) {
                        double chance = soFar * newBack[added];
                        stillAway[units - old] += chance;
                        waited[units - spares + added] += chance;
                        surplus[spares - level - old - added] += chance;
                    }
                }
            }
        }
        return new Pending(stillAway, waited, surplus, ordered - quick);
    }

    /** Whether so many of the units have come back that the chance of more than {@code level} left is negligible, by Hoeffding's bound. */
    private static boolean surelyGivenUp(int units, double back, int level) {
        double margin = level - units * (1 - back);
        return margin > 0 && Math.exp(-2 * margin * margin / units) < Counts.TAIL;
    }

    /** The share of the units that were away which have come back. Those that were ordered first are the first to come. */
    private double oldBack(double elapsed) {
        double all = 0;
        double still = 0;
        for (Leg leg : legs) {
            all += leg.share() * slowdown.comeIn(leg.time(), node);
            still += leg.share() * slowdown.comeIn(leg.stillAway(elapsed), node);
        }
        return all > 0 ? Math.max(0, 1 - still / all) : 1;
    }

    /** The same for the units that were ordered since. */
    private double newBack(double elapsed) {
        double all = 0;
        double still = 0;
        for (Leg leg : legs) {
            all += leg.share() * elapsed;
            still += leg.share() * (leg.time() - leg.stillAway(elapsed));
        }
        return all > 0 ? Math.max(0, 1 - still / all) : 0;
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
                : Counts.poisson(
                        Math.min(elapsed * slowdown.coming(node) * (1 + away[level] / above), ALL_BACK * away.length));
    }
}
