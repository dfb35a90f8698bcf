package imes.queueing.batches;

import imes.model.Part;
import imes.model.Stock;
import imes.model.StockPoint;
import imes.queueing.model.Recent;
import imes.queueing.model.ServiceCurve;
import imes.queueing.model.ServiceCurves;
import imes.queueing.model.StockModel;
import imes.result.Approximation;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A part whose removals come in batches. A base's units away are those on routes of fixed length, those in its own shop, and
 * its share of what waits at the depot. docs/demand.md has the method.
 */
final class BatchModel implements StockModel {
    private static final int KEPT_DEPOTS = 4;

    private final Part part;
    private final BatchModels models;
    private final Recent<Stock, Pass> passes = new Recent<>(KEPT_DEPOTS);

    BatchModel(Part part, BatchModels models) {
        this.part = part;
        this.models = models;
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
        private final @Nullable BatchCurve[] curves = new BatchCurve[part.root()];

        Pass(Stock stock) {
            this.stock = stock;
            depot = new BatchDepot(part, stock, models.meter());
        }

        @Override
        public BatchCurve base(int index) {
            BatchCurve curve = curves[index];
            if (curve == null) {
                curve = curve(index, stock.channels(index));
                curves[index] = curve;
            }
            return curve;
        }

        @Override
        public ServiceCurve base(int index, OptionalInt channels) {
            return channels.equals(stock.channels(index)) ? base(index) : curve(index, channels);
        }

        private BatchCurve curve(int index, OptionalInt channels) {
            StockPoint base = part.point(index);
            boolean waits = channels.isPresent() && base.shopWork() > 0;
            List<BatchCurve.Queue> queues = new ArrayList<>(2);
            depot.owedTo(List.of(base)).ifPresent(queues::add);
            if (waits) {
                Batch sent = new Batch(Batch.thinned(base.varianceRatio(), base.shopFlow() / base.demand()));
                queues.add(new BatchCurve.Queue(
                        most -> UnitCounts.inShop(
                                base.shopWork(), sent, channels.getAsInt(), any -> 1, most, models.meter()),
                        base.shopWork() >= channels.getAsInt()));
            }
            Route own = Route.of(base, base.shopFlow(), waits || base.shopFlow() == 0 ? 0 : base.work(1));
            return new BatchCurve(
                    base.operating(),
                    base.varianceRatio(),
                    Route.windows(base, own, depot.repairs(base), depot.replacements(base)),
                    queues,
                    models);
        }
    }
}
