package imes.model;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * What makes one stock of a part better than another: the costs, targets and bounds at each of its points. The planner
 * states one. A class's search and a budget derive others from it, for the same part.
 */
public record Objective(List<Terms> terms, CostBasis costBasis, Optional<ClassTarget> classTarget) {
    public Objective {
        terms = List.copyOf(terms);
    }

    public Terms at(int point) {
        return terms.get(point);
    }

    /** With each point's terms made anew from its place. */
    public Objective with(IntFunction<Terms> atPoint) {
        return new Objective(IntStream.range(0, terms.size()).mapToObj(atPoint).toList(), costBasis, classTarget);
    }

    public Objective map(UnaryOperator<Terms> change) {
        return with(point -> change.apply(at(point)));
    }

    public Objective withClassTarget(Optional<ClassTarget> target) {
        return new Objective(terms, costBasis, target);
    }

    /** A point's own target or its class's, whichever is higher; 0 if it has neither. */
    public double highestTarget(int point) {
        return Math.max(
                at(point).minFillRate(), classTarget.map(ClassTarget::fillRate).orElse(0.0));
    }

    public Objective withoutFixedLevels() {
        return map(each -> each.withLevels(Bounds.ANY));
    }

    /** The number of points whose level the planner has decided on. */
    public int fixedLevels() {
        return count(each -> each.levels().isFixed());
    }

    /** Whether there is a target or a shortage cost. Without either, no stock at all is the cheapest plan. */
    public boolean asksForStock() {
        return classTarget.isPresent() || count(each -> each.minFillRate() > 0 || each.shortageCost() > 0) > 0;
    }

    public boolean pricesChannels() {
        return count(each -> each.channelCost().isPresent()) > 0;
    }

    private int count(Predicate<Terms> test) {
        int count = 0;
        for (Terms each : terms) {
            count += test.test(each) ? 1 : 0;
        }
        return count;
    }
}
