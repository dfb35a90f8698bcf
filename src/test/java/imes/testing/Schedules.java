package imes.testing;

import imes.model.CalendarUnit;
import imes.model.Horizon;
import imes.model.Item;
import imes.model.Purchasing;
import imes.model.ScenarioInfo;
import imes.model.StockPoint;
import imes.model.TimedItem;
import imes.model.TimedScenario;
import imes.model.Usage;
import imes.result.Course;
import imes.result.ItemSchedule;
import imes.result.PurchaseOrder;
import imes.result.Schedule;
import imes.result.ServiceLevel;
import imes.result.SpareMove;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Schedules whose figures are given, so that what is made of them can be worked out by hand. They start in July 2027. */
public final class Schedules {
    /** Ten units run at Alder, with 24 removals a year. A repair takes the depot's one bench a fiftieth of a year. */
    private static final String TEXT = """
            {'formatVersion': 3, 'timeUnit': 'year', 'currency': 'EUR',
             'defaults': {'minFillRate': 0.9, 'holdingCost': 120},
             'fleets': [{'base': 'Alder', 'systems': 10}],
             'items': [{'name': 'Pump', 'failureRate': 2.4, %s 'depot': {'repairRate': 50, 'channels': 1}}]}
            """;

    private Schedules() {}

    /** With more fields, such as {@code 'unitPrice': 100,}. */
    public static Item pump(String fields) {
        return Fixtures.draft(TEXT.formatted(fields)).toScenario().items().get(0);
    }

    /** With a factor on its removals for each month, where 0 is no fleet. */
    public static TimedItem timed(Item item, Purchasing purchasing, double... factors) {
        return new TimedItem(item, Usage.of(item.part()), usage(item, factors), List.of(), purchasing);
    }

    public static List<Usage> usage(Item item, double... factors) {
        StockPoint base = item.part().point(0);
        return DoubleStream.of(factors)
                .mapToObj(factor -> new Usage(List.of(
                        factor == 0
                                ? Usage.Running.NONE
                                : new Usage.Running(base.operating(), factor * base.failureRate()))))
                .toList();
    }

    public static double[] flat(int months, double factor) {
        return DoubleStream.generate(() -> factor).limit(months).toArray();
    }

    /** With the base's level and its service in each month. */
    public static Course course(TimedItem item, IntUnaryOperator level, IntToDoubleFunction service) {
        return new Course(
                IntStream.range(0, item.months().size())
                        .mapToObj(month -> {
                            double fill = service.applyAsDouble(month);
                            double demand = item.usage(month).demand();
                            double scrap = item.part().point(0).scrap().share();
                            return new Course.Month(
                                    item.item().owned().withLevel(0, level.applyAsInt(month)),
                                    List.of(new ServiceLevel(fill, fill, fill, 1 - fill, 1)),
                                    List.of(
                                            new Course.ShopMonth(0, 0),
                                            new Course.ShopMonth(demand * (1 - scrap) / 50, month)),
                                    demand * scrap / 12);
                        })
                        .toList(),
                true,
                Set.of());
    }

    /** Today's stock is no spare, and meets nothing. */
    public static ItemSchedule planned(TimedItem item, Course plan, List<PurchaseOrder> orders, List<SpareMove> moves) {
        return new ItemSchedule(
                item, Optional.of(course(item, month -> 0, month -> 0)), Optional.of(plan), orders, moves, List.of());
    }

    public static ItemSchedule held(TimedItem item, IntToDoubleFunction service) {
        return new ItemSchedule(
                item,
                Optional.of(course(item, month -> 1, service)),
                Optional.empty(),
                List.of(),
                List.of(),
                List.of());
    }

    public static Schedule of(ItemSchedule... parts) {
        YearMonth from = YearMonth.of(2027, 7);
        return new Schedule(
                new TimedScenario(
                        new ScenarioInfo("", "", "EUR", CalendarUnit.YEAR),
                        new Horizon(
                                from, from.plusMonths(parts[0].item().months().size() - 1)),
                        Stream.of(parts).map(ItemSchedule::item).toList()),
                List.of(parts),
                List.of());
    }
}
