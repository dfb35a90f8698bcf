package imes.queueing.exact;

import imes.model.Base;
import imes.model.Item;
import imes.queueing.model.ServiceCurve;
import imes.queueing.model.ServiceCurves;
import imes.queueing.model.StockModel;
import imes.queueing.stages.Congestion;
import imes.queueing.stages.Pipeline;
import imes.result.ServiceLevel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The closed queueing network of one item, solved by its product form to about 1e-12.
 *
 * <p>Shops may be offered more than their capacity. With stock at the depot, or a shop that other items
 * share, the product form is lost, and the result is an approximation.
 */
public final class ExactModel implements StockModel {
    /** A pass stays valid for at least this many spares more at each base. */
    private static final int HEADROOM = 3;

    private static final double[] NO_DEPOT = {};

    private final Item item;
    private final Routes routes;
    private final Congestion depotShop;
    private final IsolatedBase[] given;
    private final Map<Long, IsolatedBase> resized = new HashMap<>();
    private @Nullable TruncationBound shared;
    private int lastTotal;

    public ExactModel(Item item) {
        this(
                item,
                item.bases().stream()
                        .map(base -> Routes.shop(base, base.channels()))
                        .toList());
    }

    /** With a pipeline for each base in place of its own shop. */
    public ExactModel(Item item, List<Pipeline> shops) {
        this.item = item;
        routes = new Routes(item);
        depotShop = routes.depotShop();
        given = new IsolatedBase[shops.size()];
        Arrays.setAll(given, i -> isolate(item.bases().get(i), shops.get(i)));
    }

    /** With the bases of another model, of the same item at another level of a stocked depot. */
    public ExactModel(Item item, ExactModel other) {
        this.item = item;
        routes = new Routes(item);
        depotShop = other.depotShop;
        given = other.given;
    }

    @Override
    public Pass at(int[] spares) {
        return new Pass(given, spares.clone());
    }

    @Override
    public ServiceCurves at(int[] spares, List<OptionalInt> channels) {
        IsolatedBase[] bases = new IsolatedBase[given.length];
        Arrays.setAll(bases, i -> withShop(i, channels.get(i)));
        return new Pass(Arrays.equals(bases, given) && !item.hasChannelCost() ? given : bases, spares.clone());
    }

    private IsolatedBase withShop(int index, OptionalInt channels) {
        Base base = item.bases().get(index);
        return channels.equals(base.channels())
                ? given[index]
                : resized.computeIfAbsent(
                        (long) channels.orElse(0) * given.length + index,
                        key -> isolate(base, Routes.shop(base, channels)));
    }

    private IsolatedBase isolate(Base base, Pipeline shop) {
        return new IsolatedBase(
                base.operating(), shop.plus(Pipeline.ample(routes.travelWork(base))), routes.depotWork(base));
    }

    /** A guess at the most spares that a search will ask about. Too low costs a pass again, and too high a longer one. */
    private int likelyReach(int index) {
        Base base = item.bases().get(index);
        double away = Math.min(base.operating(), base.shopWork() + base.travelWork() + given[index].depotWork());
        return (int) (2 * away + 4 * Math.sqrt(away)) + 2 * HEADROOM;
    }

    private Congestion congestion(IsolatedBase[] bases, int[] spares) {
        if (!routes.stocked()) {
            return depotShop;
        }
        double orderWork = 0;
        double repairWork = 0;
        double travelWork = 0;
        for (int i = 0; i < bases.length; i++) {
            Base base = item.bases().get(i);
            double running = bases[i].availability(spares[i]);
            orderWork += running * bases[i].depotWork();
            repairWork += running * item.depot().work(base.depotFlow());
            travelWork += running * base.inboundWork();
        }
        return Congestion.stocked(depotShop, item.depot().spares(), repairWork, travelWork, orderWork);
    }

    /** The system at one stock. */
    public final class Pass implements ServiceCurves {
        private final IsolatedBase[] bases;
        private final int[] spares;
        private @Nullable TruncationBound truncation;
        private double[][] growth = {};
        private long work;

        private Pass(IsolatedBase[] bases, int[] spares) {
            this.bases = bases;
            this.spares = spares;
        }

        @Override
        public ServiceCurve base(int index) {
            return curve(index, bases[index], item.bases().get(index).channels());
        }

        @Override
        public ServiceCurve base(int index, OptionalInt channels) {
            return curve(index, withShop(index, channels), channels);
        }

        @Override
        public long work() {
            return work;
        }

        private ServiceCurve curve(int index, IsolatedBase own, OptionalInt channels) {
            return new ServiceCurve() {
                @Override
                public ServiceLevel at(int level) {
                    double[] ownGrowth = growthFor(index, level);
                    work += 8L * ownGrowth.length + 40;
                    return own.serve(level, ownGrowth);
                }

                @Override
                public double backorderFloor() {
                    double shopLoad = item.bases().get(index).shopWork() / channels.orElse(Integer.MAX_VALUE);
                    double depotLoad = item.depot().work(item.bases().get(index).depotFlow())
                            / item.depot().channels().orElse(Integer.MAX_VALUE);
                    return own.fleet() * (1 - 1 / Math.max(1, Math.max(shopLoad, depotLoad)));
                }
            };
        }

        /** A base's units in its shop or travelling. */
        public Pipeline offDepot(int index) {
            return bases[index].pipeline();
        }

        /** The ratios of the weights of a base's units at the depot, as far as a stock of {@code level} can feel them. */
        public double[] growthFor(int index, int level) {
            if (!routes.coupled()) {
                return NO_DEPOT;
            }
            if (truncation == null || level > truncation.reach(index)) {
                TruncationBound wide = truncationFor(index, level);
                truncation = wide;
                growth = DepotPass.growth(bases, spares, wide);
                for (int i = 0; i < bases.length; i++) {
                    work += 3L * wide.owedTo(i) * wide.total();
                }
            }
            return growth[index];
        }

        /** Without depot stock φ is the same at every stock, so passes share a truncation bound for as long as it reaches. */
        private TruncationBound truncationFor(int index, int level) {
            boolean shares = !routes.stocked() && bases == given;
            TruncationBound known = shares ? shared : truncation;
            int[] reach = new int[bases.length];
            boolean reaches = true;
            for (int i = 0; i < bases.length; i++) {
                int needed = i == index ? Math.max(level, spares[i]) : spares[i];
                int had = known == null ? -1 : known.reach(i);
                reaches &= needed <= had;
                reach[i] =
                        needed + HEADROOM <= had ? had : Math.max(needed + 2 * HEADROOM + needed / 4, likelyReach(i));
            }
            if (known != null && reaches) {
                return known;
            }
            TruncationBound wider = new TruncationBound(
                    bases == given ? given : amplest(), reach, congestion(bases, spares), lastTotal);
            lastTotal = wider.total();
            if (shares) {
                shared = wider;
            }
            return wider;
        }

        /** Any shop may be asked about with more channels, which sends more to the depot; so the bound allows for it. */
        private IsolatedBase[] amplest() {
            IsolatedBase[] ample = new IsolatedBase[bases.length];
            Arrays.setAll(
                    ample,
                    i -> item.bases().get(i).channelCost().isPresent() ? withShop(i, OptionalInt.empty()) : bases[i]);
            return ample;
        }
    }
}
