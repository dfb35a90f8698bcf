package imes.result;

import imes.model.ClassTarget;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What a class with a target gets as a whole. It covers the items that have a plan.
 *
 * @param lowerBound no plan that meets the target costs less; empty where the figures are approximate
 * @param price on each removal that finds the shelf empty, at which the items' own best plans about meet the target
 * @param leftOut the items of the class that are not covered
 */
public record ClassResult(
        String name,
        double target,
        double fillRate,
        double cost,
        OptionalDouble lowerBound,
        double price,
        int leftOut) {
    public static ClassResult of(ClassTarget target, List<Plan> plans, OptionalDouble lowerBound, double price) {
        double demand = plans.stream().mapToDouble(plan -> plan.part().demand()).sum();
        return new ClassResult(
                target.name(),
                target.fillRate(),
                demand == 0
                        ? 1
                        : 1 - plans.stream().mapToDouble(Plan::unmetDemand).sum() / demand,
                plans.stream().mapToDouble(Plan::cost).sum(),
                lowerBound,
                price,
                target.size() - plans.size());
    }

    /** How much of its cost might be saved; NaN with no bound. */
    public double gap() {
        return cost == 0 ? 0 : Math.max(0, 1 - lowerBound.orElse(Double.NaN) / cost);
    }
}
