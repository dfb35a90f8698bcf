package imes.queueing.network;

import imes.model.StockPoint;

/**
 * A part's failed units on their way up through hubs, by the fleet that they came from. A hub's own units and those of its bases travel
 * for different times, so their mean time will not do once the fleets have changed.
 */
record FailedUnits(FamilyTimeline timeline, RateCase rates) {
    /** A figure of one fleet's removals, whose units travel for so many time units. */
    @FunctionalInterface
    interface Figure {
        double of(Monthly removals, double travel);
    }

    /** Whether some failed units reach a node through a hub, or it is one. A sub-part's come from no fleet. */
    boolean passAHub(Node node) {
        boolean passes = !node.isDepot() && !node.claims().isEmpty();
        for (int i = 0; !passes && i < node.claims().size(); i++) {
            passes = !rates.graph().at(node.claims().get(i).claimant()).claims().isEmpty();
        }
        return passes && !node.part().isSubPart();
    }

    /** The sum of a figure over the units that a hub or a depot repairs. */
    double repairedAt(Node node, Figure figure) {
        return node.facts().repairShare() * reaching(node, node.points().get(0), 0, figure);
    }

    /** The same over those that a node sends to its supplier, until they are there. */
    double sentBy(Node node, Figure figure) {
        return sent(node, 0, figure);
    }

    private double sent(Node node, double further, Figure figure) {
        double sum = 0;
        for (int point : node.points()) {
            StockPoint facts = node.part().point(point);
            sum += (1 - facts.repairShare()) * reaching(node, point, further + facts.timeToSupplier(), figure);
        }
        return sum;
    }

    private double reaching(Node node, int point, double further, Figure figure) {
        double sum = 0;
        if (point < node.part().root()) {
            sum = rates.factors().get(node.member())
                    * (1 - node.part().point(point).scrap().share())
                    * figure.of(timeline.removals(node.member(), point), further);
        }
        for (Claim claim : node.claims()) {
            sum += sent(rates.graph().at(claim.claimant()), further, figure);
        }
        return sum;
    }
}
