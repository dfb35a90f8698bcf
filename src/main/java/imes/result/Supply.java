package imes.result;

import java.util.Map;

/**
 * How one stock point of a part with hubs or sub-parts is kept supplied. Flows are for one time unit, and the rest are mean
 * numbers of units.
 *
 * @param removals the units that are taken out there, by its own fleet or by its parents' repairs
 * @param orders the units that are asked of it: by its own fleet, by the sites that it supplies and by its parents' repairs
 * @param fillRate the share of time with a spare on its shelf
 * @param backorders the orders that wait for it
 * @param repairs the units that it repairs
 * @param inShop its units that wait for a channel or are in repair there
 * @param travelling those on their way to it, sound or failed, and those on order from the maker
 * @param owedBySupplier its orders that wait at its supplier
 * @param awaitingSubParts its units that wait for each sub-part, by name
 */
public record Supply(
        double removals,
        double orders,
        double fillRate,
        double backorders,
        double repairs,
        double inShop,
        double travelling,
        double owedBySupplier,
        Map<String, Double> awaitingSubParts) {

    /** Of a site that plays no part. */
    public static final Supply NONE = new Supply(0, 0, 0, 0, 0, 0, 0, 0, Map.of());

    public Supply {
        awaitingSubParts = Map.copyOf(awaitingSubParts);
    }
}
