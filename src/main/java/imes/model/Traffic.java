package imes.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the other parts do to one part. It follows from all their stocks.
 *
 * @param shops the work that it meets in each of its shared shops
 * @param family all the parts that sub-parts join it to, itself among them; empty if there are none
 */
public record Traffic(Map<ShopId, ShopTraffic> shops, List<Member> family) {
    /** For a part that is taken by itself. */
    public static final Traffic NONE = new Traffic(Map.of());

    /** One part of a family, with the traffic in its own shops. */
    public record Member(Part part, Stock stock, Traffic traffic) {}

    public Traffic {
        shops = Map.copyOf(shops);
        family = List.copyOf(family);
    }

    public Traffic(Map<ShopId, ShopTraffic> shops) {
        this(shops, List.of());
    }

    /** For each of some parts, the traffic in its shops together with its family. They must hold whole families. */
    public static List<Traffic> inFamilies(List<Part> parts, List<Stock> stocks, List<Traffic> inShops) {
        if (parts.stream().allMatch(part -> part.breakdown().isEmpty())) {
            return inShops;
        }
        List<Traffic> traffic = new ArrayList<>(inShops);
        for (List<Integer> places : Ties.families(parts)) {
            List<Member> family = List.copyOf(places.stream()
                    .map(i -> new Member(parts.get(i), stocks.get(i), new Traffic(inShops.get(i).shops)))
                    .toList());
            for (int i : places) {
                traffic.set(i, new Traffic(inShops.get(i).shops, places.size() > 1 ? family : List.of()));
            }
        }
        return traffic;
    }

    /** The family of the part that meets this traffic. A part with no breakdown is its only member, with no stock. */
    public List<Member> familyOf(Part part) {
        if (part.breakdown().isEmpty()) {
            return List.of(new Member(part, Stock.empty(part.size()), this));
        }
        if (family.isEmpty()) {
            throw new IllegalArgumentException(part.name() + " cannot be measured without its family");
        }
        return family;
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
