package imes.testing;

import imes.model.Bounds;
import imes.model.ClassTarget;
import imes.model.Stock;
import imes.model.Terms;
import imes.optimize.budget.Budget;
import imes.optimize.solver.SolverOptions;
import imes.optimize.solver.Task;
import imes.queueing.model.Meter;
import imes.queueing.network.FamilyModel;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Result;
import imes.result.ServiceLevel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;

/** The best stock of a small family with no shared shop, found by measuring every one that could beat a known plan. */
public final class FamilyEnumeration {
    /** Levels are tried up to this far above those of the known plan. */
    private static final int ABOVE = 6;

    private final List<Task> tasks;
    private final FamilyModel model;
    private final Stock[] stocks;
    private final List<Level> levels = new ArrayList<>();

    private record Level(int member, int point, int lowest, int highest, double price) {}

    private FamilyEnumeration(Result known, UnaryOperator<Task> objective) {
        tasks = known.items().stream()
                .map(result -> objective.apply(Task.of(result.item(), SolverOptions.EXACT)))
                .toList();
        model = new FamilyModel(Method.EXACT, tasks.stream().map(Task::asMember).toList(), new Meter());
        stocks = known.items().stream().map(ItemResult::stock).toArray(Stock[]::new);
        for (int member = 0; member < tasks.size(); member++) {
            Task task = tasks.get(member);
            for (int point : task.part().depotFirst()) {
                Terms terms = task.objective().at(point);
                Bounds bounds = task.levels(point);
                int lowest = Math.max(bounds.min(), terms.requiredFillRate() > 0 ? 1 : 0);
                levels.add(new Level(
                        member,
                        point,
                        lowest,
                        bounds.capped(stocks[member].level(point) + ABOVE),
                        terms.holdingCost()));
            }
        }
    }

    /** Of the stocks that meet the targets, a class's among them. */
    public static double leastCost(Result known) {
        FamilyEnumeration all = new FamilyEnumeration(known, task -> task);
        double[] best = {known.totalCost()};
        all.visit(0, all.least(), () -> best[0], holding -> best[0] = Math.min(best[0], holding + all.otherCosts()));
        return best[0];
    }

    /** Of the stocks that a sum of money buys. */
    public static double fewestBackorders(Result known, double money) {
        FamilyEnumeration all = new FamilyEnumeration(known, Budget.AFRESH::applyTo);
        double[] best = {Double.POSITIVE_INFINITY};
        all.visit(0, all.least(), () -> money, spend -> best[0] = Math.min(best[0], all.otherCosts()));
        return best[0];
    }

    private double least() {
        return levels.stream().mapToDouble(level -> level.lowest * level.price).sum();
    }

    private void visit(int next, double spent, DoubleSupplier most, DoubleConsumer measure) {
        if (next == levels.size()) {
            measure.accept(spent);
            return;
        }
        Level level = levels.get(next);
        for (int more = 0;
                level.lowest + more <= level.highest && spent + more * level.price <= most.getAsDouble();
                more++) {
            stocks[level.member] = stocks[level.member].withLevel(level.point, level.lowest + more);
            visit(next + 1, spent + more * level.price, most, measure);
        }
    }

    /** Beyond the holding; infinite if a target is missed. */
    private double otherCosts() {
        List<List<ServiceLevel>> service = model.at(List.of(stocks)).service();
        double cost = 0;
        double classMargin = 0;
        for (int member = 0; member < tasks.size(); member++) {
            Task task = tasks.get(member);
            for (int base = 0; base < service.get(member).size(); base++) {
                ServiceLevel own = service.get(member).get(base);
                if (!own.satisfies(task.objective().at(base))) {
                    return Double.POSITIVE_INFINITY;
                }
                cost += own.cost(task.objective().at(base), 0);
                double target = task.objective()
                        .classTarget()
                        .map(ClassTarget::fillRate)
                        .orElse(own.demandFillRate());
                classMargin += task.part().point(base).demand() * (own.demandFillRate() - target);
            }
        }
        return classMargin < 0 ? Double.POSITIVE_INFINITY : cost;
    }
}
