package imes.optimize.budget;

import imes.optimize.solver.WorkLimit;
import imes.queueing.model.Meter;

/**
 * How far and how finely one part's curve is traced.
 *
 * @param enough it ends once the weighted backorders are this few
 * @param stride the spares that are added between two points
 * @param fineness a base gets its spares in lots of one in this many of those that it has
 * @param freeUnits the spares that take no money
 * @param mostUnits it ends at this many spares
 */
record Tracing(double enough, int stride, int fineness, int freeUnits, int mostUnits, Meter meter, WorkLimit limit) {
    /** The spares that a base with so many gets at once. */
    int lot(int level) {
        return 1 + level / fineness;
    }

    /** A stride never steps over the free spares, since the curve starts with all of them placed. */
    int strideFrom(int units, int least) {
        return withinFree(units, Math.max(least, stride));
    }

    int withinFree(int units, int step) {
        return units < freeUnits ? Math.min(step, freeUnits - units) : step;
    }

    /** The same within one in {@code parts} of the work that is left. */
    Tracing share(int parts) {
        return new Tracing(enough, stride, fineness, freeUnits, mostUnits, meter, limit.share(parts));
    }

    boolean mustStop() {
        limit.spend(meter.take());
        return limit.mustStop();
    }
}
