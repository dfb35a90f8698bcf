package imes.result;

import imes.model.ClassTarget;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What a class with a target gets as a whole. It covers the items that have a plan.
 *
 * @param unfixedFillRate of the parts and sites whose level is not fixed; NaN if they have no removals
 * @param demand its removals in one time unit
 * @param lowerBound no plan that meets the target costs less; empty where the figures are approximate
 * @param price on each removal that finds the shelf empty, at which the items' own best plans about meet the target
 * @param leftOut the items of the class that are not covered
 */
public record ClassResult(
        String name,
        double target,
        double fillRate,
        double unfixedFillRate,
        double demand,
        double cost,
        OptionalDouble lowerBound,
        double price,
        int leftOut) {
    public static ClassResult of(ClassTarget target, List<Plan> plans, OptionalDouble lowerBound, double price) {
        double unfixedDemand = 0;
        double unfixedUnmet = 0;
        for (Plan plan : plans) {
            for (int base = 0; base < plan.size(); base++) {
                if (!plan.item().objective().at(base).levels().isFixed()) {
                    unfixedDemand += plan.part().point(base).demand();
                    unfixedUnmet += plan.unmetDemand(base);
                }
            }
        }
        double demand = plans.stream().mapToDouble(plan -> plan.part().demand()).sum();
        double fillRate = demand == 0
                ? 1
                : 1 - plans.stream().mapToDouble(Plan::unmetDemand).sum() / demand;
        return new ClassResult(
                target.name(),
                target.fillRate(),
                fillRate,
                1 - unfixedUnmet / unfixedDemand,
                demand,
                plans.stream().mapToDouble(Plan::cost).sum(),
                lowerBound,
                price,
                target.size() - plans.size());
    }

    public boolean missesTarget() {
        return fillRate < target;
    }

    /** Whether it would meet its target if so many more removals found the shelf empty. */
    public boolean meetsTargetWith(double moreUnmet) {
        return moreUnmet <= (fillRate - target) * demand;
    }

    /** How much of its cost might be saved; NaN with no bound. */
    public double gap() {
        return cost == 0 ? 0 : Math.max(0, 1 - lowerBound.orElse(Double.NaN) / cost);
    }
}
