package imes.analysis;

import imes.model.ShopId;
import imes.model.ShopUse;
import imes.result.ItemResult;
import imes.result.Result;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * One change from the repair channels that exist today to a plan's.
 *
 * @param site of an item that uses the shop. For a shared shop, that is any one of its items
 * @param from empty where the channels are ample today
 * @param cost the change in what the channels cost, in one time unit
 */
public record ChannelAction(SiteResult site, OptionalInt from, int to, double cost) {
    /** A shared shop comes once. */
    public static List<ChannelAction> of(Result result) {
        List<ChannelAction> actions = new ArrayList<>();
        Set<ShopId> shops = new HashSet<>();
        for (ItemResult item : result.items()) {
            if (item.plan().isEmpty() || item.stock().hasChannelsOf(item.item().owned())) {
                continue;
            }
            for (int point : item.part().depotFirst()) {
                SiteResult site = new SiteResult(item, point);
                OptionalInt from = item.item().owned().channels(point);
                OptionalInt to = item.stock().channels(point);
                if (!from.equals(to)
                        && site.shop().map(use -> shops.add(use.id())).orElse(true)) {
                    double price = site.terms().channelCost().orElseThrow();
                    actions.add(new ChannelAction(
                            site, from, to.orElseThrow(), price * (to.orElseThrow() - from.orElse(0))));
                }
            }
        }
        return actions;
    }

    public Optional<ShopId> shop() {
        return site.shop().map(ShopUse::id);
    }

    /** Empty for a shared shop. */
    public Optional<String> item() {
        return shop().isPresent() ? Optional.empty() : Optional.of(site.itemName());
    }
}
