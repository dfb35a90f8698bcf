package imes.optimize.budget;

import imes.model.Limits;
import imes.model.Stock;
import imes.model.StockPoint;
import imes.optimize.solver.Task;
import imes.queueing.model.ServiceCurves;
import imes.queueing.model.StockModel;
import imes.result.FleetAvailability;
import imes.result.ServiceLevel;
import imes.work.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Adds a part's spares to its bases one by one, each where it removes the most weighted backorders, at one depot level. */
final class MarginalAllocation {
    /** Up to this many bases, every candidate is measured with its effect on the others. */
    private static final int FEW_BASES = 6;

    /** Past its share of the work, a curve grows by one in this many of its spares at a step. */
    private static final int ROUGH_STEPS = 16;

    private final Task start;
    private final GroupBackorders backorders;
    private final StockModel model;
    private final List<EfficientCurve.Point> points = new ArrayList<>();

    /** The bases whose level is not fixed. */
    private final int[] open;

    private final double widestRatio;

    private final Additions additions;
    private Stock stock;

    MarginalAllocation(Task start, GroupBackorders backorders, StockModel model) {
        this.model = model;
        stock = start.stock();
        this.start = start;
        additions = new Additions(stock, start.part().root());
        this.backorders = backorders;
        widestRatio = start.part().bases().stream()
                .mapToDouble(StockPoint::varianceRatio)
                .max()
                .orElse(1);
        open = IntStream.range(0, start.part().root())
                .filter(base -> !start.levels(base).isFixed())
                .toArray();
    }

    List<EfficientCurve.Point> points() {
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
            List<ServiceLevel> service =
                    curves.measure(stock.levels(start.part().root()));
            EfficientCurve.Point point = point(service);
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
                    && start.part().root() <= FEW_BASES
                    && !start.part().isLumpy()) {
                add(bestByMeasuring(), 1);
                continue;
            }
            Gains gains = new Gains(curves, service, stock, tracing);
            promised = 0;
            extraFlow = 0;
            for (int left = tracing.strideFrom(point.units(), 1); left > 0; left--) {
                int base = gains.best(crowding);
                int lot = tracing.withinFree(stock.total(), gains.lot(base));
                promised += lot * gains.of(base);
                extraFlow += lot * gains.of(base) * flowPerUnit(base);
                add(base, lot);
                if (left == 1 || stock.total() == tracing.freeUnits()) {
                    break;
                }
                gains.advance(base, stock);
            }
        }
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
                int base = Arrays.stream(open).boxed().max(byNeed).orElseThrow();
                given[base]++;
                add(base, 1);
            }
            points.add(point(model.measure(stock)));
        }
    }

    /** An overloaded shop keeps some backorders for good, so the allocation also ends once more spares remove almost none. */
    private boolean finished(Tracing tracing) {
        double left = points.get(points.size() - 1).loss();
        if (open.length == 0 || left <= tracing.enough() || stock.total() >= tracing.mostUnits()) {
            return true;
        }
        int earlier = points.size() - 2 - start.part().root();
        // A spare meets only a small part of a large batch.
        double slight = Math.max(tracing.enough() / 100, left * 1e-5) / widestRatio;
        boolean stalled = earlier >= 0 && points.get(earlier).loss() - left <= slight;
        return stalled
                || Arrays.stream(open)
                        .anyMatch(base -> stock.level(base) + start.part().root() >= Limits.SPARES)
                || tracing.mustStop();
    }

    private int bestByMeasuring() {
        int best = open[0];
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < open.length && open.length > 1; i++) {
            double loss = backorders.of(model.measure(stock.withLevel(open[i], stock.level(open[i]) + 1)));
            if (loss < least) {
                best = open[i];
                least = loss;
            }
        }
        return best;
    }

    private void add(int base, int spares) {
        additions.add(base, spares);
        stock = stock.withLevel(base, stock.level(base) + spares);
    }

    private double flowPerUnit(int index) {
        StockPoint base = start.part().point(index);
        return base.upstreamFlow() / base.operating();
    }

    private EfficientCurve.Point point(List<ServiceLevel> service) {
        float[] logAvailability = new float[service.size()];
        double unweighted = 0;
        for (int i = 0; i < logAvailability.length; i++) {
            logAvailability[i] = (float) FleetAvailability.logAvailability(start.part(), service.get(i));
            unweighted += service.get(i).expectedBackorders();
        }
        return new EfficientCurve.Point(
                stock.total(), backorders.of(service), unweighted, additions, additions.steps(), logAvailability);
    }

    /** What each base's next spare removes of its own backorders, or its pool's. */
    private final class Gains {
        private final ServiceCurves curves;
        private final double[] now;
        private final double[] next;
        private final int[] lots;
        private final Tracing tracing;

        Gains(ServiceCurves curves, List<ServiceLevel> service, Stock stock, Tracing tracing) {
            this.tracing = tracing;
            lots = new int[service.size()];
            this.curves = curves;
            now = new double[service.size()];
            next = new double[service.size()];
            for (int base : open) {
                for (int mate : backorders.mates(base)) {
                    now[base] += backorders.of(mate, service.get(mate));
                }
                lookAhead(base, stock);
            }
        }

        void advance(int base, Stock stock) {
            double reached = next[base];
            for (int mate : backorders.mates(base)) {
                now[mate] = reached;
                lookAhead(mate, stock);
            }
        }

        private void lookAhead(int base, Stock stock) {
            lots[base] = Math.max(1, Math.min(tracing.lot(stock.level(base)), Limits.SPARES - stock.level(base)));
            next[base] = backorders.with(curves, stock, base, lots[base]);
        }

        int lot(int base) {
            return lots[base];
        }

        /** For each spare of its next lot. */
        double of(int base) {
            return (now[base] - next[base]) / lots[base];
        }

        int best(double crowding) {
            int best = open[0];
            for (int base : open) {
                if (of(base) * (1 - crowding * flowPerUnit(base)) > of(best) * (1 - crowding * flowPerUnit(best))) {
                    best = base;
                }
            }
            return best;
        }
    }
}
