package imes.optimize.budget;

import imes.model.Stock;
import imes.model.Terms;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.queueing.StockModels;
import imes.queueing.model.Meter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** The curve of one part with just a depot and its bases. */
public final class EfficientCurve implements SpendCurve {
    /** Polishing a point may take one in this many of the work of tracing the curve. */
    private static final int POLISH_SHARES = 2;

    private final Task task;
    private final int freeUnits;
    private final double enough;

    /** The largest weight of a backorder. The points' losses are relative to it. */
    private final double worth;

    private final DepotLevelSearch search;
    private final List<CurvePoint> points = new ArrayList<>();
    private final long tracingWork;

    /** By the point's index. A budget that changes a little keeps most parts at their points. */
    private final Map<Integer, Stock> polished = new ConcurrentHashMap<>();

    /**
     * Adds spares until only {@code enough} backorders are left. A part whose backorders have no weight gets no money, but
     * its free spares are still placed where they help.
     *
     * @param priced the part with the budget's objective
     * @param stride spares added between two points
     * @param fineness large batches call for thousands of spares, so such a part's are added in lots of one in this many of a base's
     * @param limit this curve's own
     */
    public EfficientCurve(Task priced, Budget budget, double enough, int stride, int fineness, WorkLimit limit) {
        this(priced, budget, enough, stride, fineness, limit, DepotLevelSearch::suitedTo);
    }

    EfficientCurve(
            Task priced,
            Budget budget,
            double enough,
            int stride,
            int fineness,
            WorkLimit limit,
            Function<TracedPart, DepotLevelSearch> choice) {
        task = priced;
        this.enough = enough;
        freeUnits = budget.freeSpares(task.item());
        worth = task.objective().terms().stream()
                .mapToDouble(Terms::shortageCost)
                .max()
                .orElseThrow();
        Tracing tracing = new Tracing(
                enough,
                stride,
                TracedPart.takesLots(task) ? fineness : Integer.MAX_VALUE,
                freeUnits,
                worth == 0 ? freeUnits : Integer.MAX_VALUE,
                new Meter(),
                limit);
        TracedPart part = part(tracing.meter());
        search = choice.apply(part);
        for (CurvePoint point : search.trace(part, tracing)) {
            if (points.isEmpty() || point.loss() < points.get(points.size() - 1).loss()) {
                // Of the stocks that take no money, only the best is worth a point.
                if (point.units() <= freeUnits) {
                    points.clear();
                }
                points.add(point);
            }
        }
        tracingWork = limit.spent();
    }

    /** With a fresh model, since a catalogue's models are too large to keep. */
    private TracedPart part(Meter meter) {
        return TracedPart.of(
                task,
                new GroupBackorders(
                        task, base -> worth == 0 ? 1 : task.objective().at(base).shortageCost() / worth),
                StockModels.of(task.method(), task.part(), task.traffic(), meter));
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
        return List.of(Budget.withUnusedInPlace(task, points.get(index).stock(), freeUnits));
    }

    @Override
    public List<Stock> polished(int index) {
        if (search == DepotLevelSearch.MEASURED) {
            return stocks(index);
        }
        Stock better = polished.computeIfAbsent(index, any -> {
            Meter meter = new Meter();
            return SpareMoves.polish(
                    part(meter).downTo(enough), points.get(index).stock(), meter, tracingWork / POLISH_SHARES);
        });
        return List.of(Budget.withUnusedInPlace(task, better, freeUnits));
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
