package imes.analysis.time;

import imes.model.ClassTarget;
import imes.result.Schedule;
import imes.work.Cancellation;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * What one stock of all the items delivers, month by month.
 *
 * @param misses the earliest first
 * @param classes for each class that has a target, the share of its removals that are met in each month; NaN where it has none
 */
public record ServiceCourse(List<MonthTotals> months, List<Miss> misses, Map<ClassTarget, List<Double>> classes) {
    public ServiceCourse {
        months = List.copyOf(months);
        misses = List.copyOf(misses);
    }

    static ServiceCourse of(Schedule schedule, List<Scrapping> parts, Stocking stocking) {
        MonthTotals[] months = new MonthTotals[schedule.scenario().horizon().months()];
        Arrays.fill(months, MonthTotals.NONE);
        for (Scrapping each : parts) {
            Cancellation.check();
            stocking.of(each.part()).ifPresent(course -> {
                double[] spares = each.spares(course);
                Arrays.setAll(
                        months,
                        month -> months[month].plus(MonthTotals.of(
                                each.part().item(), month, course.month(month), spares[month], each.monthLength())));
            });
        }
        Map<ClassTarget, List<Double>> classes = new LinkedHashMap<>();
        Misses.classTargets(schedule)
                .forEach(target -> classes.put(
                        target,
                        DoubleStream.of(Misses.service(schedule, target, stocking))
                                .boxed()
                                .toList()));
        return new ServiceCourse(List.of(months), Misses.of(schedule, stocking), Collections.unmodifiableMap(classes));
    }

    public MonthTotals month(int index) {
        return months.get(index);
    }

    /** The sums over some months, the last excluded. */
    public MonthTotals over(int from, int to) {
        return months.subList(from, to).stream().reduce(MonthTotals.NONE, MonthTotals::plus);
    }

    public MonthTotals whole() {
        return over(0, months.size());
    }

    public Optional<Miss> firstMiss() {
        return misses.stream().findFirst();
    }

    /** The number of targets that are missed in a month. */
    public long missedIn(int month) {
        return misses.stream().filter(miss -> miss.covers(month)).count();
    }
}
