package imes.queueing.batches;

import imes.queueing.batches.UnitCounts.Window;
import imes.queueing.model.Meter;
import imes.queueing.model.ServiceCurve;
import imes.result.ServiceLevel;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One fleet's service at any level. No more can be away than its spares and its fleet, so the counts are built only that far. */
final class BatchCurve implements ServiceCurve {
    /** A shelf is never stocked if the mean backorders are this many standard deviations of the units away. */
    private static final double DEVIATIONS = 8;

    private static final int FIRST_LEVELS = 32;

    private final int fleet;
    private final double varianceRatio;
    private final BatchShelf shelf;
    private final List<Window> windows;
    private final List<Queue> queues;
    private final Meter meter;
    private final double mean;
    private @Nullable UnitsAway away;
    private int highestLevel = -1;
    private int latestLevel = -1;
    private @Nullable ServiceLevel latest;

    /**
     * Units that wait somewhere.
     *
     * @param upTo their weights, as far as a count
     * @param overloaded whether the weights may grow without end
     */
    record Queue(IntFunction<double[]> upTo, boolean overloaded) {}

    BatchCurve(int fleet, double varianceRatio, List<Window> windows, List<Queue> queues, BatchModels models) {
        this.fleet = fleet;
        this.varianceRatio = varianceRatio;
        this.windows = windows;
        this.queues = queues;
        shelf = models.shelf(fleet, varianceRatio);
        meter = models.meter();
        mean = Window.mean(windows);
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
                && queues.isEmpty()
                && windows.size() == 1
                && windows.get(0).varianceRatio() == varianceRatio;
    }

    /** The weights that decide the service at a level. */
    UnitsAway away(int spares) {
        if (away == null || spares > highestLevel || isOverloaded()) {
            // Weights that grow would leave a double's range if they went further than they are needed.
            highestLevel = isOverloaded() ? spares : Math.max(Math.max(FIRST_LEVELS, fleet), 3 * spares);
            int most = highestLevel + fleet;
            double[] weights = UnitCounts.inWindows(windows, most, meter);
            for (Queue queue : queues) {
                weights = UnitCounts.sum(queue.upTo.apply(most), weights, most, meter);
            }
            away = new UnitsAway(weights, queues.isEmpty() ? mean : Double.POSITIVE_INFINITY, shelf.smoothOver());
        }
        return away;
    }

    private boolean isOverloaded() {
        for (Queue queue : queues) {
            if (queue.overloaded) {
                return true;
            }
        }
        return false;
    }
}
