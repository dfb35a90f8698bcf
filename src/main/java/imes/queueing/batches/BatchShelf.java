package imes.queueing.batches;

import imes.queueing.model.Meter;
import imes.result.ServiceLevel;

/** What one base's batches take from a shelf of any size, and from its fleet once the shelf is empty. */
final class BatchShelf {
    private final int fleet;
    private final Batch batch;
    private final Meter meter;

    /** By the spares on the shelf, the mean units of a batch that are replaced at once. */
    private final double[] met;

    /** And those that leave a position empty. A unit that picks an empty position is skipped. */
    private final double[] unmet;

    BatchShelf(int fleet, Batch batch, Meter meter) {
        this.fleet = fleet;
        this.batch = batch;
        this.meter = meter;
        int largest = batch.largest();
        met = new double[largest + 1];
        unmet = new double[largest + 1];
        for (int shelf = 0; shelf < largest; shelf++) {
            met[shelf + 1] = met[shelf] + batch.chanceAbove(shelf);
            int fromTop = largest - 1 - shelf;
            unmet[fromTop] = batch.chanceAbove(fromTop) + (1 - 1.0 / fleet) * unmet[fromTop + 1];
        }
    }

    /** {@code away} has the chance of each number of units away if the fleet never shrank. */
    ServiceLevel serve(double[] away, int spares) {
        meter.add(6L * away.length);
        double stocked = 0;
        double replaced = 0;
        double removed = 0;
        for (int count = 0; count < Math.min(spares, away.length); count++) {
            int shelf = Math.min(spares - count, batch.largest());
            stocked += away[count];
            replaced += away[count] * met[shelf];
            removed += away[count] * (met[shelf] + unmet[shelf]);
        }
        double total = stocked;
        double backorders = 0;
        double kept = 1;
        double goesOn = 1 - 1 / batch.varianceRatio();
        for (int empty = 0; spares + empty < away.length && kept > 0; empty++) {
            double weight = kept * away[spares + empty];
            double running = 1 - (double) empty / fleet;
            total += weight;
            backorders += weight * empty;
            removed += weight * running * unmet[0];
            // Empty positions thin each batch, which shortens the tail less than it does for single removals.
            kept *= running / (1 - goesOn + goesOn * running);
        }
        if (removed == 0) {
            // So many are away that no state with a running unit has a weight that a double can hold.
            return new ServiceLevel(0, 0, 0, fleet, 0);
        }
        double whole = stocked + (spares < away.length ? away[spares] : 0);
        return new ServiceLevel(
                stocked / total,
                replaced / removed,
                whole / total,
                backorders / total,
                1 - backorders / total / fleet,
                Math.min(1, removed / total / batch.mean()),
                stocked / total,
                0);
    }
}
