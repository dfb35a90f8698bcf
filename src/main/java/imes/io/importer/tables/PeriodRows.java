package imes.io.importer.tables;

import imes.history.Periods;
import imes.io.importer.findings.Findings;
import imes.io.importer.findings.RowFate;
import imes.io.importer.findings.RowLedger;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.RepeatedRows;
import imes.io.importer.rows.Catalogue;
import imes.io.importer.rows.CellReader;
import imes.io.importer.rows.LogRows;
import imes.io.importer.rows.PartsList;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnUnit;
import imes.io.importer.vocabulary.Dates;
import imes.io.importer.vocabulary.Period;
import imes.io.importer.vocabulary.PeriodCells;
import imes.io.sheet.SheetCell;
import imes.io.sheet.SheetRow;
import imes.tables.Draft;
import imes.tables.Field;
import imes.text.Words;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a list with a row for each part and period into each part's history. */
final class PeriodRows {
    /** Fewer dates may all be the first of a month by chance. */
    private static final int FEW_DATES = 3;

    private final PartsList list;
    private final LogRows rows;
    private final Findings findings;
    private final RowLedger ledger;
    private final ListColumn column;
    /** Each different text of the column, with the periods that it could be. */
    private final Map<String, List<Period>> readings = new LinkedHashMap<>();

    PeriodRows(PartsList list, LogRows rows, Findings findings, RowLedger ledger) {
        this.list = list;
        this.rows = rows;
        this.findings = findings;
        this.ledger = ledger;
        column = list.find(ColumnRole.REMOVAL_DATE).orElseThrow();
        rows.all()
                .forEach(row -> readings.computeIfAbsent(
                        name(row),
                        key -> PeriodCells.read(
                                column.header(), column.cell(row).label(), list.name(ColumnRole.PERIOD_YEAR, row))));
    }

    private String name(SheetRow row) {
        return (column.cell(row).label() + " " + list.name(ColumnRole.PERIOD_YEAR, row)).strip();
    }

    /** Whether the header names a period, or the cells do, or the list has quantities and all its dates start or all end a month. */
    boolean applies() {
        List<SheetCell> cells = rows.all().stream().map(column::cell).distinct().toList();
        List<Dates.Readings> days = cells.stream().map(Dates::read).toList();
        boolean named = readings.values().stream().anyMatch(each -> !each.isEmpty());
        if (named
                && (PeriodCells.isHeader(column.header())
                        || days.stream()
                                .allMatch(each -> each.dayFirst().isEmpty()
                                        && each.monthFirst().isEmpty()))) {
            return true;
        }
        return cells.size() > FEW_DATES
                && list.find(ColumnRole.of(Field.HISTORY_REMOVALS)).isPresent()
                && list.find(ColumnRole.SERIAL).isEmpty()
                && column.header().matches("(?i)date|datum")
                && IntStream.of(0, 1)
                        .anyMatch(shift -> days.stream()
                                .allMatch(each -> each.dayFirst().equals(each.yearFirst())
                                        && each.dayFirst()
                                                .filter(day ->
                                                        day.plusDays(shift).getDayOfMonth() == 1)
                                                .isPresent()));
    }

    Draft addTo(Draft draft, Catalogue catalogue) {
        Optional<ColumnUnit> unit = unit();
        rows.all().stream()
                .filter(row -> of(name(row), unit).isEmpty())
                .forEach(row -> findings.ask(
                        column.place(row),
                        (column.cell(row).isBlank()
                                        ? "the period is missing"
                                        : Words.quote(name(row)) + " is no "
                                                + unit.map(ColumnUnit::key).orElse("period"))
                                + ". Write it as 2025-03, 2025-Q1 or 2025-W14."));
        if (unit.isEmpty() || !findings.questions().isEmpty()) {
            return draft;
        }
        // Several texts may name one period, as the days of one month do.
        Map<List<Long>, List<String>> alike = readings.keySet().stream()
                .sorted(Comparator.comparingLong(name -> of(name, unit).get(0).index()))
                .collect(Collectors.groupingBy(
                        name -> of(name, unit).stream().map(Period::index).toList(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<String> names = alike.values().stream().map(texts -> texts.get(0)).toList();
        Map<String, Integer> places = new HashMap<>();
        alike.values().forEach(texts -> {
            int place = names.indexOf(texts.get(0));
            texts.forEach(text -> places.put(text, place));
        });
        Optional<PeriodGrid> grid = PeriodGrid.of(
                names,
                names.stream().map(name -> of(name, unit)).toList(),
                PeriodGrid.length(unit.get()).orElseThrow(),
                list.outline().mapping(),
                findings);
        if (grid.isEmpty()) {
            findings.ask(
                    column.place(),
                    "its periods do not form one run, or span too long a time. Write each with its year, as 2025-03, 2025-Q1 or 2025-W14.");
            return draft;
        }
        Periods periods = grid.get().periods();
        findings.notice("Took each row as the removals of one " + unit.get().key() + ", from " + periods.from() + " to "
                + periods.lastDay() + ", and set them against today's fleets and hours.");
        PeriodCounts counts = new PeriodCounts(grid.get(), findings);
        count(counts, places, catalogue);
        list.find(ColumnRole.BASE)
                .ifPresent(sites -> HistoryWriter.tellOfOtherSites(
                        draft, sites, rows.all().stream().map(row -> list.name(ColumnRole.BASE, row)), findings));
        return findings.questions().isEmpty()
                ? counts.addTo(draft, list.outline().mapping().sheetRule().blankPeriods(), true)
                : draft;
    }

    private List<Period> of(String name, Optional<ColumnUnit> unit) {
        return readings.getOrDefault(name, List.of()).stream()
                .filter(period -> unit.equals(Optional.of(period.unit())))
                .toList();
    }

    /** Of the lengths that the most cells could be, the longest that still tells them apart. */
    private Optional<ColumnUnit> unit() {
        ToLongFunction<ColumnUnit> fitting = unit -> readings.keySet().stream()
                .filter(name -> !of(name, Optional.of(unit)).isEmpty())
                .count();
        ToLongFunction<ColumnUnit> apart = unit -> readings.keySet().stream()
                .map(name -> of(name, Optional.of(unit)))
                .distinct()
                .count();
        return Stream.of(ColumnUnit.YEAR, ColumnUnit.QUARTER, ColumnUnit.MONTH, ColumnUnit.WEEK)
                .filter(unit -> fitting.applyAsLong(unit) > 0)
                .max(Comparator.comparingLong(fitting).thenComparingLong(apart).thenComparingDouble(ColumnUnit::hours));
    }

    private void count(PeriodCounts counts, Map<String, Integer> places, Catalogue catalogue) {
        Optional<ListColumn> quantity = list.find(ColumnRole.of(Field.HISTORY_REMOVALS));
        CellReader cells = new CellReader(
                list.separator(),
                rows.all(),
                quantity.stream().toList(),
                list.outline().mapping(),
                findings);
        Set<String> unplanned = new LinkedHashSet<>();
        Set<List<?>> seen = new HashSet<>();
        // Reversals come last, so that there is something to take them from.
        for (SheetRow row : rows.all().stream()
                .sorted(Comparator.comparing(rows.reversals()::contains))
                .toList()) {
            String written = list.name(ColumnRole.ITEM, row);
            Optional<String> part = catalogue.part(written);
            if (part.isEmpty()) {
                unplanned.add(written);
                ledger.enter(row, RowFate.leftOut("belonging to a part that is not planned"));
                continue;
            }
            String site = list.name(ColumnRole.BASE, row);
            int place = places.getOrDefault(name(row), 0);
            OptionalInt count = quantity.map(own -> PeriodCounts.read(cells, own, row, findings))
                    .orElse(OptionalInt.of(1));
            boolean reverses = rows.reversals().contains(row);
            ledger.enter(row, reverses ? RowFate.SUBTRACTED : RowFate.READ);
            if (reverses || isCounted(row, List.of(written, site, place), count, seen)) {
                counts.add(
                        part.get(),
                        site,
                        place,
                        reverses ? count.stream().map(units -> -units).findFirst() : count,
                        () -> quantity.orElse(column).place(row));
            }
        }
        if (seen.isEmpty()) {
            findings.ask(
                    "",
                    "it has no row of any planned part. Check that it is the right list, its part numbers, and which rows are kept.");
        } else if (!unplanned.isEmpty()) {
            findings.notice("Skipped the removals of parts that are not planned: "
                    + Words.list(List.copyOf(unplanned), HistoryWriter.MOST_NAMED) + ".");
        }
    }

    private boolean isCounted(SheetRow row, List<?> key, OptionalInt count, Set<List<?>> seen) {
        Optional<RepeatedRows> said = list.outline().mapping().sheetRule().repeatedRows();
        RepeatedRows choice = said.orElse(RepeatedRows.ADD);
        if (seen.add(choice == RepeatedRows.ONCE ? List.of(key, count) : key)) {
            return true;
        }
        if (choice == RepeatedRows.ASK) {
            findings.ask(
                    "row " + row.number(),
                    "it has the same part and period as an earlier row. Remove it, or say whether repeated rows add up (--repeated-rows).");
        } else if (said.isEmpty()) {
            findings.notice("the same part and period as an earlier row, so the two were added.", row);
        }
        ledger.enter(row, choice == RepeatedRows.ADD ? RowFate.ADDED : RowFate.leftOut("a repeat of an earlier row"));
        return choice == RepeatedRows.ADD;
    }
}
