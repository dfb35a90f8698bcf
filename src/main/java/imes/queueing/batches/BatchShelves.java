package imes.queueing.batches;

import imes.queueing.model.Meter;
import java.util.HashMap;
import java.util.Map;

/** One {@link BatchShelf} for each size of fleet and of batch, so that its tables are made once. */
final class BatchShelves {
    private final Meter meter;
    private final Map<Fleet, BatchShelf> shelves = new HashMap<>();

    private record Fleet(int units, double varianceRatio) {}

    BatchShelves(Meter meter) {
        this.meter = meter;
    }

    BatchShelf of(int fleet, double varianceRatio) {
        return shelves.computeIfAbsent(
                new Fleet(fleet, varianceRatio), any -> new BatchShelf(fleet, new Batch(varianceRatio), meter));
    }
}
