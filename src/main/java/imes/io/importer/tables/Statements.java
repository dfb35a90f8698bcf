package imes.io.importer.tables;

import imes.io.importer.findings.Example;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.rows.ListReading;
import imes.io.importer.vocabulary.Clues;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.HeaderWords;
import imes.io.importer.vocabulary.Phrase;
import imes.io.sheet.SheetRow;
import imes.model.CalendarUnit;
import imes.model.Limits;
import imes.model.ScenarioInfo;
import imes.tables.Cell;
import imes.tables.CellText;
import imes.tables.Draft;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.Level;
import imes.tables.Place;
import imes.tables.Quantity;
import imes.tables.Validation;
import imes.text.NumberText;
import imes.text.Words;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the lists state, written into a draft. A value may stand in several rows, columns or lists, but all must agree. */
public final class Statements {
    private static final double SAME = 1e-9;

    private final DraftEditor editor;
    private final CalendarUnit unit;
    private final boolean joins;
    private final Map<Key, Source> sources = new HashMap<>();
    private final Map<Place, Map<Field, Source>> pending = new LinkedHashMap<>();
    private final Set<Field> fields = EnumSet.noneOf(Field.class);
    private final Map<Place, List<Source>> addends = new HashMap<>();
    private final Set<Place> stocked = new HashSet<>();
    private final CalendarUnit fallback;
    private final IdentityHashMap<ListColumn, Example> examples = new IdentityHashMap<>();

    /** The cell that gives a value. */
    record Source(ListReading list, ListColumn column, SheetRow row, Converter.Statement statement) {
        String text() {
            return column.cell(row).text().strip();
        }
    }

    private record Key(Place place, Field field) {}

    /** {@code joins} is whether another list may state the same things, so that every source must be remembered. */
    public Statements(Draft start, CalendarUnit fallback, boolean joins) {
        this.fallback = fallback;
        editor = new DraftEditor(start);
        unit = start.info().timeUnit();
        this.joins = joins;
    }

    CalendarUnit unit() {
        return unit;
    }

    public DraftEditor editor() {
        return editor;
    }

    /** The fields that were stated on the row of an item at a base. */
    public Set<Field> rowFields() {
        return fields;
    }

    public Optional<Example> example(ListColumn column) {
        return Optional.ofNullable(examples.get(column));
    }

    /** As far as it is stated at this very place; NaN otherwise. */
    public double number(Place place, Field field) {
        Source source = pending.getOrDefault(place, Map.of()).get(field.workedOut());
        return source != null
                ? source.statement.cell().in(unit)
                : editor.values(place).number(field, unit);
    }

    Map<Field, Source> pendingAt(Place place) {
        return pending.computeIfAbsent(place, key -> new EnumMap<>(Field.class));
    }

    /** A transit time is each way, but for a way that has a column of its own. */
    void state(Place place, ListReading list, ListColumn column, SheetRow row, Converter.Statement statement) {
        if (!column.role().equals(ColumnRole.TRANSIT)) {
            state(place, new Source(list, column, row, statement));
            return;
        }
        List<Field> ways = Stream.of(Field.TIME_TO_DEPOT, Field.TIME_FROM_DEPOT)
                .filter(way -> !list.has(role -> role.is(way)))
                .toList();
        list.findings()
                .notice("Took " + column.place() + " as the "
                        + (ways.size() == 1 ? ways.get(0).noun() : "time each way, to the depot and back")
                        + ", " + column.unitInWords(fallback) + ".");
        ways.forEach(way ->
                state(place, new Source(list, column, row, new Converter.Statement(way, statement.cell()))));
    }

    private void state(Place place, Source source) {
        Field field = source.statement.field();
        Source first = pendingAt(place).putIfAbsent(field.workedOut(), source);
        if (first == null && joins) {
            first = sources.putIfAbsent(new Key(place, field.workedOut()), source);
        }
        if (field == Field.SPARES || field == Field.DEPOT_SPARES) {
            stocked.add(place);
        }
        if (first == null) {
            return;
        }
        List<Source> earlier =
                source.column.role().isStock() ? addends.getOrDefault(place, List.of(first)) : List.of(first);
        Source rival = earlier.stream()
                .filter(each -> !addsTo(each, source))
                .findFirst()
                .orElse(null);
        if (rival != null) {
            compare(rival, source);
        } else {
            addends.put(
                    place, Stream.concat(earlier.stream(), Stream.of(source)).toList());
            Cell sum = Cell.of(
                    field,
                    first.statement.cell().in(unit) + source.statement.cell().in(unit));
            Source both = new Source(source.list, source.column, source.row, new Converter.Statement(field, sum));
            pendingAt(place).put(field, both);
            sources.put(new Key(place, field), both);
            source.list
                    .findings()
                    .notice("Added its stock to that of " + first.list.list().name()
                            + ", which is in another condition or under another part number.");
        }
    }

    /** Both state the same thing. */
    private void compare(Source first, Source source) {
        Field field = source.statement.field();
        if (!agree(first, source)) {
            source.list
                    .findings()
                    .ask(
                            source.column.place(source.row),
                            Phrase.of(Words.quote(source.text()) + " disagrees with " + Words.quote(first.text())
                                            + " in "
                                            + (first.list.equals(source.list)
                                                            || first.list
                                                                    .list()
                                                                    .name()
                                                                    .isEmpty()
                                                    ? ""
                                                    : first.list.list().name() + ", ")
                                            + first.column.place(first.row)
                                            + ", and both give ")
                                    .then(ColumnRole.of(field.workedOut()))
                                    .then(". Make them agree, or leave one empty.")
                                    .then(
                                            isStockOfTwoLists(first, source)
                                                    ? Phrase.of(
                                                                    " If they count different spares, say that one column means ")
                                                            .then(ColumnRole.OTHER_STOCK)
                                                            .then(".")
                                                    : Phrase.of("")));
        } else if (isStockOfTwoLists(first, source) && source.statement.cell().in(unit) > 0) {
            source.list
                    .findings()
                    .notice(Phrase.of("Where its stock equals that of "
                                    + first.list.list().name()
                                    + ", it was counted once. If these are other spares, say that "
                                    + source.column.place() + " means ")
                            .then(ColumnRole.OTHER_STOCK)
                            .then("."));
        }
    }

    /** Whether two lists count different spares, as one of the shelves and one of open repair orders do. */
    private static boolean addsTo(Source first, Source other) {
        return isStockOfTwoLists(first, other) && (differInCondition(first, other) || differInNumber(first, other));
    }

    private static boolean isStockOfTwoLists(Source first, Source other) {
        return first.column.role().isStock()
                && !first.list.equals(other.list)
                && Stream.of(first, other)
                        .allMatch(each -> each.statement.cell() instanceof Cell.Amount && each.column.index() >= 0);
    }

    private static boolean differInCondition(Source first, Source other) {
        return Stream.of(first, other).noneMatch(each -> Clues.isAllOwned(each.column.header()))
                && Collections.disjoint(conditions(first.list), conditions(other.list));
    }

    private static boolean differInNumber(Source first, Source other) {
        Set<String> numbers = first.list.numbers(first.row);
        Set<String> others = other.list.numbers(other.row);
        return !numbers.isEmpty() && !others.isEmpty() && Collections.disjoint(numbers, others);
    }

    /** Other stock is of many kinds, which its header tells apart, or else its list. */
    private static Set<String> conditions(ListReading list) {
        return list.columns().all().stream()
                .filter(column -> column.role().isStock())
                .map(column -> {
                    if (column.role().equals(ColumnRole.OTHER_STOCK)) {
                        HeaderWords words = new HeaderWords(column.header());
                        return Clues.condition(words).isPresent()
                                ? words.key()
                                : list.list().name();
                    }
                    return (ColumnRole.CONDITIONS.contains(column.role()) ? column.role() : ColumnRole.SERVICEABLE)
                            .id();
                })
                .collect(Collectors.toSet());
    }

    /** The places whose spares the lists state. */
    public Set<Place> stocked() {
        return stocked;
    }

    /** Writes what has been stated, and lets a later row of the same list state one place anew. */
    void settle(Place place, ScenarioInfo info) {
        flush(info);
        place.level().fields().forEach(field -> sources.remove(new Key(place, field)));
    }

    /** Writes what has been stated since the last call. */
    void flush(ScenarioInfo info) {
        pending.forEach((place, stated) -> editor.change(place, values -> {
            FieldValues.Builder changed = values.edit();
            Source hours = stated.get(Field.HISTORY_HOURS);
            if (hours != null && !values.get(Field.HISTORY_HOURS).equals(Optional.of(hours.statement.cell()))) {
                // A new history is set against today's rates.
                changed.clear(Field.HISTORY_MTBUR);
            }
            stated.values().forEach(source -> {
                Field field = source.statement.field();
                Cell cell = checked(source);
                changed.clearAlternatives(field).put(field, cell);
                examples.computeIfAbsent(
                        source.column, column -> new Example(source.text(), becomes(field, cell, info)));
                if (place.level() == Level.ROW) {
                    fields.add(field);
                }
            });
            return changed.build();
        }));
        pending.clear();
    }

    private static String becomes(Field field, Cell cell, ScenarioInfo info) {
        return field.label() + ": "
                + (cell instanceof Cell.Rejected
                        ? "bad value"
                        : (CellText.show(field, cell)
                                        + (cell instanceof Cell.Amount
                                                ? " " + field.quantity().unit(info)
                                                : ""))
                                .strip());
    }

    private static Cell checked(Source source) {
        Cell cell = source.statement.cell();
        if (!(cell instanceof Cell.Rejected) || cell.equals(Cell.MISSING)) {
            return cell;
        }
        ListColumn column = source.column;
        Field field = source.statement.field();
        String text = source.text();
        source.list
                .findings()
                .badCell(
                        column.place(source.row),
                        field.quantity() == Quantity.SERIES || field.isOfTime()
                                ? Validation.notAllowed(field, text)
                                : Words.quote(text) + " is not allowed. Enter "
                                        + allowed(
                                                column.role(),
                                                field,
                                                NumberText.parse(text, Locale.ROOT)
                                                        .orElse(Double.NaN))
                                        + ".");
        // With its header, the text can never be taken for a value in the scenario's own unit.
        boolean misleading = CellText.read(field, text, Locale.ROOT)
                .filter(Cell.Rejected.class::isInstance)
                .isEmpty();
        String kept = misleading ? column.header() + ": " + text : text;
        return new Cell.Rejected(kept.substring(0, Math.min(kept.length(), Limits.TEXT_LENGTH)));
    }

    private static String allowed(ColumnRole role, Field field, double number) {
        if (role.is(field)
                || role.isStock()
                || role.equals(ColumnRole.NRTS)
                || role.equals(ColumnRole.TRANSIT)
                || field.owner() == Field.Owner.TYPE) {
            return field.range().wordsAfter(number);
        }
        return role.equals(ColumnRole.FLEET_SIZE)
                ? "a whole number that gives from 0 to " + Limits.FLEET + " units"
                : "a number above 0";
    }

    /** Two terms for one thing agree only where both are worked out alike, as a rate and its mean time are. */
    private boolean agree(Source first, Source other) {
        Converter.Statement a = first.statement;
        Converter.Statement b = other.statement;
        if (a.equals(b)) {
            return true;
        }
        double x = a.cell().in(unit);
        double y = b.cell().in(unit);
        boolean reciprocal = a.field() != b.field()
                && Stream.of(a, b)
                        .allMatch(each -> each.field().quantity() == Quantity.TIME
                                || each.field().quantity() == Quantity.RATE);
        double ratio = reciprocal && a.field().isInverse() != b.field().isInverse() ? x * y : x / y;
        boolean comparable = a.field() == b.field()
                || reciprocal
                || Stream.of(a, b).allMatch(each -> each.field().quantity() == Quantity.HOURS);
        return comparable && Math.abs(ratio - 1) <= SAME;
    }
}
