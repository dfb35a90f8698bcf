package imes.queueing.network;

/**
 * A depot that has given up its stock. The units that were already on their way back are given up, or fill the older orders in turn.
 * So it goes on counting all its units away until those have come. Meanwhile ever more of its orders wait for their own units, which
 * shifts the wait from the nearby sites to the distant ones.
 *
 * @param before the span before
 */
record Handover(Node depot, Carried before, double monthLength) {
    /** It ends once less than this chance of giving up is left, and no claim's share of the wait is further than this from its own. */
    private static final double OVER = 0.02;

    /** Whether it is still going on in a span in which the depot keeps no stock. */
    boolean lastsInto(Span span) {
        if (span.isToday() || Double.isInfinite(since())) {
            return false;
        }
        double elapsed = (span.from() - since()) * monthLength;
        double stay = stay();
        double older = stillAway(stay, elapsed);
        double noticed = OVER * stillAway(stay, 0);
        return toGiveUp() > OVER
                || depot.claims().stream()
                        .anyMatch(claim -> elapsed <= claim.outbound()
                                || Math.abs(stillAway(claim, stay, elapsed) - older) > noticed);
    }

    /** A claim's orders over so many months before a span, as a mean flow. */
    @FunctionalInterface
    interface Orders {
        double over(Claim claim, Span span, double months);
    }

    /**
     * For each claim, its share of the orders that wait. Those since the change wait for their own units, unless units are still being
     * given up. The older ones are shared by the flows of that time.
     *
     * @param inTurn the shares if all orders were filled in turn
     */
    double[] shares(Span span, double[] inTurn, Orders orders) {
        double elapsed = (span.middle() - since()) * monthLength;
        double stay = stay();
        Span then = new Span(since() - 1, since());
        double[] own = new double[depot.claims().size()];
        double[] older = new double[own.length];
        double olderUnits = 0;
        for (int i = 0; i < own.length; i++) {
            Claim claim = depot.claims().get(i);
            double repair = inRepair(claim, stay, 0) - inRepair(claim, stay, elapsed);
            double lead = Math.min(claim.leadTime(), elapsed);
            own[i] = (claim.repairFlow() * repair * orders.over(claim, span, repair / monthLength)
                            + claim.scrapFlow() * lead * orders.over(claim, span, lead / monthLength))
                    / claim.flow();
            older[i] = orders.over(claim, then, 0);
            olderUnits += older[i] * stillAway(claim, stay, elapsed);
        }
        double[] waiting = Counts.plus(own, asShares(older), olderUnits);
        return Counts.plus(Counts.plus(new double[0], asShares(inTurn), toGiveUp()), asShares(waiting), 1 - toGiveUp());
    }

    private static double[] asShares(double[] flows) {
        double total = Counts.total(flows, flows.length);
        return total > 0 ? Counts.divide(flows, total) : flows;
    }

    /** The time of the change, in months. */
    private double since() {
        return before.waits().at(depot.index()).stockedUntil();
    }

    private double toGiveUp() {
        return before.fading().get(depot.index()).left();
    }

    private double repairTime() {
        int point = depot.points().get(0);
        return depot.part().repairs(point) == 0 ? 0 : depot.part().point(point).work(1);
    }

    /** The time that a unit spends in the shop, with any wait for a channel. */
    private double stay() {
        int point = depot.points().get(0);
        double away = Counts.mean(before.waits().at(depot.index()).away());
        double repairs = depot.part().repairs(point);
        return repairs > 0 && before.stages().containsKey(new Stage.Shop(depot.index(), point))
                ? Math.max(repairTime(), (away - depot.inbound() - depot.onOrder()) / repairs)
                : repairTime();
    }

    /** The mean over all its claims. */
    private double stillAway(double stay, double elapsed) {
        return depot.claims().stream()
                        .mapToDouble(claim -> claim.flow() * stillAway(claim, stay, elapsed))
                        .sum()
                / depot.orders();
    }

    /** As a claim's {@code stillAway}, if all its units are repaired. */
    private static double inRepair(Claim claim, double stay, double elapsed) {
        return Leg.stillAway(claim.inbound(), stay, elapsed);
    }

    /** Of a flow of one order in each time unit that ended so long ago. */
    private static double stillAway(Claim claim, double stay, double elapsed) {
        double replaced = Math.max(0, claim.leadTime() - elapsed);
        return (claim.repairFlow() * inRepair(claim, stay, elapsed) + claim.scrapFlow() * replaced) / claim.flow();
    }
}
