package imes.queueing.network;

/**
 * The orders that one stock point places on another: on its supplier, or on the shelf of a sub-part at its own site. Flows are for
 * one time unit while all fleets are whole.
 *
 * @param id its place among all the graph's claims
 * @param point the claimant's point that orders a sub-part; for its supplier, the first
 * @param repairFlow the orders whose failed unit is repaired at the source, if that is a depot. The rest are for scrapped units
 * @param inbound the mean time until such a unit is there
 * @param outbound the time that a sound unit takes to reach the claimant
 * @param excess the variance ratio of the orders, less 1
 */
record Claim(
        int id,
        int claimant,
        int source,
        int point,
        double flow,
        double repairFlow,
        double inbound,
        double leadTime,
        double outbound,
        double excess) {

    double scrapFlow() {
        return flow - repairFlow;
    }

    /** Where the depot keeps no stock, an order for a scrapped unit waits for nothing but its own replacement. */
    double queueing(boolean returned) {
        return returned ? repairFlow : flow;
    }

    /** The mean number of its orders that are on the road, as the claimant counts them. */
    double travelling(boolean returned) {
        return flow * outbound + (returned ? repairFlow * inbound + scrapFlow() * leadTime : 0);
    }
}
