package imes.queueing.network;

import imes.model.Part;
import imes.model.ShopId;
import imes.model.ShopTraffic;
import imes.model.StockPoint;
import imes.model.Traffic;
import imes.queueing.model.Meter;
import imes.queueing.shops.WaitDistribution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A range of the wait in a shop that a parent shares with its own sub-parts. A long wait there keeps both away at once.
 *
 * @param mean the mean wait within the range
 * @param busy the channels that are then busy, over their mean number
 */
record ShopWait(ShopId shop, List<Integer> nodes, double chance, double mean, double busy) implements Condition {
    /** A shop matters here once its wait gives its users' counts this much covariance. */
    private static final double LEAST_COVARIANCE = 0.02;

    /** Of the time when all channels are busy, the share that is left above each range. */
    private static final double[] LEFT = {0.65, 0.38, 0.18, 0.07, 0.02, 0.004, 0};

    private record Ranges(List<Condition> waits, double covariance) {}

    /** For each of the shops that tie their users most, ranges that cover its wait. */
    static List<List<Condition>> of(SupplyGraph graph, List<Traffic.Member> family, int most, Meter meter) {
        Map<ShopId, List<Integer>> users = new LinkedHashMap<>();
        for (int index = 0; index < graph.size(); index++) {
            Node node = graph.at(index);
            for (int point : node.points()) {
                if (family.get(node.member())
                                .traffic()
                                .sharedAt(node.part().point(point))
                                .isPresent()
                        && node.part().work(point) > 0) {
                    users.computeIfAbsent(node.part().point(point).shop().orElseThrow(), shop -> new ArrayList<>())
                            .add(index);
                }
            }
        }
        List<Ranges> all = new ArrayList<>();
        users.forEach((shop, nodes) -> {
            double pairs = pairs(graph, shop, nodes);
            if (pairs > 0) {
                Node first = graph.at(nodes.get(0));
                all.add(ranges(shop, nodes, first.part(), family.get(first.member()), pairs, meter));
            }
        });
        return all.stream()
                .filter(ranges -> ranges.covariance >= LEAST_COVARIANCE)
                .sorted(Comparator.comparingDouble(ranges -> -ranges.covariance))
                .limit(most)
                .map(Ranges::waits)
                .toList();
    }

    /** The sum of the products of their flows, over the users for which some node waits. */
    private static double pairs(SupplyGraph graph, ShopId shop, List<Integer> nodes) {
        double sum = 0;
        for (int one : nodes) {
            for (int other : nodes) {
                if (one != other && graph.reach(one).intersects(graph.reach(other))) {
                    sum += graph.at(one).repairsIn(shop) * graph.at(other).repairsIn(shop);
                }
            }
        }
        return sum;
    }

    private static Ranges ranges(
            ShopId shop, List<Integer> nodes, Part part, Traffic.Member member, double pairs, Meter meter) {
        int point = part.indexOf(shop.site()).orElseThrow();
        ShopTraffic traffic = member.traffic().sharedAt(part.point(point)).orElseThrow();
        int channels = member.stock().channels(point).orElseThrow();
        double factor = part.work(point) / traffic.own().offered();
        WaitDistribution waits = WaitDistribution.of(
                channels,
                traffic,
                part.work(point),
                part.point(point).work(1),
                1,
                wait -> WaitDistribution.scaled(traffic.own(), factor, wait));
        meter.add(waits.work());
        double full = Math.min(1, waits.chanceAllBusy());
        double belowFull = IntStream.range(0, channels)
                .mapToDouble(busy -> busy * Math.exp(waits.logChanceOfBusy(busy)))
                .sum();
        double meanBusy = belowFull + full * channels;
        List<ShopWait> ranges = new ArrayList<>();
        ranges.add(new ShopWait(
                shop, nodes, 1 - full, 0, full < 1 ? Math.min(channels, belowFull / (1 - full)) / meanBusy : 0));
        double from = 0;
        for (double left : LEFT) {
            double to = full * (1 - left);
            ranges.add(new ShopWait(shop, nodes, to - from, meanBetween(waits, from, to), channels / meanBusy));
            from = to;
        }
        double mean =
                ranges.stream().mapToDouble(range -> range.chance * range.mean).sum();
        double variance = ranges.stream()
                .mapToDouble(range -> range.chance * Math.pow(range.mean - mean, 2))
                .sum();
        return new Ranges(List.copyOf(ranges), pairs * variance);
    }

    /** Between two sums of the chances of the shortest waits. */
    private static double meanBetween(WaitDistribution waits, double from, double to) {
        double below = 0;
        double sum = 0;
        for (int node = 0; node < waits.nodes() && below < to; node++) {
            double chance = Math.exp(waits.logChanceAt(node));
            sum += Math.max(0, Math.min(to, below + chance) - Math.max(from, below)) * waits.wait(node);
            below += chance;
        }
        return to > from ? sum / (to - from) : 0;
    }

    @Override
    public OptionalDouble stay(StockPoint point) {
        return point.shop().equals(Optional.of(shop))
                ? OptionalDouble.of(mean + busy * point.work(1))
                : OptionalDouble.empty();
    }
}
