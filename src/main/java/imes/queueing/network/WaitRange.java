package imes.queueing.network;

import imes.model.Part;
import imes.model.ShopId;
import imes.model.ShopTraffic;
import imes.model.ShopUse;
import imes.model.Traffic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A range of the wait in one shared shop, between two quantiles.
 *
 * <p>Where a unit and its sub-parts queue in the same shop, a long wait keeps more of each away at once. A {@link Pass} takes those
 * counts to be independent, which they nearly are within one range. So the family is measured in each range by itself.
 */
record WaitRange(ShopId shop, double from, double to) {
    /** The ranges are left out where the wait gives the counts less covariance than this, in units squared. */
    private static final double LEAST_COVARIANCE = 0.1;

    private static final double[] QUANTILES = {0, 0.55, 0.85, 0.97, 1};

    /** A node, and the mean number of its units that wait for a channel. */
    private record Queue(int node, double units) {}

    double chance() {
        return to - from;
    }

    /** The part of the quantiles from {@code below} to {@code below + chance} that lies in it. */
    double overlap(double below, double chance) {
        return below >= from && (to == 1 || below + chance <= to)
                ? chance
                : Math.max(0, Math.min(to, below + chance) - Math.max(from, below));
    }

    /** Ranges are only for single removals at certain rates. */
    static boolean suits(List<Part> family) {
        return family.stream().noneMatch(part -> part.isLumpy() || part.isUncertain());
    }

    /** They cover the wait in the shop that ties a family's counts most. There are none if no shop does so much. */
    static List<WaitRange> of(SupplyGraph graph, List<Traffic> traffic) {
        Map<ShopId, List<Queue>> queues = new LinkedHashMap<>();
        for (int member = 0; member < traffic.size(); member++) {
            for (ShopUse use : graph.parts().get(member).shopUses()) {
                double wait = traffic.get(member)
                        .sharedAt(graph.parts().get(member).point(use.point()))
                        .map(ShopTraffic::meanWait)
                        .orElse(0.0);
                queues.computeIfAbsent(use.id(), shop -> new ArrayList<>())
                        .add(new Queue(graph.nodeAt(member, use.id().site()), use.flow() * wait));
            }
        }
        return queues.entrySet().stream()
                .map(shop -> Map.entry(shop.getKey(), covariance(graph, shop.getValue())))
                .filter(shop -> shop.getValue() >= LEAST_COVARIANCE)
                .max(Comparator.comparingDouble(Map.Entry::getValue))
                .map(shop -> IntStream.range(1, QUANTILES.length)
                        .mapToObj(i -> new WaitRange(shop.getKey(), QUANTILES[i - 1], QUANTILES[i]))
                        .toList())
                .orElse(List.of());
    }

    /** Over the pairs of queues that some node waits for, if the wait's deviation were its mean. */
    private static double covariance(SupplyGraph graph, List<Queue> queues) {
        double sum = 0;
        for (int i = 0; i < queues.size(); i++) {
            for (Queue other : queues.subList(0, i)) {
                if (graph.reach(queues.get(i).node).intersects(graph.reach(other.node))) {
                    sum += queues.get(i).units * other.units;
                }
            }
        }
        return sum;
    }
}
