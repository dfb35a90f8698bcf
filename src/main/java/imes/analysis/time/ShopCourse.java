package imes.analysis.time;

import imes.model.Families;
import imes.model.Part;
import imes.model.ShopId;
import imes.model.Site;
import imes.model.StockPoint;
import imes.model.Ties;
import imes.model.TimedItem;
import imes.model.Usage;
import imes.result.Course;
import imes.result.ItemSchedule;
import imes.result.Schedule;
import imes.work.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * One shop with limited channels, month by month, over all the parts that use it.
 *
 * @param months of the horizon
 */
public record ShopCourse(Shop shop, int channels, List<Month> months, Optional<Overload> overload) {
    private static final int YEAR = 12;
    private static final double FULL = 1 - 1e-9;

    public ShopCourse {
        months = List.copyOf(months);
    }

    /** Which shop it is. The name is its own if it is shared, and else that of the one part that it repairs. */
    public record Shop(String name, Site site, boolean shared) {
        public static Shop at(Part part, int point) {
            StockPoint at = part.point(point);
            return new Shop(
                    at.shop().map(ShopId::name).orElse(part.name()),
                    at.site(),
                    at.shop().isPresent());
        }
    }

    /**
     * Means over one month.
     *
     * @param load the work of whole fleets, as a share of its capacity
     * @param backlog the mean number of units that wait for a channel
     */
    public record Month(double load, double backlog) {}

    /**
     * From a month on, the shop does not catch up within a year. A peak that drains is no overload.
     *
     * @param load the mean over its busiest twelve months
     * @param channelsNeeded the fewest that bring that below 1
     */
    public record Overload(int from, double load, int channelsNeeded) {}

    /** What the parts bring to one shop. Its work goes on for a year past the horizon. */
    private static final class Sums {
        final int channels;
        final double[] work;
        final double[] backlog;

        Sums(int channels, int months) {
            this.channels = channels;
            work = new double[months + YEAR];
            backlog = new double[months];
        }
    }

    /** The shops that the items use, the busiest first. */
    static List<ShopCourse> of(Schedule schedule, Stocking stocking) {
        int months = schedule.scenario().horizon().months();
        List<ItemSchedule> all = schedule.all();
        Map<Shop, Sums> shops = new LinkedHashMap<>();
        for (List<Integer> family :
                Ties.families(all.stream().map(each -> each.item().part()).toList())) {
            Cancellation.check();
            List<TimedItem> items =
                    family.stream().map(place -> all.get(place).item()).toList();
            Map<Integer, List<Part>> byMonth = new HashMap<>();
            for (int i = 0; i < family.size(); i++) {
                int member = i;
                add(
                        all.get(family.get(i)),
                        stocking,
                        month -> byMonth.computeIfAbsent(month, key -> running(items, key))
                                .get(member),
                        (shop, channels) -> shops.computeIfAbsent(shop, key -> new Sums(channels, months)));
            }
        }
        Set<Shop> used = new HashSet<>();
        schedule.items()
                .forEach(each -> IntStream.range(0, each.item().part().size())
                        .filter(point -> each.item().part().work(point) > 0)
                        .forEach(point -> used.add(Shop.at(each.item().part(), point))));
        return shops.entrySet().stream()
                .filter(entry -> used.contains(entry.getKey()))
                .map(entry -> of(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparingDouble(shop -> -shop.peak().load))
                .toList();
    }

    /** A part that is refused has no course, but its work still comes. */
    private static void add(
            ItemSchedule each, Stocking stocking, IntFunction<Part> inMonth, BiFunction<Shop, Integer, Sums> shops) {
        Part part = each.item().part();
        List<Course.Month> course = stocking.of(each).map(Course::months).orElse(List.of());
        for (int point = 0; point < part.size(); point++) {
            OptionalInt channels = each.item().item().owned().channels(point);
            if (channels.isPresent() && part.work(point) > 0) {
                Sums sums = shops.apply(Shop.at(part, point), channels.getAsInt());
                int last = sums.backlog.length - 1;
                int cycle = each.item().afterwards().isEmpty() ? 1 : YEAR;
                for (int month = 0; month < sums.work.length; month++) {
                    int like = month <= last ? month : last + (month - last) % cycle;
                    sums.work[month] += like < course.size()
                            ? course.get(like).points().get(point).work()
                            : inMonth.apply(like).work(point);
                    if (month < course.size()) {
                        sums.backlog[month] +=
                                course.get(month).points().get(point).backlog();
                    }
                }
            }
        }
    }

    /** A family with the fleets of one month. */
    private static List<Part> running(List<TimedItem> family, int month) {
        List<Part> parts = new ArrayList<>();
        for (TimedItem item : family) {
            List<StockPoint> points = new ArrayList<>(item.part().points());
            for (int base = 0; base < item.part().root(); base++) {
                Usage.Running fleet = item.usage(month).at(base);
                points.set(base, points.get(base).withFleet(fleet.operating(), fleet.failureRate()));
            }
            parts.add(item.part().withPoints(points));
        }
        return Families.linkedParts(parts);
    }

    private static ShopCourse of(Shop shop, Sums sums) {
        int months = sums.backlog.length;
        double busiest = IntStream.rangeClosed(0, months)
                .mapToDouble(from -> Arrays.stream(sums.work, from, from + YEAR).sum() / YEAR)
                .max()
                .orElseThrow();
        return new ShopCourse(
                shop,
                sums.channels,
                IntStream.range(0, months)
                        .mapToObj(month -> new Month(sums.work[month] / sums.channels, sums.backlog[month]))
                        .toList(),
                IntStream.range(0, months)
                        .filter(from -> staysBehind(sums, from))
                        .mapToObj(from -> new Overload(from, busiest / sums.channels, (int) (busiest / FULL) + 1))
                        .findFirst());
    }

    private static boolean staysBehind(Sums sums, int from) {
        double work = 0;
        for (int month = 0; month < YEAR; month++) {
            work += sums.work[from + month];
            if (work < FULL * sums.channels * (month + 1)) {
                return false;
            }
        }
        return true;
    }

    /** The first month with its highest load. */
    public int peakMonth() {
        int peak = 0;
        for (int month = 1; month < months.size(); month++) {
            peak = months.get(month).load > months.get(peak).load + 1e-9 ? month : peak;
        }
        return peak;
    }

    public Month peak() {
        return months.get(peakMonth());
    }

    public double longestBacklog() {
        return months.stream().mapToDouble(Month::backlog).max().orElseThrow();
    }
}
