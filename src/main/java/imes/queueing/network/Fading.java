package imes.queueing.network;

import imes.queueing.model.Meter;
import java.util.Arrays;
import java.util.List;

/**
 * What is left of a stock point's former level after it was lowered. While it has units to give up, each one that returns is given up.
 * So the orders that wait are those that waited then, and all that have come since. They are fewer than its units away beyond its level.
 *
 * @param ordered the mean number of orders from the lowering to the end of the span
 * @param away for each number of units away, the chance in the span of that number while some have still to be given up
 * @param waiting the same for each number of orders that wait
 * @param surplus the same for each number still to be given up
 * @param left the sum of any of those
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Fading(Lowering lowering, double ordered, double[] away, double[] waiting, double[] surplus, double left) {
    static final Fading NONE = new Fading(Lowering.NONE, 0, Counts.NONE, Counts.NONE, Counts.NONE, 0);

    private static final double FORGOTTEN = 0.001;
    private static final int STEPS = 4;

    /** A shelf's counts in the cases in which it has nothing left to give up, and the chance of the other cases. */
    record Rest(Law.Shelf shelf, double left) {}

    /** In the span at whose start the level fell. {@code orders} come in a month. */
    static Fading of(Lowering lowering, Span span, int level, double orders, Meter meter) {
        return Counts.total(lowering.away(), level + 1) >= 1 - FORGOTTEN
                ? NONE
                : new Fading(lowering, 0, Counts.NONE, Counts.NONE, Counts.NONE, 1).during(span, level, orders, meter);
    }

    /** With the legs as they are now. A supplier that gives up units too makes them longer. */
    Fading along(List<Leg> legs) {
        return new Fading(lowering.along(legs), ordered, away, waiting, surplus, left);
    }

    /** In the following span. Spares that come meanwhile take the place of those that were to be given up. */
    Fading during(Span span, int level, double orders, Meter meter) {
        double[] allAway = new double[0];
        double[] allWaiting = new double[0];
        double[] allSurplus = new double[0];
        for (int step = 0; step < STEPS; step++) {
            double into = span.length() * (step + 0.5) / STEPS;
            Lowering.Pending pending = lowering.pendingAt(span.from() + into, level, ordered + orders * into);
            double[] since = Counts.inBatches(pending.since(), lowering.excess());
            allAway = Counts.plus(
                    allAway, Counts.convolved(pending.away(), since, Integer.MAX_VALUE, meter), 1.0 / STEPS);
            allWaiting = Counts.plus(
                    allWaiting, Counts.convolved(pending.waited(), since, Integer.MAX_VALUE, meter), 1.0 / STEPS);
            allSurplus = Counts.plus(allSurplus, pending.surplus(), 1.0 / STEPS);
        }
        double share = Counts.total(allWaiting, allWaiting.length);
        return share > FORGOTTEN
                ? new Fading(
                        lowering, ordered + orders * span.length(), allAway, allWaiting, allSurplus, Math.min(1, share))
                : NONE;
    }

    /** The share of a node's orders that come only because fewer wait than its units away beyond its level. */
    double moreOrders(Throttle claimants, int level) {
        if (left == 0) {
            return 0;
        }
        double[] kept = claimants.upTo(Math.max(away.length, waiting.length));
        double more = 0;
        for (int count = 0; count + 1 < kept.length && kept[count] > 0; count++) {
            more += (Counts.at(waiting, count) - Counts.at(away, level + count)) * kept[count + 1] / kept[count];
        }
        return Math.max(0, more);
    }

    /** The chances of the number still to be given up, given so many units away, of which {@code beyond} are above the level. */
    double[] surplusGiven(int units, double chance, int beyond) {
        double[] chances = Arrays.copyOf(surplus, Math.min(surplus.length, beyond + 1));
        double possible = Counts.total(chances, chances.length);
        if (left == 0 || possible == 0 || chance == 0) {
            return Counts.NONE;
        }
        double pending = Math.min(1, Counts.at(away, units) / chance);
        Arrays.setAll(chances, count -> count == 0 ? 1 - pending : pending * chances[count] / possible);
        return chances;
    }

    /** The mean number of units that have still to be given up, in whole units. They leave no position empty. It is 0 where there is a stage, whose count has allowed for them already. */
    int surplusUnits() {
        return left == 0 || lowering.hasStage() ? 0 : (int) Math.round(left * Counts.mean(surplus));
    }

    /** The shelf at the level from which its units away hold orders back. */
    Law.Shelf asThrottled(Law.Shelf shelf) {
        int more = surplusUnits();
        return more == 0
                ? shelf
                : new Law.Shelf(shelf.node(), shelf.claimants(), shelf.away(), shelf.level() + more, shelf.queues());
    }

    Rest rest(Law.Shelf shelf) {
        double[] rest = asThrottled(shelf).chances();
        // A busy shop may hold more than the fleets and the new level account for. The shelf has those cases at its
        // highest counts.
        double beyond = 0;
        for (int units = away.length - 1; lowering.hasStage() && units > 0 && Counts.at(rest, units) == 0; units--) {
            beyond += away[units];
        }
        Arrays.setAll(rest, units -> Math.max(0, rest[units] - Counts.at(away, units)));
        takeFromTheTop(rest, beyond, shelf.level());
        double total = Counts.total(rest, rest.length);
        return total > 0 ? new Rest(shelf.withChances(rest), Math.max(0, 1 - total)) : new Rest(shelf, 1);
    }

    /** With no more away than the level, nothing is left to give up. */
    private static void takeFromTheTop(double[] chances, double chance, int level) {
        double left = chance;
        for (int units = chances.length - 1; units > level && left > 0; units--) {
            double taken = Math.min(left, chances[units]);
            chances[units] -= taken;
            left -= taken;
        }
    }

    /** A shelf whose counts above its level are the orders that really wait. */
    Law.Shelf applied(Law.Shelf shelf) {
        Rest rest = rest(shelf);
        double[] settled = rest.shelf.chances();
        double[] pending = Counts.asChances(waiting.clone());
        double[] chances = new double[Math.max(settled.length, shelf.level() + pending.length)];
        Arrays.setAll(
                chances,
                units -> (1 - rest.left) * Counts.at(settled, units)
                        + (units < shelf.level() ? 0 : rest.left * Counts.at(pending, units - shelf.level())));
        return shelf.withChances(chances);
    }
}
