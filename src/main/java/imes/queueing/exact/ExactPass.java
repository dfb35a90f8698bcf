package imes.queueing.exact;

import imes.model.Stock;
import imes.model.StockPoint;
import imes.queueing.model.Meter;
import imes.queueing.model.ServiceCurve;
import imes.queueing.model.ServiceCurves;
import imes.queueing.stages.Pipeline;
import imes.result.ServiceLevel;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The exact model at one stock. */
public final class ExactPass implements ServiceCurves {
    private static final double[] NO_DEPOT = {};

    private final Network network;
    private final Stock stock;
    private final Meter meter;
    private Set<Integer> resized = Set.of();
    private @Nullable Truncation truncation;
    private double[][] growth = {};

    ExactPass(Network network, Stock stock, Meter meter) {
        this.network = network;
        this.stock = stock;
        this.meter = meter;
    }

    @Override
    public ServiceCurve base(int index) {
        return curve(index, network.bases[index], stock.channels(index));
    }

    @Override
    public ServiceCurves resizing(Set<Integer> bases) {
        ExactPass pass = new ExactPass(network, stock, meter);
        pass.resized = bases;
        return pass;
    }

    @Override
    public ServiceCurve base(int index, OptionalInt channels) {
        return curve(index, network.base(index, channels), channels);
    }

    private ServiceCurve curve(int index, IsolatedBase own, OptionalInt channels) {
        return new ServiceCurve() {
            @Override
            public ServiceLevel at(int level) {
                double[] ownGrowth = growthFor(index, level);
                meter.add(8L * ownGrowth.length + 40);
                return own.serve(level, ownGrowth);
            }

            @Override
            public double backorderFloor() {
                StockPoint base = network.part.point(index);
                double shopLoad = base.shopWork() / channels.orElse(Integer.MAX_VALUE);
                double depotLoad = network.routes.depot().work(base.upstreamFlow())
                        / stock.channels(network.bases.length).orElse(Integer.MAX_VALUE);
                return own.fleet() * (1 - 1 / Math.max(1, Math.max(shopLoad, depotLoad)));
            }
        };
    }

    public Routes routes() {
        return network.routes;
    }

    /** A base's units in its shop or travelling. */
    public Pipeline offDepot(int index) {
        return network.bases[index].pipeline();
    }

    /** The ratios of the weights of a base's units at the depot, as far as a stock of {@code level} can feel them. */
    public double[] growthFor(int index, int level) {
        if (!network.routes.coupled()) {
            return NO_DEPOT;
        }
        if (truncation == null || level > truncation.reach(index)) {
            int[] spares = stock.levels(network.bases.length);
            int[] needed = spares.clone();
            needed[index] = Math.max(level, spares[index]);
            sweep(network.truncation(stock, needed, truncation, resized), spares);
        }
        return growth[index];
    }

    private void sweep(Truncation wide, int[] spares) {
        truncation = wide;
        growth = DepotPass.growth(network.bases, spares, wide);
        meter.add(wide.work());
    }

    /** The service of its own stock. No other level will be asked about, so the depot's queue is followed less far. */
    List<ServiceLevel> measureOnce() {
        int[] spares = stock.levels(network.bases.length);
        if (network.routes.coupled()) {
            sweep(network.truncationAt(stock, spares), spares);
        }
        return measure(spares);
    }
}
