package imes.analysis.time;

import imes.model.ClassTarget;
import imes.model.Horizon;
import imes.model.Scenario;
import imes.model.Site;
import imes.model.Succession;
import imes.model.Terms;
import imes.model.TimedItem;
import imes.result.Approximation;
import imes.result.Course;
import imes.result.Schedule;
import imes.result.SpareMove;
import imes.wording.Units;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A schedule as a planner reads it. Its sums cover the items that are not refused.
 *
 * @param planned empty if no plan was asked for, or no part has one
 * @param orders the earliest first
 * @param moves the earliest first
 * @param shops the busiest first. Their backlogs, and the years' costs, are those of {@link #shown}
 */
public record Timeline(
        Schedule schedule,
        ServiceCourse held,
        Optional<ServiceCourse> planned,
        List<Order> orders,
        List<Move> moves,
        List<Spend.Year> years,
        List<UnreplacedScrap> unreplaced,
        List<LastOrder> lastOrders,
        List<ShopCourse> shops) {

    /**
     * A move or a release, with its part.
     *
     * @param units its quantity or, for a release after a last order, the mean number of those that scrap has left
     * @param madeUpBy if it is made in full whatever has been scrapped, the {@link Succession successor} that gives what is missing
     */
    public record Move(TimedItem item, SpareMove move, double units, Optional<Site> madeUpBy) {
        public boolean isRelease() {
            return move.to().isEmpty();
        }

        /** After a last order, some of the spares that a level counts have been scrapped, so fewer are there to give up. */
        public boolean countsScrap() {
            return move.month() > item.firstUnreplaced().orElse(Integer.MAX_VALUE);
        }
    }

    public static Timeline of(Schedule schedule) {
        List<Scrapping> parts = Scrapping.of(schedule);
        boolean anyPlan =
                schedule.items().stream().anyMatch(part -> part.planned().isPresent());
        Stocking shown = anyPlan ? Stocking.PLANNED : Stocking.HELD;
        ServiceCourse held = ServiceCourse.of(schedule, parts, Stocking.HELD);
        Optional<ServiceCourse> planned =
                anyPlan ? Optional.of(ServiceCourse.of(schedule, parts, shown)) : Optional.empty();
        List<Order> orders = Order.of(schedule);
        List<UnreplacedScrap> unreplaced = parts.stream()
                .flatMap(part -> UnreplacedScrap.of(part).stream())
                .toList();
        Horizon horizon = schedule.scenario().horizon();
        return new Timeline(
                schedule,
                held,
                planned,
                orders,
                parts.stream()
                        .flatMap(Timeline::moves)
                        .sorted(Comparator.comparingInt(each -> each.move.month()))
                        .toList(),
                Spend.byYear(
                        horizon,
                        orders,
                        Spend.onScrap(horizon.months(), parts, shown, unreplaced),
                        planned.orElse(held)),
                unreplaced,
                parts.stream().flatMap(part -> LastOrder.of(part).stream()).toList(),
                ShopCourse.of(schedule, shown));
    }

    private static Stream<Move> moves(Scrapping scrap) {
        return scrap.part().moves().stream()
                .map(move -> new Move(
                        scrap.part().item(),
                        move,
                        move.to().isEmpty() ? scrap.released(move) : move.quantity(),
                        scrap.madeUpBy(move)));
    }

    public Horizon horizon() {
        return schedule.scenario().horizon();
    }

    /** False if every item is refused. */
    public boolean isMeasured() {
        return schedule.items().stream().anyMatch(part -> part.held().isPresent());
    }

    /** Whether the items are all sub-parts, which have no fleet and no service of their own. */
    public boolean isOfSubParts() {
        return schedule.items().stream().allMatch(part -> part.item().part().isSubPart());
    }

    /** The plan if there is one, and else today's stock. */
    public ServiceCourse shown() {
        return planned.orElse(held);
    }

    public Units units() {
        return Units.of(new Scenario(
                schedule.scenario().info(),
                schedule.items().stream().map(part -> part.item().item()).toList()));
    }

    /** Over the whole horizon. */
    public Spend spend() {
        return years.stream().map(Spend.Year::spend).reduce(Spend::plus).orElseThrow();
    }

    /**
     * The month from which the fall in holding, loan and shortage cost so far stays above the orders placed so far; empty if it is
     * not above them at the horizon's end.
     */
    public OptionalInt paidBackIn() {
        double[] gains = new double[horizon().months()];
        Arrays.setAll(
                gains, month -> held.month(month).cost() - shown().month(month).cost());
        orders.stream()
                .filter(order -> order.placedIn() < gains.length)
                .forEach(order -> gains[order.placedIn()] -= order.price());
        Arrays.parallelPrefix(gains, Double::sum);
        int from = gains.length;
        while (from > 0 && gains[from - 1] > 0) {
            from--;
        }
        return from < gains.length ? OptionalInt.of(from) : OptionalInt.empty();
    }

    public List<Order> lateOrders() {
        return orders.stream().filter(Order::isLate).toList();
    }

    /** The parts whose purchases come at once, because they state no lead time. */
    public List<String> withoutLeadTime() {
        return orders.stream()
                .filter(Order::lacksLeadTime)
                .map(order -> order.item().name())
                .distinct()
                .toList();
    }

    public List<ShopCourse> overloaded() {
        return shops.stream().filter(shop -> shop.overload().isPresent()).toList();
    }

    /** Whether the plan misses a target that no fixed level overrules. */
    public boolean missesTarget() {
        return planned.stream()
                .flatMap(plan -> plan.misses().stream())
                .anyMatch(miss -> miss.cause() != Miss.Cause.FIXED_LEVEL);
    }

    /** Whether some figure comes from following a backlog through time. */
    public boolean isFollowed() {
        return courses().anyMatch(Course::followed);
    }

    /** Of the long-run figures, in the months that have them. */
    public Set<Approximation> approximations() {
        return courses().flatMap(course -> course.approximations().stream()).collect(Collectors.toSet());
    }

    private Stream<Course> courses() {
        return schedule.items().stream().flatMap(part -> Stream.concat(part.held().stream(), part.planned().stream()));
    }

    /** The different targets of the items' bases and classes, the lowest first. */
    public List<Double> targets() {
        return schedule.items().stream()
                .map(part -> part.item().item().objective())
                .flatMap(objective -> Stream.concat(
                        objective.terms().stream().map(Terms::minFillRate),
                        objective.classTarget().stream().map(ClassTarget::fillRate)))
                .filter(target -> target > 0)
                .distinct()
                .sorted()
                .toList();
    }
}
