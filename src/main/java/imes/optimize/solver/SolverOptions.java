package imes.optimize.solver;

import imes.model.Item;
import imes.result.Method;

/**
 * How to plan.
 *
 * @param sizeChannels whether shops that have a channel cost get their channels chosen, and paid for, too
 * @param appraisesPlan whether to find what fixed levels cost, and a tighter bound for an unproven plan. Both take more
 *     work, and neither changes a plan
 */
public record SolverOptions(Method method, boolean sizeChannels, boolean appraisesPlan) {
    public static final SolverOptions EXACT = of(Method.EXACT);

    public SolverOptions(Method method, boolean sizeChannels) {
        this(method, sizeChannels, true);
    }

    /** For a plan that is only set against another. */
    public static SolverOptions toCompare(Method method) {
        return of(method).toCompare();
    }

    public SolverOptions toCompare() {
        return new SolverOptions(method, sizeChannels, false);
    }

    public static SolverOptions of(Method method) {
        return new SolverOptions(method, false);
    }

    /** Whether this item has channels to choose. */
    public boolean sizes(Item item) {
        return sizeChannels && item.hasChannelCost();
    }
}
