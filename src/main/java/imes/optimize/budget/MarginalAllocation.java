package imes.optimize.budget;

import imes.model.Limits;
import imes.model.Stock;
import imes.queueing.model.ServiceCurves;
import imes.queueing.model.StockModel;
import imes.result.ServiceLevel;
import imes.work.Cancellation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Adds a part's spares to its bases one by one, each where it removes the most weighted backorders, at one depot level. */
final class MarginalAllocation {
    /** Past its share of the work, a curve grows by one in this many of its spares at a step. */
    private static final int ROUGH_STEPS = 16;

    private final TracedPart part;
    private final GroupBackorders backorders;
    private final StockModel model;
    private final List<CurvePoint> points = new ArrayList<>();
    private final Additions additions;
    private Stock stock;

    MarginalAllocation(TracedPart part, Stock start, StockModel model) {
        this.part = part;
        this.model = model;
        backorders = part.backorders();
        additions = new Additions(start, part.bases());
        stock = start;
    }

    List<CurvePoint> points() {
        return points;
    }

    /** To the curve's end, or to the limit of work. */
    void trace(Tracing tracing) {
        double crowding = 0;
        double promised = 0;
        double extraFlow = 0;
        while (true) {
            Cancellation.check();
            ServiceCurves curves = model.at(stock);
            List<ServiceLevel> service = curves.measure(stock.levels(part.bases()));
            CurvePoint point = point(service);
            if (extraFlow > 0) {
                // What the last spares cost the other bases, for each failure that they let reach the depot.
                double gained = points.get(points.size() - 1).loss() - point.loss();
                crowding = Math.max(0, (promised - gained) / extraFlow);
            }
            points.add(point);
            if (finished(tracing)) {
                return;
            }
            if (tracing.stride() == 1
                    && part.hasFewBases()
                    && !part.task().part().isLumpy()) {
                add(bestByMeasuring(), 1);
                continue;
            }
            Gains gains = new Gains(part, curves, service, stock, tracing);
            promised = 0;
            extraFlow = 0;
            for (int left = tracing.strideFrom(point.units(), 1); left > 0; left--) {
                int base = gains.best(crowding);
                int lot = tracing.withinFree(stock.total(), gains.lot(base));
                promised += lot * gains.of(base);
                extraFlow += lot * gains.of(base) * part.flowPerUnit(base);
                add(base, lot);
                if (left == 1 || stock.total() == tracing.freeUnits()) {
                    break;
                }
                gains.advance(base, stock);
            }
        }
    }

    /** The points beyond the start, all found as {@link #finishRoughly} finds them. */
    List<CurvePoint> roughly(Tracing tracing) {
        points.add(point(model.measure(stock)));
        finishRoughly(tracing);
        return points.subList(1, points.size());
    }

    /** Goes on where the limit of work ended {@link #trace}, in steps that grow. Their spares follow the bases' backorders. */
    void finishRoughly(Tracing tracing) {
        while (!finished(tracing) && stock.total() < Limits.SPARES / 2) {
            Cancellation.check();
            List<ServiceLevel> service = model.measure(stock);
            int[] given = new int[service.size()];
            Comparator<Integer> byNeed =
                    Comparator.comparingDouble(base -> backorders.of(base, service.get(base)) / (1 + 2 * given[base]));
            for (int left = tracing.strideFrom(stock.total(), stock.total() / ROUGH_STEPS); left > 0; left--) {
                int base = part.open().stream().max(byNeed).orElseThrow();
                given[base]++;
                add(base, 1);
            }
            points.add(point(model.measure(stock)));
        }
    }

    private boolean finished(Tracing tracing) {
        return part.endsWith(points, stock, tracing) || tracing.mustStop();
    }

    private int bestByMeasuring() {
        int best = part.open().get(0);
        if (part.open().size() == 1) {
            return best;
        }
        double least = Double.POSITIVE_INFINITY;
        for (int base : part.open()) {
            double loss = backorders.of(model.measure(stock.withLevel(base, stock.level(base) + 1)));
            if (loss < least) {
                best = base;
                least = loss;
            }
        }
        return best;
    }

    private void add(int base, int spares) {
        additions.add(base, spares);
        stock = stock.withLevel(base, stock.level(base) + spares);
    }

    private CurvePoint point(List<ServiceLevel> service) {
        return part.point(additions, additions.steps(), stock.total(), service);
    }
}
