package imes.queueing.network;

import imes.model.Part;
import imes.model.ShopTraffic;
import imes.model.Stock;
import imes.model.StockPoint;
import imes.model.Traffic;
import imes.queueing.batches.BatchFlows;
import imes.queueing.batches.Route;
import imes.queueing.model.Meter;
import imes.result.ServiceLevel;
import java.util.List;

/** Units that are removed in batches. A batch belongs to one claimant, so the orders that wait are split as a beta-binomial. */
record BatchRemovals(List<Traffic> traffic, BatchFlows flows, Meter meter) implements Law {
    /** Below this the split is as good as binomial. */
    private static final double LEAST_EXCESS = 1e-6;

    /** The fleet itself feels its empty positions as {@link #serve} does. */
    @Override
    public Throttle fleet(Node node, Stock stock) {
        int units = node.facts().operating();
        double ratio = node.facts().varianceRatio();
        Throttle own = Throttle.ofFleet(units, empty -> BatchThrottle.felt(1 - (double) empty / units, ratio));
        return node.claims().isEmpty() ? own : new BatchThrottle(own, ratio, peakedness(node, stock), 0, 1);
    }

    @Override
    public Throttle atSource(SupplyGraph graph, Claim claim, Throttle own, double[] otherwiseAway, Stock[] stocks) {
        Node claimant = graph.at(claim.claimant());
        Node source = graph.at(claim.source());
        Stock stock = stocks[claimant.member()];
        return new BatchThrottle(
                own,
                peakedness(claimant, stock),
                peakedness(source, stocks[source.member()]),
                lostWithinBatches(claimant, otherwiseAway, claimant.level(stock)),
                claim.flow() / claimant.orders());
    }

    /** Of a node's units in its own stages. A base that supplies nobody has the one that {@link #serve} takes. */
    private static double peakedness(Node node, Stock stock) {
        if (node.claims().isEmpty()) {
            return node.facts().varianceRatio();
        }
        int point = node.points().get(0);
        boolean queues = node.part().repairs(point) > 0 && stock.channels(point).isPresent();
        return queues ? ShopTraffic.peakedness(ratioInShop(node, point)) : 1 + node.excess();
    }

    private static double ratioInShop(Node node, int point) {
        return 1 + node.excess() * node.part().repairs(point) / node.orders();
    }

    /** The share of a node's orders that never come, because their own batch has already emptied the position. */
    private double lostWithinBatches(Node node, double[] away, int level) {
        if (!node.facts().runs()) {
            return 0;
        }
        ServiceLevel service = serve(away, level, node.facts());
        double lost = service.availability() > 0 ? Math.max(0, 1 - service.throughput() / service.availability()) : 0;
        return lost * node.facts().demand() / node.orders();
    }

    @Override
    public double[] onRoutes(Node node, double orders, List<Route> routes) {
        return flows.onRoutes(orders, 1 + node.excess(), routes);
    }

    @Override
    public double[] inShop(Node node, int point, int channels, double throughput, int most) {
        Part part = node.part();
        return flows.inShop(
                traffic.get(node.member()).sharedAt(part.point(point)),
                channels,
                throughput * part.work(point),
                part.point(point).work(1),
                ratioInShop(node, point),
                most);
    }

    @Override
    public double[] share(Shelf shelf, int claimant, double[] waiting) {
        return shelf.claimants().throttle(claimant).forClaimant(split(shelf, claimant, waiting));
    }

    private double[] split(Shelf shelf, int claimant, double[] waiting) {
        Claimants claimants = shelf.claimants();
        Node node = shelf.node();
        double share = claimants.rate(claimant) / claimants.rate();
        double own = claimant < node.claims().size()
                ? node.claims().get(claimant).excess()
                : node.facts().varianceRatio() - 1;
        // A claimant with larger batches has more than its share of a long pipeline, as a regression on the total says.
        double ofExcess = Math.min((1 + share) / 2, share * (1 + own) / (1 + node.excess()));
        double excess = (1 + own) * (1 - ofExcess) / (1 - share) - 1;
        if (share == 0 || share > 1 - LEAST_EXCESS || excess < LEAST_EXCESS) {
            return claimants.share(claimant, waiting);
        }
        // In an overload the weights grow without end, so only the throttled mean says where the count lies.
        double[] throttle = claimants.upTo(waiting.length - 1);
        double mean = Counts.mean(
                shelf.away(), units -> Counts.at(throttle, Math.max(0, units - shelf.level())), units -> units);
        double[] others = claimants.without(claimant);
        double[] owed = new double[waiting.length];
        owed[0] = waiting[0];
        for (int units = 1; units < waiting.length; units++) {
            int away = units + shelf.level();
            double mine = Math.max(share / 2, Math.min((1 + share) / 2, ofExcess + (share - ofExcess) * mean / away));
            // The orders that wait are the latest, and the fewer batches they span, the likelier that they are one
            // claimant's.
            double batches = (shelf.queues() ? units : units * mean / away) / excess;
            addSplit(owed, waiting[units], units, mine * batches, (1 - mine) * batches, others);
        }
        double unthrottled = claimants.flow(claimant) / claimants.rate(claimant);
        double factor = 1;
        for (int units = 0; units < owed.length; units++, factor *= unthrottled) {
            owed[units] *= factor;
        }
        meter.add(6L * waiting.length * waiting.length);
        return owed;
    }

    private static void addSplit(double[] owed, double weight, int units, double alpha, double beta, double[] others) {
        double chance = weight;
        for (int drawn = 0; drawn < units; drawn++) {
            chance *= (beta + drawn) / (alpha + beta + drawn);
        }
        for (int mine = 0; mine <= units; mine++) {
            owed[mine] += chance * Counts.at(others, units - mine);
            chance *= (units - mine) * (alpha + mine) / ((mine + 1) * (beta + units - mine - 1));
        }
    }

    @Override
    public ServiceLevel serve(double[] away, int level, StockPoint fleet) {
        return flows.serve(away, level, fleet);
    }
}
