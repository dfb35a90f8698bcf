package imes.optimize.time;

import imes.model.ClassTarget;
import imes.model.Objective;
import imes.model.Stock;
import imes.model.Terms;
import imes.model.TimedItem;
import imes.result.Course;
import imes.result.ServiceLevel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Adds up what some months cost, and how far they miss their targets. */
final class Tally {
    private final int months;
    private final ClassAims aims;
    private final Map<ClassTarget, double[]> unmet = new HashMap<>();
    private final List<Miss> misses = new ArrayList<>();
    private double cost;
    private double shortfall;

    /** A base that misses its own target in a month. */
    record Miss(TimedItem item, int base, int month, double by) {}

    Tally(int months, ClassAims aims) {
        this.aims = aims;
        this.months = months;
    }

    /** From one month of a course up to but not including another. */
    void add(TimedItem item, Course course, int from, int to) {
        for (int month = from; month < to; month++) {
            add(item, month, course.month(month).stock(), course.month(month).service());
        }
    }

    void add(TimedItem item, int month, Stock stock, List<ServiceLevel> service) {
        Objective objective = item.item().objective();
        for (int point = 0; point < item.part().size(); point++) {
            Terms terms = objective.at(point);
            if (point >= service.size() || item.usage(month).at(point).operating() == 0) {
                cost += terms.cost(stock.level(point), 0);
                continue;
            }
            cost += service.get(point).cost(terms, stock.level(point));
            if (item.usage(month).at(point).demand() > 0 && !service.get(point).satisfies(terms)) {
                shortfall += service.get(point).shortfall(terms);
                misses.add(new Miss(item, point, month, service.get(point).shortfall(terms)));
            }
            if (!aims.counts(item, point, month)) {
                continue;
            }
            double missed = item.usage(month).at(point).demand()
                    * (1 - service.get(point).demandFillRate());
            objective
                    .classTarget()
                    .ifPresent(target -> unmet.computeIfAbsent(target, any -> new double[months])[month] += missed);
        }
    }

    List<Miss> misses() {
        return misses;
    }

    /** In each month, the removals of a class that find no spare. */
    double[] unmet(ClassTarget target) {
        return unmet.getOrDefault(target, new double[months]);
    }

    double cost() {
        return cost;
    }

    /** {@code allowed} has each class's unmet removals that its target allows in each month. */
    double shortfall(Map<ClassTarget, double[]> allowed) {
        double sum = shortfall;
        for (Map.Entry<ClassTarget, double[]> each : allowed.entrySet()) {
            double[] missed = unmet(each.getKey());
            for (int month = 0; month < months; month++) {
                double most = each.getValue()[month];
                sum += missed[month] > most ? (1 - each.getKey().fillRate()) * (missed[month] / most - 1) : 0;
            }
        }
        return sum;
    }
}
