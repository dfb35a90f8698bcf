package imes.analysis;

import imes.model.Limits;
import imes.queueing.ItemModel;
import imes.queueing.StockModels;
import imes.queueing.model.ServiceCurves;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.work.Cancellation;
import java.util.stream.IntStream;

/** Measures stocks that differ from a plan at some bases, by the plan's own method. One thread uses it at a time. */
public final class Neighborhood {
    private final Plan plan;
    private final ItemModel model;

    public Neighborhood(ItemResult result) {
        plan = result.plan().orElseThrow();
        model = StockModels.of(result.method(), plan.stocked());
    }

    public Plan plan() {
        return plan;
    }

    ServiceCurves serviceCurves() {
        return model.at(plan.stocked().spares());
    }

    public Plan with(int base, int level) {
        int[] spares = plan.stocked().spares();
        spares[base] = level;
        return with(spares);
    }

    Plan with(int[] spares) {
        Cancellation.check();
        return new Plan(plan.stocked().withSpares(spares), model.measure(spares), plan.paysForChannels());
    }

    /** At most about {@code most} levels worth drawing around a base's planned one, with {@code also} among them. */
    int[] levels(int base, int also, int most) {
        int best = plan.spares(base);
        int span = (int) Math.ceil(Math.max(4, 2.5 * Math.sqrt(best)));
        int low = Math.min(also, best <= 12 ? 0 : best - span);
        int high = Math.min(Limits.SPARES, Math.max(also, best + span));
        int stride = (high - low) / most + 1;
        return IntStream.rangeClosed(low, high)
                .filter(level -> (level - best) % stride == 0 || level == also)
                .toArray();
    }
}
