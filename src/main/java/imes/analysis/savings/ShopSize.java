package imes.analysis.savings;

import imes.analysis.SiteResult;
import imes.model.ShopId;
import imes.model.ShopUse;
import imes.model.Site;
import imes.result.Caution;
import imes.result.ItemResult;
import imes.tables.Draft;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.Place;
import imes.tables.Range;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A shop, and the channels that it is to have.
 *
 * @param shared empty for the item's own shop
 */
public record ShopSize(String item, Site site, Optional<ShopId> shared, int channels) {

    /** What an item's shops need before it can have a plan. None if it has one, or if its trouble is no shop's. */
    public static List<ShopSize> cures(ItemResult item) {
        if (item.plan().isPresent()) {
            return List.of();
        }
        String name = item.item().name();
        return Stream.of(
                        item.overloads().stream()
                                .map(shop -> new ShopSize(
                                        name, shop.shop().site(), Optional.of(shop.shop()), shop.channelsNeeded())),
                        item.bottlenecks().stream().map(shop -> at(item, shop.site(), shop.channelsNeeded())),
                        item.cautions(Caution.MayOverload.class).stream()
                                .map(doubt -> at(item, doubt.shop().site(), doubt.channelsNeeded())))
                .flatMap(cures -> cures)
                .filter(cure -> Range.CHANNELS.allows(cure.channels))
                .toList();
    }

    static ShopSize oneMore(SiteResult site) {
        return at(site.result(), site.site(), (int) site.channels() + 1);
    }

    private static ShopSize at(ItemResult item, Site site, int channels) {
        Optional<ShopId> shared = SiteResult.all(item)
                .filter(each -> each.site().equals(site))
                .flatMap(each -> each.shop().stream())
                .map(ShopUse::id)
                .findFirst();
        return new ShopSize(item.item().name(), site, shared, channels);
    }

    /** One for each shop: the one that asks most of it. */
    static List<ShopSize> largest(List<ShopSize> sizes) {
        Map<Place, ShopSize> byShop = new LinkedHashMap<>();
        sizes.forEach(size -> byShop.merge(size.place(), size, (a, b) -> a.channels >= b.channels ? a : b));
        return List.copyOf(byShop.values());
    }

    public static Draft applied(List<ShopSize> sizes, Draft draft) {
        DraftEditor editor = new DraftEditor(draft);
        largest(sizes).forEach(size -> editor.change(size.place(), values -> values.with(size.field(), size.channels)));
        return editor.build();
    }

    /** The row that states the shop's channels. */
    Place place() {
        return shared.map(Place::of).orElseGet(() -> site.isDepot() ? Place.item(item) : Place.row(item, site.name()));
    }

    private Field field() {
        return site.isDepot() && shared.isEmpty() ? Field.DEPOT_CHANNELS : Field.CHANNELS;
    }
}
