package imes.queueing.network;

import imes.model.Stock;
import java.util.Optional;

/**
 * What earlier times have left in a family's pipelines. In the long run the flows have always been the graph's own. Otherwise a route
 * holds the units that entered it earlier, which is as if today's flow took another time.
 */
interface Past {
    Past LONG_RUN = new Past() {};

    /** The time that gives the units on a route of a point's own repairs, which they enter so long {@code after} their removal. */
    default double ofRepairs(Node node, int point, double after, double time) {
        return time;
    }

    /** The same for a claim's orders. */
    default double ofOrders(Claim claim, double time) {
        return time;
    }

    /** The same for its failed units on their way to a depot that returns each one, and for so long on their way back. */
    default double ofReturns(Claim claim, double outbound) {
        return ofOrders(claim, outbound + claim.inbound());
    }

    /** The same for those of its orders that a new unit answers. */
    default double ofReplacements(Claim claim, double time) {
        return time;
    }

    /** The weights of the units in a point's shop; empty where they are those of the long run. */
    default Optional<double[]> inShop(Node node, int point) {
        return Optional.empty();
    }

    /** The weights of the scrapped units that a node waits for, and will never get. */
    default double[] lost(Node node, Stock[] stocks) {
        return Counts.NONE;
    }

    /** What a claimant lacks of its orders, given what its source owes it now. News of a wait travels as slowly as the units. */
    default double[] felt(Claim claim, double[] owed, Throttle throttle, Law.Shelf source) {
        return owed;
    }

    /** The flows of a node's claims and own fleet, shifted among them to their shares of the orders that wait there. It may reuse the array. */
    default double[] asWaiting(Node node, boolean returns, double[] flows) {
        return flows;
    }

    /** Of the orders that wait at a shelf. */
    default Split split(Law.Shelf shelf, Law law) {
        return (claimant, waiting) -> law.share(shelf, claimant, waiting);
    }

    default SlowdownCorrection onRoutes(Node node) {
        return SlowdownCorrection.NONE;
    }

    default Fading fading(Node node) {
        return Fading.NONE;
    }

    /** The level under which a node placed the orders that it is still owed. */
    default int levelWhenOrdered(Node node, int level) {
        return level;
    }
}
