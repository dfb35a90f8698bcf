package imes.result;

import static java.util.Objects.requireNonNull;

import imes.model.ShopId;
import imes.model.ShopTraffic;
import imes.model.ShopUse;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How a shared shop fares under a result's stocks.
 *
 * @param parts the items that send it work, most work first
 * @param utilization the share of its channels that are busy; NaN if one of its items was not measured
 * @param meanWait of a unit, until a channel takes it; NaN likewise
 */
public record ShopResult(
        ShopId id, int channels, OptionalDouble channelCost, List<User> parts, double utilization, double meanWait) {
    public ShopResult {
        parts = List.copyOf(parts);
    }

    /** One item's use of the shop. */
    public record User(ItemResult result, ShopUse use) {
        private double sent() {
            return result.plan().map(plan -> plan.workSent(use.point())).orElse(Double.NaN);
        }
    }

    static List<ShopResult> of(Result result) {
        Map<ShopId, List<User>> users = new LinkedHashMap<>();
        result.items()
                .forEach(item -> item.part().shopUses().forEach(use -> users.putIfAbsent(use.id(), new ArrayList<>())));
        for (ItemResult item : result.all()) {
            item.part().shopUses().stream()
                    .filter(use -> users.containsKey(use.id()))
                    .forEach(use -> requireNonNull(users.get(use.id())).add(new User(item, use)));
        }
        return users.values().stream()
                .map(ShopResult::of)
                .sorted(Comparator.comparing(shop -> !shop.id.site().isDepot()))
                .toList();
    }

    private static ShopResult of(List<User> parts) {
        // Only a plan has the channels that were chosen.
        User first = parts.stream()
                .filter(part -> part.result.plan().isPresent())
                .findFirst()
                .orElse(parts.get(0));
        int point = first.use.point();
        int channels = first.result.stock().channels(point).orElseThrow();
        double sent = parts.stream().mapToDouble(User::sent).sum();
        Optional<ShopTraffic> met = first.result
                .plan()
                .flatMap(plan -> plan.traffic().at(plan.part().point(point)));
        return new ShopResult(
                first.use.id(),
                channels,
                first.result.item().channelCost(point),
                parts.stream()
                        .sorted(Comparator.comparingDouble(part -> -part.use.work()))
                        .toList(),
                Math.min(1, sent / channels),
                Double.isNaN(sent) ? Double.NaN : met.map(ShopTraffic::meanWait).orElse(Double.NaN));
    }

    /** The work that whole fleets offer, as a share of its capacity. */
    public double load() {
        return work() / channels;
    }

    public double work() {
        return parts.stream().mapToDouble(part -> part.use.work()).sum();
    }

    /** The mean over the units that come. */
    public double repairTime() {
        return work() / parts.stream().mapToDouble(part -> part.use.flow()).sum();
    }

    /** The wait and the repair, without travel. */
    public double turnaround() {
        return meanWait + repairTime();
    }
}
