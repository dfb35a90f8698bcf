package imes.analysis.budget;

import imes.analysis.Action;
import imes.analysis.SiteResult;
import imes.model.Objective;
import imes.model.Stock;
import imes.optimize.budget.Budget;
import imes.optimize.budget.GroupBackorders;
import imes.optimize.solver.SolverOptions;
import imes.optimize.solver.Task;
import imes.queueing.model.Meter;
import imes.queueing.model.ServiceCurves;
import imes.queueing.model.StockModel;
import imes.queueing.network.FamilyPlans;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.ServiceLevel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What the measured stock of one family takes money for. {@code priced} has each member's objective under the budget. */
record Purchases(List<ItemResult> family, List<Objective> priced, Budget budget) {

    /** What would come back without some spares: so many backorders, and so much of what the budget ranks by. */
    private record Without(double backorders, double loss) {}

    @FunctionalInterface
    private interface Measure {
        Without of(int member, int point, int spares);
    }

    List<Allocation.Purchase> all() {
        Measure measure = family.get(0).part().isNetworked() ? inNetwork() : byItself();
        List<Allocation.Purchase> purchases = new ArrayList<>();
        for (int member = 0; member < family.size(); member++) {
            int[] bought = bought(family.get(member));
            for (int point = 0; point < bought.length; point++) {
                double price = bought[point] * priced.get(member).at(point).holdingCost();
                if (price > 0) {
                    Without without = measure.of(member, point, bought[point]);
                    purchases.add(new Allocation.Purchase(
                            new SiteResult(family.get(member), point),
                            bought[point],
                            price,
                            without.backorders,
                            without.loss));
                }
            }
        }
        return purchases;
    }

    private int[] bought(ItemResult result) {
        if (!budget.fromOwned()) {
            return result.stock().levels(result.part().size());
        }
        int[] bought = new int[result.part().size()];
        for (Action action : Action.of(result)) {
            if (action.kind() == Action.Kind.BUY) {
                bought[action.to().orElseThrow().index()] = action.quantity();
            }
        }
        return bought;
    }

    private Measure byItself() {
        Plan plan = family.get(0).plan().orElseThrow();
        Task task = new Task(
                plan.item(), SolverOptions.of(family.get(0).method()), plan.stock(), priced.get(0), plan.traffic());
        StockModel model = task.model();
        ServiceCurves curves = model.at(plan.stock());
        GroupBackorders counted = new GroupBackorders(task, base -> 1);
        GroupBackorders weighed =
                new GroupBackorders(task, base -> task.objective().at(base).shortageCost());
        return (member, point, spares) -> {
            ToDoubleFunction<GroupBackorders> removed;
            if (point < plan.size()) {
                removed = each ->
                        each.with(curves, plan.stock(), point, -spares) - each.with(curves, plan.stock(), point, 0);
            } else {
                Stock fewer = plan.stock().withLevel(point, plan.spares(point) - spares);
                List<ServiceLevel> without = model.accurateAt(fewer).measure(fewer);
                removed = each -> each.of(without) - each.of(plan.service());
            }
            return new Without(removed.applyAsDouble(counted), removed.applyAsDouble(weighed));
        };
    }

    /** A spare at a hub, or of a sub-part, counts at all the bases that wait for it. */
    private Measure inNetwork() {
        List<Plan> plans =
                family.stream().map(result -> result.plan().orElseThrow()).toList();
        FamilyPlans model = new FamilyPlans(family.get(0).method(), plans, new Meter());
        return (member, point, spares) -> {
            List<Stock> stocks = new ArrayList<>(plans.stream().map(Plan::stock).toList());
            stocks.set(
                    member,
                    stocks.get(member).withLevel(point, stocks.get(member).level(point) - spares));
            List<List<ServiceLevel>> without = model.service(stocks);
            double backorders = 0;
            double loss = 0;
            for (int each = 0; each < plans.size(); each++) {
                for (int base = 0; base < plans.get(each).size(); base++) {
                    double more = without.get(each).get(base).expectedBackorders()
                            - plans.get(each).service().get(base).expectedBackorders();
                    backorders += more;
                    loss += more * priced.get(each).at(base).shortageCost();
                }
            }
            return new Without(backorders, loss);
        };
    }
}
