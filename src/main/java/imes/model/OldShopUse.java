package imes.model;

/**
 * One item's use of a shared shop.
 *
 * @param work the channels that it keeps busy while its fleets are whole
 */
public record OldShopUse(Shop shop, int channels, double work, double repairTime) {
    public ShopId id() {
        return shop.id();
    }

    /** Units sent in one time unit while the fleets are whole. */
    public double flow() {
        return work / repairTime;
    }
}
