package imes.optimize;

import imes.model.Item;
import imes.model.OldShopUse;
import imes.model.ShopId;
import imes.result.ItemResult;
import imes.result.Method;
import imes.work.Progress;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Chooses the channels of the shared shops that have a price, by planning all their items at each trial. */
final class ShopSizing {
    private ShopSizing() {}

    /** One result for each item. Where there is nothing to choose, it is the plan for the channels as they are. */
    static List<ItemResult> solve(List<Item> items, SolverOptions options, Progress progress) {
        Map<ShopId, Double> work = items.stream()
                .flatMap(item -> item.shopUses().stream())
                .filter(use ->
                        options.sizeChannels() && use.shop().channelCost().isPresent())
                .collect(Collectors.groupingBy(
                        OldShopUse::id, LinkedHashMap::new, Collectors.summingDouble(OldShopUse::work)));
        if (work.isEmpty() || options.method() != Method.EXACT) {
            return ShopSearch.solve(items, options, progress);
        }
        List<ShopId> shops = List.copyOf(work.keySet());
        AtomicInteger trials = new AtomicInteger();
        List<ItemResult> best = ChannelDescent.search(
                work.values().stream()
                        .map(offered -> ChannelDescent.Range.forWork(offered, 1 + offered.intValue()))
                        .toList(),
                channels -> {
                    progress.at(trials.get() / (trials.getAndIncrement() + 2.0 * shops.size()));
                    return ShopSearch.solve(
                            items.stream()
                                    .map(item -> sized(item, shops, channels))
                                    .toList(),
                            options,
                            Progress.NONE);
                },
                ShopSearch::cost);
        return IntStream.range(0, items.size())
                .mapToObj(i -> best.get(i).withItem(items.get(i)))
                .toList();
    }

    private static Item sized(Item item, List<ShopId> shops, int[] channels) {
        Item sized = item;
        for (OldShopUse use : item.shopUses()) {
            sized = shops.contains(use.id()) ? sized.withChannels(use.id(), channels[shops.indexOf(use.id())]) : sized;
        }
        return sized;
    }
}
