package imes.optimize.box;

import imes.model.StockPoint;
import imes.model.Terms;
import imes.optimize.solver.Task;
import imes.queueing.model.ServiceCurve;
import imes.queueing.model.ServiceCurves;
import imes.queueing.model.StockModel;
import imes.result.Plan;
import imes.result.ServiceLevel;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One coordinate for each base: its spares. */
public final class SpareSearchSpace implements SearchSpace {
    private final Task task;
    private final List<StockPoint> bases;
    private final List<Terms> terms;
    private final StockModel model;
    private final int[] twin;
    private final int mostSpares;
    private final PointCache<ServiceCurves> passes = new PointCache<>();

    /** With at most so many spares at each base whose level is not fixed. */
    public SpareSearchSpace(Task task, StockModel model, int mostSpares) {
        this.task = task;
        this.model = model;
        this.mostSpares = mostSpares;
        bases = task.part().bases();
        terms = task.objective().terms().subList(0, bases.size());
        twin = new int[bases.size()];
        Arrays.setAll(twin, this::earlierTwin);
    }

    private int earlierTwin(int index) {
        int earlier = index - 1;
        while (earlier >= 0 && !areTwins(earlier, index)) {
            earlier--;
        }
        return earlier;
    }

    private boolean areTwins(int one, int other) {
        return bases.get(one).isLike(bases.get(other))
                && terms.get(one).equals(terms.get(other))
                && task.stock().channels(one).equals(task.stock().channels(other));
    }

    @Override
    public int[] lowest() {
        return terms.stream().mapToInt(each -> each.levels().min()).toArray();
    }

    @Override
    public int[] highest() {
        return terms.stream().mapToInt(each -> each.levels().capped(mostSpares)).toArray();
    }

    /** Swapping the stocks of two bases with the same inputs changes nothing, so the earlier never gets fewer. */
    @Override
    public void breakSymmetry(int[] low, int[] high) {
        for (int i = 0; i < twin.length; i++) {
            int fromEnd = twin.length - 1 - i;
            if (twin[i] >= 0) {
                high[i] = Math.min(high[i], high[twin[i]]);
            }
            if (twin[fromEnd] >= 0) {
                low[twin[fromEnd]] = Math.max(low[twin[fromEnd]], low[fromEnd]);
            }
        }
    }

    @Override
    public Plan plan(int[] spares) {
        return task.plan(model, task.stock().withLevels(spares), pass(spares).measure(spares));
    }

    @Override
    public @Nullable Relaxation relax(int[] low, int[] high) {
        ServiceCurves curves = pass(low);
        return Responses.of(low, high, i -> BestResponse.of(terms.get(i), curves.base(i), low[i], high[i]));
    }

    /** Not for an approximate model, whose search is short and whose levels may be too many to walk through. */
    @Override
    public int[] underToll(int[] point, double toll) {
        double flow = task.part().sum(StockPoint::upstreamFlow);
        if (flow == 0 || !model.approximations(task.stock()).isEmpty()) {
            return point;
        }
        double worth = IntStream.range(0, point.length)
                .mapToDouble(i -> terms.get(i).shortageCost() * bases.get(i).operating())
                .sum();
        ServiceCurves curves = pass(point);
        return IntStream.range(0, point.length)
                .map(i -> underToll(
                        i, curves.base(i), point[i], toll * worth * bases.get(i).upstreamFlow() / flow))
                .toArray();
    }

    /** Walks downhill from a level. {@code toll} is what the base pays if its whole fleet runs. */
    private int underToll(int base, ServiceCurve curve, int start, double toll) {
        Terms own = terms.get(base);
        IntToDoubleFunction cost = level -> {
            if (level < own.levels().min() || level > own.levels().capped(mostSpares)) {
                return Double.POSITIVE_INFINITY;
            }
            ServiceLevel service = curve.at(level);
            return service.satisfies(own)
                    ? service.cost(own, level) + toll * service.throughput()
                    : Double.POSITIVE_INFINITY;
        };
        int level = start;
        for (int step : new int[] {-1, 1}) {
            while (cost.applyAsDouble(level + step) < cost.applyAsDouble(level)) {
                level += step;
            }
        }
        return level;
    }

    private ServiceCurves pass(int[] spares) {
        return passes.get(spares, levels -> model.at(task.stock().withLevels(levels)));
    }

    /** The extra flow to the depot: the backorders that the rise removes, times what a running unit sends there. */
    @Override
    public double crowding(int coordinate, double regret) {
        StockPoint base = bases.get(coordinate);
        Terms own = terms.get(coordinate);
        double removed = own.shortageCost() > 0 ? Math.min(1, (regret + own.holdingCost()) / own.shortageCost()) : 1;
        return base.upstreamFlow() / base.operating() * removed;
    }
}
