package imes.queueing.shops;

import imes.model.Part;
import imes.model.ShopTraffic;
import imes.model.StockPoint;
import imes.model.Traffic;
import imes.queueing.model.Meter;
import imes.queueing.stages.Congestion;
import imes.queueing.stages.Pipeline;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** The queue that one part meets in each of its shops, for any number of channels. */
public final class Shops {
    private final Part part;
    private final Traffic traffic;
    private final Meter meter;

    /** A shared shop's factor takes far longer to make than to use. */
    private final Map<Long, Congestion> shared = new HashMap<>();

    public Shops(Part part, Traffic traffic, Meter meter) {
        this.part = part;
        this.traffic = traffic;
        this.meter = meter;
    }

    /** Whether the part queues with others anywhere. */
    public boolean areShared() {
        return traffic.isShared();
    }

    public Congestion atDepot(OptionalInt channels) {
        return congestion(part.root(), channels);
    }

    /** The units in a base's shop. */
    public Pipeline atBase(int base, OptionalInt channels) {
        return Pipeline.shop(part.work(base), congestion(base, channels));
    }

    /** The factor φ of any point's shop. */
    public Congestion congestion(int index, OptionalInt channels) {
        StockPoint point = part.point(index);
        Optional<ShopTraffic> met = traffic.sharedAt(point);
        if (met.isEmpty() || part.work(index) == 0) {
            return new Congestion.OwnChannels(channels.orElse(Integer.MAX_VALUE));
        }
        int count = channels.orElseThrow();
        return shared.computeIfAbsent(
                (long) count * part.size() + index,
                key -> new SharedCongestion(count, met.get(), part.work(index), point.work(1), meter));
    }
}
