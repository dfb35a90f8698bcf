package imes.optimize.part;

import imes.model.Objective;
import imes.model.Part;
import imes.model.StockPoint;
import imes.optimize.box.SearchResult;
import imes.optimize.reach.UncertainReach;
import imes.optimize.solver.Task;
import imes.result.Approximation;
import imes.result.Caution;
import imes.result.Method;
import imes.result.Plan;
import imes.result.ShopLoad;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds what a planner should know about a result, beyond its numbers. */
public final class Cautions {
    private Cautions() {}

    /** About a stock's shops and the model that measured it, however it was chosen. */
    public static List<Caution> about(Task task, Plan plan) {
        List<Caution> cautions = new ArrayList<>();
        Part part = task.part();
        for (int point : part.depotFirst()) {
            double load = part.load(point, plan.stock());
            if (load >= 1 && task.traffic().sharedAt(part.point(point)).isEmpty()) {
                cautions.add(new Caution.Overload(new ShopLoad(part.point(point).site(), load)));
            }
        }
        if (plan.approximations().contains(Approximation.METHOD)) {
            cautions.add(new Caution.ApproximateMethod(task.method()));
        }
        if (plan.approximations().contains(Approximation.NETWORK)) {
            cautions.add(Caution.General.NETWORK);
        }
        if (plan.approximations().contains(Approximation.SHARED_SHOP)) {
            cautions.add(Caution.General.SHARED_SHOP);
        }
        if (plan.approximations().contains(Approximation.LENDING)) {
            cautions.add(Caution.General.LENDING);
        } else if (part.lends()) {
            cautions.add(new Caution.LendingIgnored(task.method()));
        }
        if (part.bases().stream().anyMatch(base -> base.varianceRatio() > base.operating())) {
            cautions.add(Caution.General.BATCHES_EXCEED_FLEET);
        }
        if (part.rising()) {
            cautions.add(Caution.General.RISING_RATE);
        }
        if (part.isLumpy()) {
            cautions.add(task.method().exact() ? Caution.General.BATCHES : new Caution.BatchesIgnored(task.method()));
        }
        return cautions;
    }

    /** About how the levels were chosen. */
    public static List<Caution> aboutChoice(Task task) {
        List<Caution> cautions = new ArrayList<>();
        Objective objective = task.objective();
        if (!objective.asksForStock()
                && objective.fixedLevels() == 0
                && !task.part().isSubPart()) {
            cautions.add(Caution.General.NOTHING_ASKS_FOR_STOCK);
        }
        for (int i = 0; i < task.part().root(); i++) {
            StockPoint base = task.part().point(i);
            if (FreeSpares.at(task, i)) {
                cautions.add(new Caution.FreeSpares(base.name()));
            }
            if (base.failureRate() == 0 && objective.at(i).requiredFillRate() > 0) {
                cautions.add(new Caution.NeverFails(base.name()));
            }
        }
        if (task.mayStockDepot() && task.method().exact() && !task.part().isNetworked()) {
            cautions.add(Caution.General.DEPOT_STOCK);
        } else if (task.mayStockDepot() && task.method() == Method.KIM) {
            cautions.add(Caution.General.KIM_HOLDS_NO_DEPOT_STOCK);
        }
        return cautions;
    }

    static Caution outOfRange(Task task, SearchResult found) {
        Optional<Caution.MayOverload> doubt = new UncertainReach(task).doubt();
        return doubt.isPresent() ? doubt.get() : new Caution.OutOfRange(found.lowerBound(), task.busiestShop());
    }
}
