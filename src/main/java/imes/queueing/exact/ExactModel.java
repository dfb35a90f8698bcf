package imes.queueing.exact;

import imes.model.Part;
import imes.model.Stock;
import imes.model.StockPoint;
import imes.queueing.model.Meter;
import imes.queueing.model.StockModel;
import imes.queueing.shops.Shops;
import imes.queueing.stages.Congestion;
import imes.queueing.stages.Pipeline;
import imes.result.Approximation;
import imes.result.ServiceLevel;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The closed queueing network of one part, solved by its product form to about 1e-12.
 *
 * <p>Shops may be offered more than their capacity. With stock at the depot, or a shop that other parts
 * share, the product form is lost, and the result is an approximation.
 */
public final class ExactModel implements StockModel {
    private final Part part;
    private final Shops shops;
    private final BiFunction<Integer, OptionalInt, Pipeline> baseShops;
    private final Meter meter;
    private final Tails tails;
    private final Map<Long, IsolatedBase> isolated = new HashMap<>();

    /** The latest network without depot stock, and the latest with. */
    private final @Nullable Network[] latest = new Network[2];

    public ExactModel(Part part, Shops shops, Meter meter) {
        this(part, shops, shops::atBase, meter);
    }

    /** With a pipeline for each base in place of its own shop. */
    public ExactModel(Part part, Shops shops, BiFunction<Integer, OptionalInt, Pipeline> baseShops, Meter meter) {
        this(part, shops, baseShops, meter, Tails.WHOLE);
    }

    private ExactModel(
            Part part, Shops shops, BiFunction<Integer, OptionalInt, Pipeline> baseShops, Meter meter, Tails tails) {
        this.part = part;
        this.shops = shops;
        this.baseShops = baseShops;
        this.meter = meter;
        this.tails = tails;
    }

    /**
     * A faster model for measuring many stocks. It drops the depot's queues that have less than
     * this chance, so its figures may be out by about as much.
     */
    public ExactModel cutAt(double chance) {
        return new ExactModel(part, shops, baseShops, meter, new Tails(Math.max(tails.negligible(), chance)));
    }

    Tails tails() {
        return tails;
    }

    @Override
    public Part part() {
        return part;
    }

    @Override
    public ExactPass at(Stock stock) {
        int kind = Integer.signum(part.depotLevel(stock));
        Network network = latest[kind];
        if (network == null || !network.hasChannelsOf(stock)) {
            network = new Network(this, stock, shops.atDepot(stock.channels(part.root())));
            latest[kind] = network;
        }
        return new ExactPass(network, stock, meter);
    }

    @Override
    public List<ServiceLevel> measure(Stock stock) {
        return at(stock).measureOnce();
    }

    /** For stocks up to this one, which holds nothing at the depot. */
    public DepotCoupling coupling(Stock highest) {
        Congestion depot = shops.atDepot(highest.channels(part.root()));
        return new DepotCoupling(new Network(this, highest, depot).bases, depot, highest);
    }

    @Override
    public Set<Approximation> approximations(Stock stock) {
        Set<Approximation> causes = EnumSet.noneOf(Approximation.class);
        if (part.depotLevel(stock) > 0) {
            causes.add(Approximation.DEPOT_STOCK);
        }
        if (shops.areShared()) {
            causes.add(Approximation.SHARED_SHOP);
        }
        return causes;
    }

    /** A base's table holds for every level there, and for every level above 0 at the depot. */
    IsolatedBase isolate(int index, OptionalInt channels, Routes routes) {
        long key = 4 * ((long) channels.orElse(0) * part.size() + index)
                + (routes.stocked() ? 2 : 0)
                + (routes.coupled() ? 1 : 0);
        StockPoint base = part.point(index);
        return isolated.computeIfAbsent(
                key,
                any -> new IsolatedBase(
                        base.operating(),
                        baseShops.apply(index, channels).plus(Pipeline.ample(routes.travelWork(base))),
                        routes.depotWork(base)));
    }
}
