package imes.optimize;

import imes.model.Base;
import imes.model.Item;
import imes.model.OldStockGroup;
import imes.model.ShopId;
import imes.queueing.stages.Saturation;
import imes.result.Bottleneck;
import imes.work.Cancellation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Decides without a search whether any stock can meet an item's targets.
 *
 * <p>A target needs a least flow of repairs ({@link Saturation}). It can be reached exactly when every shop's
 * capacity exceeds the flows that the targets need of it.
 */
final class Reachability {
    private static final int BISECTIONS = 16;

    private Reachability() {}

    /** Empty where the targets can be reached. */
    static List<Bottleneck> bottlenecks(Item item) {
        if (item.isUncertain()) {
            return UncertainReach.bottlenecks(item);
        }
        return certainBottlenecks(asPooled(item));
    }

    /** In a pool, what a base's shop fails to repair idles the whole pool's fleet, against the pool's highest target. */
    private static Item asPooled(Item item) {
        if (!item.lends()) {
            return item;
        }
        Base[] bases = item.bases().toArray(Base[]::new);
        for (OldStockGroup group : OldStockGroup.of(item)) {
            Base merged = group.merged(item);
            group.members()
                    .forEach(i ->
                            bases[i] = bases[i].withFleet(merged.operating()).withTarget(merged.minFillRate()));
        }
        return item.withBases(List.of(bases));
    }

    private static List<Bottleneck> certainBottlenecks(Item item) {
        List<Bottleneck> found = new ArrayList<>();
        for (Base base : item.bases()) {
            double load = base.shopLoad().orElse(0);
            if (load > 1 && fewestChannels(base) > base.channels().orElseThrow()) {
                found.add(new Bottleneck(
                        Optional.of(base.name()),
                        load,
                        Saturation.fillCeiling(base.operating(), load),
                        fewestChannels(base),
                        base.repairRate().orElseThrow() * load * throughput(base, base.minFillRate())));
            }
        }
        double load = item.depotLoad().orElse(0);
        int fewest = load > 1 ? above(depotWork(item, Base::minFillRate)) : 0;
        if (load > 1 && fewest > item.depot().channels().orElseThrow()) {
            int channels = item.depot().channels().orElseThrow();
            found.add(new Bottleneck(
                    Optional.empty(),
                    load,
                    commonCeiling(item, channels),
                    fewest,
                    item.depot().repairRate().orElseThrow() * depotWork(item, Base::minFillRate) / channels));
        }
        return found;
    }

    static int fewestChannels(Item item, Base base) {
        return item.isUncertain() ? UncertainReach.fewestChannels(item, base) : fewestChannels(base);
    }

    private static int fewestChannels(Base base) {
        return above(base.shopWork() * throughput(base, base.minFillRate()));
    }

    static int fewestDepotChannels(Item item) {
        return item.isUncertain()
                ? UncertainReach.fewestDepotChannels(item)
                : above(depotWork(asPooled(item), Base::minFillRate));
    }

    /** The channels that the item's targets need of a shared shop, at the least. */
    static double leastWork(Item item, ShopId shop) {
        Item pooled = asPooled(item);
        return shop.base()
                .map(name -> pooled.bases().get(pooled.indexOf(name).orElseThrow()))
                .map(base -> base.shopWork() * throughput(base, base.minFillRate()))
                .orElseGet(() -> depotWork(pooled, Base::minFillRate));
    }

    private static int above(double work) {
        return (int) Math.min(Integer.MAX_VALUE - 1, work) + 1;
    }

    private static double throughput(Base base, double target) {
        return Saturation.leastThroughput(base.operating(), target);
    }

    private static double depotWork(Item item, ToDoubleFunction<Base> target) {
        return item.depot()
                .work(item.bases().stream()
                        .mapToDouble(base -> base.depotFlow() * throughput(base, target.applyAsDouble(base)))
                        .sum());
    }

    private static double commonCeiling(Item item, int channels) {
        double low = 0;
        double high = 1;
        for (int i = 0; i < BISECTIONS; i++) {
            Cancellation.check();
            double middle = (low + high) / 2;
            if (depotWork(item, base -> base.minFillRate() > 0 ? middle : 0) < channels) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
