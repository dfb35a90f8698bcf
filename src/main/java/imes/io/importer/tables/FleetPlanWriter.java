package imes.io.importer.tables;

import static imes.io.importer.tables.FleetPlanRows.TODAY;

import imes.io.importer.findings.Findings;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.rows.ListReading;
import imes.io.importer.tables.FleetPlanRows.Entry;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.Phrase;
import imes.io.sheet.SheetRow;
import imes.model.Horizon;
import imes.model.ScenarioInfo;
import imes.tables.Cell;
import imes.tables.Draft;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.Level;
import imes.tables.Place;
import imes.tables.TimeEdits;
import imes.text.Months;
import imes.text.NumberText;
import imes.text.Words;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Writes a fleet plan into Fleets and Fleet changes. A sheet of our own workbook is written as it stands. */
final class FleetPlanWriter {
    private final ListReading list;
    private final Statements statements;
    private final DraftEditor editor;
    private final Names names;
    private final Converter converter;
    private final Findings findings;
    private final ScenarioInfo info;
    private final YearMonth now = YearMonth.now(ZoneId.systemDefault());
    private final Optional<Horizon> horizon;
    private final Set<Place> today;
    private final Map<Place, Double> sizes = new HashMap<>();
    private final Map<Place, Entry> sized = new HashMap<>();

    FleetPlanWriter(ListReading list, Statements statements, Names names, Converter converter, ScenarioInfo info) {
        this.list = list;
        this.statements = statements;
        this.names = names;
        this.converter = converter;
        this.info = info;
        editor = statements.editor();
        findings = list.findings();
        horizon = editor.build().horizon();
        today = new HashSet<>(editor.places(Level.FLEET));
    }

    void write(List<ListColumn> values) {
        List<Entry> entries = new FleetPlanRows(list, names, editor).entries(usable(values));
        if (list.isOwnTable()) {
            entries.stream()
                    .sorted(Comparator.comparingInt(entry -> entry.row().cells().number()))
                    .forEach(entry -> write(entry, placeOf(entry)));
            return;
        }
        today.forEach(fleet -> sizes.put(fleet, statements.number(fleet, Field.SYSTEMS)));
        clearEarlier(entries);
        Optional<YearMonth> opening = opening(entries);
        for (Entry entry : entries) {
            boolean opens = opening.equals(Optional.of(entry.month()));
            Optional<Place> place = opens ? Optional.of(entry.fleet()) : within(entry);
            place.ifPresent(known -> write(entry, known));
            // Several earlier months may each stand for today or for the first month, and the latest counts.
            if (opens || (entry.month().isBefore(start()) && !entry.month().equals(TODAY))) {
                statements.settle(place.orElse(entry.fleet()), info);
            }
        }
        statements.flush(info);
        for (Place fleet : editor.places(Level.FLEET)) {
            if (sizes.containsKey(fleet)
                    && !today.contains(fleet)
                    && !editor.values(fleet).states(Field.SYSTEMS)) {
                editor.change(fleet, stated -> stated.with(Field.SYSTEMS, 0));
            }
        }
        giveHorizon();
    }

    /** The plan's first month, if nothing else says what the fleets are today. */
    private Optional<YearMonth> opening(List<Entry> entries) {
        Optional<YearMonth> first = entries.stream()
                .filter(entry -> entry.columns().stream()
                        .anyMatch(column -> fieldOf(column) == Field.SYSTEMS
                                && !column.cell(entry.row().cells()).isBlank()))
                .map(Entry::month)
                .findFirst()
                .filter(month -> today.isEmpty() && !counts() && !month.isBefore(start()));
        first.ifPresent(month -> findings.notice("No fleet is stated for today, so today's is taken to be that of "
                + Months.inWords(month) + ". If it is not, add a row or a column for Today."));
        return first;
    }

    private List<ListColumn> usable(List<ListColumn> values) {
        List<ListColumn> usable = new ArrayList<>();
        boolean whole = list.has(ColumnRole.FLEET_SIZE::equals);
        for (ListColumn column : values) {
            if (whole && isCount(column.role())) {
                findings.notice(
                        "Did not use " + column.place() + ", since another column gives the whole fleet's size.");
            } else if (fieldOf(column).allowedAt(Level.FLEET)) {
                usable.add(column);
            } else {
                findings.ask(
                        column.place(),
                        Phrase.of("a fleet plan can change a fleet's size, hours, cycles and season, but not ")
                                .then(column.role())
                                .then(". Skip the column, or move it to a list of bases."));
            }
        }
        return usable;
    }

    private static Field fieldOf(ListColumn column) {
        return column.role().equals(ColumnRole.FLEET_SIZE)
                ? Field.SYSTEMS
                : column.role().term().orElseThrow();
    }

    private static boolean isCount(ColumnRole role) {
        return role.equals(ColumnRole.FLEET_ADDED) || role.equals(ColumnRole.FLEET_RETIRED);
    }

    /** Whether it counts arrivals and retirements, and never the whole fleet. */
    private boolean counts() {
        return list.has(FleetPlanWriter::isCount) && !list.has(ColumnRole.FLEET_SIZE::equals);
    }

    private YearMonth start() {
        return horizon.map(Horizon::from).orElse(now);
    }

    private static Place placeOf(Entry entry) {
        return entry.month().equals(TODAY)
                ? entry.fleet()
                : Place.fleetChange(entry.fleet().base(), entry.fleet().type(), entry.month());
    }

    /** Empty for a month that the horizon has no place for. */
    private Optional<Place> within(Entry entry) {
        if (entry.month().equals(TODAY)) {
            return Optional.of(entry.fleet());
        }
        if (entry.month().isBefore(start()) && holdsAtStart(entry)) {
            findings.notice("Moved to " + Months.inWords(start())
                    + ", where the horizon starts, what the plan dates earlier and is not yet past.");
            return Optional.of(
                    Place.fleetChange(entry.fleet().base(), entry.fleet().type(), start()));
        }
        if (entry.month().isBefore(start())) {
            boolean stated = today.contains(entry.fleet());
            findings.notice(
                    stated
                            ? "Left out the months before " + Months.inWords(start())
                                    + ", where the fleet is stated for today."
                            : "Took the last month before " + Months.inWords(start()) + " as today's fleet.");
            return Optional.of(entry.fleet()).filter(any -> !stated);
        }
        if (horizon.isPresent() && entry.month().isAfter(horizon.get().to())) {
            findings.notice("Left out the months after the horizon, which ends in "
                    + Months.inWords(horizon.get().to())
                    + ". To plan for them, end it later and import the fleet plan again.");
            return Optional.empty();
        }
        return Optional.of(placeOf(entry));
    }

    /** Today's fleet cannot include a change that is still to come, and does not replace the size of a year that is under way. */
    private boolean holdsAtStart(Entry entry) {
        boolean underWay = entry.month().plusMonths(entry.months()).isAfter(start());
        return (!today.isEmpty() && entry.month().isAfter(now))
                || (underWay && !counts() && today.contains(entry.fleet()));
    }

    /** A delivery that has moved must not stay in its old month too. */
    private void clearEarlier(List<Entry> entries) {
        Map<Place, Set<Field>> given = new LinkedHashMap<>();
        entries.forEach(entry -> entry.columns().stream()
                .filter(column -> !column.cell(entry.row().cells()).isBlank())
                .forEach(column -> given.computeIfAbsent(entry.fleet(), key -> new HashSet<>())
                        .add(fieldOf(column))));
        for (Place change : editor.places(Level.FLEET_CHANGE)) {
            FieldValues.Builder kept = editor.values(change).edit();
            given.getOrDefault(Place.fleet(change.base(), change.type()), Set.of())
                    .forEach(kept::clear);
            if (!kept.build().equals(editor.values(change))) {
                findings.notice("The plan replaces the earlier changes of the fleets that it names.");
                editor.change(change, old -> kept.build());
                if (kept.build().isEmpty()) {
                    editor.remove(change);
                }
            }
        }
    }

    private void write(Entry entry, Place place) {
        SheetRow row = entry.row().cells();
        if (list.isOwnTable()) {
            editor.add(place);
        }
        for (ListColumn column : entry.columns()) {
            if (isCount(column.role())) {
                count(entry, place, column);
            } else if (fieldOf(column) == Field.SYSTEMS) {
                size(entry, place, column);
            } else {
                converter
                        .read(column, row, new Converter.Known(Double.NaN, 1, Double.NaN))
                        .ifPresent(statement -> statements.state(place, list, column, row, statement));
            }
        }
    }

    private void size(Entry entry, Place place, ListColumn column) {
        SheetRow row = entry.row().cells();
        String text = column.cell(row).text().strip();
        boolean wide = column.role().equals(ColumnRole.FLEET_IN_PERIOD);
        boolean dash = wide && text.matches("[-–—]");
        if (!dash && list.cells().read(column, row).isEmpty()) {
            if (wide && sizes.getOrDefault(entry.fleet(), 0.0) > 0) {
                findings.notice("an empty cell keeps the size before it. Enter 0 where a fleet has retired.", row);
            }
            return;
        }
        if (dash) {
            findings.notice("took a dash as a fleet of 0.", row);
        } else if (text.startsWith("+")) {
            findings.ask(
                    column.place(row),
                    Phrase.of(
                                    Words.quote(text)
                                            + " looks like a change, but the column is read as the whole fleet's size. Enter that size, or say that the column means ")
                            .then(ColumnRole.FLEET_ADDED)
                            .then("."));
        }
        double size = dash ? 0 : converter.number(column, row);
        if (isRepeat(entry, column, size)) {
            return;
        }
        if (!list.isOwnTable() && today.contains(place) && size != sizes.getOrDefault(place, size)) {
            findings.notice("changed today's fleet, as this size has no later month.", row);
        }
        // A column for each month repeats a size until it changes.
        if (!wide || place.level() == Level.FLEET || size != sizes.getOrDefault(entry.fleet(), 0.0)) {
            statements.state(
                    place, list, column, row, new Converter.Statement(Field.SYSTEMS, Cell.of(Field.SYSTEMS, size)));
        }
        sizes.put(entry.fleet(), size);
    }

    private boolean isRepeat(Entry entry, ListColumn column, double size) {
        Entry earlier = sized.putIfAbsent(placeOf(entry), entry);
        if (earlier != null && size != sizes.getOrDefault(entry.fleet(), 0.0)) {
            findings.ask(
                    column.place(entry.row().cells()),
                    entry.fleet().label() + " has another size for "
                            + (entry.month().equals(TODAY) ? "today" : Months.inWords(entry.month())) + " in row "
                            + earlier.row().cells().number()
                            + ". Keep one size for each month.");
        }
        return earlier != null;
    }

    /** Several arrivals in one month add up. */
    private void count(Entry entry, Place place, ListColumn column) {
        SheetRow row = entry.row().cells();
        if (list.cells().read(column, row).isEmpty()) {
            return;
        }
        double number = converter.number(column, row);
        double before = sizes.getOrDefault(entry.fleet(), 0.0);
        boolean leaves =
                column.role().equals(ColumnRole.FLEET_RETIRED) || entry.row().subtracts();
        double size = before + (leaves ? -Math.abs(number) : number);
        if (size != before && today.contains(place)) {
            findings.ask(
                    column.place(row),
                    "this change has no month, so it would alter today's fleet. Enter its month, or remove the row.");
            return;
        }
        if (!Field.SYSTEMS.range().allows(size)) {
            findings.ask(
                    column.place(row),
                    Words.quote(column.cell(row).text()) + " is not allowed, as "
                            + entry.fleet().label() + " has a fleet of " + NumberText.plain(before)
                            + " until then. Enter a whole number that leaves 0 or more, or state today's fleet too.");
            return;
        }
        sizes.put(entry.fleet(), size);
        editor.change(place, values -> values.with(Field.SYSTEMS, size));
    }

    private void giveHorizon() {
        FieldValues defaults = editor.values(Place.DEFAULTS);
        if (editor.places(Level.FLEET_CHANGE).isEmpty()
                || defaults.states(Field.HORIZON_FROM)
                || defaults.states(Field.HORIZON_TO)) {
            return;
        }
        Draft draft = editor.build();
        Horizon likely = TimeEdits.likelyHorizon(draft, now);
        editor.change(
                Place.DEFAULTS,
                old -> TimeEdits.withHorizon(draft, likely).tables().defaults());
        findings.notice(Phrase.of("Set the horizon to run from " + Months.inWords(likely.from()) + " to "
                        + Months.inWords(likely.to()) + ". To choose another, give values for ")
                .then(ColumnRole.of(Field.HORIZON_FROM))
                .then(" and ")
                .then(ColumnRole.of(Field.HORIZON_TO))
                .then(", or change it in the scenario."));
    }
}
