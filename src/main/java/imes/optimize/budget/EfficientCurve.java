package imes.optimize.budget;

import imes.model.Bounds;
import imes.model.Stock;
import imes.model.Terms;
import imes.optimize.reach.UncertainReach;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.queueing.StockModels;
import imes.queueing.model.Meter;
import imes.queueing.model.StockModel;
import imes.result.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The curve of one part with just a depot and its bases. */
public final class EfficientCurve implements SpendCurve {
    /** The depot's level is raised until this many in a row have improved no point. */
    private static final int LEVELS_WITHOUT_GAIN = 3;

    /** Each depot level may take one in this many of the work that is left. */
    private static final int LEVEL_SHARES = 4;

    /** With batches, the depot's level rises by one in this many of its spares. */
    private static final int DEPOT_FINENESS = 4;

    private final Task task;
    private final int freeUnits;

    /** The largest weight of a backorder. The points' losses are relative to it. */
    private final double worth;

    private final List<Point> points = new ArrayList<>();

    /**
     * One stock.
     *
     * @param units its spares at all sites together
     * @param steps how many of the additions it takes
     * @param logAvailability for each base; single precision, since a catalogue has millions
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or shared beyond this package.
    record Point(int units, double loss, double backorders, Additions additions, int steps, float[] logAvailability) {}

    /**
     * Adds spares until only {@code enough} backorders are left. A part whose backorders have no weight gets no money, but
     * its free spares are still placed where they help.
     *
     * @param priced the part with the budget's objective
     * @param stride spares added between two points
     * @param fineness large batches call for thousands of spares, so such a part's are added in lots of one in this many of a base's
     */
    public EfficientCurve(Task priced, Budget budget, double enough, int stride, int fineness, WorkLimit limit) {
        task = priced;
        freeUnits = budget.freeSpares(task.item());
        worth = task.objective().terms().stream()
                .mapToDouble(Terms::shortageCost)
                .max()
                .orElseThrow();
        Tracing tracing = new Tracing(
                enough,
                stride,
                inLots() ? fineness : Integer.MAX_VALUE,
                freeUnits,
                worth == 0 ? freeUnits : Integer.MAX_VALUE,
                new Meter(),
                limit);
        for (Point point : trace(tracing)) {
            if (points.isEmpty() || point.loss() < points.get(points.size() - 1).loss()) {
                // Of the stocks that take no money, only the best is worth a point.
                if (point.units() <= freeUnits) {
                    points.clear();
                }
                points.add(point);
            }
        }
    }

    private boolean inLots() {
        return task.part().isLumpy() && task.method().exact();
    }

    /** The best point for each number of spares, over the depot's levels. */
    private Collection<Point> trace(Tracing tracing) {
        StockModel model = StockModels.of(task.method(), task.part(), task.traffic(), tracing.meter());
        GroupBackorders backorders = new GroupBackorders(
                task, base -> worth == 0 ? 1 : task.objective().at(base).shortageCost() / worth);
        int depot = task.part().root();
        Bounds levels = task.levels(depot);
        int highest = task.method() == Method.KIM ? levels.min() : levels.max();
        NavigableMap<Integer, Point> best = new TreeMap<>();
        int idle = 0;
        for (int level = levels.min();
                level <= highest && idle < LEVELS_WITHOUT_GAIN;
                level += Math.max(tracing.stride(), inLots() ? level / DEPOT_FINENESS : 0)) {
            Stock start = task.stock().withLevel(depot, level);
            if (level > levels.min() && (start.total() > tracing.mostUnits() || tracing.mustStop())) {
                break;
            }
            idle++;
            MarginalAllocation allocation = new MarginalAllocation(
                    task.with(start),
                    backorders,
                    model.accurateAt(inLots() ? start.withLevels(new UncertainReach(task).likelyLevels()) : start));
            allocation.trace(tracing.share(levels.isFixed() ? 2 : LEVEL_SHARES));
            if (level == levels.min()) {
                allocation.finishRoughly(tracing.share(2));
            }
            if (allocation.points().stream()
                    .anyMatch(point -> lossAt(best, point.units()) - point.loss() > tracing.enough() / 10)) {
                idle = 0;
            }
            for (Point point : allocation.points()) {
                best.merge(point.units(), point, (known, other) -> other.loss() < known.loss() ? other : known);
            }
        }
        return best.values();
    }

    /** The least loss known with so many spares; NaN if there is none. Lots seldom end on the same number, so theirs is interpolated. */
    private double lossAt(NavigableMap<Integer, Point> best, int units) {
        Map.Entry<Integer, Point> below = best.floorEntry(units);
        Map.Entry<Integer, Point> above = best.ceilingEntry(units);
        if (below != null && below.getKey() == units) {
            return below.getValue().loss();
        }
        if (below == null || above == null || !inLots()) {
            return Double.NaN;
        }
        double share = (double) (units - below.getKey()) / (above.getKey() - below.getKey());
        return (1 - share) * below.getValue().loss() + share * above.getValue().loss();
    }

    @Override
    public List<Task> tasks() {
        return List.of(task);
    }

    @Override
    public int size() {
        return points.size();
    }

    @Override
    public List<Stock> stocks(int index) {
        return List.of(Budget.withUnusedInPlace(
                task, points.get(index).additions().after(points.get(index).steps()), freeUnits));
    }

    @Override
    public double spend(int index) {
        return Math.max(0, points.get(index).units() - freeUnits)
                * task.objective().at(0).holdingCost();
    }

    @Override
    public double loss(int index) {
        return worth * points.get(index).loss();
    }

    @Override
    public double backorders(int index) {
        return points.get(index).backorders();
    }

    @Override
    public double weighedBackorders(int index) {
        return worth == 0 ? 0 : points.get(index).loss();
    }

    @Override
    public double logAvailability(int index, int member, int base) {
        return points.get(index).logAvailability()[base];
    }
}
