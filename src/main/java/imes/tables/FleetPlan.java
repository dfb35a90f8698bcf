package imes.tables;

import imes.text.Months;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Each base's fleets through time: today's rows, with the dated changes laid over them in order. A fleet keeps the place of its
 * first row, which is where a value that it lacks belongs.
 */
public final class FleetPlan {
    private final Map<String, Fleets> today = new HashMap<>();
    private final Map<String, NavigableMap<YearMonth, Fleets>> later = new HashMap<>();
    private final List<Change> changes;

    /** A row of Fleet changes whose month can be read. */
    public record Change(TableRow row, YearMonth month) {
        /** The place that its fleet has, or would have, among today's. */
        public Place fleet() {
            return Place.fleet(row.base(), row.type());
        }
    }

    public FleetPlan(SharedTables tables) {
        tables.fleets().stream()
                .collect(Collectors.groupingBy(TableRow::base))
                .forEach((base, rows) -> today.put(base, new Fleets(rows, Fleets.When.TODAY)));
        changes = tables.fleetChanges().stream()
                .flatMap(row -> monthOf(row.place()).map(month -> new Change(row, month)).stream())
                .sorted(Comparator.comparing(Change::month))
                .toList();
        for (Change change : changes) {
            String base = change.row().base();
            today.putIfAbsent(base, new Fleets(List.of(), Fleets.When.NOT_YET));
            Fleets changed = changed(at(base, change.month()), change.row());
            later.computeIfAbsent(base, key -> new TreeMap<>()).put(change.month(), changed);
        }
    }

    /** Of a row of Fleet changes. */
    public static Optional<YearMonth> monthOf(Place change) {
        return Months.read(change.get(Key.FROM));
    }

    /** Earliest first. */
    public List<Change> changes() {
        return changes;
    }

    /** What a fleet states in a month, with all that carries on from earlier rows. Blank before its first row. */
    public FieldValues values(String base, String type, YearMonth month) {
        return at(base, month).rows().stream()
                .filter(fleet -> fleet.type().equals(type))
                .map(TableRow::values)
                .findFirst()
                .orElse(FieldValues.BLANK);
    }

    Fleets today(String base) {
        return today.getOrDefault(base, Fleets.NONE);
    }

    Fleets at(String base, YearMonth month) {
        return Optional.ofNullable(later.get(base))
                .map(states -> states.floorEntry(month))
                .map(Map.Entry::getValue)
                .orElse(today(base));
    }

    /** The fleets after each change, earliest first. */
    List<Fleets> later(String base) {
        NavigableMap<YearMonth, Fleets> states = later.get(base);
        return states == null ? List.of() : new ArrayList<>(states.values());
    }

    private static Fleets changed(Fleets before, TableRow change) {
        Map<String, TableRow> byType = new LinkedHashMap<>();
        before.rows().forEach(fleet -> byType.put(fleet.type(), fleet));
        byType.merge(change.type(), change, (old, now) -> {
            FieldValues.Builder values = old.values().edit();
            now.values()
                    .fields()
                    .forEach(field -> values.put(field, now.values().get(field).orElseThrow()));
            return old.withValues(values.build());
        });
        return new Fleets(List.copyOf(byType.values()), Fleets.When.LATER);
    }
}
