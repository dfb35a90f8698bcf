package imes.analysis.budget;

import imes.analysis.SiteResult;
import imes.optimize.budget.Budget;
import imes.result.Result;
import java.util.Comparator;
import java.util.List;

/** One chosen point of the budget curve: its plan, and what to buy for it, best value first. */
public record Allocation(Budget budget, Frontier.Point point, Result plan, List<Purchase> purchases) {
    public Allocation {
        purchases = purchases.stream()
                .sorted(Comparator.comparingDouble(purchase -> -purchase.lossRemoved() / purchase.price()))
                .toList();
    }

    /** What would come back if the plan went without these spares: so many backorders, and so much of what the budget ranks by. */
    public record Purchase(SiteResult site, int quantity, double price, double backordersRemoved, double lossRemoved) {}
}
