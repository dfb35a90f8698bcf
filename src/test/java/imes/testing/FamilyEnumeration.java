package imes.testing;

import imes.model.Bounds;
import imes.model.Stock;
import imes.model.Terms;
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

/** The cheapest stock of a small family, found by measuring every one that could beat a known cost. */
public final class FamilyEnumeration {
    /** Levels are tried up to this far above those of the known plan. */
    private static final int ABOVE = 6;

    private final List<Task> tasks;
    private final FamilyModel model;
    private final Stock[] stocks;
    private final List<Level> levels = new ArrayList<>();
    private double best;

    private record Level(int member, int point, int lowest, int highest, double holding) {}

    private FamilyEnumeration(Result known) {
        tasks = known.items().stream()
                .map(result -> Task.of(result.item(), SolverOptions.EXACT))
                .toList();
        model = new FamilyModel(Method.EXACT, tasks.stream().map(Task::asMember).toList(), new Meter());
        stocks = known.items().stream().map(ItemResult::stock).toArray(Stock[]::new);
        best = known.totalCost();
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

    /** The result must be a plan of one family, with no shared shop. */
    public static double leastCost(Result known) {
        FamilyEnumeration all = new FamilyEnumeration(known);
        all.visit(
                0,
                all.levels.stream()
                        .mapToDouble(level -> level.lowest * level.holding)
                        .sum());
        return all.best;
    }

    private void visit(int next, double holding) {
        if (next == levels.size()) {
            measure(holding);
            return;
        }
        Level level = levels.get(next);
        for (int more = 0; level.lowest + more <= level.highest && holding + more * level.holding < best; more++) {
            stocks[level.member] = stocks[level.member].withLevel(level.point, level.lowest + more);
            visit(next + 1, holding + more * level.holding);
        }
    }

    private void measure(double holding) {
        List<List<ServiceLevel>> service = model.at(List.of(stocks)).service();
        double cost = holding;
        for (int member = 0; member < tasks.size(); member++) {
            for (int base = 0; base < service.get(member).size(); base++) {
                Terms terms = tasks.get(member).objective().at(base);
                if (!service.get(member).get(base).satisfies(terms)) {
                    return;
                }
                cost += service.get(member).get(base).cost(terms, 0);
            }
        }
        best = Math.min(best, cost);
    }
}
