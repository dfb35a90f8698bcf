package imes.optimize.time;

import imes.model.Stock;
import imes.model.TimedItem;
import imes.result.Course;
import imes.work.Progress;
import java.util.List;
import java.util.Optional;

/** Parts of which at least one changes. Their levels are searched for, and every month is followed. */
final class ChangingPlanner implements ProblemPlanner {
    private final Courses courses;

    ChangingPlanner(List<TimedItem> items, double monthLength) {
        courses = new Courses(items, monthLength);
    }

    @Override
    public List<Outcome> hold(List<List<Stock>> onHand, Progress progress) {
        return outcomes(courses.of(courses.byItem(onHand), progress));
    }

    @Override
    public Planned plan(Progress progress) {
        Delivered plan = best(progress);
        return new Planned(
                courses.items().stream().map(plan.attempt().needs()::of).toList(),
                plan.provisions(),
                outcomes(courses.of(plan.attempt()::stocks, plan.attempt().followed())),
                stocks -> hold(stocks, Progress.NONE));
    }

    /**
     * A search prices a successor's further spares only from the month in which it needs them, and counts on deliveries that are due.
     * So a plan in which closed bases keep their spares may be the better one.
     */
    private Delivered best(Progress progress) {
        if (courses.families().stream().allMatch(family -> family.successions().isEmpty())) {
            return search(false, progress);
        }
        Delivered passing = search(true, progress.part(0, 2));
        Delivered keeping = search(false, progress.part(1, 2));
        // Where both miss a target, a slightly smaller miss is not worth a larger last order.
        boolean keeps = keeping.attempt().beats(passing.attempt())
                && (keeping.attempt().shortfall() == 0
                        || keeping.attempt().cost() < passing.attempt().cost());
        return keeps ? keeping : passing;
    }

    private Delivered search(boolean passesOn, Progress progress) {
        Attempts attempts = new Attempts(courses, passesOn);
        return Delivered.of(new LevelSearch(attempts).best(progress), attempts);
    }

    private static List<Outcome> outcomes(List<Course> courses) {
        return courses.stream()
                .map(course -> new Outcome(Optional.of(course), List.of()))
                .toList();
    }
}
