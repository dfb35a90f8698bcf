package imes.io.importer.tables;

import imes.io.importer.columns.FleetPlanHeaders;
import imes.io.importer.findings.Findings;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.rows.CellReader;
import imes.io.importer.rows.ListReading;
import imes.io.importer.rows.ListRows;
import imes.io.importer.rows.MonthOrder;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.PlanPeriods;
import imes.io.sheet.SheetRow;
import imes.tables.DraftEditor;
import imes.tables.Level;
import imes.tables.Place;
import imes.text.Months;
import imes.text.Words;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the fleet and the month that each row, or each cell, of a fleet plan speaks of. */
final class FleetPlanRows {
    /** Stands for today among the months, and so comes before them all. */
    static final YearMonth TODAY = YearMonth.of(1, 1);

    private final ListReading list;
    private final Names names;
    private final Findings findings;
    private final List<Place> known;

    /**
     * What some columns of one row state of a fleet from one month on.
     *
     * @param months the length of the period that dates it
     */
    record Entry(Place fleet, YearMonth month, int months, ListRows.Row row, List<ListColumn> columns) {}

    FleetPlanRows(ListReading list, Names names, DraftEditor editor) {
        this.list = list;
        this.names = names;
        findings = list.findings();
        known = Stream.of(Level.FLEET, Level.FLEET_CHANGE)
                .flatMap(level -> editor.places(level).stream())
                .map(place -> Place.fleet(place.base(), place.type()))
                .distinct()
                .toList();
    }

    /** Earliest first. {@code values} are the columns that state something. */
    List<Entry> entries(List<ListColumn> values) {
        List<ListColumn> periods = values.stream()
                .filter(column -> column.role().equals(ColumnRole.FLEET_IN_PERIOD))
                .toList();
        List<ListColumn> others =
                values.stream().filter(column -> !periods.contains(column)).toList();
        MonthOrder order = new MonthOrder(
                Stream.concat(
                                periods.stream().map(this::title),
                                list.sheetRows().stream().map(this::dateOf))
                        .toList(),
                list.list().outline().mapping(),
                findings);
        List<Optional<YearMonth>> months = periods.stream()
                .map(column -> month(title(column), column.place(), order))
                .toList();
        List<Integer> lengths =
                periods.stream().map(this::title).map(PlanPeriods::months).toList();
        List<Entry> entries = new ArrayList<>();
        for (ListRows.Row row : list.rows()) {
            fleet(row).ifPresent(fleet -> {
                for (int i = 0; i < periods.size(); i++) {
                    List<ListColumn> one = periods.subList(i, i + 1);
                    int length = lengths.get(i);
                    months.get(i).ifPresent(month -> entries.add(new Entry(fleet, month, length, row, one)));
                }
                if (periods.isEmpty() || !others.isEmpty()) {
                    String place = list.columns()
                            .find(ColumnRole.FLEET_FROM)
                            .map(column -> column.place(row.cells()))
                            .orElse("");
                    String date = dateOf(row.cells());
                    month(date, place, order)
                            .ifPresent(month ->
                                    entries.add(new Entry(fleet, month, PlanPeriods.months(date), row, others)));
                }
            });
        }
        entries.sort(Comparator.comparing(Entry::month));
        return entries;
    }

    private String title(ListColumn column) {
        return column.index() < 0
                ? ""
                : FleetPlanHeaders.period(list.list().header().titles().get(column.index()));
    }

    /** A column of years counts only where the month lacks its year. */
    private String dateOf(SheetRow row) {
        String from = dateIn(ColumnRole.FLEET_FROM, row);
        return PlanPeriods.starts(from).isEmpty() ? (from + " " + dateIn(ColumnRole.PERIOD_YEAR, row)).strip() : from;
    }

    private String dateIn(ColumnRole role, SheetRow row) {
        return list.columns()
                .find(role)
                .map(column -> column.cell(row).asDate())
                .orElse("");
    }

    private Optional<YearMonth> month(String text, String place, MonthOrder order) {
        if (text.isEmpty() || PlanPeriods.isToday(text) || CellReader.saysNothing(text)) {
            return Optional.of(TODAY);
        }
        if (PlanPeriods.isVague(text)) {
            findings.ask(
                    "vague period",
                    place,
                    Words.quote(text)
                            + " does not tell from which month the fleet holds. Put that month in its place, such as Apr 2027, and do the same for the other periods.");
            return Optional.empty();
        }
        if (PlanPeriods.isFinancialYear(text)) {
            findings.notice(
                    "Took each financial year (FY) of the fleet plan to start in January of the year that it names. If yours starts in another month, put that month in its place, such as Apr 2027 for FY28.");
        } else if (PlanPeriods.isLonger(text)) {
            findings.notice(
                    "Took each year or quarter of the fleet plan to hold from its first month, in calendar years.");
        }
        return order.settled(text, place).flatMap(settled -> {
            List<YearMonth> starts = PlanPeriods.starts(settled);
            if (starts.size() != 1) {
                findings.ask(place, Months.notAllowed(text));
            }
            return starts.stream().filter(any -> starts.size() == 1).findFirst();
        });
    }

    private Optional<Place> fleet(ListRows.Row row) {
        String place = "row " + row.cells().number();
        if (list.isOwnTable()) {
            return Optional.of(Place.fleet(names.base(row.name(), list), row.type()));
        }
        String type = known.stream()
                .map(Place::type)
                .filter(other -> Words.bare(other).equals(Words.bare(row.type())))
                .min(Comparator.comparing(other -> !other.equals(row.type())))
                .orElse(row.type());
        List<String> bases = row.name().isEmpty() ? basesOf(type) : List.of(names.base(row.name(), list));
        if (bases.size() != 1) {
            findings.ask(
                    place,
                    "it names no base, and " + Words.quote(type) + " could be at " + Words.list(bases, 4)
                            + ". Add a column that names the base.");
            return Optional.empty();
        }
        return atBase(bases.get(0), type, place);
    }

    private List<String> basesOf(String type) {
        List<String> bases = known.stream()
                .filter(fleet -> fleet.type().equals(type))
                .map(Place::base)
                .toList();
        return bases.isEmpty() ? names.basesOrStore() : bases;
    }

    /** A type that is taken for a new one, when it is the base's present fleet, would count that fleet twice. */
    private Optional<Place> atBase(String base, String type, String place) {
        List<Place> fleets =
                known.stream().filter(fleet -> fleet.base().equals(base)).toList();
        Place named = Place.fleet(base, type);
        if (fleets.isEmpty() && !known.isEmpty()) {
            findings.notice(Words.quote(base)
                    + " has no fleet so far, so the plan gives it its first. If the name is a slip, correct it.");
        }
        if (fleets.isEmpty() || fleets.contains(named)) {
            return Optional.of(named);
        }
        if (type.isEmpty() && fleets.size() == 1) {
            return Optional.of(fleets.get(0));
        }
        if (type.isEmpty()) {
            findings.ask(place, Words.quote(base) + " has several types, so the row could be of any. Name its type.");
            return Optional.empty();
        }
        if (fleets.contains(Place.fleet(base, ""))
                && list.rows().stream().noneMatch(row -> row.type().isEmpty())) {
            findings.ask(
                    "unnamed fleet",
                    place,
                    "the fleet at " + Words.quote(base) + " has no type, so " + Words.quote(type)
                            + " could be that fleet or a second one. Give that fleet its type first or, if each base has one type, skip the column of types.");
            return Optional.empty();
        }
        findings.notice("Took " + named.label() + " to be a new fleet, beside those that the base has.");
        return Optional.of(named);
    }
}
