package imes.queueing.network;

/**
 * A depot that has given up its stock, and now returns each unit to its own site. The units that were already on their way back still
 * fill the older orders in turn. So for a while a nearby site waits longer than it will later, and a distant one less long.
 *
 * @param since the time of that change, in months
 * @param flows for each of its claims, the orders of a month before then
 * @param stay the months that a unit spends in its shop
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Handover(Node depot, double since, double[] flows, double stay, double monthLength) {
    private static final int STEPS = 4;

    /** An exponential stay has as good as ended after so many times its mean. */
    private static final double STAYS = 5;

    /** Whether any such unit can be left after so many months. */
    static boolean lasts(Node depot, double stay, double months, double monthLength) {
        return months
                < STAYS * stay
                        + depot.claims().stream()
                                        .mapToDouble(
                                                claim -> Math.max(claim.inbound(), claim.leadTime()) + claim.outbound())
                                        .max()
                                        .orElse(0)
                                / monthLength;
    }

    /** The mean number of units that a claimant lacks during a span, beyond its own. It may be below 0. */
    double beyondOwn(Claim claim, Span span) {
        double all = Counts.total(flows, flows.length);
        int own = depot.claims().indexOf(claim);
        double units = 0;
        for (int step = 0; step < STEPS && all > 0; step++) {
            double elapsed =
                    span.from() + span.length() * (step + 0.5) / STEPS - claim.outbound() / monthLength - since;
            for (int i = 0; i < flows.length && elapsed >= 0; i++) {
                units += flows[i] * stillAway(depot.claims().get(i), elapsed) * (flows[own] / all - (i == own ? 1 : 0));
            }
        }
        return units / STEPS;
    }

    /** For a flow of one order a month. */
    private double stillAway(Claim claim, double elapsed) {
        double inbound = claim.inbound() / monthLength;
        double inShop = stay == 0 ? 0 : stay * Math.exp(-Math.max(0, elapsed - inbound) / stay);
        double repaired = Math.max(0, inbound - elapsed) + inShop;
        double replaced = Math.max(0, claim.leadTime() / monthLength - elapsed);
        return (claim.repairFlow() * repaired + claim.scrapFlow() * replaced) / claim.flow();
    }
}
