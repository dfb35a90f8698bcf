package imes.queueing.lending;

import imes.model.Base;
import imes.model.Item;
import imes.model.StockGroup;
import imes.queueing.exact.ExactModel;
import imes.queueing.exact.Routes;
import imes.queueing.model.PoolCurve;
import imes.queueing.model.ServiceCurve;
import imes.queueing.model.ServiceCurves;
import imes.queueing.model.StockModel;
import imes.queueing.stages.Pipeline;
import imes.queueing.stages.Weights;
import imes.result.ServiceLevel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** An item whose bases lend. Each pool is one fleet in the {@link ExactModel}, which {@link Lending} then splits. */
public final class PoolModel implements StockModel {
    private final Item item;
    private final List<StockGroup> groups;
    private final int[] groupOf;
    private final Routes routes;
    private final List<Pipeline> shops;
    private final ExactModel merged;

    public PoolModel(Item item) {
        this.item = item;
        groups = StockGroup.of(item);
        groupOf = new int[item.bases().size()];
        IntStream.range(0, groups.size())
                .forEach(group -> groups.get(group).members().forEach(member -> groupOf[member] = group));
        routes = new Routes(item);
        shops = item.bases().stream()
                .map(base -> Routes.shop(base, base.channels()))
                .toList();
        merged = new ExactModel(
                item.withBases(groups.stream().map(group -> group.merged(item)).toList()),
                groups.stream()
                        .map(group -> group.members().stream()
                                .map(shops::get)
                                .reduce(Pipeline::plus)
                                .orElseThrow())
                        .toList());
    }

    @Override
    public ServiceCurves at(int[] spares) {
        return new Curves(spares.clone());
    }

    private final class Curves implements ServiceCurves {
        private final int[] spares;
        private final ExactModel.Pass pass;
        private final Map<Integer, Shared> pools = new HashMap<>();
        private long work;

        Curves(int[] spares) {
            this.spares = spares;
            pass = merged.at(
                    groups.stream().mapToInt(group -> group.total(spares)).toArray());
        }

        @Override
        public ServiceCurve base(int index) {
            StockGroup group = groups.get(groupOf[index]);
            if (!group.lends()) {
                return pass.base(groupOf[index]);
            }
            int member = group.members().indexOf(index);
            return level -> {
                int[] split = group.split(spares);
                split[member] = level;
                return pool(groupOf[index]).at(split).get(member);
            };
        }

        @Override
        public PoolCurve pool(int group) {
            return pools.computeIfAbsent(group, Shared::new);
        }

        @Override
        public long work() {
            return pass.work() + work;
        }

        /** One pool in this pass. */
        private final class Shared implements PoolCurve {
            private final int index;
            private final StockGroup group;
            private final List<Base> members;
            private final Map<Integer, ServiceLevel> totals = new HashMap<>();
            private final Map<Integer, Lending> lendings = new HashMap<>();
            private int[] lastSplit = {};
            private List<ServiceLevel> last = List.of();

            Shared(int index) {
                this.index = index;
                group = groups.get(index);
                members = group.bases(item);
            }

            @Override
            public List<ServiceLevel> at(int[] split) {
                if (!Arrays.equals(split, lastSplit)) {
                    int total = Arrays.stream(split).sum();
                    work += 10L * split.length * (total + 4) * (total + 4);
                    last = lending(total).at(split);
                    lastSplit = split.clone();
                }
                return last;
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
                    Pipeline atDepot = Pipeline.ofRatios(pass.growthFor(index, total));
                    double owed = Weights.fromRatios(atDepot::ratio, total + 1, Weights.NEGLIGIBLE)
                            .expect(count -> count);
                    double weight =
                            members.stream().mapToDouble(routes::depotWork).sum();
                    List<Pipeline> own = group.members().stream()
                            .map(member -> {
                                Base base = item.bases().get(member);
                                return shops.get(member)
                                        .plus(Pipeline.ample(routes.travelWork(base)
                                                + (weight == 0 ? 0 : owed * routes.depotWork(base) / weight)));
                            })
                            .toList();
                    return new Lending(members, own, atDepot.plus(pass.offDepot(index)), total, merged(total));
                });
            }
        }
    }
}
