package imes.queueing.model;

import imes.result.ServiceLevel;
import java.util.List;

/** What a pool's bases get from any stocks of their own, while the bases outside it keep theirs. */
public interface PoolCurve {
    /** A level and a result for each member, in the pool's order. */
    List<ServiceLevel> at(int[] split);

    /** No member's fill rate is higher with these levels, but for rounding. It takes far less work than {@link #at}. */
    default double highestFillRate(int[] split) {
        return 1;
    }

    /** The pool as one fleet, with hand-overs that take no time. No split of this total serves it better. */
    ServiceLevel merged(int total);

    /** The mean number of a member's units that are away, near a pool of this total. */
    double away(int member, int total);

    /** As {@link ServiceCurve#isWide}, of its totals. */
    default boolean isWide() {
        return false;
    }

    /** One member's service against its own spares, while the others keep theirs. */
    default ServiceCurve of(int member, int[] others) {
        return level -> {
            int[] split = others.clone();
            split[member] = level;
            return at(split).get(member);
        };
    }
}
