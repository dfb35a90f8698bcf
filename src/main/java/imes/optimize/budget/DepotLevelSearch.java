package imes.optimize.budget;

import java.util.Collection;

/** The ways to split each number of a part's spares between the depot and the bases. Every point that they return is measured. */
enum DepotLevelSearch {
    /** Measures every step at every level of the depot. */
    MEASURED,

    /** Chooses among the steps and the levels by estimates. */
    ESTIMATED;

    /** Estimates save little at a few bases or at one depot level, and are too coarse between lots of spares. */
    static DepotLevelSearch suitedTo(TracedPart part) {
        boolean measured = part.depotLevels().isFixed()
                || part.open().isEmpty()
                || part.hasFewBases()
                || TracedPart.takesLots(part.task());
        return measured ? MEASURED : ESTIMATED;
    }

    /** The best point that it finds for each number of spares, in rising order. */
    Collection<CurvePoint> trace(TracedPart part, Tracing tracing) {
        return this == MEASURED ? EveryDepotLevel.trace(part, tracing) : NearDepotLevels.trace(part, tracing);
    }
}
