package imes.tables;

import static java.util.Objects.requireNonNull;

import imes.model.CalendarUnit;
import imes.text.Numbers;
import imes.work.Cancellation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Moves what the items' rows repeat into the shared tables, so that each fact stands once. Every cell still comes to
 * the very same value, since a row that differs from the rest keeps its own.
 */
public final class Gathering {
    /** An item's rate stays on its rows where it would take more rows than this to keep it from other bases. */
    private static final int MOST_EXTRA_ROWS = 3;

    private final Map<String, List<String>> runsAt = new HashMap<>();
    private final Map<String, List<String>> storedAt = new HashMap<>();
    private Draft draft;

    /** What one cell states, in whichever term. */
    private record Statement(Field field, Cell cell) {}

    private Gathering(Draft start) {
        draft = start;
        Resolver resolver = new Resolver(start).overTime();
        for (ItemDraft item : start.items()) {
            Routes routes = resolver.routes(item);
            runsAt.put(
                    item.name(),
                    routes.running().stream().map(ResolvedRow::base).toList());
            storedAt.put(
                    item.name(),
                    routes.stocking().stream().map(ResolvedRow::base).toList());
        }
    }

    /** Also finds the fleets from the units running, and a holding rate from the prices. */
    public static Draft all(Draft draft) {
        Gathering gathering = new Gathering(draft);
        DraftEditor editor = new DraftEditor(draft);
        draft.baseNames().forEach(base -> editor.add(Place.base(base)));
        gathering.draft = editor.build();
        gathering.findFleets();
        gathering.findHoldingRate();
        return gathering.gather(Field.ALL);
    }

    /** Only these fields, into the tables that there are. */
    public static Draft of(Draft draft, Collection<Field> fields) {
        return new Gathering(draft).gather(fields);
    }

    /** The value that more than half of some values are. */
    public static <T> Optional<T> majority(List<T> values) {
        return values.stream().collect(Collectors.groupingBy(value -> value, Collectors.counting())).entrySet().stream()
                .filter(entry -> 2 * entry.getValue() > values.size())
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private Draft gather(Collection<Field> fields) {
        for (Field field : fields.stream()
                .filter(field -> field.allowedAt(Level.ROW) && !field.isOfHistory())
                .map(Field::workedOut)
                .distinct()
                .toList()) {
            Cancellation.check();
            if (draft.anyValues(values -> values.statesAny(field))) {
                gather(field);
            }
        }
        Resolver resolver = new Resolver(draft).overTime();
        draft = draft.map(item -> confined(item, resolver));
        return draft;
    }

    private void gather(Field field) {
        List<Optional<Statement>> wanted =
                rows(draft, field).stream().map(row -> statement(row, field)).toList();
        Draft start = draft;
        restate(field, wanted);
        for (Level level : levels(field)) {
            hoist(field, level, start, wanted);
            restate(field, wanted);
        }
    }

    /** Where a planner would look for it. */
    private static List<Level> levels(Field field) {
        return switch (field) {
            case OPERATING, SPARES, FIXED_SPARES -> List.of();
            case FAILURE_RATE, NO_FAULT_FOUND -> List.of(Level.ITEM);
            case HOURS_RUN, CYCLES_RUN -> List.of(Level.FLEET);
            case REPAIR_RATE -> List.of(Level.ITEM, Level.BASE);
            default -> List.of(Level.DEFAULTS, Level.BASE, Level.ITEM);
        };
    }

    private void hoist(Field field, Level level, Draft start, List<Optional<Statement>> wanted) {
        List<ResolvedRow> before = rows(start, field);
        List<ResolvedRow> now = rows(draft, field);
        Map<Place, List<Integer>> groups = new LinkedHashMap<>();
        for (int i = 0; i < now.size(); i++) {
            int index = i;
            target(now.get(i), field, level)
                    .ifPresent(place -> groups.computeIfAbsent(place, key -> new ArrayList<>())
                            .add(index));
        }
        DraftEditor editor = new DraftEditor(draft);
        groups.forEach((place, members) -> {
            // What a row inherits already, or must go on lacking, stays as it is.
            boolean free = members.stream()
                    .allMatch(i -> wanted.get(i).isPresent()
                            && (before.get(i).own().statesAny(field)
                                    || !before.get(i).isStated(field)));
            if (free && isWorthwhile(field, place, members.size())) {
                majority(members.stream().map(i -> wanted.get(i).orElseThrow()).toList())
                        .filter(common -> members.stream()
                                .anyMatch(i -> now.get(i).own().statesAny(field)
                                        && wanted.get(i).orElseThrow().equals(common)))
                        .ifPresent(common -> editor.change(place, values -> values.with(common.field, common.cell)));
            }
        });
        draft = editor.build();
    }

    /** Empty where the level cannot reach the row, as a nearer table states the field. */
    private Optional<Place> target(ResolvedRow row, Field field, Level level) {
        if (row.inherited()
                .source(field)
                .filter(source -> source.place().level().compareTo(level) < 0)
                .isPresent()) {
            return Optional.empty();
        }
        if (level != Level.FLEET) {
            return Optional.of(row.place(level));
        }
        return row.usageFleets().size() > 1
                        || row.carriers().size()
                                < draft.tables().fleetsAt(row.base()).size()
                ? Optional.empty()
                : Optional.of(row.usageFleets().stream()
                        .findFirst()
                        .map(TableRow::place)
                        .orElse(row.place(Level.BASE)));
    }

    private boolean isWorthwhile(Field field, Place place, int rows) {
        return switch (place.level()) {
            case ITEM ->
                field != Field.FAILURE_RATE
                        || draft.tables().fleets().stream()
                                        .map(TableRow::base)
                                        .distinct()
                                        .count()
                                <= 2L * rows + MOST_EXTRA_ROWS;
            case BASE -> rows > 1 || field.isUsage() || field.quantity() == Quantity.TIME;
            default -> true;
        };
    }

    /** Leaves a statement on a row exactly where the row would otherwise come to another value. */
    private void restate(Field field, List<Optional<Statement>> wanted) {
        List<ResolvedRow> rows = rows(draft, field);
        DraftEditor editor = new DraftEditor(draft);
        for (int i = 0; i < rows.size(); i++) {
            ResolvedRow row = rows.get(i);
            Optional<Statement> statement = wanted.get(i);
            // A stated shortage cost of 0 shows that the planner meant to ask for nothing, so one must remain.
            boolean needed = !statement.equals(statement(row.inherited(), field))
                    || (field == Field.SHORTAGE_COST
                            && row.own().states(field)
                            && !row.inherited().isStated(field));
            if (needed != row.own().statesAny(field)) {
                editor.change(
                        row.place(),
                        values -> needed
                                ? values.with(statement.orElseThrow().field, statement.orElseThrow().cell)
                                : values.edit().clearAlternatives(field).build());
            }
        }
        draft = editor.build();
    }

    private static Optional<Statement> statement(ResolvedRow row, Field field) {
        Optional<Statement> stated = row.source(field).map(source -> new Statement(source.field(), source.cell()));
        boolean implied = row.fromFleets(field)
                ? !Double.isNaN(row.value(field))
                : field.whenAbsent().value().isPresent();
        return stated.isPresent() || !implied
                ? stated
                : Optional.of(new Statement(field, new Cell.Amount(row.value(field))));
    }

    /** The rows at which a field had a meaning at the start, in one order. */
    private List<ResolvedRow> rows(Draft of, Field field) {
        Map<String, List<String>> bases = SubPartFields.applies(field) ? storedAt : runsAt;
        Resolver resolver = new Resolver(of).overTime();
        return of.items().stream()
                .flatMap(item -> requireNonNull(bases.get(item.name())).stream().map(base -> resolver.row(item, base)))
                .toList();
    }

    /** Keeps an item from the bases where it did not run, and drops the rows that say nothing, if their order allows. */
    private ItemDraft confined(ItemDraft item, Resolver resolver) {
        List<String> wanted = requireNonNull(runsAt.get(item.name()));
        Map<String, NamedRow> rows = new LinkedHashMap<>();
        item.bases().forEach(row -> rows.put(row.name(), row));
        resolver.running(item).stream()
                .filter(row -> !wanted.contains(row.base()))
                .forEach(row ->
                        rows.put(row.base(), new NamedRow(row.base(), row.own().with(Field.OPERATING, 0))));
        ItemDraft whole = item.withBases(List.copyOf(rows.values()));
        ItemDraft lean = whole.withBases(
                whole.bases().stream().filter(row -> !row.values().isEmpty()).toList());
        ItemDraft chosen =
                resolver.running(lean).stream().map(ResolvedRow::base).toList().equals(wanted) ? lean : whole;
        return chosen.equals(item) ? item : chosen;
    }

    private void findFleets() {
        DraftEditor editor = new DraftEditor(draft);
        rows(draft, Field.OPERATING).stream()
                .filter(row -> !row.hasFleets())
                .collect(Collectors.groupingBy(
                        ResolvedRow::base,
                        LinkedHashMap::new,
                        Collectors.mapping(
                                row -> row.value(Field.OPERATING) / row.value(Field.PER_SYSTEM), Collectors.toList())))
                .forEach((base, systems) -> majority(systems)
                        .filter(Field.SYSTEMS.range()::allows)
                        .ifPresent(count ->
                                editor.change(Place.fleet(base, ""), values -> values.with(Field.SYSTEMS, count))));
        draft = editor.build();
    }

    /** A rate counts only where it gives back the holding cost to the last bit, and only if most of several items share it. */
    private void findHoldingRate() {
        List<ResolvedRow> rows = rows(draft, Field.HOLDING_COST);
        DraftEditor editor = new DraftEditor(draft);
        majority(rows.stream()
                        .map(row -> Numbers.rounded(row.value(Field.HOLDING_COST) / row.value(Field.UNIT_PRICE), 6))
                        .toList())
                .filter(rate -> draft.items().size() > 1
                        && rate > 0
                        && rate * CalendarUnit.YEAR.in(draft.info().timeUnit()) <= 1)
                .ifPresent(rate -> rows.stream()
                        .filter(row -> row.own().states(Field.HOLDING_COST)
                                && ResolvedRow.share(rate, row.value(Field.UNIT_PRICE))
                                        == row.value(Field.HOLDING_COST))
                        .forEach(row -> editor.change(row.place(), values -> values.with(Field.HOLDING_RATE, rate))));
        draft = editor.build();
    }
}
