package imes.optimize.time;

import imes.model.Part;
import imes.model.Purchasing;
import imes.model.Scenario;
import imes.model.ScenarioInfo;
import imes.model.Stock;
import imes.model.TimedItem;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.Course;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Plan;
import imes.result.RefusedException;
import imes.result.ServiceLevel;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Parts for which nothing changes. They get today's plan. A month that holds it has that plan's long-run figures, once today's stock is no longer felt. */
final class SteadyPlanner implements ProblemPlanner {
    /** A smaller difference in a fill rate or an availability is within the error of following. */
    private static final double UNFELT = 0.005;

    private final List<TimedItem> items;
    private final double monthLength;
    private final Scenario today;
    private final int months;

    /** Made only when a month has to be followed, since that may be refused. */
    private @Nullable Courses courses;

    SteadyPlanner(List<TimedItem> items, double monthLength) {
        this.items = items;
        this.monthLength = monthLength;
        today = new Scenario(
                ScenarioInfo.BLANK, items.stream().map(TimedItem::item).toList());
        months = items.get(0).months().size();
    }

    @Override
    public List<Outcome> hold(List<List<Stock>> onHand, Progress progress) {
        return under(
                onHand, Planner.evaluate(today, SolverOptions.EXACT, progress).items(), progress);
    }

    @Override
    public Planned plan(Progress progress) {
        List<ItemResult> results = Planner.solve(today, SolverOptions.toCompare(Method.EXACT), progress)
                .items();
        List<int[][]> needs = results.stream().map(this::needs).toList();
        List<Provision> provisions = Provisions.of(items, needs, monthLength);
        Function<List<List<Stock>>, List<Outcome>> under = stocks -> under(stocks, results, Progress.NONE);
        Planned plan = new Planned(
                needs,
                provisions,
                under.apply(provisions.stream().map(Provision::stocks).toList()),
                under);
        try {
            return new KeptSurplus(items, monthLength).ifNeeded(plan);
        } catch (RefusedException tooManyWait) {
            return plan;
        }
    }

    private List<Course> follow(List<List<Stock>> stocks, Progress progress) {
        if (courses == null) {
            courses = new Courses(items, monthLength);
        }
        return courses.of(courses.byItem(stocks), progress);
    }

    /** The levels of a part's plan, in every month. */
    private int[][] needs(ItemResult result) {
        int[][] needs = new int[result.part().size()][months];
        for (int point = 0; point < needs.length; point++) {
            Arrays.fill(needs[point], result.stock().level(point));
        }
        return needs;
    }

    /** A course for each long-run result that has a plan. The shops' backlogs are always the followed ones. */
    private List<Outcome> under(List<List<Stock>> stocks, List<ItemResult> results, Progress progress) {
        List<Stock> levels = results.stream().map(ItemResult::stock).toList();
        IntPredicate holds = month -> IntStream.range(0, levels.size())
                .allMatch(i -> stocks.get(i).get(month).hasLevelsOf(levels.get(i)));
        boolean holdsAlways = IntStream.range(0, months).allMatch(holds);
        boolean held = IntStream.range(0, levels.size())
                .allMatch(i -> items.get(i).onHand(-1).hasLevelsOf(levels.get(i)));
        Supplier<List<Course>> following = () -> follow(stocks, progress);
        List<Course> followed = !holdsAlways
                ? following.get()
                : !held || results.stream().anyMatch(SteadyPlanner::queues) ? ifPossible(following) : List.of();
        IntPredicate settled =
                followed.isEmpty() || (held && holdsAlways) ? holds : holds.and(settling(followed, levels));
        boolean changes = !IntStream.range(0, months).allMatch(settled);
        List<Outcome> outcomes = new ArrayList<>();
        for (ItemResult result : results) {
            Optional<Course> own = followed.stream().skip(outcomes.size()).findFirst();
            Optional<Course> course = result.plan()
                    .map(plan -> new Course(
                            IntStream.range(0, months)
                                    .mapToObj(month -> settled.test(month)
                                            ? longRun(plan, own.map(each -> each.month(month)))
                                            : own.orElseThrow().month(month))
                                    .toList(),
                            changes,
                            plan.approximations()));
            outcomes.add(new Outcome(course, result.cautions()));
        }
        return outcomes;
    }

    /** The months that are as they would be if these levels had always been held. Both sides are followed, so that the method's own error cancels. */
    private IntPredicate settling(List<Course> followed, List<Stock> levels) {
        List<TimedItem> always = IntStream.range(0, items.size())
                .mapToObj(i -> TimedItem.steady(items.get(i).item().with(levels.get(i)), 1, Purchasing.AT_ONCE))
                .toList();
        List<Course> longRun =
                ifPossible(() -> new Courses(always, monthLength).of(item -> List.of(item.onHand(0)), Progress.NONE));
        return month -> IntStream.range(0, longRun.size())
                .allMatch(i ->
                        isAlike(followed.get(i).month(month), longRun.get(i).month(0)));
    }

    private static boolean isAlike(Course.Month some, Course.Month other) {
        return IntStream.range(0, some.service().size()).allMatch(base -> {
            ServiceLevel first = some.service().get(base);
            ServiceLevel second = other.service().get(base);
            return Math.abs(first.fillRate() - second.fillRate()) <= UNFELT
                    && Math.abs(first.availability() - second.availability()) <= UNFELT;
        });
    }

    /** Empty where the backlogs cannot be followed. That is no reason to withhold the long-run figures. */
    private static List<Course> ifPossible(Supplier<List<Course>> following) {
        try {
            return following.get();
        } catch (RefusedException e) {
            return List.of();
        }
    }

    private static boolean queues(ItemResult result) {
        return IntStream.range(0, result.part().size())
                .anyMatch(point -> result.part().load(point, result.stock()) > 0);
    }

    private Course.Month longRun(Plan plan, Optional<Course.Month> followed) {
        Part part = plan.part();
        List<Course.ShopMonth> shops = followed.map(Course.Month::points)
                .orElseGet(() -> IntStream.range(0, part.size())
                        .mapToObj(point -> new Course.ShopMonth(
                                part.work(point), part.load(point, plan.stock()) > 0 ? Double.NaN : 0))
                        .toList());
        return new Course.Month(plan.stock(), plan.service(), shops, monthLength * plan.scrapped());
    }
}
