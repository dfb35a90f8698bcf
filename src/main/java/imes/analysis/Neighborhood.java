package imes.analysis;

import imes.model.Limits;
import imes.model.Stock;
import imes.queueing.StockModels;
import imes.queueing.model.Meter;
import imes.queueing.model.ServiceCurves;
import imes.queueing.model.StockModel;
import imes.queueing.network.FamilyPlans;
import imes.result.ClassResult;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Result;
import imes.work.Cancellation;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Measures stocks that differ from a plan at some bases, by the plan's own method. One thread uses it at a time. */
public final class Neighborhood {
    private final Plan plan;
    private final Optional<ClassResult> inClass;
    private final StockModel model;

    public Neighborhood(ItemResult result) {
        plan = result.plan().orElseThrow();
        inClass = result.inClass();
        model = StockModels.around(plan.stock(), result.method(), plan.part(), plan.traffic());
    }

    public Plan plan() {
        return plan;
    }

    ServiceCurves serviceCurves() {
        return model.at(plan.stock());
    }

    /** The part's own plan with another level at any point. */
    public Plan with(int point, int level) {
        return with(plan.stock().withLevel(point, level));
    }

    /** The same change, as the plans of all the part's family. {@code result} must hold them all, and gives their order. */
    public List<Plan> family(Result result, int point, int level) {
        if (plan.traffic().family().isEmpty()) {
            return List.of(with(point, level));
        }
        Set<String> names = plan.traffic().family().stream()
                .map(member -> member.part().name())
                .collect(Collectors.toSet());
        List<Plan> plans = result.all().stream()
                .filter(item -> names.contains(item.item().name()))
                .map(item -> item.plan().orElseThrow())
                .toList();
        List<Stock> stocks = plans.stream()
                .map(each -> each.part().name().equals(plan.part().name())
                        ? each.stock().withLevel(point, level)
                        : each.stock())
                .toList();
        return new FamilyPlans(result.method(), plans, new Meter()).with(stocks);
    }

    Plan with(Stock stock) {
        Cancellation.check();
        return new Plan(
                plan.item(),
                stock,
                plan.traffic(),
                model.measure(stock),
                model.approximations(stock),
                plan.paysForChannels(),
                model.supply(stock));
    }

    /** Whether the item's class, if it has one, would still meet its target with this stock in place of the plan's. */
    boolean keepsClassTarget(double moreUnmet) {
        return inClass.map(whole -> whole.meetsTargetWith(moreUnmet)).orElse(true);
    }

    boolean meetsTargets(Plan other) {
        return other.missedTargets() == 0 && keepsClassTarget(other.unmetDemand() - plan.unmetDemand());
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
