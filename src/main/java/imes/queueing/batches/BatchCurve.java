package imes.queueing.batches;

import imes.queueing.batches.UnitCounts.Window;
import imes.queueing.model.Meter;
import imes.queueing.model.ServiceCurve;
import imes.result.ServiceLevel;
import org.jspecify.annotations.Nullable;

/** One fleet's service at any level. No more can be away than its spares and its fleet, so the counts are built only that far. */
final class BatchCurve implements ServiceCurve {
    /** A shelf is never stocked if the mean backorders are this many standard deviations of the units away. */
    private static final double DEVIATIONS = 8;

    private static final int FIRST_LEVELS = 32;

    private final int fleet;
    private final double varianceRatio;
    private final BatchShelf shelf;
    private final Stages stages;
    private final Meter meter;
    private final double mean;
    private @Nullable UnitsAway away;
    private int highestLevel = -1;
    private int latestLevel = -1;
    private @Nullable ServiceLevel latest;

    BatchCurve(int fleet, double varianceRatio, Stages stages, BatchModels models) {
        this.fleet = fleet;
        this.varianceRatio = varianceRatio;
        this.stages = stages;
        shelf = models.shelf(fleet, varianceRatio);
        meter = models.meter();
        mean = Window.mean(stages.windows());
    }

    @Override
    public boolean isWide() {
        return true;
    }

    @Override
    public ServiceLevel at(int spares) {
        if (latest == null || spares != latestLevel) {
            latest = isNeverStocked(spares) ? shelf.neverStocked(mean, spares) : shelf.serve(away(spares), spares);
            latestLevel = spares;
        }
        return latest;
    }

    /** Only where whole batches come back together are the weights so near Little's law that the curve has no step. */
    private boolean isNeverStocked(int spares) {
        double backorders = (mean - spares) / (1 + mean / fleet);
        return backorders > 0
                && backorders * backorders > DEVIATIONS * DEVIATIONS * varianceRatio * (spares + backorders)
                && stages.queues().isEmpty()
                && stages.windows().size() == 1
                && stages.windows().get(0).varianceRatio() == varianceRatio;
    }

    /** The weights that decide the service at a level. */
    private UnitsAway away(int spares) {
        if (away == null || spares > highestLevel || stages.isOverloaded()) {
            highestLevel = stages.isOverloaded() ? spares : Math.max(Math.max(FIRST_LEVELS, fleet), 3 * spares);
            away = stages.upTo(highestLevel + fleet, shelf, meter);
        }
        return away;
    }
}
