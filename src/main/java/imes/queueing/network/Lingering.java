package imes.queueing.network;

/**
 * How a depot's waiting orders lean towards the sites whose failed units are slow to come back. Each array has a value for each claimant,
 * less the mean of all.
 *
 * <p>An order whose own unit is still away makes a long queue likelier, so such orders are more of a long queue than of a short one.
 * But it waits longer itself only if its unit is still away when its turn comes, so the mean shares depend on that moment alone.
 *
 * @param away the chance that the unit of an order that waits is still away
 * @param atTurn the same just as the order would be filled
 * @param meanCrowding over the waiting orders
 * @param turns the mean number of waiting orders whose turn depends on their own unit, as a share of all
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Lingering(double[] away, double[] atTurn, double meanCrowding, double turns) {
    /** Waits that are closer than this share of their mean would be told apart only by rounding. */
    private static final double NARROWEST = 0.01;

    static Lingering none(int claimants) {
        return new Lingering(new double[claimants], new double[claimants], 0, 0);
    }

    /**
     * @param window of the waiting orders' ages, in time units
     * @param lost the mean number of scrapped units that are never replaced
     */
    static Lingering at(Law.Shelf shelf, double window, double lost) {
        Node node = shelf.node();
        double[] chances = shelf.chances();
        double repairs = node.part().repairs(node.points().get(0));
        double inShop = Counts.mean(chances) - node.inbound() - (lost > 0 ? lost : node.onOrder());
        Return back = new Return(
                repairs == 0 ? 0 : Math.max(node.part().work(node.points().get(0)), inShop) / repairs,
                shelf.queues(),
                lost > 0);
        double[] own = moments(chances, shelf.level());
        // A unit that is still away at an order's turn would have filled it then, had the order been one place further
        // ahead.
        double[] ahead = moments(chances, shelf.level() + 1);
        if (ahead[1] == 0) {
            return none(shelf.claimants().size());
        }
        // By Little's law those give the moments of that wait, which is taken to be spread evenly over a range.
        double perOrder = window * own[1] / own[2];
        double wait = perOrder * ahead[1] / ahead[0];
        double variance = Math.max(0, perOrder * perOrder * ahead[2] / ahead[0] - wait * wait);
        double half = Math.max(NARROWEST * wait, Math.min(wait, Math.sqrt(3 * variance)));
        double[] away = new double[shelf.claimants().size()];
        double[] atTurn = new double[away.length];
        for (int i = 0; i < node.claims().size(); i++) {
            Claim claim = node.claims().get(i);
            away[i] = back.timeAway(claim, window) / window;
            atTurn[i] = (back.timeAway(claim, wait + half) - back.timeAway(claim, wait - half)) / (2 * half);
        }
        return new Lingering(
                lessMean(away, shelf.claimants()),
                lessMean(atTurn, shelf.claimants()),
                own[0] / own[1],
                ahead[0] / own[1]);
    }

    /** At a level: the chance of an empty shelf, and the first two factorial moments of the orders that wait. */
    private static double[] moments(double[] chances, int level) {
        double[] moments = new double[3];
        for (int count = 0; level + count < chances.length; count++) {
            moments[0] += chances[level + count];
            moments[1] += chances[level + count] * count;
            moments[2] += chances[level + count] * count * (count - 1);
        }
        return moments;
    }

    /** {@code stay} is the mean time in the depot's shop. */
    private record Return(double stay, boolean queues, boolean scrapIsLost) {
        /** The mean time for which an order's own unit is away, of the first so much. */
        double timeAway(Claim claim, double time) {
            double left = Math.max(0, time - claim.inbound());
            double inShop = queues ? -stay * Math.expm1(-left / stay) : Math.min(stay, left);
            double repaired = claim.repairFlow() == 0 ? 0 : claim.repairFlow() * (time - left + inShop);
            return (repaired + claim.scrapFlow() * (scrapIsLost ? time : Math.min(time, claim.leadTime())))
                    / claim.flow();
        }
    }

    private static double[] lessMean(double[] values, Claimants claimants) {
        double flow = 0;
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            flow += claimants.flow(i);
            sum += claimants.flow(i) * values[i];
        }
        for (int i = 0; i < values.length && flow > 0; i++) {
            values[i] -= sum / flow;
        }
        return values;
    }

    /** On a claimant's flow, where one more unit away makes a length of the queue likelier by the share {@code crowding}. */
    double factor(int claimant, double crowding) {
        return 1 + away[claimant] * (crowding - meanCrowding) + atTurn[claimant] * turns;
    }
}
