package imes.analysis.budget;

import imes.model.Item;
import imes.model.ItemParts;
import imes.model.OldShopUse;
import imes.model.Problem;
import imes.model.Scenario;
import imes.model.Traffic;
import imes.optimize.Planner;
import imes.optimize.shops.StartingStock;
import imes.optimize.solver.SolverOptions;
import imes.optimize.solver.Task;
import imes.queueing.SharedShops;
import imes.result.Method;
import imes.result.Plan;
import imes.work.Progress;
import java.util.List;
import java.util.stream.IntStream;

/** The work in shared shops against which each item's curve is traced. */
final class PlannedTraffic {
    private PlannedTraffic() {}

    /**
     * The scenario with the traffic of the least-cost plan, or of whole fleets where there is none. The items that are
     * not asked about keep that stock.
     */
    static Scenario in(Scenario scenario, Method method) {
        List<Item> given = scenario.all();
        if (!new Problem(given).usesShops()) {
            return scenario;
        }
        List<Item> loaded =
                SharedShops.withTraffic(Planner.solve(scenario, SolverOptions.of(method), Progress.NONE).all().stream()
                        .map(result -> result.plan()
                                .filter(plan -> result.item().asksForStock())
                                .map(Plan::stocked)
                                .orElseGet(() -> ItemParts.with(
                                        result.item(),
                                        StartingStock.generous(Task.of(result.item(), SolverOptions.of(method))),
                                        Traffic.NONE)))
                        .toList());
        return scenario.withAll(IntStream.range(0, given.size())
                .mapToObj(i -> i < scenario.items().size() ? withShopsOf(loaded.get(i), given.get(i)) : loaded.get(i))
                .toList());
    }

    private static Item withShopsOf(Item loaded, Item item) {
        return item.mapShops(shop -> loaded.shopUses().stream()
                .map(OldShopUse::shop)
                .filter(met -> met.id().equals(shop.id()))
                .findFirst()
                .orElse(shop));
    }
}
