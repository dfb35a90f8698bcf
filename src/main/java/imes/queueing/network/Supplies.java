package imes.queueing.network;

import imes.model.Families;
import imes.model.Part;
import imes.model.Stock;
import imes.result.Method;
import imes.result.ServiceLevel;
import imes.result.Supply;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Accounts for where each stock point's units are, under the stock of an {@link Outlook}. */
final class Supplies {
    private final Outlook outlook;
    private final List<List<ServiceLevel>> service;

    /** At the removals that really come, so that Little's law gives the units on each route. */
    private final List<Part> actual;

    private final SupplyGraph flows;

    Supplies(Outlook outlook, List<Part> believed, List<List<ServiceLevel>> service, Method method) {
        this.outlook = outlook;
        this.service = service;
        // The floor keeps a fleet that never runs in the graph, so that its nodes and claims are numbered alike.
        actual = Families.withRates(
                believed,
                (member, base) -> method.exact()
                        ? Math.max(1e-12, service.get(member).get(base).throughput())
                        : 1);
        flows = new SupplyGraph(actual, method);
    }

    /** For each member, one for each of its points. */
    List<List<Supply>> all() {
        List<List<Supply>> all = new ArrayList<>();
        actual.forEach(part -> all.add(new ArrayList<>(Collections.nCopies(part.size(), Supply.NONE))));
        for (int index = 0; index < flows.size(); index++) {
            Node node = flows.at(index);
            for (int point : node.points()) {
                all.get(node.member()).set(point, at(node, point));
            }
        }
        return all;
    }

    private Supply at(Node node, int point) {
        Part part = node.part();
        Stock stock = outlook.stock(node.member());
        int level = node.level(stock);
        double ownStages = node.returnsUnits(stock) ? 0 : node.inbound() + node.onOrder();
        double travelling = ownStages;
        double notInShop = ownStages;
        double owedBySupplier = 0;
        Map<String, Double> awaiting = new HashMap<>();
        for (Claim claim : node.sources()) {
            double owed = outlook.mean(pass -> pass.meanOwed(claim));
            double onTheWay = claim.travelling(outlook.returnsUnits(claim));
            double share = flows.share(claim, point);
            notInShop += owed + onTheWay;
            if (!flows.isOnSubPart(claim)) {
                owedBySupplier = share * owed;
                travelling += share * onTheWay;
            } else if (share > 0) {
                awaiting.put(flows.at(claim.source()).part().name(), owed + onTheWay);
            }
        }
        boolean pooled = node.points().size() > 1;
        return new Supply(
                part.point(point).removals(),
                pooled ? part.point(point).demand() : node.orders(),
                pooled
                        ? service.get(node.member()).get(point).fillRate()
                        : outlook.meanAway(node.index(), units -> units < level ? 1 : 0),
                pooled
                        ? service.get(node.member()).get(point).expectedBackorders()
                        : outlook.meanAway(node.index(), units -> Math.max(0, units - level)),
                part.repairs(point),
                inShop(node, point, notInShop),
                travelling,
                owedBySupplier,
                awaiting);
    }

    /** The units that are nowhere else wait for a channel. A pool's fall on its limited shops by their work. */
    private double inShop(Node node, int point, double notInShop) {
        Stock stock = outlook.stock(node.member());
        double work = node.part().work(point);
        if (work == 0
                || stock.channels(point).isEmpty()
                || outlook.mean(pass -> pass.queues(node.index()) ? 1 : 0) == 0) {
            return work;
        }
        double waiting = outlook.meanAway(node.index(), units -> units) - notInShop;
        double limited = 0;
        for (int each : node.points()) {
            waiting -= node.part().work(each);
            limited += stock.channels(each).isPresent() ? node.part().work(each) : 0;
        }
        return work + Math.max(0, waiting) * work / limited;
    }
}
