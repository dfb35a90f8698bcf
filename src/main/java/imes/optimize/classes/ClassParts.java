package imes.optimize.classes;

import imes.model.ClassTarget;
import imes.model.Item;
import imes.model.Objective;
import imes.model.Stock;
import imes.optimize.reach.Coverage;
import imes.optimize.solver.Task;
import imes.result.ItemResult;
import imes.result.Plan;
import java.util.List;

/** The parts of one class, each with the family that it is planned in. A family's other parts add their cost, but not their removals. */
record ClassParts(ClassTarget target, List<List<Task>> families, Coverage coverage) {

    /** One plan of one family. {@code bound} is on the priced cost, and NaN where there is none. */
    record Choice(List<ItemResult> results, List<Plan> plans, double cost, double unmet, double bound) {
        Choice withBound(double other) {
            return new Choice(results, plans, cost, unmet, other);
        }

        List<Stock> stocks() {
            return plans.stream().map(Plan::stock).toList();
        }
    }

    boolean counts(Item item) {
        return item.objective()
                .classTarget()
                .filter(own -> own.name().equals(target.name()))
                .isPresent();
    }

    /** Those of the class itself. */
    List<Task> members() {
        return families.stream()
                .flatMap(List::stream)
                .filter(task -> counts(task.item()))
                .toList();
    }

    /** More free spares might meet more demand for nothing, so a part that has them bounds nothing. */
    Choice choice(int family, List<ItemResult> results) {
        double bound = results.get(0).lowerBound().orElse(Double.NaN);
        return choice(
                        family,
                        results,
                        results.stream()
                                .map(result -> result.plan().orElseThrow())
                                .toList())
                .withBound(hasFreeSpares(family) && !Double.isNaN(bound) ? 0 : bound);
    }

    /** Other plans than those of the results. */
    Choice choice(int family, List<ItemResult> results, List<Plan> plans) {
        double cost = 0;
        for (int i = 0; i < plans.size(); i++) {
            cost += plans.get(i).cost(families.get(family).get(i).objective());
        }
        return new Choice(results, plans, cost, unmet(family, plans, coverage), Double.NaN);
    }

    double unmet(int family, List<Plan> plans, Coverage covered) {
        double unmet = 0;
        for (int i = 0; i < plans.size(); i++) {
            unmet += counts(plans.get(i).item())
                    ? covered.unmet(families.get(family).get(i), plans.get(i))
                    : 0;
        }
        return unmet;
    }

    boolean hasFreeSpares(int family) {
        return families.get(family).stream().anyMatch(FreeInClass::in);
    }

    /** With a price on each removal of the class that finds the shelf empty. */
    List<Task> priced(int family, double price) {
        return families.get(family).stream()
                .map(task -> counts(task.item()) ? priced(task, price) : task)
                .toList();
    }

    private Task priced(Task task, double price) {
        Objective objective = task.objective();
        return task.with(objective.with(
                i -> objective.at(i).withUnmetCost(FreeInClass.at(task, i) ? 0 : price * coverage.demand(task, i))));
    }

    /** Whether some shop of a part with hubs or sub-parts cannot keep up. */
    boolean hasOverloadedNetwork() {
        return families.stream()
                .flatMap(List::stream)
                .anyMatch(task -> task.part().isNetworked()
                        && task.withChosenShopsAmple().busiestShop().load() >= 1);
    }
}
