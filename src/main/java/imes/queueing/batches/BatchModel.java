package imes.queueing.batches;

import imes.model.Limits;
import imes.model.Part;
import imes.model.Stock;
import imes.model.StockPoint;
import imes.queueing.model.Meter;
import imes.queueing.model.Recent;
import imes.queueing.model.ServiceCurve;
import imes.queueing.model.ServiceCurves;
import imes.queueing.model.StockModel;
import imes.result.Approximation;
import imes.result.Caution;
import imes.result.RefusedException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/**
 * A part whose removals come in batches. A base's units away are those on routes of fixed length, those in its own shop, and
 * its share of what waits at the depot. docs/demand.md has the method.
 */
public final class BatchModel implements StockModel {
    private static final int KEPT_DEPOTS = 4;

    private final Part part;
    private final Meter meter;
    private final Map<Integer, BatchShelf> shelves = new HashMap<>();
    private final Recent<Stock, Pass> passes = new Recent<>(KEPT_DEPOTS);

    public BatchModel(Part part, Meter meter) {
        for (int base = 0; base < part.root(); base++) {
            if (part.unitsAway(base, 1) > Limits.SPARES) {
                throw new RefusedException(
                        new Caution.PipelineTooLong(part.point(base).name()));
            }
        }
        this.part = part;
        this.meter = meter;
    }

    @Override
    public Part part() {
        return part;
    }

    @Override
    public Set<Approximation> approximations(Stock stock) {
        return Set.of(Approximation.BATCHES);
    }

    @Override
    public ServiceCurves at(Stock stock) {
        // Unless the depot has a queue, no base's level bears on another, and one pass serves them all.
        return passes.get(BatchDepot.queues(part, stock) ? stock : stock.withLevels(new int[part.root()]), Pass::new);
    }

    private final class Pass implements ServiceCurves {
        private final Stock stock;
        private final BatchDepot depot;
        private final Map<List<Integer>, double[]> outsideOwnShop = new HashMap<>();

        Pass(Stock stock) {
            this.stock = stock;
            depot = new BatchDepot(part, stock, meter);
        }

        @Override
        public ServiceCurve base(int index) {
            return base(index, stock.channels(index));
        }

        @Override
        public ServiceCurve base(int index, OptionalInt channels) {
            StockPoint base = part.point(index);
            BatchShelf shelf = shelves.computeIfAbsent(
                    index, any -> new BatchShelf(base.operating(), new Batch(base.varianceRatio()), meter));
            boolean queues = channels.isPresent() && base.shopWork() > 0;
            double[] elsewhere =
                    outsideOwnShop.computeIfAbsent(List.of(index, queues ? 1 : 0), any -> away(base, queues));
            if (!queues) {
                return spares -> shelf.serve(elsewhere, spares);
            }
            Batch sent = new Batch(Batch.thinned(base.varianceRatio(), base.shopFlow() / base.demand()));
            return spares -> {
                double[] inShop = UnitCounts.inShop(
                        base.shopWork(), sent, channels.getAsInt(), any -> 1, base.operating() + spares, meter);
                return shelf.serve(UnitCounts.sum(inShop, elsewhere, meter), spares);
            };
        }

        private double[] away(StockPoint base, boolean queues) {
            Route own = Route.of(base, base.shopFlow(), queues || base.shopFlow() == 0 ? 0 : base.work(1));
            List<UnitCounts.Window> windows = Route.windows(base, own, depot.repairs(base), depot.replacements(base));
            return UnitCounts.sum(
                    depot.owedTo(base), UnitCounts.inWindows(windows, base.operating() + Limits.SPARES, meter), meter);
        }
    }
}
