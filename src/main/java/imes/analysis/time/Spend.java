package imes.analysis.time;

import imes.model.Horizon;
import imes.model.TimedItem;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What is paid in some months.
 *
 * @param priced the orders that are placed in them and have a price
 * @param unpriced the units of those that have none, which {@code bought} counts too
 * @param scrap for the scrapped units that are replaced; NaN if one of them has no price
 * @param totals the sums of those months, with the holding and shortage cost
 */
public record Spend(long bought, double priced, long unpriced, double scrap, MonthTotals totals) {

    /** One calendar year, as far as the horizon covers it. */
    public record Year(int year, int months, Spend spend) {}

    /** On orders; NaN if one of them has no price. */
    public double orders() {
        return unpriced > 0 ? Double.NaN : priced;
    }

    Spend plus(Spend other) {
        return new Spend(
                bought + other.bought,
                priced + other.priced,
                unpriced + other.unpriced,
                scrap + other.scrap,
                totals.plus(other.totals));
    }

    static List<Year> byYear(Horizon horizon, List<Order> orders, double[] scrap, ServiceCourse service) {
        List<Year> years = new ArrayList<>();
        for (int year = horizon.from().getYear(); year <= horizon.to().getYear(); year++) {
            int from = Math.max(0, horizon.indexOf(YearMonth.of(year, 1)));
            int to = Math.min(horizon.months(), horizon.indexOf(YearMonth.of(year + 1, 1)));
            List<Order> placed = orders.stream()
                    .filter(order -> from <= order.placedIn() && order.placedIn() < to)
                    .toList();
            years.add(new Year(
                    year,
                    to - from,
                    new Spend(
                            placed.stream().mapToLong(Order::quantity).sum(),
                            placed.stream()
                                    .mapToDouble(Order::price)
                                    .filter(Double::isFinite)
                                    .sum(),
                            placed.stream()
                                    .filter(order -> Double.isNaN(order.price()))
                                    .mapToLong(Order::quantity)
                                    .sum(),
                            Arrays.stream(scrap, from, to).sum(),
                            service.over(from, to))));
        }
        return years;
    }

    /** What replacing scrap costs in each month. A replacement is ordered in the month of the scrap. */
    static double[] onScrap(int months, List<Scrapping> parts, Stocking stocking, List<UnreplacedScrap> unreplaced) {
        Map<String, UnreplacedScrap> spared =
                unreplaced.stream().collect(Collectors.toMap(each -> each.item().name(), each -> each));
        double[] spend = new double[months];
        for (Scrapping each : parts) {
            TimedItem item = each.part().item();
            UnreplacedScrap left = spared.get(item.name());
            stocking.of(each.part()).ifPresent(course -> {
                for (int month = 0; month < each.monthsReplaced(); month++) {
                    double units = course.month(month).scrapped()
                            - (left == null ? 0 : left.byMonth().get(month));
                    spend[month] += units > 0 ? units * item.part().unitPrice().orElse(Double.NaN) : 0;
                }
            });
        }
        return spend;
    }
}
