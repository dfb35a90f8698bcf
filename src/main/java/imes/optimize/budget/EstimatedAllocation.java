package imes.optimize.budget;

import imes.model.Stock;
import imes.queueing.model.ServiceCurves;
import imes.queueing.model.StockModel;
import imes.result.ServiceLevel;
import imes.work.Cancellation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A {@link MarginalAllocation} that leaps: it adds many spares as if the depot stayed as busy as it was, and measures only where it
 * lands. The difference between the promised and the measured loss is then spread over the stocks on the way.
 */
final class EstimatedAllocation {
    /** In stretches, where the last leap kept all that it promised. */
    private static final int LONGEST_LEAP = 2;

    private final TracedPart part;
    private final StockModel model;
    private final int depotLevel;
    private final Additions additions;
    private final Map<Integer, CurvePoint> measured = new HashMap<>();
    private Stock stock;
    private ServiceCurves curves;
    private List<ServiceLevel> service;

    /** The share by which the loss rises for each failure that new spares let reach the depot, as the last leap found it. */
    private double crowding;

    /** The share of the promised gain that the last leap kept. The less it kept, the shorter is the next. */
    private double kept;

    /** The loss after each spare, from the start at {@code firstUnits}. */
    private final List<Double> losses = new ArrayList<>();

    private final int firstUnits;

    /** From the lowest stock that has this depot level. */
    EstimatedAllocation(TracedPart part, int depotLevel) {
        this(part, depotLevel, new Additions(part.lowestAt(depotLevel), part.bases()), 0, 0);
    }

    private EstimatedAllocation(TracedPart part, int depotLevel, Additions additions, double crowding, double kept) {
        this.part = part;
        this.depotLevel = depotLevel;
        this.additions = additions;
        this.crowding = crowding;
        this.kept = kept;
        model = part.model().accurateAt(part.lowestAt(depotLevel));
        stock = additions.after(additions.steps());
        curves = model.at(stock);
        service = curves.measure(stock.levels(part.bases()));
        firstUnits = stock.total();
        losses.add(landing().loss());
    }

    /** One at another depot level, which starts with the first spares of this one, up to {@code units} in all. */
    EstimatedAllocation at(int otherLevel, int units) {
        Stock lowest = part.lowestAt(otherLevel);
        int steps = Math.max(0, Math.min(additions.steps(), units - lowest.total()));
        return new EstimatedAllocation(part, otherLevel, additions.firstOn(lowest, steps), crowding, kept);
    }

    int depotLevel() {
        return depotLevel;
    }

    double kept() {
        return kept;
    }

    /** Adds spares until there are so many in all, in leaps of about equal length. */
    void leapTo(int units, Tracing tracing) {
        while (stock.total() < units) {
            int left = units - stock.total();
            double longest = Math.max(1, LONGEST_LEAP * part.stretch() * kept * kept);
            leap((int) Math.ceil(left / Math.ceil(left / longest)), tracing);
        }
    }

    private void leap(int count, Tracing tracing) {
        Cancellation.check();
        double[] promised = new double[count + 1];
        double[] extraFlow = new double[count + 1];
        promised[0] = losses.get(losses.size() - 1);
        Gains gains = new Gains(part, curves, service, stock, tracing);
        for (int step = 1; step <= count; step++) {
            int base = gains.best(crowding * promised[step - 1]);
            promised[step] = Math.max(0, promised[step - 1] - gains.of(base));
            extraFlow[step] = extraFlow[step - 1] + gains.of(base) * part.flowPerUnit(base);
            additions.add(base, 1);
            stock = stock.withLevel(base, stock.level(base) + 1);
            if (step < count) {
                gains.advance(base, stock);
            }
        }
        curves = model.at(stock);
        service = curves.measure(stock.levels(part.bases()));
        double landed = landing().loss();
        double rise =
                promised[count] > 0 && extraFlow[count] > 0 ? (landed / promised[count] - 1) / extraFlow[count] : 0;
        for (int step = 1; step < count; step++) {
            losses.add(promised[step] * (1 + rise * extraFlow[step]));
        }
        losses.add(landed);
        crowding = Math.max(0, rise);
        double gain = promised[0] - promised[count];
        kept = gain > 0 ? Math.max(0, Math.min(1, (promised[0] - landed) / gain)) : 1;
    }

    /** The estimated loss with so many spares in all. It is infinite unless this has passed there. */
    double estimate(int units) {
        int step = units - firstUnits;
        return step >= 0 && step < losses.size() ? losses.get(step) : Double.POSITIVE_INFINITY;
    }

    /** The stock with so many spares in all, which this has passed. */
    CurvePoint measure(int units) {
        int steps = additions.steps() - (stock.total() - units);
        return measured.computeIfAbsent(
                units, any -> part.point(additions, steps, units, model.measure(additions.after(steps))));
    }

    private CurvePoint landing() {
        CurvePoint point = part.point(additions, additions.steps(), stock.total(), service);
        measured.put(point.units(), point);
        return point;
    }
}
