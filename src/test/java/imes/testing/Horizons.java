package imes.testing;

import imes.model.Horizon;
import imes.model.Item;
import imes.model.Purchasing;
import imes.model.Scenario;
import imes.model.Stock;
import imes.model.TimedItem;
import imes.model.TimedScenario;
import imes.model.Usage;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Horizons for tests, made from a scenario of today and a rule for each month's fleets. */
public final class Horizons {
    private Horizons() {}

    /** What a base runs in a month, given what it runs in the scenario. Today is month −1. */
    @FunctionalInterface
    public interface Change {
        Usage.Running at(int month, int base, Usage.Running stated);
    }

    public static final Change NONE = (month, base, stated) -> stated;

    public static TimedScenario of(String json, int months, Change change) {
        return of(Fixtures.draft(json).toScenario(), months, change, Purchasing.AT_ONCE);
    }

    public static TimedScenario of(Scenario today, int months, Change change, Purchasing purchasing) {
        YearMonth from = YearMonth.of(2027, 1);
        return new TimedScenario(
                today.info(),
                new Horizon(from, from.plusMonths(months - 1)),
                today.items().stream()
                        .map(item -> timed(item, months, change, purchasing))
                        .toList());
    }

    private static TimedItem timed(Item item, int months, Change change, Purchasing purchasing) {
        Usage stated = Usage.of(item.part());
        IntFunction<Usage> usage =
                month -> new Usage(IntStream.range(0, item.part().root())
                        .mapToObj(base -> change.at(month, base, stated.at(base)))
                        .toList());
        return new TimedItem(
                item,
                usage.apply(-1),
                IntStream.range(0, months).mapToObj(usage).toList(),
                List.of(),
                purchasing);
    }

    /** Each part's owned stock in every month. */
    public static List<List<Stock>> owned(TimedScenario scenario) {
        return scenario.all().stream()
                .map(item -> Collections.nCopies(
                        scenario.horizon().months(), item.item().owned()))
                .toList();
    }
}
