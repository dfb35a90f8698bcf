package imes.simulation;

import imes.model.Item;
import imes.result.ServiceLevel;
import java.util.List;

/**
 * What simulating one item's stock showed.
 *
 * @param precise whether every fill rate reached the wanted precision within the budget
 */
public record Simulated(
        Item item, List<AtBase> bases, Estimate cost, Estimate depotUtilization, long events, boolean precise) {
    public Simulated {
        bases = List.copyOf(bases);
    }

    /** The measures of {@link ServiceLevel}, and the cost, at one base. */
    public record AtBase(
            Estimate fillRate,
            Estimate demandFillRate,
            Estimate expectedBackorders,
            Estimate availability,
            Estimate cost) {}
}
