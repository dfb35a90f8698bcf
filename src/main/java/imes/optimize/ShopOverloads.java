package imes.optimize;

import static java.util.Objects.requireNonNull;

import imes.model.Item;
import imes.model.Limits;
import imes.model.ShopId;
import imes.model.ShopUse;
import imes.result.Caution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the shared shops that cannot keep up with some items. */
final class ShopOverloads {
    /** With uncertain rates, the cure covers a load this many standard deviations above the mean. */
    private static final double DEVIATIONS = 3;

    private final Map<ShopId, List<Item>> users = new LinkedHashMap<>();
    private final Map<ShopId, Caution.SharedOverload> loads = new HashMap<>();
    private final Map<ShopId, Boolean> hopeless = new HashMap<>();

    ShopOverloads(List<Item> items) {
        Map<ShopId, List<ShopUse>> uses = new HashMap<>();
        for (Item item : items) {
            for (ShopUse use : item.shopUses()) {
                users.computeIfAbsent(use.id(), id -> new ArrayList<>()).add(item);
                uses.computeIfAbsent(use.id(), id -> new ArrayList<>()).add(use);
            }
        }
        uses.forEach((id, each) -> {
            List<Item> senders = requireNonNull(users.get(id));
            double work = each.stream().mapToDouble(ShopUse::work).sum();
            double variance = IntStream.range(0, each.size())
                    .mapToDouble(
                            i -> Math.pow(each.get(i).work() * senders.get(i).rateSpread(), 2))
                    .sum();
            int channels = each.get(0).channels();
            if (each.size() > 1) {
                loads.put(
                        id,
                        new Caution.SharedOverload(
                                id,
                                each.size(),
                                channels,
                                work / channels,
                                Math.max(
                                        channels + 1,
                                        1 + (int) Math.min(Limits.CHANNELS, work + DEVIATIONS * Math.sqrt(variance)))));
            }
        });
    }

    /** The item's shops that are offered their whole capacity or more. A shop that it has to itself is not among them. */
    List<Caution.SharedOverload> of(Item item) {
        return shared(item).filter(shop -> shop.load() >= 1).toList();
    }

    Optional<Caution.SharedOverload> busiest(Item item) {
        return shared(item).max(Comparator.comparingDouble(Caution.SharedOverload::load));
    }

    /** Whether the targets of its items need more repairs than the shop can do. */
    boolean defeatsTargets(Caution.SharedOverload shop) {
        return hopeless.computeIfAbsent(
                shop.shop(),
                id -> requireNonNull(users.get(id)).stream()
                                .filter(item -> !item.isUncertain() && item.fixedLevels() == 0)
                                .mapToDouble(item -> Reachability.leastWork(item, id))
                                .sum()
                        >= shop.channels());
    }

    private Stream<Caution.SharedOverload> shared(Item item) {
        return item.shopUses().stream().flatMap(use -> Stream.ofNullable(loads.get(use.id())));
    }
}
