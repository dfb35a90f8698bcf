package imes.queueing.batches;

import imes.model.Part;
import imes.queueing.model.Meter;
import imes.queueing.model.PipelineSize;
import imes.queueing.model.StockModel;
import java.util.HashMap;
import java.util.Map;

/** Makes the models of one part whose removals come in batches, at any rate. They share the tables that no rate changes. */
public final class BatchModels {
    private final Meter meter;
    private final Map<Fleet, BatchShelf> shelves = new HashMap<>();

    private record Fleet(int units, double varianceRatio) {}

    /** The part's size is judged at the rates that are believed. */
    public BatchModels(Part part, Meter meter) {
        PipelineSize.check(part);
        this.meter = meter;
    }

    /** Of the part at rates that are certain. */
    public StockModel of(Part certain) {
        return new BatchModel(certain, this);
    }

    Meter meter() {
        return meter;
    }

    BatchShelf shelf(int fleet, double varianceRatio) {
        return shelves.computeIfAbsent(
                new Fleet(fleet, varianceRatio), any -> new BatchShelf(fleet, new Batch(varianceRatio), meter));
    }
}
