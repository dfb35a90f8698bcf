package imes.optimize.time;

import imes.model.Stock;
import imes.model.Ties;
import imes.model.TimedItem;
import imes.model.TimedScenario;
import imes.optimize.time.ProblemPlanner.Outcome;
import imes.result.Course;
import imes.result.ItemSchedule;
import imes.result.RefusedException;
import imes.result.Schedule;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Plans and measures a horizon, month by month. The benches stay as they are owned. */
public final class Scheduler {
    private final List<TimedItem> items;
    private final double monthLength;

    /** The parts of one problem. */
    private Scheduler(List<TimedItem> items, double monthLength) {
        this.items = items;
        this.monthLength = monthLength;
    }

    /** With today's stock, and with the levels that meet every month's targets at the least cost that the search finds. */
    public static Schedule plan(TimedScenario scenario, Progress progress) {
        return schedule(
                scenario,
                byProblem(scenario, (problem, part) -> problem.guarded(() -> problem.planned(part)), progress));
    }

    /** With today's stock alone. */
    public static Schedule hold(TimedScenario scenario, Progress progress) {
        return schedule(
                scenario, byProblem(scenario, (problem, part) -> problem.guarded(() -> problem.held(part)), progress));
    }

    /** The courses of given monthly stocks, one list for each of {@link TimedScenario#all}. Throws {@link RefusedException} if a part cannot be followed. */
    public static List<Course> follow(TimedScenario scenario, List<List<Stock>> levels, Progress progress) {
        Function<TimedItem, List<Stock>> stocks = Courses.byName(scenario.all(), levels);
        return byProblem(
                scenario,
                (problem, part) -> new Courses(problem.items, problem.monthLength).of(stocks, part),
                progress);
    }

    private static Schedule schedule(TimedScenario scenario, List<ItemSchedule> all) {
        int asked = scenario.items().size();
        return new Schedule(scenario, all.subList(0, asked), all.subList(asked, all.size()));
    }

    /** A problem of several parts shares them among the threads itself. One result for each of {@link TimedScenario#all}. */
    private static <T> List<T> byProblem(
            TimedScenario scenario, BiFunction<Scheduler, Progress, List<T>> job, Progress progress) {
        List<TimedItem> all = scenario.all();
        List<List<TimedItem>> problems = Ties.groups(all, item -> Ties.all(item.atPeak()));
        Parallel parallel = problems.stream().anyMatch(problem -> 2 * problem.size() > all.size())
                ? new Parallel(1)
                : Parallel.ALL_PROCESSORS;
        List<List<T>> results = parallel.map(
                problems, (problem, part) -> job.apply(new Scheduler(problem, scenario.monthLength()), part), progress);
        return all.stream()
                .map(Courses.byName(
                        problems.stream().flatMap(List::stream).toList(),
                        results.stream().flatMap(List::stream).toList()))
                .toList();
    }

    private List<ItemSchedule> guarded(Supplier<List<ItemSchedule>> job) {
        try {
            return job.get();
        } catch (RefusedException e) {
            return items.stream()
                    .map(item -> new ItemSchedule(
                            item, Optional.empty(), Optional.empty(), List.of(), List.of(), List.of(e.reason())))
                    .toList();
        }
    }

    private List<Outcome> hold(ProblemPlanner planner, Progress progress) {
        return planner.hold(
                items.stream()
                        .map(item -> IntStream.range(0, item.months().size())
                                .mapToObj(item::onHand)
                                .toList())
                        .toList(),
                progress);
    }

    private List<ItemSchedule> held(Progress progress) {
        List<Outcome> held = hold(ProblemPlanner.of(items, monthLength), progress);
        return IntStream.range(0, items.size())
                .mapToObj(i -> new ItemSchedule(
                        items.get(i),
                        held.get(i).course(),
                        Optional.empty(),
                        List.of(),
                        List.of(),
                        held.get(i).cautions()))
                .toList();
    }

    private List<ItemSchedule> planned(Progress progress) {
        ProblemPlanner planner = ProblemPlanner.of(items, monthLength);
        List<Outcome> held = hold(planner, progress.unseen());
        ProblemPlanner.Planned plan = Staying.ifBetter(planner.plan(progress), held, items, monthLength);
        List<Provision> provisions = plan.provisions();
        List<Outcome> planned = plan.outcomes();
        return IntStream.range(0, items.size())
                .mapToObj(i -> new ItemSchedule(
                        items.get(i),
                        held.get(i).course(),
                        planned.get(i).course(),
                        provisions.get(i).orders(),
                        provisions.get(i).moves(),
                        planned.get(i).cautions(),
                        provisions.get(i).shortUntil()))
                .toList();
    }
}
