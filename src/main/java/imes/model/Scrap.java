package imes.model;

/**
 * The removals that are replaced by new units.
 *
 * @param share s, of all removals
 * @param leadTime from the order until the new unit is at the depot
 */
public record Scrap(double share, double leadTime) {
    public static final Scrap NONE = new Scrap(0, 0);
}
