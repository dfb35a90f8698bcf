package imes.queueing.exact;

import imes.model.Part;
import imes.model.Stock;
import imes.model.StockPoint;
import imes.queueing.stages.Congestion;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A part's bases and depot with one choice of channels. Every pass over those channels shares it. */
final class Network {
    /** A truncation stays valid for at least this many spares more at each base. */
    private static final int HEADROOM = 3;

    final Part part;
    final Routes routes;
    final IsolatedBase[] bases;

    private final ExactModel model;
    private final Stock channels;
    private final Congestion depotShop;
    private @Nullable TruncationBound shared;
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

    /**
     * A truncation that reaches {@code needed} at each base. Without depot stock φ is the same at every stock, so passes
     * share one for as long as it reaches.
     *
     * @param own the one that the pass has already
     * @param resized the bases that are asked about with other channels, which may send more to the depot
     */
    TruncationBound truncation(Stock stock, int[] needed, @Nullable TruncationBound own, Set<Integer> resized) {
        boolean shares = !routes.stocked() && resized.isEmpty();
        TruncationBound known = shares ? shared : own;
        int[] reach = new int[bases.length];
        boolean reaches = true;
        for (int i = 0; i < bases.length; i++) {
            int had = known == null ? -1 : known.reach(i);
            reaches &= needed[i] <= had;
            reach[i] = needed[i] + HEADROOM <= had ? had : reachFor(i, needed[i]);
        }
        if (known != null && reaches) {
            return known;
        }
        IsolatedBase[] amplest = bases.clone();
        resized.forEach(i -> amplest[i] = base(i, OptionalInt.empty()));
        TruncationBound wider = new TruncationBound(
                amplest, reach, congestion(stock), lastTotal, model.tails().negligible(routes));
        lastTotal = wider.total();
        if (shares) {
            shared = wider;
        }
        return wider;
    }

    private int reachFor(int index, int needed) {
        return model.tails().searching()
                ? Math.max(needed + 2 * HEADROOM + needed / 4, likelyReach(index))
                : needed + 2 * HEADROOM;
    }

    /** A guess at the most spares that a search will ask about. Too low costs a pass again, and too high a longer one. */
    private int likelyReach(int index) {
        StockPoint base = part.point(index);
        double away = Math.min(base.operating(), base.shopWork() + base.travelWork() + bases[index].depotWork());
        return (int) (2 * away + 4 * Math.sqrt(away)) + 2 * HEADROOM;
    }

    private Congestion congestion(Stock stock) {
        if (!routes.stocked()) {
            return depotShop;
        }
        double orderWork = 0;
        double repairWork = 0;
        double travelWork = 0;
        for (int i = 0; i < bases.length; i++) {
            StockPoint base = part.point(i);
            double running = bases[i].availability(stock.level(i));
            orderWork += running * bases[i].depotWork();
            repairWork += running * routes.depot().work(base.upstreamFlow());
            travelWork += running * base.inboundWork();
        }
        return Congestion.stocked(depotShop, part.depotLevel(stock), repairWork, travelWork, orderWork);
    }
}
