package imes.queueing.batches;

import imes.model.Limits;
import imes.model.ShopTraffic;
import imes.model.StockPoint;
import imes.queueing.model.Meter;
import imes.result.ServiceLevel;
import java.util.List;
import java.util.Optional;

/** The stages of a flow that comes in batches, and a fleet's service under them, for a model that puts them together itself. */
public final class BatchFlows {
    private final Meter meter;
    private final BatchShelves shelves;

    public BatchFlows(Meter meter) {
        this.meter = meter;
        shelves = new BatchShelves(meter);
    }

    /** The chances of the units that are on routes of fixed length. */
    public double[] onRoutes(double flow, double varianceRatio, List<Route> routes) {
        return UnitCounts.inWindows(
                Route.windows(flow, varianceRatio, routes.toArray(Route[]::new)), Limits.DEPOT_QUEUE, meter);
    }

    /** The weights of the units in a shop, as far as a count. {@code traffic} is empty unless other parts send work there too. */
    public double[] inShop(
            Optional<ShopTraffic> traffic,
            int channels,
            double work,
            double repairTime,
            double varianceRatio,
            int most) {
        Batch batch = new Batch(varianceRatio);
        return traffic.map(met -> new SharedQueue(channels, met, work, repairTime, batch, 0).upTo(most, meter))
                .orElseGet(() -> UnitCounts.inShop(work, batch, channels, units -> 1, most, meter));
    }

    /** {@code away} has the weights that there would be if the fleet never shrank. */
    public ServiceLevel serve(double[] away, int level, StockPoint fleet) {
        return shelves.of(fleet.operating(), fleet.varianceRatio())
                .serve(new UnitsAway(away, Double.POSITIVE_INFINITY, 0), level);
    }
}
