package imes.optimize;

import imes.model.Item;
import imes.model.OldStockGroup;
import imes.queueing.ItemModel;
import imes.queueing.StockModels;
import imes.queueing.model.ServiceCurves;
import imes.result.Method;
import imes.result.Plan;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One coordinate for each {@link OldStockGroup}: its total. A spare in one group can only harm the others. */
final class PoolSearchSpace implements SearchSpace {
    private final Item item;
    private final ItemModel model;
    private final int mostSpares;
    private final List<OldStockGroup> groups;
    private final List<PoolSplit> splits;
    private final PointCache<ServiceCurves> passes = new PointCache<>();
    private long work;

    PoolSearchSpace(Item item, ItemModel model, int mostSpares) {
        this.item = item;
        this.model = model;
        this.mostSpares = mostSpares;
        groups = OldStockGroup.of(item);
        splits = groups.stream().map(group -> new PoolSplit(group.bases(item))).toList();
    }

    /** The plan with each pool's spares moved to where they do most. */
    static Plan improved(Plan plan) {
        Item item = plan.stocked();
        int[] spares = item.spares();
        ServiceCurves curves = StockModels.of(Method.EXACT, item).at(spares);
        List<OldStockGroup> groups = OldStockGroup.of(item);
        for (int i = 0; i < groups.size(); i++) {
            OldStockGroup group = groups.get(i);
            if (group.lends()) {
                place(group, new PoolSplit(group.bases(item)).improve(curves.pool(i), group.split(spares)), spares);
            }
        }
        Item stocked = item.withSpares(spares);
        Plan moved = new Plan(stocked, StockModels.of(Method.EXACT, stocked).measure(spares), plan.paysForChannels());
        return moved.missedTargets() == 0 ? moved : plan;
    }

    @Override
    public int[] lowest() {
        return splits.stream().mapToInt(PoolSplit::fewest).toArray();
    }

    @Override
    public int[] highest() {
        return splits.stream().mapToInt(split -> split.most(mostSpares)).toArray();
    }

    @Override
    public long work() {
        return work;
    }

    Plan plan(int[] totals, boolean paysForChannels) {
        ServiceCurves pass = pass(totals);
        int[] spares = new int[item.bases().size()];
        for (int i = 0; i < totals.length; i++) {
            place(
                    groups.get(i),
                    groups.get(i).lends() ? splits.get(i).split(pass.pool(i), totals[i]) : new int[] {totals[i]},
                    spares);
        }
        return new Plan(item.withSpares(spares), model.measure(spares), paysForChannels);
    }

    @Override
    public @Nullable Relaxation relax(int[] low, int[] high) {
        ServiceCurves pass = pass(low);
        long before = model.work();
        Responses responses = Responses.of(low, high, i -> {
            int first = groups.get(i).members().get(0);
            return groups.get(i).lends()
                    ? BestResponse.of(
                            total -> splits.get(i).cost(pass.pool(i), total), splits.get(i)::floor, low[i], high[i])
                    : BestResponse.of(item.bases().get(first), pass.base(first), low[i], high[i]);
        });
        work += model.work() - before;
        return responses;
    }

    /** The other groups feel only a pool's total, so it may all sit at its first base. */
    private ServiceCurves pass(int[] totals) {
        return passes.get(totals, point -> {
            int[] spares = new int[item.bases().size()];
            IntStream.range(0, point.length)
                    .forEach(i -> spares[groups.get(i).members().get(0)] = point[i]);
            return model.at(spares);
        });
    }

    private static void place(OldStockGroup group, int[] split, int[] spares) {
        IntStream.range(0, split.length).forEach(i -> spares[group.members().get(i)] = split[i]);
    }
}
