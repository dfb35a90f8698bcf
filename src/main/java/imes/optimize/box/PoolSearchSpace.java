package imes.optimize.box;

import imes.model.Stock;
import imes.model.StockGroup;
import imes.optimize.solver.Task;
import imes.queueing.model.ServiceCurves;
import imes.queueing.model.StockModel;
import imes.result.Plan;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One coordinate for each {@link StockGroup}: its total. A spare in one group can only harm the others. */
public final class PoolSearchSpace implements SearchSpace {
    private final Task task;
    private final StockModel model;
    private final int mostSpares;
    private final List<StockGroup> groups;
    private final List<PoolTotals> pools;
    private final PointCache<ServiceCurves> passes = new PointCache<>();

    public PoolSearchSpace(Task task, StockModel model, int mostSpares, SearchLimit limit) {
        this.task = task;
        this.model = model;
        this.mostSpares = mostSpares;
        groups = StockGroup.of(task.part());
        pools = groups.stream().map(group -> new PoolTotals(task, group, limit)).toList();
    }

    /** The plan with each pool's spares moved to where they do most. */
    public static Plan improved(Plan plan, Task task, StockModel model, SearchLimit limit) {
        int[] spares = plan.stock().levels(plan.size());
        ServiceCurves curves = model.accurateAt(plan.stock()).at(plan.stock());
        List<StockGroup> groups = StockGroup.of(task.part());
        for (int i = 0; i < groups.size(); i++) {
            StockGroup group = groups.get(i);
            if (group.lends()) {
                place(
                        group,
                        new PoolTotals(task, group, limit)
                                .splits(curves.pool(i))
                                .improve(group.split(plan.stock())),
                        spares);
            }
        }
        Stock stock = plan.stock().withLevels(spares);
        Plan moved = task.plan(model.accurateAt(stock), stock);
        return moved.satisfies(task.objective()) ? moved : plan;
    }

    @Override
    public int[] lowest() {
        return pools.stream().mapToInt(PoolTotals::fewest).toArray();
    }

    @Override
    public int[] highest() {
        return pools.stream().mapToInt(pool -> pool.most(mostSpares)).toArray();
    }

    @Override
    public Plan plan(int[] totals) {
        ServiceCurves pass = pass(totals);
        int[] spares = new int[task.part().root()];
        for (int i = 0; i < totals.length; i++) {
            StockGroup group = groups.get(i);
            place(
                    group,
                    group.lends() ? pools.get(i).splits(pass.pool(i)).split(totals[i]) : new int[] {totals[i]},
                    spares);
        }
        return task.plan(model, task.stock().withLevels(spares));
    }

    @Override
    public @Nullable Relaxation relax(int[] low, int[] high) {
        ServiceCurves pass = pass(low);
        return Responses.of(low, high, i -> {
            if (groups.get(i).lends()) {
                return pools.get(i).response(pass.pool(i), low[i], high[i]);
            }
            int base = groups.get(i).members().get(0);
            return BestResponse.of(task.objective().at(base), pass.base(base), low[i], high[i]);
        });
    }

    /** The other groups feel only a pool's total, so it may all sit at its first base. */
    private ServiceCurves pass(int[] totals) {
        return passes.get(totals, point -> {
            int[] spares = new int[task.part().root()];
            IntStream.range(0, point.length)
                    .forEach(i -> spares[groups.get(i).members().get(0)] = point[i]);
            return model.at(task.stock().withLevels(spares));
        });
    }

    private static void place(StockGroup group, int[] split, int[] spares) {
        IntStream.range(0, split.length).forEach(i -> spares[group.members().get(i)] = split[i]);
    }
}
