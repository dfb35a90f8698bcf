package imes.optimize;

import imes.model.Base;
import imes.model.Item;
import imes.result.Caution;
import imes.result.Method;
import imes.result.ShopLoad;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds what a planner should know about a result, beyond its numbers. */
final class Cautions {
    private Cautions() {}

    /** About the inputs, whatever the stock. */
    static List<Caution> about(Item item, Method method) {
        List<Caution> cautions = new ArrayList<>();
        Set<Optional<String>> shared = item.shopUses().stream()
                .filter(use -> use.shop().shared().isPresent())
                .map(use -> use.id().base())
                .collect(Collectors.toSet());
        shops(item)
                .filter(shop -> shop.load() >= 1 && !shared.contains(shop.base()))
                .forEach(shop -> cautions.add(new Caution.Overload(shop)));
        if (!method.exact()) {
            cautions.add(new Caution.ApproximateMethod(method));
        } else if (!shared.isEmpty()) {
            cautions.add(Caution.General.SHARED_SHOP);
        }
        if (item.lends()) {
            cautions.add(method.exact() ? Caution.General.LENDING : new Caution.LendingIgnored(method));
        }
        return cautions;
    }

    /** About how the levels were chosen. */
    static List<Caution> aboutChoice(Item item, Method method) {
        List<Caution> cautions = new ArrayList<>();
        if (!item.asksForStock()) {
            cautions.add(Caution.General.NOTHING_ASKS_FOR_STOCK);
        }
        for (Base base : item.bases()) {
            if (FreeSpares.at(base)) {
                cautions.add(new Caution.FreeSpares(base.name()));
            }
            if (base.failureRate() == 0 && base.minFillRate() > 0) {
                cautions.add(new Caution.NeverFails(base.name()));
            }
        }
        if (item.depot().mayHoldStock() && method.exact()) {
            cautions.add(Caution.General.DEPOT_STOCK);
        } else if (item.depot().mayHoldStock() && method == Method.KIM) {
            cautions.add(Caution.General.KIM_HOLDS_NO_DEPOT_STOCK);
        }
        return cautions;
    }

    static Caution outOfRange(Item item, SearchResult found) {
        Optional<Caution.MayOverload> doubt = UncertainReach.doubt(item);
        if (doubt.isPresent()) {
            return doubt.get();
        }
        return new Caution.OutOfRange(
                found.lowerBound(),
                shops(item).max(Comparator.comparingDouble(ShopLoad::load)).orElseThrow());
    }

    static Stream<ShopLoad> shops(Item item) {
        return Stream.concat(
                Stream.of(new ShopLoad(Optional.empty(), item.depotLoad().orElse(0))),
                item.bases().stream()
                        .filter(base -> base.shopLoad().isPresent())
                        .map(base -> new ShopLoad(
                                Optional.of(base.name()), base.shopLoad().orElseThrow())));
    }
}
