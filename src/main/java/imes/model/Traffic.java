package imes.model;

import java.util.Map;
import java.util.Optional;

/** The work that one part meets in each of its shared shops. It follows from the stocks of all the parts there. */
public record Traffic(Map<ShopId, ShopTraffic> shops) {
    /** For a part that is taken by itself. */
    public static final Traffic NONE = new Traffic(Map.of());

    public Traffic {
        shops = Map.copyOf(shops);
    }

    public Optional<ShopTraffic> at(StockPoint point) {
        return point.shop().map(shops::get);
    }

    /** Empty unless other parts send work to the point's shop too. */
    public Optional<ShopTraffic> sharedAt(StockPoint point) {
        return at(point).filter(ShopTraffic::isShared);
    }

    /** Whether the part queues with others anywhere. */
    public boolean isShared() {
        return !shops.isEmpty() && shops.values().stream().anyMatch(ShopTraffic::isShared);
    }

    /** Whether some other part that it queues with has uncertain rates. */
    public boolean isUncertain() {
        return shops.values().stream().anyMatch(shop -> shop.othersSpread() > 0);
    }
}
