package imes.queueing.network;

import imes.model.Stock;
import imes.model.StockPoint;
import imes.queueing.batches.Route;
import imes.result.ServiceLevel;
import java.util.List;

/** What a method takes the units of a network to do. The graph and the sums over it are the same for all. */
interface Law {
    /** Of a node's own fleet, as that node feels it. */
    Throttle fleet(Node node, Stock stock);

    /**
     * A claimant's throttle as its source feels it.
     *
     * @param otherwiseAway its units away, but for those that this source owes it
     */
    default Throttle atSource(SupplyGraph graph, Claim claim, Throttle own, double[] otherwiseAway, Stock[] stocks) {
        return own;
    }

    /** Whether a unit can have to wait for a channel. */
    default boolean knowsQueues() {
        return true;
    }

    /**
     * The chances of a node's units that are on routes of fixed length.
     *
     * @param orders of which each route takes its share
     */
    default double[] onRoutes(Node node, double orders, List<Route> routes) {
        return Counts.poisson(meanOn(orders, routes));
    }

    static double meanOn(double orders, List<Route> routes) {
        double mean = 0;
        for (Route route : routes) {
            mean += orders * route.share() * route.time();
        }
        return mean;
    }

    /**
     * The weights of the units in one point's shop, as far as a count.
     *
     * @param throughput the share of a whole fleet's work that reaches it
     */
    double[] inShop(Node node, int point, int channels, double throughput, int most);

    /** The chances that the method puts in place of a node's units away. */
    default double[] fitted(double[] away) {
        return away;
    }

    /** As {@link Claimants#share}. */
    default double[] share(Shelf shelf, int claimant, double[] waiting) {
        return shelf.claimants().share(claimant, waiting);
    }

    /** {@code away} has the weights that there would be if the fleet never shrank. */
    ServiceLevel serve(double[] away, int level, StockPoint fleet);

    /**
     * A node under one stock.
     *
     * @param queues whether units wait for a channel there
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Shelf(Node node, Claimants claimants, double[] away, int level, boolean queues) {
        /** Of the units away, once the claimants' throttle is applied. */
        double[] chances() {
            return claimants.chances(away, level);
        }

        /** With the weights that give these {@link #chances}. */
        Shelf withChances(double[] chances) {
            return new Shelf(node, claimants, claimants.weights(chances, level), level, queues);
        }
    }
}
