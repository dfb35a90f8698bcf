package imes.tables;

import imes.model.Horizon;
import imes.model.Item;
import imes.model.Purchasing;
import imes.model.TimedItem;
import imes.model.Usage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;

/** Follows parts through a horizon. Only the units running and their rates are worked out for each month. */
final class TimedAssembly {
    private final Resolver resolver;
    private final Horizon horizon;
    private final FleetMonths fleets;

    /** {@code resolver} is one {@link Resolver#overTime}. */
    TimedAssembly(Resolver resolver, SharedTables tables, Horizon horizon) {
        this.resolver = resolver;
        this.horizon = horizon;
        fleets = new FleetMonths(tables, horizon);
    }

    /**
     * What a part lacks in some month, though it has all that it needs in the first in which it runs.
     *
     * @param resolver one {@link Resolver#overTime}
     * @param states those of a base's fleets that are to be checked
     */
    static List<CellFault> faults(Resolver resolver, ItemDraft draft, Function<String, List<Fleets>> states) {
        Routes routes = resolver.routes(draft);
        List<ResolvedRow> rows = routes.running().stream()
                .flatMap(row -> Stream.concat(
                        Stream.of(row),
                        states.apply(row.base()).stream().map(row::with).filter(ResolvedRow::runs)))
                .toList();
        List<CellFault> faults = new ArrayList<>();
        if (rows.size() > routes.running().size()) {
            Requirements.checkDemand(routes, rows, faults);
        }
        return faults;
    }

    TimedItem item(ItemDraft draft, Item item) {
        ResolvedRow depot = resolver.depot(draft);
        List<ResolvedRow> rows = resolver.running(draft);
        Optional<Belief> belief = Belief.of(depot, rows);
        Function<ResolvedRow, Usage.Running> running = row -> row.runs()
                ? new Usage.Running((int) row.value(Field.OPERATING), ItemAssembly.failureRate(row, belief))
                : Usage.Running.NONE;
        List<List<Usage.Running>> byBase =
                rows.stream().map(row -> byMonth(row, running)).toList();
        Map<Usage, Usage> shared = new HashMap<>();
        Usage today = new Usage(rows.stream()
                .map(row -> running.apply(row.with(fleets.plan().today(row.base()))))
                .toList());
        shared.put(today, today);
        List<Usage> all = new ArrayList<>();
        for (int month = 0; month < horizon.months() + FleetMonths.AFTERWARDS; month++) {
            List<Usage.Running> bases = new ArrayList<>(rows.size());
            for (List<Usage.Running> base : byBase) {
                bases.add(base.get(month));
            }
            all.add(shared.computeIfAbsent(new Usage(bases), usage -> usage));
        }
        List<Usage> months = all.subList(0, horizon.months());
        List<Usage> afterwards = all.subList(horizon.months(), all.size());
        boolean settled = afterwards.stream().allMatch(months.get(months.size() - 1)::equals);
        return new TimedItem(item, today, months, settled ? List.of() : afterwards, purchasing(draft, item, depot));
    }

    private List<Usage.Running> byMonth(ResolvedRow row, Function<ResolvedRow, Usage.Running> running) {
        FleetMonths.Course course = fleets.at(row.base());
        List<Usage.Running> byState = course.states().stream()
                .map(state -> running.apply(state.of(row)))
                .toList();
        return course.stateOfMonth().stream().map(byState::get).toList();
    }

    private Purchasing purchasing(ItemDraft draft, Item item, ResolvedRow depot) {
        List<Purchasing.Delivery> due = new ArrayList<>();
        for (int point = 0; point < item.part().size(); point++) {
            Optional<Cell> cell = point == item.part().root()
                    ? draft.values().get(Field.DEPOT_DUE)
                    : draft.at(item.part().point(point).name()).get(Field.DUE);
            if (cell.orElse(Cell.MISSING) instanceof Cell.Due stated) {
                int at = point;
                stated.units().forEach((month, units) -> {
                    if (month.isAfter(horizon.from())) {
                        due.add(new Purchasing.Delivery(at, units, horizon.indexOf(month)));
                    }
                });
            }
        }
        double leadTime = depot.value(Field.LEAD_TIME);
        return new Purchasing(
                Double.isNaN(leadTime) ? OptionalDouble.empty() : OptionalDouble.of(leadTime),
                Horizons.month(draft.values(), Field.LAST_ORDER)
                        .map(month -> OptionalInt.of(horizon.indexOf(month)))
                        .orElse(OptionalInt.empty()),
                due);
    }
}
