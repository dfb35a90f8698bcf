package imes.optimize.network;

import imes.model.Stock;
import imes.optimize.solver.Task;
import imes.queueing.model.Meter;
import java.util.List;
import java.util.function.LongConsumer;

/** The stocks of a family that trade cost against a class's unmet demand nearly as well as its plan does. */
public final class NearStocks {
    private static final long ALLOWANCE = 20_000_000;

    /** The way to a stock within the slack may lead through some that are outside it. */
    private static final double DETOUR = 2;

    private NearStocks() {}

    /**
     * Each of them meets the bases' own targets.
     *
     * @param priced the family, with a price on unmet demand
     * @param starts the plan, and any other to start from
     * @param slack by how much the priced cost of a useful stock may exceed the plan's
     */
    public static List<List<Stock>> of(List<Task> priced, List<List<Stock>> starts, double slack, LongConsumer spend) {
        Meter meter = new Meter();
        Layout layout = new Layout(priced, meter);
        double dearest = Candidate.measured(layout, starts.get(0)).score().cost() + DETOUR * slack;
        Front front = new Front(
                layout,
                each -> each.score().cost() - each.score().unmetCost(),
                each -> each.score().unmetCost());
        starts.forEach(front::offer);
        front.explore(each -> each.score().cost() <= dearest, () -> meter.counted() > ALLOWANCE);
        spend.accept(meter.take());
        return front.kept().stream().map(Candidate::stocks).toList();
    }
}
