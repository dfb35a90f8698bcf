package imes.optimize.budget;

import imes.model.Bounds;
import imes.model.Limits;
import imes.model.Stock;
import imes.model.StockPoint;
import imes.optimize.solver.Task;
import imes.queueing.exact.ExactModel;
import imes.queueing.model.StockModel;
import imes.result.FleetAvailability;
import imes.result.Method;
import imes.result.ServiceLevel;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A part whose curve is being traced.
 *
 * @param task with the budget's objective, at its lowest stock
 * @param open the bases whose level is not fixed
 */
record TracedPart(Task task, GroupBackorders backorders, StockModel model, List<Integer> open) {
    /** Up to this many bases, every candidate for a spare is measured with its effect on the others. */
    private static final int FEW_BASES = 6;

    private static final int SHORTEST_STRETCH = 12;

    /** A chance that is this share of the backorders at a curve's end moves none of its figures by as much. */
    private static final double UNSEEN = 1e-9;

    static TracedPart of(Task task, GroupBackorders backorders, StockModel model) {
        return new TracedPart(
                task,
                backorders,
                model,
                IntStream.range(0, task.part().root())
                        .filter(base -> !task.levels(base).isFixed())
                        .boxed()
                        .toList());
    }

    /** Large batches call for thousands of spares, so such a part's are added in lots. */
    static boolean takesLots(Task task) {
        return task.part().isLumpy() && task.method().exact();
    }

    /** With a model that works out no more digits than a curve needs, if it ends at so few backorders. */
    TracedPart downTo(double enough) {
        return model instanceof ExactModel exact
                ? new TracedPart(task, backorders, exact.cutAt(UNSEEN * Math.min(1, enough)), open)
                : this;
    }

    int bases() {
        return task.part().root();
    }

    boolean hasFewBases() {
        return bases() <= FEW_BASES;
    }

    /** The spares over which the depot's load, and its best level, change little: about one for each base. */
    int stretch() {
        return Math.max(SHORTEST_STRETCH, bases());
    }

    Bounds depotLevels() {
        Bounds levels = task.levels(task.part().root());
        return task.method() == Method.KIM ? Bounds.fixed(levels.min()) : levels;
    }

    /** The lowest stock that has this level at the depot. */
    Stock lowestAt(int depotLevel) {
        return task.stock().withLevel(task.part().root(), depotLevel);
    }

    /** What one more running unit at a base sends to the depot. */
    double flowPerUnit(int base) {
        StockPoint point = task.part().point(base);
        return point.upstreamFlow() / point.operating();
    }

    /** {@code service} is that of the stock after so many of the additions. */
    CurvePoint point(Additions additions, int steps, int units, List<ServiceLevel> service) {
        float[] logAvailability = new float[service.size()];
        double unweighted = 0;
        for (int i = 0; i < logAvailability.length; i++) {
            logAvailability[i] = (float) FleetAvailability.logAvailability(task.part(), service.get(i));
            unweighted += service.get(i).expectedBackorders();
        }
        return new CurvePoint(units, backorders.of(service), unweighted, additions, steps, logAvailability);
    }

    /**
     * Whether a curve ends with these points, the last of which is {@code stock}. An overloaded shop keeps some backorders for good, so
     * it also ends once more spares remove almost none.
     */
    boolean endsWith(List<CurvePoint> points, Stock stock, Tracing tracing) {
        double left = points.get(points.size() - 1).loss();
        if (open.isEmpty() || left <= tracing.enough() || stock.total() >= tracing.mostUnits()) {
            return true;
        }
        double widestRatio = 1;
        for (int base = 0; base < bases(); base++) {
            widestRatio = Math.max(widestRatio, task.part().point(base).varianceRatio());
        }
        int earlier = points.size() - 2 - bases();
        // A spare meets only a small part of a large batch.
        double slight = Math.max(tracing.enough() / 100, left * 1e-5) / widestRatio;
        boolean stalled = earlier >= 0 && points.get(earlier).loss() - left <= slight;
        return stalled || open.stream().anyMatch(base -> stock.level(base) + bases() >= Limits.SPARES);
    }
}
