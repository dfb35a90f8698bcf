package imes.model;

import java.util.OptionalDouble;

/**
 * What an {@link Objective} asks and charges at one stock point. Costs are for one time unit.
 *
 * @param holdingCost h, for each spare
 * @param shortageCost e, for each backorder
 * @param loanCost for each unit borrowed from the pool
 * @param unmetCost of meeting none of its removals from the shelf, which is how a class's target reaches a search
 * @param measure what {@code minFillRate} constrains
 * @param channelCost for each repair channel; empty where the channels cannot be chosen
 */
public record Terms(
        double holdingCost,
        double shortageCost,
        double loanCost,
        double unmetCost,
        double minFillRate,
        TargetMeasure measure,
        Bounds levels,
        OptionalDouble channelCost) {
    /** Nothing is asked or charged. */
    public static final Terms NONE = new Terms(0, 0, 0, 0, 0, TargetMeasure.SHELF, Bounds.ANY, OptionalDouble.empty());

    /** The fill rate that a plan must reach. A fixed level overrules its own site's target. */
    public double requiredFillRate() {
        return levels.isFixed() ? 0 : minFillRate;
    }

    /** Kim's equation 18: h·r + e·backorders. */
    public double cost(int level, double backorders) {
        return holdingCost * level + shortageCost * backorders;
    }

    public Terms withCosts(double holding, double shortage, double loan) {
        return new Terms(holding, shortage, loan, unmetCost, minFillRate, measure, levels, channelCost);
    }

    public Terms withUnmetCost(double cost) {
        return new Terms(holdingCost, shortageCost, loanCost, cost, minFillRate, measure, levels, channelCost);
    }

    public Terms withTarget(double fillRate) {
        return new Terms(holdingCost, shortageCost, loanCost, unmetCost, fillRate, measure, levels, channelCost);
    }

    public Terms withLevels(Bounds bounds) {
        return new Terms(holdingCost, shortageCost, loanCost, unmetCost, minFillRate, measure, bounds, channelCost);
    }

    public Terms withChannelCost(OptionalDouble cost) {
        return new Terms(holdingCost, shortageCost, loanCost, unmetCost, minFillRate, measure, levels, cost);
    }
}
