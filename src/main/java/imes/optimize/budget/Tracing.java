package imes.optimize.budget;

import imes.optimize.solver.WorkLimit;
import imes.queueing.model.Meter;

/**
 * How far and how finely one part's curve is traced.
 *
 * @param enough it ends once the weighted backorders are this few
 * @param stride the spares that are added between two points
 * @param freeUnits the spares that take no money
 * @param mostUnits it ends at this many spares
 */
record Tracing(double enough, int stride, int freeUnits, int mostUnits, Meter meter, WorkLimit limit) {
    /** A stride never steps over the free spares, since the curve starts with all of them placed. */
    int strideFrom(int units) {
        return units < freeUnits ? Math.min(stride, freeUnits - units) : stride;
    }

    /** Whether the limit of work is reached, so that the rest must be traced roughly. */
    boolean mustHurry() {
        limit.spend(meter.take());
        return limit.mustStop();
    }
}
