package imes.analysis.budget;

import imes.analysis.SiteResult;
import imes.model.Item;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.queueing.StockModels;
import imes.queueing.model.ServiceCurves;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Result;
import imes.result.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** One chosen point of the budget curve: its plan, and what to buy for it, best value first. */
public record Allocation(Frontier.Point point, Result plan, List<Purchase> purchases) {
    public Allocation {
        purchases = purchases.stream()
                .sorted(Comparator.comparingDouble(purchase -> -purchase.backordersRemoved() / purchase.price()))
                .toList();
    }

    /** {@code backordersRemoved} is what would come back if the plan went without these spares. */
    public record Purchase(SiteResult site, int quantity, double price, double backordersRemoved) {}

    record Part(ItemResult result, List<Purchase> purchases) {}

    /** Lists what a measured stock has over {@code start}. */
    static Part part(Item given, Item start, ItemResult measured) {
        Plan plan = measured.plan().orElseThrow();
        Item stocked = plan.stocked();
        ItemResult result =
                ItemResult.of(given, measured.method(), Status.EVALUATED, plan).withCautions(measured.cautions());
        double price = given.unitPrice().orElseThrow();
        GroupBackorders backorders = new GroupBackorders(stocked, measured.method());
        ServiceCurves curves = StockModels.of(measured.method(), stocked).at(stocked.spares());
        List<Purchase> purchases = new ArrayList<>();
        for (int i = 0; i < plan.size(); i++) {
            int added = plan.spares(i) - start.bases().get(i).spares();
            if (added > 0) {
                double removed = backorders.with(curves, stocked.spares(), i, -added)
                        - backorders.with(curves, stocked.spares(), i, 0);
                purchases.add(new Purchase(new SiteResult(result, i), added, price * added, removed));
            }
        }
        int pooled = stocked.depot().spares() - start.depot().spares();
        if (pooled > 0) {
            Plan without = Planner.evaluate(
                            stocked.withDepot(
                                    stocked.depot().withSpares(start.depot().spares())),
                            SolverOptions.of(measured.method()))
                    .plan()
                    .orElseThrow();
            purchases.add(new Purchase(
                    new SiteResult(result, SiteResult.DEPOT),
                    pooled,
                    price * pooled,
                    without.expectedBackorders() - plan.expectedBackorders()));
        }
        return new Part(result, purchases);
    }
}
