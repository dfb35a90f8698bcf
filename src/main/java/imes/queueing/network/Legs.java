package imes.queueing.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * Finds the {@link Leg}s of a family's stock points in one span.
 *
 * @param returns whether a node is a depot that returns each unit
 * @param owed the mean number of units that a claim is owed
 * @param followed the stages that are
 */
record Legs(
        SupplyGraph graph,
        Predicate<Node> returns,
        ToDoubleFunction<Claim> owed,
        Set<Stage> followed,
        Slowdown slowdown,
        double monthLength) {
    List<Leg> of(Node node) {
        List<Leg> legs = new ArrayList<>(4);
        boolean counts = !returns.test(node);
        for (int point : node.points()) {
            double repairs = node.part().repairs(point);
            if (repairs > 0) {
                double repair = node.part().point(point).work(1) / monthLength;
                double inShop = followed.contains(new Stage.Shop(node.index(), point)) ? repair : 0;
                double route = (counts ? node.inbound() / repairs / monthLength : 0) + repair - inShop;
                for (Claim claim : node.sources()) {
                    if (graph.isOnSubPart(claim) && claim.point() == point) {
                        addOrders(legs, claim, route, inShop);
                        repairs -= claim.flow();
                    }
                }
                add(legs, new Leg(repairs / node.orders(), route, 0, inShop));
            }
        }
        for (int i = 0; counts && node.isDepot() && i < node.claims().size(); i++) {
            Claim claim = node.claims().get(i);
            add(legs, new Leg(claim.scrapFlow() / node.orders(), claim.leadTime() / monthLength, 0, 0));
        }
        for (Claim claim : node.sources()) {
            if (!graph.isOnSubPart(claim)) {
                addOrders(legs, claim, 0, 0);
            }
        }
        return legs;
    }

    private void addOrders(List<Leg> legs, Claim claim, double before, double inShop) {
        double orders = graph.at(claim.claimant()).orders();
        boolean returned = returns.test(graph.at(claim.source()));
        double queueing = claim.queueing(returned) / orders;
        double coming = queueing * slowdown.coming(claim.claimant());
        double wait = coming > 0 ? Math.min(Ages.LONGEST, owed.applyAsDouble(claim) / coming) : 0;
        double route = before + claim.outbound() / monthLength;
        add(legs, new Leg(queueing, route + (returned ? claim.inbound() / monthLength : 0), wait, inShop));
        if (returned) {
            add(legs, new Leg(claim.scrapFlow() / orders, route + claim.leadTime() / monthLength, 0, inShop));
        }
    }

    /** Neighbours of the same length become one. */
    private static void add(List<Leg> legs, Leg leg) {
        int last = legs.size() - 1;
        if (last >= 0 && legs.get(last).isAsLongAs(leg)) {
            legs.set(last, new Leg(legs.get(last).share() + leg.share(), leg.route(), leg.owed(), leg.inShop()));
        } else if (leg.share() > 0) {
            legs.add(leg);
        }
    }
}
