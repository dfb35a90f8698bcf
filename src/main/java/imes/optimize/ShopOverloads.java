package imes.optimize;

import static java.util.Objects.requireNonNull;

import imes.model.Base;
import imes.model.Item;
import imes.model.Limits;
import imes.model.OldShopUse;
import imes.model.OldStockGroup;
import imes.model.ShopId;
import imes.queueing.rates.RateFactor;
import imes.queueing.stages.Saturation;
import imes.result.Caution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the shared shops that cannot keep up with some items. */
final class ShopOverloads {
    /** With uncertain rates, the cure covers a load this many standard deviations above the mean. */
    private static final double DEVIATIONS = 3;

    private final Map<ShopId, List<Item>> users = new LinkedHashMap<>();
    private final Map<ShopId, Caution.SharedOverload> loads = new HashMap<>();
    private final Map<ShopId, Boolean> hopeless = new HashMap<>();
    private final Set<ShopId> doubtful = new HashSet<>();

    ShopOverloads(List<Item> items) {
        Map<ShopId, List<OldShopUse>> uses = new HashMap<>();
        for (Item item : items) {
            for (OldShopUse use : item.shopUses()) {
                users.computeIfAbsent(use.id(), id -> new ArrayList<>()).add(item);
                uses.computeIfAbsent(use.id(), id -> new ArrayList<>()).add(use);
            }
        }
        uses.forEach((id, each) -> {
            List<Item> senders = requireNonNull(users.get(id));
            double work = each.stream().mapToDouble(OldShopUse::work).sum();
            double variance = IntStream.range(0, each.size())
                    .mapToDouble(
                            i -> Math.pow(each.get(i).work() * senders.get(i).rateSpread(), 2))
                    .sum();
            int channels = each.get(0).channels();
            if (each.size() > 1
                    && variance > 0
                    && isDoubtful(senders, id, work / channels, Math.sqrt(variance) / work)) {
                doubtful.add(id);
            }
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

    /** Whether a shop of the item is overloaded or, as rates are uncertain, too likely to be for its items' targets. */
    boolean rulesOut(Item item) {
        return shared(item).anyMatch(shop -> shop.load() >= 1 || doubtful.contains(shop.shop()));
    }

    /** An overload is taken to hold back all the shop's fleets alike, which gives each fill rate a ceiling. */
    private static boolean isDoubtful(List<Item> senders, ShopId shop, double load, double spread) {
        List<Base> bases = senders.stream()
                .flatMap(item -> OldStockGroup.of(item).stream()
                        .filter(group -> shop.base()
                                .map(name -> group.members()
                                        .contains(item.indexOf(name).orElseThrow()))
                                .orElse(true))
                        .filter(group -> group.bases(item).stream()
                                .anyMatch(base -> base.fixedSpares().isEmpty()))
                        .map(group -> group.merged(item)))
                .toList();
        int fleet = (int) bases.stream().mapToInt(Base::operating).average().orElse(1);
        return new RateFactor(spread).mean(factor -> Saturation.fillCeiling(fleet, factor * load))
                < bases.stream().mapToDouble(Base::minFillRate).average().orElse(0);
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
