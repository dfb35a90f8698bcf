package imes.optimize.time;

import static java.util.Objects.requireNonNull;

import imes.model.Families;
import imes.model.Part;
import imes.model.Stock;
import imes.model.StockPoint;
import imes.model.Ties;
import imes.model.TimedItem;
import imes.queueing.model.Meter;
import imes.queueing.network.FamilyTimeline;
import imes.queueing.time.FollowedMonth;
import imes.queueing.time.Following;
import imes.result.Course;
import imes.result.RefusedException;
import imes.result.ServiceLevel;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Follows the parts of one problem through a horizon, and reads the result as their {@link Course}s. */
final class Courses {
    /** Stock points times months. Each then keeps a few thousand bytes. */
    private static final int SMALL = 5_000;

    private final List<TimedItem> items;
    private final List<Following> groups = new ArrayList<>();

    /** Through the horizon, and the months after it while a season is in force. */
    Courses(List<TimedItem> items, double monthLength) {
        this(
                items,
                items.stream()
                        .mapToInt(
                                item -> item.months().size() + item.afterwards().size())
                        .max()
                        .orElseThrow(),
                monthLength);
    }

    /** The parts must include every user of their shops, and whole families. Throws {@link RefusedException} if they cannot be followed. */
    Courses(List<TimedItem> items, int months, double monthLength) {
        this.items = items;
        boolean small = (long) months
                        * items.stream().mapToInt(item -> item.part().size()).sum()
                <= SMALL;
        for (List<TimedItem> meeting :
                Ties.groups(items, item -> Ties.physical(item.atPeak().part()))) {
            groups.add(new Following(
                    Ties.groups(meeting, item -> Ties.family(item.part())).stream()
                            .map(family -> new FamilyTimeline(family, months, monthLength))
                            .toList(),
                    small,
                    new Meter()));
        }
    }

    List<TimedItem> items() {
        return items;
    }

    /** The number of months in the horizon itself. */
    int horizon() {
        return items.get(0).months().size();
    }

    /** From one value for each of the {@link #items}. */
    <T> Function<TimedItem, T> byItem(List<T> values) {
        return byName(items, values);
    }

    static <T> Function<TimedItem, T> byName(List<TimedItem> items, List<T> values) {
        Map<String, T> known = new HashMap<>();
        for (int i = 0; i < items.size(); i++) {
            known.put(items.get(i).name(), values.get(i));
        }
        return item -> requireNonNull(known.get(item.name()));
    }

    /** In the order in which {@link #follow} lists them. */
    List<FamilyTimeline> families() {
        return groups.stream().flatMap(group -> group.families().stream()).toList();
    }

    /** As {@link Following#states}. */
    long states() {
        return groups.stream().mapToLong(Following::states).sum();
    }

    /** For each family, its first months under each part's stocks. */
    List<List<FollowedMonth>> follow(
            Function<TimedItem, List<Stock>> stocks, int months, boolean withService, Progress progress) {
        return Parallel.ALL_PROCESSORS
                .map(
                        groups,
                        (group, part) -> {
                            List<List<List<Stock>>> byFamily = group.families().stream()
                                    .map(family -> family.members().stream()
                                            .map(stocks)
                                            .toList())
                                    .toList();
                            return group.follow(
                                    (family, month) -> byFamily.get(family).stream()
                                            .map(each -> each.get(month))
                                            .toList(),
                                    months,
                                    withService,
                                    part);
                        },
                        progress)
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    /** One for each part, over the horizon itself. */
    List<Course> of(Function<TimedItem, List<Stock>> stocks, Progress progress) {
        return of(stocks, follow(stocks, horizon(), true, progress));
    }

    /** From months that have been followed already. */
    List<Course> of(Function<TimedItem, List<Stock>> stocks, List<List<FollowedMonth>> followed) {
        Map<String, List<Course.Month>> months = new HashMap<>();
        List<FamilyTimeline> families = families();
        for (int i = 0; i < families.size(); i++) {
            FamilyTimeline family = families.get(i);
            for (int month = 0; month < horizon(); month++) {
                List<Course.Month> each = month(family, month, followed.get(i).get(month), stocks);
                for (int member = 0; member < each.size(); member++) {
                    months.computeIfAbsent(family.members().get(member).name(), name -> new ArrayList<>())
                            .add(each.get(member));
                }
            }
        }
        return items.stream()
                .map(item -> new Course(requireNonNull(months.get(item.name())), true, Set.of()))
                .toList();
    }

    private static List<Course.Month> month(
            FamilyTimeline family, int month, FollowedMonth followed, Function<TimedItem, List<Stock>> stocks) {
        List<Part> whole = family.parts(
                (member, base) -> family.members().get(member).usage(month).at(base));
        List<Part> running = whole.stream().anyMatch(Part::scraps)
                ? Families.withRates(
                        whole,
                        (member, base) ->
                                followed.service().get(member).get(base).throughput())
                : whole;
        List<Course.Month> each = new ArrayList<>();
        for (TimedItem item : family.members()) {
            int member = each.size();
            each.add(new Course.Month(
                    stocks.apply(item).get(month),
                    IntStream.range(0, item.part().root())
                            .mapToObj(base -> withFleet(
                                    followed.service().get(member).get(base),
                                    item.usage(month).at(base).operating()))
                            .toList(),
                    IntStream.range(0, item.part().size())
                            .mapToObj(point -> new Course.ShopMonth(
                                    whole.get(member).work(point), followed.backlogs()[member][point]))
                            .toList(),
                    family.monthLength() * running.get(member).sum(StockPoint::scrapFlow)));
        }
        return each;
    }

    /** The model keeps a fleet that has shrunk at its former size for a while, but only the positions that are left can be empty. */
    private static ServiceLevel withFleet(ServiceLevel service, int units) {
        if (units == 0) {
            return Course.Month.NO_FLEET;
        }
        double backorders = Math.min(service.expectedBackorders(), units * (1 - service.protection()));
        return new ServiceLevel(
                service.fillRate(),
                service.demandFillRate(),
                service.protection(),
                backorders,
                1 - backorders / units,
                service.throughput(),
                service.ownFillRate(),
                service.loans());
    }
}
