package imes.optimize.solver;

import imes.model.Item;
import imes.result.Method;

/**
 * How to plan.
 *
 * @param sizeChannels whether shops that have a channel cost get their channels chosen, and paid for, too
 */
public record SolverOptions(Method method, boolean sizeChannels) {
    public static final SolverOptions EXACT = of(Method.EXACT);

    public static SolverOptions of(Method method) {
        return new SolverOptions(method, false);
    }

    /** Whether this item has channels to choose. */
    public boolean sizes(Item item) {
        return sizeChannels && item.hasChannelCost();
    }
}
