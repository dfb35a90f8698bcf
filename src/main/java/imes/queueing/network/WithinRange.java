package imes.queueing.network;

import imes.model.ShopTraffic;
import imes.model.Stock;
import imes.model.StockPoint;
import imes.model.Traffic;
import imes.queueing.model.Meter;
import imes.result.ServiceLevel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Single removals, while the wait in one shared shop is within a range. */
final class WithinRange implements Law {
    private final Law elsewhere;
    private final WaitRange range;
    private final List<Traffic> traffic;
    private final Meter meter;
    private final Map<Use, RangedQueue> queues = new HashMap<>();

    private record Use(int member, int channels) {}

    WithinRange(Law elsewhere, WaitRange range, List<Traffic> traffic, Meter meter) {
        this.elsewhere = elsewhere;
        this.range = range;
        this.traffic = traffic;
        this.meter = meter;
    }

    @Override
    public Throttle fleet(Node node, Stock stock) {
        return elsewhere.fleet(node, stock);
    }

    @Override
    public double[] inShop(Node node, int point, int channels, double throughput, int most) {
        StockPoint at = node.part().point(point);
        Optional<ShopTraffic> met = traffic.get(node.member()).sharedAt(at);
        if (met.isEmpty() || !at.shop().equals(Optional.of(range.shop()))) {
            return elsewhere.inShop(node, point, channels, throughput, most);
        }
        return queues.computeIfAbsent(
                        new Use(node.member(), channels),
                        any -> new RangedQueue(
                                range, channels, met.get(), node.part().work(point), at.work(1), meter))
                .weights(throughput, most);
    }

    @Override
    public ServiceLevel serve(double[] away, int level, StockPoint fleet) {
        return elsewhere.serve(away, level, fleet);
    }
}
