package imes.queueing.lending;

import imes.model.Part;
import imes.model.Stock;
import imes.model.StockGroup;
import imes.model.StockPoint;
import imes.queueing.exact.ExactModel;
import imes.queueing.exact.ExactPass;
import imes.queueing.exact.Routes;
import imes.queueing.model.Meter;
import imes.queueing.model.PoolCurve;
import imes.queueing.model.Recent;
import imes.queueing.model.ServiceCurve;
import imes.queueing.model.ServiceCurves;
import imes.queueing.model.Split;
import imes.queueing.model.StockModel;
import imes.queueing.shops.Shops;
import imes.queueing.stages.Pipeline;
import imes.queueing.stages.Weights;
import imes.result.Approximation;
import imes.result.ServiceLevel;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A part whose bases lend. Each pool is one fleet in the {@link ExactModel}, which {@link Lending} then splits. */
public final class PoolModel implements StockModel {
    private static final int KEPT_PASSES = 32;
    private static final int KEPT_SPLITS = 512;

    private final Part part;
    private final List<StockGroup> groups;
    private final int[] groupOf;
    private final Shops shops;
    private final Meter meter;
    private final Recent<Stock, Pools> passes = new Recent<>(KEPT_PASSES);
    private @Nullable Merged latest;

    /** The pools as single bases, for one choice of channels. {@code shops} are the members' own. */
    private record Merged(Stock channels, List<Pipeline> shops, ExactModel model) {}

    public PoolModel(Part part, Shops shops, Meter meter) {
        this.part = part;
        this.shops = shops;
        this.meter = meter;
        groups = StockGroup.of(part);
        groupOf = StockGroup.places(groups);
    }

    @Override
    public Part part() {
        return part;
    }

    @Override
    public ServiceCurves at(Stock stock) {
        Stock gathered = gathered(stock);
        return new Curves(stock, passes.get(gathered, any -> new Pools(gathered, merged(stock))));
    }

    @Override
    public Set<Approximation> approximations(Stock stock) {
        Set<Approximation> causes = EnumSet.of(Approximation.LENDING);
        causes.addAll(new ExactModel(part, shops, meter).approximations(stock));
        return causes;
    }

    private Merged merged(Stock stock) {
        if (latest == null || !latest.channels.hasChannelsOf(stock)) {
            List<Pipeline> own = IntStream.range(0, part.root())
                    .mapToObj(i -> shops.atBase(i, stock.channels(i)))
                    .toList();
            List<Pipeline> joined = groups.stream()
                    .map(group -> group.members().stream()
                            .map(own::get)
                            .reduce(Pipeline::plus)
                            .orElseThrow())
                    .toList();
            Part pooled = part.withPoints(
                    Stream.concat(groups.stream().map(group -> group.merged(part)), Stream.of(part.depot()))
                            .toList());
            latest = new Merged(stock, own, new ExactModel(pooled, shops, (group, any) -> joined.get(group), meter));
        }
        return latest;
    }

    /** The stock with each pool's spares at its first base. A pass depends only on the totals, and not even on that of a lone pool that the depot has no stock for. */
    private Stock gathered(Stock stock) {
        int[] levels = new int[part.root()];
        if (groups.size() > 1 || part.depotLevel(stock) > 0) {
            groups.forEach(group -> levels[group.members().get(0)] = group.total(stock));
        }
        return stock.withLevels(levels);
    }

    /** Each group's total, and the depot as it is. A merged base keeps its channels if it is one base, so that their limit is seen. */
    private Stock totals(Stock stock) {
        int[] levels = new int[groups.size() + 1];
        List<OptionalInt> channels = new ArrayList<>();
        for (int i = 0; i < groups.size(); i++) {
            StockGroup group = groups.get(i);
            levels[i] = group.total(stock);
            channels.add(
                    group.lends()
                            ? OptionalInt.empty()
                            : stock.channels(group.members().get(0)));
        }
        levels[groups.size()] = part.depotLevel(stock);
        channels.add(stock.channels(part.root()));
        return Stock.of(levels, channels);
    }

    private final class Curves implements ServiceCurves {
        private final Stock stock;
        private final Pools pools;

        Curves(Stock stock, Pools pools) {
            this.stock = stock;
            this.pools = pools;
        }

        @Override
        public ServiceCurve base(int index) {
            StockGroup group = groups.get(groupOf[index]);
            if (!group.lends()) {
                return pools.pass.base(groupOf[index]);
            }
            return pool(groupOf[index]).of(group.members().indexOf(index), group.split(stock));
        }

        @Override
        public PoolCurve pool(int group) {
            return pools.pool(group);
        }
    }

    /** The pools under one set of totals. */
    private final class Pools {
        private final List<Pipeline> ownShops;
        private final ExactPass pass;
        private final Map<Integer, Shared> curves = new HashMap<>();

        Pools(Stock stock, Merged merged) {
            ownShops = merged.shops;
            pass = merged.model.at(totals(stock));
        }

        PoolCurve pool(int group) {
            return curves.computeIfAbsent(group, Shared::new);
        }

        /** One pool in this pass. */
        private final class Shared implements PoolCurve {
            private final int index;
            private final StockGroup group;
            private final List<StockPoint> members;
            private final Map<Integer, ServiceLevel> totals = new HashMap<>();
            private final Map<Integer, Lending> lendings = new HashMap<>();
            private final Recent<Split, List<ServiceLevel>> splits = new Recent<>(KEPT_SPLITS);

            Shared(int index) {
                this.index = index;
                group = groups.get(index);
                members = group.bases(part);
            }

            @Override
            public List<ServiceLevel> at(int[] split) {
                return splits.get(new Split(split), any -> {
                    int total = Split.total(split);
                    meter.add(4L * split.length * (total + 8) * (total + 8));
                    return lending(total).at(split);
                });
            }

            @Override
            public double highestFillRate(int[] split) {
                int total = Split.total(split);
                meter.add(split.length * (total + 8L) * (total + 8) / 2);
                return lending(total).fillRate(split);
            }

            @Override
            public ServiceLevel merged(int total) {
                return totals.computeIfAbsent(total, pass.base(index)::at);
            }

            @Override
            public double away(int member, int total) {
                return lending(total).away(member);
            }

            private Lending lending(int spares) {
                return lendings.computeIfAbsent(spares, total -> {
                    meter.add(4L * members.size() * (total + 20) * (total + 20));
                    Routes routes = pass.routes();
                    Pipeline atDepot = Pipeline.ofRatios(pass.growthFor(index, total));
                    double owed = Weights.fromRatios(atDepot::ratio, total + 1, Weights.NEGLIGIBLE)
                            .expect(count -> count);
                    List<Pipeline> own = own(routes, owed);
                    return new Lending(members, own, atDepot.plus(pass.offDepot(index)), total, merged(total));
                });
            }

            /** Each member's pipeline, with its share of the units that the depot owes the pool. */
            private List<Pipeline> own(Routes routes, double owed) {
                double weight = 0;
                for (StockPoint base : members) {
                    weight += routes.depotWork(base);
                }
                List<Pipeline> own = new ArrayList<>(members.size());
                for (int i = 0; i < members.size(); i++) {
                    StockPoint base = members.get(i);
                    double atDepot = weight == 0 ? 0 : owed * routes.depotWork(base) / weight;
                    own.add(ownShops.get(group.members().get(i))
                            .plus(Pipeline.ample(routes.travelWork(base) + atDepot)));
                }
                return own;
            }
        }
    }
}
