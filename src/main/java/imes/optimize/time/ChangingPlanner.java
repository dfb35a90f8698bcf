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
        Attempts attempts = new Attempts(courses);
        Delivered plan = Delivered.of(new LevelSearch(attempts).best(progress), attempts);
        return new Planned(
                courses.items().stream().map(plan.attempt().needs()::of).toList(),
                plan.provisions(),
                outcomes(courses.of(plan.attempt()::stocks, plan.attempt().followed())),
                stocks -> hold(stocks, Progress.NONE));
    }

    private static List<Outcome> outcomes(List<Course> courses) {
        return courses.stream()
                .map(course -> new Outcome(Optional.of(course), List.of()))
                .toList();
    }
}
