package imes.analysis.time;

import imes.model.Part;
import imes.model.Stock;
import imes.model.Succession;
import imes.model.Ties;
import imes.model.TimedItem;
import imes.model.TimedScenario;
import imes.optimize.time.Scheduler;
import imes.result.Course;
import imes.result.ItemSchedule;
import imes.result.RefusedException;
import imes.result.Schedule;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A last order against quantities around it, each followed through the horizon. */
public record LastOrderChoices(LastOrder order, List<Choice> choices) {
    public LastOrderChoices {
        choices = List.copyOf(choices);
    }

    /**
     * One quantity, and its service.
     *
     * @param lowestFillRate in any month once the order has come, at the part's bases or, for a sub-part, at those of its family; NaN if
     *     there are none, or the quantity is too small to be followed
     */
    public record Choice(LastOrder.Outcome outcome, double lowestFillRate) {}

    public static LastOrderChoices of(Schedule schedule, LastOrder order, Progress progress) {
        // Only the parts whose units meet this one's bear on its service.
        List<ItemSchedule> group = Ties.groups(
                        schedule.all().stream()
                                .filter(part -> part.held().isPresent())
                                .toList(),
                        part -> Ties.physical(part.item().part()))
                .stream()
                .filter(parts -> parts.stream().anyMatch(part -> isOf(part, order)))
                .findFirst()
                .orElseThrow();
        TimedScenario scenario = new TimedScenario(
                schedule.scenario().info(),
                schedule.scenario().horizon(),
                group.stream().map(ItemSchedule::item).toList());
        int arrival = arrival(order, scenario);
        return new LastOrderChoices(
                order,
                Parallel.ALL_PROCESSORS.map(
                        order.around(),
                        (outcome, share) ->
                                new Choice(outcome, lowest(scenario, group, order, outcome.quantity(), arrival, share)),
                        progress));
    }

    private static boolean isOf(ItemSchedule part, LastOrder order) {
        return part.item().name().equals(order.item().name());
    }

    private static int arrival(LastOrder order, TimedScenario scenario) {
        int lead = (int) Math.ceil(order.item().purchasing().leadTime().orElse(0) / scenario.monthLength() - 1e-9);
        return order.orders().stream()
                .mapToInt(each -> Math.max(0, each.purchase().arrivesIn()))
                .max()
                .orElse(order.month() < 0 ? 0 : order.month() + lead);
    }

    private static double lowest(
            TimedScenario scenario,
            List<ItemSchedule> group,
            LastOrder order,
            int quantity,
            int arrival,
            Progress progress) {
        int[] change = shared(order, quantity - order.quantity());
        List<List<Stock>> levels = group.stream()
                .map(part -> levels(part, isOf(part, order) ? change : new int[0], arrival))
                .toList();
        List<Course> courses;
        try {
            courses = Scheduler.follow(scenario, levels, progress);
        } catch (RefusedException tooManyWait) {
            return Double.NaN;
        }
        List<ItemSchedule> own =
                group.stream().filter(part -> isOf(part, order)).toList();
        List<ItemSchedule> judged = order.item().part().isSubPart()
                ? Ties.relatives(
                        own,
                        group.stream().filter(part -> !isOf(part, order)).toList(),
                        part -> part.item().part())
                : own;
        return judged.stream()
                .flatMapToDouble(
                        part -> served(part.item(), courses.get(scenario.items().indexOf(part.item())), arrival))
                .min()
                .orElse(Double.NaN);
    }

    private static DoubleStream served(TimedItem item, Course course, int from) {
        return IntStream.range(from, course.months().size())
                .mapToDouble(month ->
                        MonthTotals.of(item, month, course.month(month), 0, 0).lowestFillRate())
                .filter(Double::isFinite);
    }

    private static List<Stock> levels(ItemSchedule part, int[] change, int from) {
        List<Stock> planned = Stocking.PLANNED.levels(part);
        return IntStream.range(0, planned.size())
                .mapToObj(month ->
                        month < from ? planned.get(month) : changed(part.item(), month, planned.get(month), change))
                .toList();
    }

    /** What a site cannot give up, or has no fleet for any more, falls to its successor or else to the one that has most. */
    private static Stock changed(TimedItem item, int month, Stock planned, int[] ordered) {
        int[] change = ordered.clone();
        for (Succession each : change.length == 0 ? List.<Succession>of() : Succession.of(item)) {
            if (each.month() <= month) {
                change[each.successor()] += change[each.base()];
                change[each.base()] = 0;
            }
        }
        Stock stock = planned;
        int rest = 0;
        for (int point = 0; point < change.length; point++) {
            int taken = isRetired(item, month, point) ? 0 : Math.max(change[point], -stock.level(point));
            stock = stock.withLevel(point, stock.level(point) + taken);
            rest += change[point] - taken;
        }
        for (int unit = 0; unit < Math.abs(rest); unit++) {
            // Further units go by the plan's levels, so that a larger order leaves no site with fewer.
            Stock judged = rest > 0 ? planned : stock;
            int most = IntStream.range(0, change.length)
                    .filter(point -> item.part().point(point).holdsStock() && !isRetired(item, month, point))
                    .boxed()
                    .max(Comparator.comparingInt(judged::level))
                    .orElse(0);
            stock = stock.withLevel(most, Math.max(0, stock.level(most) + Integer.signum(rest)));
        }
        return stock;
    }

    private static boolean isRetired(TimedItem item, int month, int point) {
        return point < item.part().root()
                && item.usage(month).at(point).operating() == 0
                && !item.part().isHub(point);
    }

    /** Shares more or fewer units among the points as the order is shared. With no order they go where the scrap arises. */
    private static int[] shared(LastOrder order, int units) {
        Part part = order.item().part();
        double[] weights = new double[part.size()];
        order.orders()
                .forEach(each -> weights[part.indexOf(each.purchase().to()).orElseThrow()] += each.quantity());
        if (order.quantity() == 0) {
            Arrays.setAll(
                    weights,
                    point -> part.point(point).holdsStock() ? part.point(point).scrapFlow() : 0);
        }
        int[] change = new int[weights.length];
        for (int unit = 0; unit < Math.abs(units); unit++) {
            int next = 0;
            for (int point = 1; point < weights.length; point++) {
                if (weights[point] / (2 * Math.abs(change[point]) + 1)
                        > weights[next] / (2 * Math.abs(change[next]) + 1)) {
                    next = point;
                }
            }
            change[next] += Integer.signum(units);
        }
        return change;
    }
}
