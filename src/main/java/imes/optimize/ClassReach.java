package imes.optimize;

import imes.model.Base;
import imes.model.Item;
import imes.queueing.stages.Saturation;
import imes.result.Caution;
import imes.result.ShopLoad;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** How far the shops let a class's fill rate go. */
record ClassReach(List<Item> items, SolverOptions options) {
    boolean isOverloaded() {
        return items.stream()
                .anyMatch(item ->
                        lost(item) > 0 || (item.isUncertain() && busiest(item).load() > 0));
    }

    /** No stock gives the class more. */
    double ceiling() {
        return 1
                - items.stream().mapToDouble(this::lost).sum()
                        / items.stream().mapToDouble(Item::demand).sum();
    }

    Caution.ClassOutOfReach caution(String name, double ceiling, boolean proven) {
        Item worst = Collections.max(
                items,
                Comparator.comparingDouble(this::lost)
                        .thenComparingDouble(item -> busiest(item).load()));
        ShopLoad shop = busiest(worst);
        double work = shop.base()
                .map(base ->
                        worst.bases().get(worst.indexOf(base).orElseThrow()).shopWork())
                .orElse(worst.depot().work(worst.depotFlow()));
        return new Caution.ClassOutOfReach(
                name,
                ceiling,
                proven,
                worst.name(),
                shop,
                1
                        + (int) Math.max(
                                shop.load() == 0 ? 0 : Math.rint(work / shop.load()),
                                work * (1 + 3 * worst.rateSpread())));
    }

    private static ShopLoad busiest(Item item) {
        return Cautions.shops(item)
                .max(Comparator.comparingDouble(ShopLoad::load))
                .orElseThrow();
    }

    /**
     * The demand that no stock meets. A base meets at most the share of its removals that come back, so the depot's channels
     * are given to the bases that need least of them for each removal.
     */
    private double lost(Item given) {
        if (!options.method().exact() || given.isUncertain()) {
            return 0;
        }
        Item item = options.sizes(given) ? given.withSizableShopsAmple() : given;
        double channels = item.depot().channels().orElse(Integer.MAX_VALUE);
        double lost = 0;
        for (Base base : item.bases().stream()
                .filter(base -> base.demand() > 0)
                .sorted(Comparator.comparingDouble(base -> base.depotFlow() / base.demand()))
                .toList()) {
            double work = item.depot().work(base.depotFlow());
            double load = Math.max(
                    1,
                    Math.max(
                            base.shopLoad().orElse(0),
                            work / item.depot().channels().orElse(Integer.MAX_VALUE)));
            double met =
                    Math.min(load * Saturation.fillCeiling(base.operating(), load), work == 0 ? 1 : channels / work);
            channels -= met * work;
            lost += base.demand() * (1 - met);
        }
        return lost;
    }
}
