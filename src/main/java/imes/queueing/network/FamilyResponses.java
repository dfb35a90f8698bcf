package imes.queueing.network;

import imes.model.Families;
import imes.model.Part;
import imes.model.ShopId;
import imes.model.ShopUse;
import imes.model.Stock;
import imes.model.StockPoint;
import imes.model.SubPart;
import imes.model.Traffic;
import imes.queueing.exact.IsolatedBase;
import imes.queueing.model.Meter;
import imes.queueing.shops.ShopResponse;
import imes.result.Method;
import imes.result.RefusedException;
import imes.result.ServiceLevel;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The work that a family sends to its shared shops, against the wait in each. It takes every other stage as ample, and the waits
 * for stock as METRIC does. The level is corrected afterwards, from {@link #atActualRemovals}.
 */
public final class FamilyResponses {
    /** A shelf is always empty if the mean units away exceed its level by this many standard deviations. */
    private static final double DEVIATIONS = 6;

    private final List<Part> parts;
    private final Stock[] stocks;
    private final SupplyGraph graph;

    /**
     * Whether the model takes each {@link WaitRange} by itself. If not, it misses that a unit's wait for a sub-part and its wait in the
     * queue are long together. Counting the units that are held back as queued then makes up for most of that.
     */
    private final boolean isMeasuredByWait;

    /** For each node, its mean units away if nothing waited. */
    private final double[] unhindered;

    public FamilyResponses(List<Part> parts, List<Stock> stocks) {
        this.parts = parts;
        this.stocks = stocks.toArray(Stock[]::new);
        graph = new SupplyGraph(parts, Method.EXACT);
        isMeasuredByWait = WaitRange.suits(parts);
        unhindered = new double[graph.size()];
        Arrays.setAll(unhindered, index -> graph.at(index).unitsAway());
    }

    /** The members at the removals that really come under their stocks and traffic. Empty if the family is refused. */
    public Optional<List<Part>> atActualRemovals(List<Traffic> traffic, Meter meter) {
        List<Traffic.Member> family = IntStream.range(0, parts.size())
                .mapToObj(i -> new Traffic.Member(parts.get(i), stocks[i], traffic.get(i)))
                .toList();
        try {
            List<List<ServiceLevel>> service = new FamilyModel(Method.EXACT, family, meter)
                    .at(List.of(stocks))
                    .service();
            return Optional.of(Families.withRates(
                    parts, (member, base) -> service.get(member).get(base).throughput()));
        } catch (RefusedException e) {
            return Optional.empty();
        }
    }

    public ShopResponse of(int member, ShopUse use) {
        Node node = graph.at(graph.nodeAt(member, use.id().site()));
        return new Response(
                this,
                node,
                use,
                rateSpread(member, use),
                1 + node.excess() * use.flow() / node.orders(),
                subPartWork(member, use.id()));
    }

    private record Response(
            FamilyResponses family, Node node, ShopUse use, double rateSpread, double varianceRatio, double subPartWork)
            implements ShopResponse {
        @Override
        public double at(double wait, double factor) {
            return factor * use.work() * family.running(node, use.id(), wait, factor);
        }

        @Override
        public double heldBack(double wait) {
            return subPartWork == 0 || !family.isMeasuredByWait
                    ? 0
                    : use.repairTime() * family.awaitingSubParts(node, use, wait);
        }
    }

    /** That one repair of a member at a shop's site sends to that shop. */
    private double subPartWork(int member, ShopId shop) {
        double work = 0;
        for (SubPart subPart : parts.get(member).breakdown().subParts()) {
            int inside = graph.member(subPart.name());
            OptionalInt place = parts.get(inside).indexOf(shop.site());
            if (place.isEmpty()) {
                continue;
            }
            StockPoint point = parts.get(inside).point(place.getAsInt());
            double repaired = subPart.share() * (1 - point.scrap().share()) * point.repairShare();
            if (repaired > 0) {
                work += repaired
                        * ((point.shop().equals(Optional.of(shop)) ? point.work(1) : 0) + subPartWork(inside, shop));
            }
        }
        return work;
    }

    /** A sub-part's work is as uncertain as the parents' that it comes from. */
    private double rateSpread(int member, ShopUse use) {
        double variance = 0;
        for (int i = 0; i < parts.size(); i++) {
            int parent = i;
            if (parts.get(parent).isUncertain()) {
                Part caused = Families.withRates(parts, (each, base) -> each == parent ? 1 : 0)
                        .get(member);
                variance += Math.pow(parts.get(parent).rateSpread() * caused.work(use.point()), 2);
            }
        }
        return Math.sqrt(variance) / use.work();
    }

    /** For each node, its mean units away, and the mean time that an order waits there. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Backlog(double[] away, double[] delay) {}

    /** While all the family's units wait so long in one shop. */
    private Backlog backlog(ShopId shop, double wait, double factor) {
        double[] away = new double[graph.size()];
        double[] delay = new double[graph.size()];
        for (int index = 0; index < away.length; index++) {
            Node node = graph.at(index);
            away[index] = factor * (unhindered[index] + wait * node.repairsIn(shop));
            for (Claim claim : node.sources()) {
                away[index] += factor * claim.flow() * delay[claim.source()];
            }
            delay[index] =
                    node.claims().isEmpty() ? 0 : backorders(away[index], level(node)) / (factor * node.orders());
        }
        return new Backlog(away, delay);
    }

    private double awaitingSubParts(Node user, ShopUse use, double wait) {
        double[] delay = backlog(use.id(), wait, 1).delay;
        double units = 0;
        for (Claim claim : user.sources()) {
            if (graph.isOnSubPart(claim) && claim.point() == use.point()) {
                units += claim.flow() * delay[claim.source()];
            }
        }
        return units;
    }

    /** The share of a node's orders that still come at that wait. */
    private double running(Node user, ShopId shop, double wait, double factor) {
        Backlog backlog = backlog(shop, wait, factor);
        double[] running = new double[graph.size()];
        for (int index = running.length - 1; index >= user.index(); index--) {
            Node node = graph.at(index);
            double orders =
                    node.facts().demand() * availability(node, backlog.away[index], factor * backlog.delay[index]);
            for (Claim claim : node.claims()) {
                orders += claim.flow() * running[claim.claimant()];
            }
            running[index] = orders == 0 ? 0 : orders / node.orders();
        }
        return running[user.index()];
    }

    /** A hub's own fleet waits for its shelf as its bases do. */
    private double availability(Node node, double away, double delay) {
        StockPoint fleet = node.facts();
        if (!fleet.runs()) {
            return 0;
        }
        return node.claims().isEmpty()
                ? IsolatedBase.availability(fleet.operating(), level(node), away)
                : IsolatedBase.availability(fleet.operating(), 0, fleet.demand() * delay);
    }

    private int level(Node node) {
        return node.level(stocks[node.member()]);
    }

    private static double backorders(double away, int level) {
        if (level == 0 || away - DEVIATIONS * Math.sqrt(away) > level) {
            return away - level;
        }
        return Counts.mean(Counts.poisson(away), units -> 1, units -> Math.max(0, units - level));
    }
}
