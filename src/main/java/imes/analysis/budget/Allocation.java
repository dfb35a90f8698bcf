package imes.analysis.budget;

import imes.analysis.Site;
import imes.model.Item;
import imes.optimize.Planner;
import imes.optimize.SolverOptions;
import imes.queueing.ServiceCurves;
import imes.queueing.StockModel;
import imes.result.ItemResult;
import imes.result.Method;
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
    public record Purchase(Site site, int quantity, double price, double backordersRemoved) {}

    record Part(ItemResult result, List<Purchase> purchases) {}

    /** Measures {@code stocked}, and lists what it has over {@code start}. */
    static Part part(Item given, Item start, Item stocked, Method method) {
        ItemResult measured = Planner.evaluate(stocked, SolverOptions.of(method));
        Plan plan = measured.plan().orElseThrow();
        ItemResult result = ItemResult.of(given, method, Status.EVALUATED, plan).withCautions(measured.cautions());
        double price = given.unitPrice().orElseThrow();
        ServiceCurves serviceCurves = StockModel.of(method, stocked).at(stocked.spares());
        List<Purchase> purchases = new ArrayList<>();
        for (int i = 0; i < plan.size(); i++) {
            int had = start.bases().get(i).spares();
            if (plan.spares(i) > had) {
                double removed = serviceCurves.base(i).at(had).expectedBackorders()
                        - plan.service().get(i).expectedBackorders();
                purchases.add(new Purchase(
                        new Site(result, i), plan.spares(i) - had, price * (plan.spares(i) - had), removed));
            }
        }
        int pooled = stocked.depot().spares() - start.depot().spares();
        if (pooled > 0) {
            Plan without = Planner.evaluate(stocked.withDepot(start.depot()), SolverOptions.of(method))
                    .plan()
                    .orElseThrow();
            purchases.add(new Purchase(
                    new Site(result, Site.DEPOT),
                    pooled,
                    price * pooled,
                    without.expectedBackorders() - plan.expectedBackorders()));
        }
        return new Part(result, purchases);
    }
}
