package imes.simulation;

import imes.model.Item;
import imes.model.ShopId;
import imes.model.TargetMeasure;
import imes.result.ServiceLevel;
import java.util.List;
import java.util.Map;

/**
 * What simulating one item's stock showed.
 *
 * @param shelves one for each point of a part that has hubs or sub-parts, or is one; else empty
 * @param waits until a channel takes a unit, in each shared shop that the item uses
 * @param events those of all the items that were simulated with it
 * @param precise whether every fill rate reached the wanted precision within the budget
 */
public record Simulated(
        Item item,
        List<AtBase> bases,
        List<AtShelf> shelves,
        Estimate cost,
        Estimate depotUtilization,
        Map<ShopId, Estimate> waits,
        long events,
        boolean precise) {
    public Simulated {
        bases = List.copyOf(bases);
        shelves = List.copyOf(shelves);
        waits = Map.copyOf(waits);
    }

    /** A point that is not a base has no fleet to measure, and costs just its holding. */
    public AtBase at(int point) {
        if (point < bases.size()) {
            return bases.get(point);
        }
        Estimate none = Estimate.NONE;
        Estimate holding =
                new Estimate(item.objective().at(point).cost(item.owned().level(point), 0), 0);
        return new AtBase(none, none, none, none, none, none, none, holding);
    }

    /** The share of time with a spare on a point's own shelf, and the mean number of orders of any kind that wait for it. */
    public record AtShelf(Estimate fillRate, Estimate backorders) {}

    /** The measures of {@link ServiceLevel}, and the cost, at one base. */
    public record AtBase(
            Estimate fillRate,
            Estimate demandFillRate,
            Estimate protection,
            Estimate expectedBackorders,
            Estimate availability,
            Estimate ownFillRate,
            Estimate loans,
            Estimate cost) {
        /** The figure that a target of this kind constrains. */
        public Estimate of(TargetMeasure measure) {
            return switch (measure) {
                case SHELF -> fillRate;
                case REMOVALS -> demandFillRate;
                case PROTECTION -> protection;
            };
        }
    }
}
