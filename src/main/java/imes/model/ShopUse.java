package imes.model;

/**
 * One part's use of a shared shop.
 *
 * @param point the place of the part's stock point at the shop's site
 * @param work the channels that it keeps busy while its fleets are whole
 */
public record ShopUse(ShopId id, int point, double work, double repairTime) {
    /** Units sent in one time unit while the fleets are whole. */
    public double flow() {
        return work / repairTime;
    }
}
