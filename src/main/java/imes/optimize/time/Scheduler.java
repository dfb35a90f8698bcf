package imes.optimize.time;

import static java.util.Objects.requireNonNull;

import imes.model.Scenario;
import imes.model.ScenarioInfo;
import imes.model.Stock;
import imes.model.Ties;
import imes.model.TimedItem;
import imes.model.TimedScenario;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.Course;
import imes.result.ItemResult;
import imes.result.ItemSchedule;
import imes.result.Method;
import imes.result.RefusedException;
import imes.result.Schedule;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Plans and measures a horizon, month by month. The benches stay as they are owned. */
public final class Scheduler {
    private final List<TimedItem> items;
    private final double monthLength;
    private final int months;
    private @Nullable Courses courses;

    /** The parts of one problem. */
    private Scheduler(List<TimedItem> items, double monthLength) {
        this.items = items;
        this.monthLength = monthLength;
        months = items.get(0).months().size();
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
        Function<TimedItem, List<Stock>> stocks = byName(scenario.all(), levels);
        return byProblem(scenario, (problem, part) -> problem.courses().of(stocks, part), progress);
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
                .map(byName(
                        problems.stream().flatMap(List::stream).toList(),
                        results.stream().flatMap(List::stream).toList()))
                .toList();
    }

    private static <T> Function<TimedItem, T> byName(List<TimedItem> items, List<T> values) {
        Map<String, T> known = new HashMap<>();
        for (int i = 0; i < items.size(); i++) {
            known.put(items.get(i).name(), values.get(i));
        }
        return item -> requireNonNull(known.get(item.name()));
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

    private Courses courses() {
        if (courses == null) {
            courses = new Courses(
                    items,
                    months
                            + items.stream()
                                    .mapToInt(item -> item.afterwards().size())
                                    .max()
                                    .orElse(0),
                    monthLength);
        }
        return courses;
    }

    private boolean isSteady() {
        return items.stream().allMatch(TimedItem::isSteady);
    }

    private Scenario today() {
        return new Scenario(
                ScenarioInfo.BLANK, items.stream().map(TimedItem::item).toList());
    }

    private List<ItemSchedule> held(Progress progress) {
        List<List<Stock>> stocks = items.stream()
                .map(item -> IntStream.range(0, months).mapToObj(item::onHand).toList())
                .toList();
        Supplier<List<Course>> following = () -> courses().of(byName(items, stocks), progress);
        List<ItemResult> longRun = isSteady()
                ? Planner.evaluate(today(), SolverOptions.EXACT, progress).items()
                : List.of();
        List<Optional<Course>> held = longRun.isEmpty()
                ? following.get().stream().map(Optional::of).toList()
                : SteadyCourses.of(longRun, stocks, monthLength, following);
        return IntStream.range(0, items.size())
                .mapToObj(i -> new ItemSchedule(
                        items.get(i),
                        held.get(i),
                        Optional.empty(),
                        List.of(),
                        List.of(),
                        longRun.isEmpty() ? List.of() : longRun.get(i).cautions()))
                .toList();
    }

    private List<ItemSchedule> planned(Progress progress) {
        List<ItemSchedule> held = held(progress.unseen());
        List<ItemResult> longRun = isSteady()
                ? Planner.solve(today(), SolverOptions.toCompare(Method.EXACT), progress)
                        .items()
                : List.of();
        Optional<LevelSearch.Attempt> found =
                longRun.isEmpty() ? Optional.of(new LevelSearch(courses()).best(progress)) : Optional.empty();
        List<Provision> provisions = provisions(IntStream.range(0, items.size())
                .mapToObj(i -> found.isPresent()
                        ? requireNonNull(found.get().needs().get(items.get(i).name()))
                        : SteadyCourses.needs(longRun.get(i), months))
                .toList());
        List<List<Stock>> stocks = provisions.stream().map(Provision::stocks).toList();
        Function<TimedItem, List<Stock>> levels = byName(items, stocks);
        Supplier<List<Course>> following = () -> found.filter(attempt -> items.stream()
                        .allMatch(item -> levels.apply(item)
                                .equals(requireNonNull(attempt.stocks().get(item.name()))
                                        .subList(0, months))))
                .map(attempt -> courses().of(levels, attempt.followed()))
                .orElseGet(() -> courses().of(levels, Progress.NONE));
        List<Optional<Course>> planned = found.isPresent()
                ? following.get().stream().map(Optional::of).toList()
                : SteadyCourses.of(longRun, stocks, monthLength, following);
        return IntStream.range(0, items.size())
                .mapToObj(i -> new ItemSchedule(
                        items.get(i),
                        held.get(i).held(),
                        planned.get(i),
                        provisions.get(i).orders(),
                        provisions.get(i).moves(),
                        longRun.isEmpty() ? List.of() : longRun.get(i).cautions(),
                        provisions.get(i).shortUntil()))
                .toList();
    }

    /** The needs count on every purchase. So while a part is short, those of its class and its family keep their spares. */
    private List<Provision> provisions(List<int[][]> needs) {
        Activity[] activities = new Activity[items.size()];
        for (List<Integer> family :
                Ties.families(items.stream().map(TimedItem::part).toList())) {
            List<TimedItem> members = family.stream().map(items::get).toList();
            family.forEach(i -> activities[i] = new Activity(items.get(i), members));
        }
        BiFunction<Integer, Integer, Provision> provision =
                (i, keepsUntil) -> Provision.of(items.get(i), activities[i], needs.get(i), monthLength, keepsUntil);
        Provision[] all = new Provision[items.size()];
        for (List<Integer> tied : Ties.groups(
                IntStream.range(0, all.length).boxed().toList(),
                i -> Ties.ofClassAndFamily(items.get(i).item()))) {
            int shortUntil = tied.stream()
                    .mapToInt(i -> provision.apply(i, 0).shortUntil())
                    .max()
                    .orElseThrow();
            tied.forEach(i -> all[i] = provision.apply(i, shortUntil));
        }
        return List.of(all);
    }
}
