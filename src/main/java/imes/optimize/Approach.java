package imes.optimize;

import imes.model.Item;
import imes.model.Method;

/**
 * How to plan.
 *
 * @param sizeChannels whether shops that have a channel cost get their channels chosen, and paid for, too
 */
public record Approach(Method method, boolean sizeChannels) {
    public static final Approach EXACT = of(Method.EXACT);

    public static Approach of(Method method) {
        return new Approach(method, false);
    }

    /** Whether this item has channels to choose. */
    public boolean sizes(Item item) {
        return sizeChannels && item.hasChannelCost();
    }
}
