package imes.queueing.batches;

import imes.model.Part;
import imes.model.ShopTraffic;
import imes.model.StockPoint;
import imes.model.Traffic;
import imes.queueing.model.Meter;
import imes.queueing.model.PipelineSize;
import imes.queueing.model.StockModel;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Makes the models of one part whose removals come in batches, at any rate. They share the tables that no rate changes. */
public final class BatchModels {
    private final Traffic traffic;
    private final Meter meter;
    private final Map<Fleet, FleetBatch> batches = new HashMap<>();
    private final BatchShelves shelves;

    private record Fleet(int units, double varianceRatio) {}

    /** The part's size is judged at the rates that are believed. */
    public BatchModels(Part part, Traffic traffic, Meter meter) {
        PipelineSize.check(part);
        this.traffic = traffic;
        this.meter = meter;
        shelves = new BatchShelves(meter);
    }

    /** Of the part at rates that are certain. */
    public StockModel of(Part certain) {
        return new BatchModel(certain, this);
    }

    Meter meter() {
        return meter;
    }

    boolean shopsAreShared() {
        return traffic.isShared();
    }

    /** Empty unless other parts send work to the point's shop too. */
    Optional<ShopTraffic> trafficAt(StockPoint point) {
        return traffic.sharedAt(point);
    }

    /** Of the point's shop, with the other parts' work. */
    Stages.Load load(StockPoint point, double work, int channels) {
        double all = work + trafficAt(point).map(met -> met.others().at(0)).orElse(0.0);
        return new Stages.Load(all / channels, work / all);
    }

    FleetBatch fleetBatch(StockPoint base) {
        return fleetBatch(base.operating(), base.varianceRatio());
    }

    FleetBatch fleetBatch(int fleet, double varianceRatio) {
        return batches.computeIfAbsent(
                new Fleet(fleet, varianceRatio), any -> new FleetBatch(fleet, new Batch(varianceRatio)));
    }

    BatchShelf shelf(int fleet, double varianceRatio) {
        return shelves.of(fleet, varianceRatio);
    }
}
