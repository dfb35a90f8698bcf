package imes.optimize.time;

import imes.model.Part;
import imes.model.Stock;
import imes.result.Course;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.RefusedException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Parts for which nothing changes. They get today's plan, and a month that holds it has that plan's long-run figures. */
final class SteadyCourses {
    private SteadyCourses() {}

    /** The levels of each part's plan, in every month. */
    static int[][] needs(ItemResult result, int months) {
        int[][] needs = new int[result.part().size()][months];
        for (int point = 0; point < needs.length; point++) {
            Arrays.fill(needs[point], result.stock().level(point));
        }
        return needs;
    }

    /**
     * A course for each result that has a plan. The shops' backlogs are always the followed ones.
     *
     * @param stocks for each result, in each month
     */
    static List<Optional<Course>> of(
            List<ItemResult> results, List<List<Stock>> stocks, double monthLength, Supplier<List<Course>> following) {
        int months = stocks.get(0).size();
        IntPredicate settled = month -> IntStream.range(0, results.size())
                .allMatch(
                        i -> stocks.get(i).get(month).hasLevelsOf(results.get(i).stock()));
        boolean changes = !IntStream.range(0, months).allMatch(settled);
        List<Course> followed = changes ? following.get() : forBacklogs(results, following);
        List<Optional<Course>> courses = new ArrayList<>();
        for (ItemResult result : results) {
            Optional<Course> own = followed.stream().skip(courses.size()).findFirst();
            courses.add(result.plan()
                    .map(plan -> new Course(
                            IntStream.range(0, months)
                                    .mapToObj(month -> settled.test(month)
                                            ? longRun(plan, own.map(course -> course.month(month)), monthLength)
                                            : own.orElseThrow().month(month))
                                    .toList(),
                            changes,
                            plan.approximations())));
        }
        return courses;
    }

    /** Empty where no unit can queue, or the backlogs cannot be followed. That is no reason to withhold the long-run figures. */
    private static List<Course> forBacklogs(List<ItemResult> results, Supplier<List<Course>> following) {
        try {
            return results.stream().anyMatch(SteadyCourses::queues) ? following.get() : List.of();
        } catch (RefusedException e) {
            return List.of();
        }
    }

    private static boolean queues(ItemResult result) {
        return IntStream.range(0, result.part().size())
                .anyMatch(point -> result.part().load(point, result.stock()) > 0);
    }

    private static Course.Month longRun(Plan plan, Optional<Course.Month> followed, double monthLength) {
        Part part = plan.part();
        List<Course.ShopMonth> shops = followed.map(Course.Month::points)
                .orElseGet(() -> IntStream.range(0, part.size())
                        .mapToObj(point -> new Course.ShopMonth(
                                part.work(point), part.load(point, plan.stock()) > 0 ? Double.NaN : 0))
                        .toList());
        return new Course.Month(plan.stock(), plan.service(), shops, monthLength * plan.scrapped());
    }
}
