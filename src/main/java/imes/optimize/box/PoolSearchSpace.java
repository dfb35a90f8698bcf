package imes.optimize.box;

import imes.model.Objective;
import imes.model.Stock;
import imes.model.StockGroup;
import imes.optimize.solver.Task;
import imes.queueing.model.ServiceCurves;
import imes.queueing.model.StockModel;
import imes.result.Plan;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One coordinate for each {@link StockGroup}: its total. A spare in one group can only harm the others. */
public final class PoolSearchSpace implements SearchSpace {
    private final Task task;
    private final StockModel model;
    private final int mostSpares;
    private final Overheads overheads;
    private final List<StockGroup> groups;
    private final List<PoolTotals> pools;
    private final PointCache<ServiceCurves> passes = new PointCache<>();

    public PoolSearchSpace(Task task, StockModel model, int mostSpares, SearchLimit limit, Overheads overheads) {
        this.overheads = overheads;
        this.task = task;
        this.model = model;
        this.mostSpares = mostSpares;
        groups = StockGroup.of(task.part());
        pools = groups.stream().map(group -> new PoolTotals(task, group, limit)).toList();
    }

    /** The plan with each pool's spares moved to where they do most, and with more or fewer of them if that pays. */
    public static Plan improved(Plan plan, Task task, StockModel model, SearchLimit limit) {
        int[] spares = plan.stock().levels(plan.size());
        ServiceCurves curves = model.accurateAt(plan.stock()).at(plan.stock());
        List<StockGroup> groups = StockGroup.of(task.part());
        Map<StockGroup, SplitSearch> searches = new LinkedHashMap<>();
        for (int i = 0; i < groups.size(); i++) {
            StockGroup group = groups.get(i);
            if (group.lends()) {
                searches.put(group, new PoolTotals(task, group, limit).splits(curves.pool(i)));
            }
        }
        searches.forEach((group, search) -> place(group, search.improve(group.split(plan.stock())), spares));
        Plan moved = measured(plan.stock().withLevels(spares), task, model);
        Plan best = moved.satisfies(task.objective()) ? moved : plan;
        for (Map.Entry<StockGroup, SplitSearch> pool : searches.entrySet()) {
            best = resized(best, pool.getKey(), pool.getValue(), task, model, limit);
        }
        return best;
    }

    /** The other groups feel a pool's total, so a new one must pay for the part as a whole. */
    private static Plan resized(
            Plan plan, StockGroup group, SplitSearch search, Task task, StockModel model, SearchLimit limit) {
        int[] spares = plan.stock().levels(plan.size());
        place(group, PoolResizing.from(group.split(plan.stock()), search, limit), spares);
        Stock stock = plan.stock().withLevels(spares);
        if (stock.equals(plan.stock())) {
            return plan;
        }
        Plan resized = measured(stock, task, model);
        Objective objective = task.objective();
        return resized.satisfies(objective) && resized.cost(objective) < plan.cost(objective) ? resized : plan;
    }

    private static Plan measured(Stock stock, Task task, StockModel model) {
        return task.plan(model.accurateAt(stock), stock);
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
        return Responses.of(
                low,
                high,
                i -> groups.get(i).lends()
                        ? pools.get(i).response(pass.pool(i), low[i], high[i], overheads)
                        : alone(i, pass, low[i], high[i]));
    }

    /** A low estimate of what the bases cost in the best plan. */
    public double estimate() {
        int[] low = lowest();
        int[] high = highest();
        ServiceCurves pass = pass(low);
        double cost = 0;
        for (int i = 0; i < groups.size(); i++) {
            if (groups.get(i).lends()) {
                cost += pools.get(i).estimate(pass.pool(i), high[i], overheads);
            } else {
                BestResponse alone = alone(i, pass, low[i], high[i]);
                cost += alone == null ? Double.POSITIVE_INFINITY : alone.cost();
            }
        }
        return cost;
    }

    private @Nullable BestResponse alone(int group, ServiceCurves pass, int low, int high) {
        int base = groups.get(group).members().get(0);
        return BestResponse.of(task.objective().at(base), pass.base(base), low, high);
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
