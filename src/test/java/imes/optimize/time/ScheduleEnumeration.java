package imes.optimize.time;

import imes.model.Horizon;
import imes.model.Purchasing;
import imes.model.Stock;
import imes.model.TimedItem;
import imes.model.TimedScenario;
import imes.queueing.time.FollowedMonth;
import imes.result.Course;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Tries every schedule of a small case whose levels rise and then fall, at each site and in total. Purchases come at once. A spare that is
 * released is missed only later, so a schedule must also do as well as the plan if its last levels and fleets go on for some months.
 */
public final class ScheduleEnumeration {
    private static final int MONTHS = 3;

    private static final int AFTERWARDS = 9;

    private final List<TimedItem> items;
    private final List<List<Stock>> planned;
    private final Courses courses;
    private final List<Choice> choices = new ArrayList<>();
    private final List<int[][]> levels = new ArrayList<>();
    private final double plannedCost;
    private final Tally plannedAfterwards;
    private double least;
    private List<List<Stock>> best;

    private record Choice(int item, int point, List<int[]> paths) {}

    /** Each level is tried from 0 to one above the plan's highest, but no further than {@code width} from the plan's in that month. */
    public ScheduleEnumeration(TimedScenario tiny, int width) {
        items = tiny.items().stream()
                .map(item -> new TimedItem(
                        item.item(), item.today(), item.months().subList(0, MONTHS), List.of(), Purchasing.AT_ONCE))
                .toList();
        Horizon horizon = new Horizon(tiny.horizon().from(), tiny.horizon().month(MONTHS - 1));
        planned = Scheduler.plan(new TimedScenario(tiny.info(), horizon, items), Progress.NONE).items().stream()
                .map(each -> each.planned().orElseThrow().months().stream()
                        .map(Course.Month::stock)
                        .toList())
                .toList();
        courses = new Courses(items, MONTHS + AFTERWARDS, tiny.monthLength());
        plannedCost = cost(planned);
        plannedAfterwards = tally(planned, MONTHS, MONTHS + AFTERWARDS);
        least = plannedCost;
        best = planned;
        for (int item = 0; item < items.size(); item++) {
            levels.add(new int[items.get(item).part().size()][]);
            for (int point = 0; point < items.get(item).part().size(); point++) {
                choices.add(new Choice(item, point, paths(item, point, width)));
            }
        }
        tryFrom(0, 0);
    }

    /** How much dearer the plan is than the best, as a share. It is NaN if the plan misses a target. */
    public double excess() {
        return Double.isFinite(plannedCost) ? plannedCost / least - 1 : Double.NaN;
    }

    @Override
    public String toString() {
        Function<List<List<Stock>>, String> shown = stocks -> IntStream.range(0, items.size())
                .mapToObj(i -> stocks.get(i).stream()
                        .map(stock ->
                                Arrays.toString(stock.levels(items.get(i).part().size())))
                        .toList())
                .toList()
                .toString();
        return "owned " + items.stream().map(item -> item.item().owned()).toList() + ", planned " + shown.apply(planned)
                + ", best " + shown.apply(best);
    }

    private List<int[]> paths(int item, int point, int width) {
        int[] plan =
                planned.get(item).stream().mapToInt(stock -> stock.level(point)).toArray();
        int count = Math.min(
                        Holder.boundsOf(items.get(item)).get(point).max(),
                        Arrays.stream(plan).max().orElseThrow() + 1)
                + 1;
        return IntStream.range(0, count * count * count)
                .mapToObj(code -> new int[] {code % count, code / count % count, code / count / count})
                .filter(path ->
                        IntStream.range(0, MONTHS).allMatch(month -> Math.abs(path[month] - plan[month]) <= width))
                .filter(path -> risesThenFalls(items.get(item).item().owned().level(point), path))
                .toList();
    }

    private static boolean risesThenFalls(int owned, int[] path) {
        boolean fallen = false;
        int last = owned;
        for (int level : path) {
            if (fallen && level > last) {
                return false;
            }
            fallen |= level < last;
            last = level;
        }
        return true;
    }

    private void tryFrom(int next, double holding) {
        if (holding >= least * (1 - 1e-9)) {
            return;
        }
        if (next == choices.size()) {
            measure();
            return;
        }
        Choice choice = choices.get(next);
        double each = items.get(choice.item).item().objective().at(choice.point).holdingCost();
        for (int[] path : choice.paths) {
            levels.get(choice.item)[choice.point] = path;
            tryFrom(next + 1, holding + each * Arrays.stream(path).sum());
        }
    }

    private void measure() {
        List<List<Stock>> stocks = new ArrayList<>();
        for (TimedItem item : items) {
            int[][] own = levels.get(stocks.size());
            List<Stock> months = IntStream.range(0, MONTHS)
                    .mapToObj(month -> item.item()
                            .owned()
                            .withLevels(Arrays.stream(own)
                                    .mapToInt(path -> path[month])
                                    .toArray()))
                    .toList();
            if (!risesThenFalls(
                    item.item().owned().total(),
                    months.stream().mapToInt(Stock::total).toArray())) {
                return;
            }
            stocks.add(months);
        }
        double cost = cost(stocks);
        if (cost < least) {
            Tally afterwards = tally(stocks, MONTHS, MONTHS + AFTERWARDS);
            boolean borrows = afterwards.shortfall(Map.of()) > plannedAfterwards.shortfall(Map.of())
                    || afterwards.cost() > 1.001 * plannedAfterwards.cost();
            best = borrows ? best : stocks;
            least = borrows ? least : cost;
        }
    }

    private double cost(List<List<Stock>> stocks) {
        Tally tally = tally(stocks, 0, MONTHS);
        return tally.shortfall(Map.of()) > 0 ? Double.POSITIVE_INFINITY : tally.cost();
    }

    private Tally tally(List<List<Stock>> stocks, int from, int to) {
        Function<TimedItem, List<Stock>> continued = item -> IntStream.range(0, to)
                .mapToObj(month -> stocks.get(items.indexOf(item)).get(Math.min(month, MONTHS - 1)))
                .toList();
        List<List<FollowedMonth>> followed = courses.follow(continued, to, true, Progress.NONE);
        Tally tally = new Tally(to, ClassAims.WHOLE);
        for (int family = 0; family < followed.size(); family++) {
            List<TimedItem> members = courses.families().get(family).members();
            for (TimedItem item : members) {
                for (int month = from; month < to; month++) {
                    tally.add(
                            item,
                            month,
                            continued.apply(item).get(month),
                            followed.get(family).get(month).service().get(members.indexOf(item)));
                }
            }
        }
        return tally;
    }
}
