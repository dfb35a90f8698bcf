package imes.analysis.budget;

import imes.analysis.Action;
import imes.analysis.SiteResult;
import imes.model.Objective;
import imes.model.Stock;
import imes.optimize.budget.Budget;
import imes.optimize.budget.GroupBackorders;
import imes.optimize.solver.SolverOptions;
import imes.optimize.solver.Task;
import imes.queueing.model.ServiceCurves;
import imes.queueing.model.StockModel;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Result;
import imes.result.ServiceLevel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** One chosen point of the budget curve: its plan, and what to buy for it, best value first. */
public record Allocation(Budget budget, Frontier.Point point, Result plan, List<Purchase> purchases) {
    public Allocation {
        purchases = purchases.stream()
                .sorted(Comparator.comparingDouble(purchase -> -purchase.lossRemoved() / purchase.price()))
                .toList();
    }

    /** What would come back if the plan went without these spares: so many backorders, and so much of what the budget ranks by. */
    public record Purchase(SiteResult site, int quantity, double price, double backordersRemoved, double lossRemoved) {}

    /** What a measured stock takes money for. {@code priced} is the budget's objective. */
    static List<Purchase> purchases(ItemResult result, Budget budget, Objective priced) {
        Plan plan = result.plan().orElseThrow();
        int[] bought = budget.fromOwned()
                ? new int[plan.part().size()]
                : plan.stock().levels(plan.part().size());
        for (Action action : Action.of(result)) {
            if (budget.fromOwned() && action.kind() == Action.Kind.BUY) {
                bought[action.to().orElseThrow().index()] = action.quantity();
            }
        }
        Task task = new Task(plan.item(), SolverOptions.of(result.method()), plan.stock(), priced, plan.traffic());
        StockModel model = task.model();
        ServiceCurves curves = model.at(plan.stock());
        List<GroupBackorders> measures = List.of(
                new GroupBackorders(task, base -> 1),
                new GroupBackorders(task, base -> priced.at(base).shortageCost()));
        List<Purchase> purchases = new ArrayList<>();
        for (int i = 0; i < bought.length; i++) {
            int point = i;
            if (bought[point] == 0) {
                continue;
            }
            ToDoubleFunction<GroupBackorders> removed;
            if (point < plan.size()) {
                removed = each -> each.with(curves, plan.stock(), point, -bought[point])
                        - each.with(curves, plan.stock(), point, 0);
            } else {
                Stock fewer = plan.stock().withLevel(point, plan.spares(point) - bought[point]);
                List<ServiceLevel> without = model.accurateAt(fewer).measure(fewer);
                removed = each -> each.of(without) - each.of(plan.service());
            }
            purchases.add(new Purchase(
                    new SiteResult(result, point),
                    bought[point],
                    bought[point] * priced.at(point).holdingCost(),
                    removed.applyAsDouble(measures.get(0)),
                    removed.applyAsDouble(measures.get(1))));
        }
        return purchases;
    }
}
