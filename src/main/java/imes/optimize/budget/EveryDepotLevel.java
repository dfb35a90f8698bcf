package imes.optimize.budget;

import imes.model.Bounds;
import imes.model.Stock;
import imes.optimize.reach.UncertainReach;
import imes.queueing.model.StockModel;
import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Traces a whole curve at each depot level in turn, measuring every step, and keeps the best point for each number of spares. */
final class EveryDepotLevel {
    /** The depot's level is raised until this many in a row have improved no point. */
    private static final int LEVELS_WITHOUT_GAIN = 3;

    /** Each depot level may take one in this many of the work that is left. */
    private static final int LEVEL_SHARES = 4;

    /** With batches, the depot's level rises by one in this many of its spares. */
    private static final int DEPOT_FINENESS = 4;

    private EveryDepotLevel() {}

    static Collection<CurvePoint> trace(TracedPart part, Tracing tracing) {
        Bounds levels = part.depotLevels();
        boolean inLots = TracedPart.takesLots(part.task());
        NavigableMap<Integer, CurvePoint> best = new TreeMap<>();
        int idle = 0;
        for (int level = levels.min();
                level <= levels.max() && idle < LEVELS_WITHOUT_GAIN;
                level += Math.max(tracing.stride(), inLots ? level / DEPOT_FINENESS : 0)) {
            Stock start = part.lowestAt(level);
            if (level > levels.min() && (start.total() > tracing.mostUnits() || tracing.mustStop())) {
                break;
            }
            idle++;
            StockModel model = part.model()
                    .accurateAt(inLots ? start.withLevels(new UncertainReach(part.task()).likelyLevels()) : start);
            MarginalAllocation allocation = new MarginalAllocation(part, start, model);
            allocation.trace(tracing.share(levels.isFixed() ? 2 : LEVEL_SHARES));
            if (level == levels.min()) {
                allocation.finishRoughly(tracing.share(2));
            }
            if (allocation.points().stream()
                    .anyMatch(point -> lossAt(best, point.units(), inLots) - point.loss() > tracing.enough() / 10)) {
                idle = 0;
            }
            for (CurvePoint point : allocation.points()) {
                best.merge(point.units(), point, (known, other) -> other.loss() < known.loss() ? other : known);
            }
        }
        return best.values();
    }

    /** The least loss known with so many spares; NaN if there is none. Lots seldom end on the same number, so theirs is interpolated. */
    private static double lossAt(NavigableMap<Integer, CurvePoint> best, int units, boolean inLots) {
        Map.Entry<Integer, CurvePoint> below = best.floorEntry(units);
        Map.Entry<Integer, CurvePoint> above = best.ceilingEntry(units);
        if (below != null && below.getKey() == units) {
            return below.getValue().loss();
        }
        if (below == null || above == null || !inLots) {
            return Double.NaN;
        }
        double share = (double) (units - below.getKey()) / (above.getKey() - below.getKey());
        return (1 - share) * below.getValue().loss() + share * above.getValue().loss();
    }
}
