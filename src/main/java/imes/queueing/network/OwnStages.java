package imes.queueing.network;

import imes.model.Stock;
import imes.queueing.batches.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;

/**
 * A node's units that wait for no other stock point: those on routes of fixed length, and those in its own shops. The weights are
 * for the orders that come while none waits there.
 *
 * @param travelling the mean number on the road, while all fleets are whole. It changes where a depot starts or stops holding stock
 * @param onRoutes the mean number on all its routes while none waits
 * @param madeFor the stock whose channels they are for
 * @param highestLevel a queue that may have no end was followed far enough for this level
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record OwnStages(
        double[] weights,
        Claimants claimants,
        double throughput,
        double travelling,
        double onRoutes,
        Stock madeFor,
        int highestLevel,
        boolean queues) {
    private static final int HEADROOM = 6;

    /** A queue is followed so far beyond the level, and then ever further by this factor. An overload's weights have no end of their own. */
    private static final int FIRST_QUEUE = 96;

    private static final double GROWTH = 1.4;

    static OwnStages of(Node node, Claimants claimants, RateCase rates, Stock[] stocks) {
        Stock stock = stocks[node.member()];
        boolean returns = node.returnsUnits(stock);
        double orders = node.orders();
        double queueing = returns ? node.part().repairs(node.points().get(0)) : orders;
        double throughput = queueing == 0 ? 1 : claimants.rate() / queueing;
        if (!Double.isFinite(throughput)) {
            throw node.tooLarge();
        }
        List<Route> routes = new ArrayList<>();
        double[] weights = Counts.NONE;
        int highestLevel = Integer.MAX_VALUE;
        boolean queues = false;
        for (int point : node.points()) {
            double repairs = node.part().repairs(point);
            if (repairs == 0) {
                continue;
            }
            double time = returns ? 0 : node.inbound() / repairs;
            OptionalInt channels = stock.channels(point);
            Optional<double[]> followed = rates.past().inShop(node, point);
            if (followed.isPresent()) {
                weights = Counts.sum(weights, followed.get(), rates.meter());
                queues = true;
            } else if (channels.isPresent() && rates.law().knowsQueues()) {
                int level = node.level(stock) + HEADROOM;
                IntFunction<double[]> upTo =
                        most -> rates.law().inShop(node, point, channels.getAsInt(), throughput, most);
                int most = level + Math.min(FIRST_QUEUE, claimants.mostOwed());
                double[] inShop = upTo.apply(most);
                while (inShop.length > most
                        && most < level + claimants.mostOwed()
                        && endMatters(inShop, level, claimants)) {
                    most = level + Math.min(claimants.mostOwed(), (int) (GROWTH * (most - level)));
                    inShop = upTo.apply(most);
                }
                weights = Counts.sum(weights, inShop, rates.meter());
                highestLevel = inShop.length > most ? level : highestLevel;
                queues = true;
            } else {
                time += node.part().point(point).work(1);
            }
            routes.add(new Route(
                    repairs / orders,
                    rates.past().ofRepairs(node, point, returns ? node.inbound() / repairs : 0, time)));
        }
        addOrders(routes, node, rates, stocks);
        double sent = throughput * orders * rates.past().onRoutes(node).factor();
        weights = Counts.sum(weights, rates.past().lost(node, stocks), rates.meter());
        weights = Counts.sum(weights, rates.law().onRoutes(node, sent, routes), rates.meter());
        rates.meter().add(200L + 10L * weights.length);
        return new OwnStages(
                weights,
                claimants,
                throughput,
                travelling(node, rates.graph(), stocks),
                Law.meanOn(sent, routes),
                stock,
                highestLevel,
                queues);
    }

    private static boolean endMatters(double[] inShop, int level, Claimants claimants) {
        double[] throttle = claimants.upTo(inShop.length - 1 - level);
        int last = inShop.length - 1;
        return Counts.mean(
                        inShop,
                        units -> Counts.at(throttle, Math.max(0, units - level)),
                        units -> units == last ? 1 : 0)
                > Counts.TAIL / 10;
    }

    private static void addOrders(List<Route> routes, Node node, RateCase rates, Stock[] stocks) {
        double orders = node.orders();
        Past past = rates.past();
        if (node.onOrder() > 0 && !node.returnsUnits(stocks[node.member()])) {
            double scrapped = 0;
            double onOrder = 0;
            for (Claim claim : node.claims()) {
                scrapped += claim.scrapFlow();
                onOrder += claim.scrapFlow() * past.ofReplacements(claim, claim.leadTime());
            }
            routes.add(new Route(scrapped / orders, onOrder / scrapped));
        }
        for (Claim claim : node.sources()) {
            if (rates.graph().returnsUnits(claim, stocks)) {
                routes.add(new Route(claim.repairFlow() / orders, past.ofReturns(claim, claim.outbound())));
                routes.add(new Route(
                        claim.scrapFlow() / orders, past.ofReplacements(claim, claim.outbound() + claim.leadTime())));
            } else if (claim.outbound() > 0) {
                routes.add(new Route(claim.flow() / orders, past.ofOrders(claim, claim.outbound())));
            }
        }
    }

    private static double travelling(Node node, SupplyGraph graph, Stock[] stocks) {
        double units = node.returnsUnits(stocks[node.member()]) ? 0 : node.inbound() + node.onOrder();
        for (Claim claim : node.sources()) {
            units += claim.travelling(graph.returnsUnits(claim, stocks));
        }
        return units;
    }

    /** Whether they are right for another stock too. */
    boolean holdFor(Node node, Claimants now, SupplyGraph graph, Stock[] stocks) {
        Stock stock = stocks[node.member()];
        if (!stock.hasChannelsOf(madeFor) && !hasSameChannels(node, stock)) {
            return false;
        }
        return now.equals(claimants)
                && node.level(stock) <= highestLevel
                && travelling == travelling(node, graph, stocks);
    }

    private boolean hasSameChannels(Node node, Stock stock) {
        return node.points().stream().allMatch(point -> stock.channels(point).equals(madeFor.channels(point)));
    }
}
