package imes.queueing.exact;

import static java.util.Objects.requireNonNull;

import imes.model.Limits;
import imes.model.Part;
import imes.model.Stock;
import imes.model.StockPoint;
import imes.queueing.stages.Congestion;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A part's bases and depot with one choice of channels. Every pass over those channels shares it. */
final class Network {
    /** A truncation stays valid for at least this many spares more at each base. */
    private static final int HEADROOM = 3;

    /** A tight truncation takes a long pass to make, which does not pay for so few passes. */
    private static final int FEW_PASSES = 6;

    /** With depot stock, a search's first passes are at a level that it does not come back to. */
    private static final int UNSHARED_PASSES = 2;

    /** So many depot levels share the truncation of their lowest. */
    private static final int BLOCK = 8;

    /** A shared truncation allows for this much more repair work in each order, since the bases' mix changes with their stocks. */
    private static final double MORE_REPAIR = 1.005;

    final Part part;
    final Routes routes;
    final IsolatedBase[] bases;

    private final ExactModel model;
    private final Stock channels;
    private final Congestion depotShop;
    /** The truncations that passes share: one for no depot stock, or one for each block of depot levels. */
    private final Map<Integer, Truncation> shared = new HashMap<>();

    private int passes;
    private int lastTotal;

    Network(ExactModel model, Stock channels, Congestion depotShop) {
        this.model = model;
        this.channels = channels;
        this.depotShop = depotShop;
        part = model.part();
        routes = Routes.of(part, channels);
        bases = new IsolatedBase[part.root()];
        Arrays.setAll(bases, i -> base(i, channels.channels(i)));
    }

    boolean hasChannelsOf(Stock stock) {
        return channels.hasChannelsOf(stock);
    }

    IsolatedBase base(int index, OptionalInt shop) {
        return model.isolate(index, shop, routes);
    }

    /** For a pass that measures just these levels. */
    Truncation truncationAt(Stock stock, int[] levels) {
        if (passes >= FEW_PASSES || (!routes.stocked() && !shared.isEmpty())) {
            return truncation(stock, levels, null, Set.of());
        }
        passes++;
        return bounded(bases, levels, congestion(stock), Truncation.finer(negligible()));
    }

    /**
     * A truncation that reaches {@code needed} at each base, and further.
     *
     * @param own the one that the pass has already
     * @param resized the bases that are asked about with other channels, which may send more to the depot
     */
    Truncation truncation(Stock stock, int[] needed, @Nullable Truncation own, Set<Integer> resized) {
        passes++;
        if (!resized.isEmpty() || (passes <= UNSHARED_PASSES && routes.stocked())) {
            IsolatedBase[] amplest = bases.clone();
            resized.forEach(i -> amplest[i] = base(i, OptionalInt.empty()));
            return bounded(amplest, reach(needed, own), congestion(stock));
        }
        if (routes.stocked()) {
            return withDepotStock(stock, needed);
        }
        Truncation known = shared.get(0);
        Truncation found =
                known != null && known.reaches(needed) ? known : bounded(bases, reach(needed, known), depotShop);
        found = passes > FEW_PASSES ? found.tightened(bases) : found;
        shared.put(0, found);
        return found;
    }

    /** Here φ changes with every stock. So the shared truncation is made for a steeper one, and each pass checks that it is. */
    private Truncation withDepotStock(Stock stock, int[] needed) {
        int level = part.depotLevel(stock);
        int lowest = level - (level - 1) % BLOCK;
        DepotWork work = work(i -> bases[i].availability(stock.level(i)));
        Congestion own = work.congestion(depotShop, level);
        Truncation known = shared.get(lowest);
        Truncation found = known != null && known.reaches(needed) ? known.under(own) : null;
        if (found != null) {
            return found;
        }
        int[] reach = reach(needed, known);
        long units = Arrays.stream(reach).sum()
                + Arrays.stream(bases).mapToLong(IsolatedBase::fleet).sum();
        if (units > Limits.DEPOT_QUEUE) {
            // The steeper φ might be refused where the stock's own is not.
            return bounded(bases, reach, own);
        }
        Congestion steeper = work.raisedTo(work(i -> 1).orders).congestion(depotShop, lowest);
        Truncation wide = bounded(bases, reach, owed -> Math.max(own.slope(owed), steeper.slope(owed)))
                .tightened(bases);
        shared.put(lowest, wide);
        return requireNonNull(wide.under(own));
    }

    private Truncation bounded(IsolatedBase[] senders, int[] reach, Congestion congestion) {
        return bounded(senders, reach, congestion, negligible());
    }

    private Truncation bounded(IsolatedBase[] senders, int[] reach, Congestion congestion, double negligible) {
        TruncationBound bound = new TruncationBound(senders, reach, congestion, lastTotal, negligible);
        lastTotal = bound.total();
        return bound.truncation();
    }

    private double negligible() {
        return model.tails().negligible(routes);
    }

    private int[] reach(int[] needed, @Nullable Truncation known) {
        int[] reach = new int[bases.length];
        for (int i = 0; i < bases.length; i++) {
            int had = known == null ? -1 : known.reach(i);
            reach[i] = needed[i] + HEADROOM <= had
                    ? had
                    : Math.max(needed[i] + 2 * HEADROOM + needed[i] / 4, likelyReach(i));
        }
        return reach;
    }

    /** A guess at the most spares that a search will ask about. Too low costs a pass again, and too high a longer one. */
    private int likelyReach(int index) {
        StockPoint base = part.point(index);
        double away = Math.min(base.operating(), base.shopWork() + base.travelWork() + bases[index].depotWork());
        return (int) (2 * away + 4 * Math.sqrt(away)) + 2 * HEADROOM;
    }

    private Congestion congestion(Stock stock) {
        return routes.stocked()
                ? work(i -> bases[i].availability(stock.level(i))).congestion(depotShop, part.depotLevel(stock))
                : depotShop;
    }

    /** {@code running} gives the share of each base's fleet that runs. */
    private DepotWork work(IntToDoubleFunction running) {
        double orders = 0;
        double repair = 0;
        double travel = 0;
        for (int i = 0; i < bases.length; i++) {
            StockPoint base = part.point(i);
            double share = running.applyAsDouble(i);
            orders += share * bases[i].depotWork();
            repair += share * routes.depot().work(base.upstreamFlow());
            travel += share * base.inboundWork();
        }
        return new DepotWork(orders, repair, travel);
    }

    /** What the bases send to a depot with stock. */
    private record DepotWork(double orders, double repair, double travel) {
        Congestion congestion(Congestion shop, int spares) {
            return Congestion.stocked(shop, spares, repair, travel, orders);
        }

        /** With so many orders, and room for a mix that takes longer. */
        DepotWork raisedTo(double mostOrders) {
            double factor = mostOrders / orders;
            double travelling = factor * travel;
            return new DepotWork(mostOrders, MORE_REPAIR * factor * repair, travelling + Math.sqrt(travelling) / 2);
        }
    }
}
