package imes.io.importer.rows;

import imes.io.importer.columns.Outline;
import imes.io.importer.columns.SiteColumns;
import imes.io.importer.findings.Findings;
import imes.io.importer.findings.RowFate;
import imes.io.importer.findings.RowLedger;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.mapping.RepeatedRows;
import imes.io.importer.vocabulary.Clues;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.sheet.Merge;
import imes.io.sheet.SheetCell;
import imes.io.sheet.SheetRow;
import imes.tables.Field;
import imes.tables.Level;
import imes.text.Words;
import imes.work.Cancellation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes one row of those that have the same names. Their counts add up, and their other values must agree. */
final class RepeatedRowSums {
    private final Columns columns;
    private final CellReader cells;
    private final Findings findings;
    private final RowLedger ledger;
    private final Mapping mapping;
    private final Map<ListColumn, Clues.Breakdown> breakdowns;
    private final Optional<RepeatedRows> said;
    private final List<ListColumn> values;
    private List<ListColumn> countedOnce = List.of();

    RepeatedRowSums(Outline outline, Columns columns, CellReader cells, Findings findings, RowLedger ledger) {
        this.columns = columns;
        this.cells = cells;
        this.findings = findings;
        this.ledger = ledger;
        mapping = outline.mapping();
        breakdowns = outline.breakdowns();
        said = mapping.sheetRule().repeatedRows();
        values = columns.all().stream()
                .filter(column -> column.index() >= 0
                        && !column.isSkipped()
                        && !column.role().namesOtherNumber()
                        && !column.role().placesInBreakdown())
                .filter(column -> !List.of(ColumnRole.ITEM, ColumnRole.BASE, ColumnRole.TYPE, ColumnRole.SHOP)
                        .contains(column.role()))
                .toList();
    }

    /** The rows that are left. {@code addends} gets, by its number, the rows that each sum stands for. */
    List<ListRows.Row> of(List<ListRows.Row> rows, Map<Integer, List<SheetRow>> addends) {
        Map<List<String>, List<ListRows.Row>> groups = new LinkedHashMap<>();
        rows.forEach(row ->
                groups.computeIfAbsent(row.key(), key -> new ArrayList<>(1)).add(row));
        countedOnce = DoubleCounts.repeatedOnEachRow(values, groups.values(), said, cells, findings);
        List<ListRows.Row> sums = new ArrayList<>();
        for (List<ListRows.Row> group : groups.values()) {
            Cancellation.check();
            List<ListRows.Row> counted = group.size() == 1 ? group : counted(withoutFurtherNumbers(group));
            ListRows.Row first = counted.get(0);
            sums.add(
                    counted.size() == 1 && !first.subtracts()
                            ? counting(first)
                            : sum(counted.stream().map(this::counting).toList(), counted));
            if (counted.size() > 1) {
                addends.put(
                        first.cells().number(),
                        counted.stream().map(ListRows.Row::cells).toList());
            }
        }
        return sums;
    }

    /** A list may repeat a row for each of its part's alternates, which says nothing more of its counts. */
    private List<ListRows.Row> withoutFurtherNumbers(List<ListRows.Row> group) {
        List<ListColumn> numbers = columns.all().stream()
                .filter(column -> column.role().namesOtherNumber())
                .toList();
        Map<List<Object>, List<String>> firstNumbers = new HashMap<>();
        List<ListRows.Row> kept = new ArrayList<>();
        for (ListRows.Row row : group) {
            List<String> own = texts(numbers, row);
            List<String> first = firstNumbers.computeIfAbsent(List.of(breakdown(row), texts(values, row)), key -> own);
            boolean onlyNumbers = !numbers.isEmpty()
                    && !kept.isEmpty()
                    && String.join("", texts(values, row)).isBlank();
            if (first.equals(own) && !onlyNumbers) {
                kept.add(row);
            }
        }
        return kept;
    }

    private static List<String> texts(List<ListColumn> columns, ListRows.Row row) {
        return columns.stream().map(column -> column.cell(row.cells()).text()).toList();
    }

    /** A spare's serial number stands for 1. */
    private ListRows.Row counting(ListRows.Row row) {
        SheetRow counted = row.cells();
        for (ListColumn column : values) {
            if (column.role().equals(ColumnRole.SPARE_SERIAL)) {
                counted = counted.with(column.index(), SheetCell.of(1));
            }
        }
        return counted.equals(row.cells()) ? row : row.with(counted);
    }

    /** The rows that are to be added. */
    private List<ListRows.Row> counted(List<ListRows.Row> group) {
        List<ListRows.Row> counted = new ArrayList<>();
        Map<Object, ListRows.Row> seen = new HashMap<>();
        boolean adds = mayJoin(group) && !says(RepeatedRows.ASK);
        boolean told = said.isPresent() || group.stream().anyMatch(ListRows.Row::subtracts);
        for (ListRows.Row row : group) {
            ListRows.Row same = seen.putIfAbsent(told ? (Object) row.digest() : breakdown(row), row);
            if (counted.isEmpty()) {
                counted.add(row);
            } else if (says(RepeatedRows.FIRST) || (says(RepeatedRows.ONCE) && same != null)) {
                ledger.enter(row.cells(), RowFate.leftOut("a repeat of an earlier row"));
            } else if (adds && (told || same == null)) {
                counted.add(row);
            } else {
                ask(row, same == null ? group.get(0) : same);
            }
        }
        if (!told && counted.size() > 1) {
            new Subtotals(added(counted), varying(counted), cells).ask(counted, findings);
        }
        return counted;
    }

    private boolean mayJoin(List<ListRows.Row> group) {
        return (!added(group).isEmpty() || hasSeveralNumbers(group) || values.isEmpty())
                && !group.get(0).inWords().isEmpty();
    }

    private boolean says(RepeatedRows choice) {
        return said.equals(Optional.of(choice));
    }

    /** What tells a row from the others of its part and site. */
    private List<String> breakdown(ListRows.Row row) {
        List<String> texts = new ArrayList<>(List.of(Words.bare(row.written())));
        breakdowns
                .keySet()
                .forEach(column ->
                        texts.add(Words.name(column.cell(row.cells()).label()).toLowerCase(Locale.ROOT)));
        return texts;
    }

    private void ask(ListRows.Row row, ListRows.Row earlier) {
        ledger.enter(row.cells(), RowFate.ASKED);
        String place = "row " + row.cells().number();
        if (row.inWords().isEmpty()) {
            findings.ask(
                    place,
                    "no column names a part or a base, so only one row can follow the header. Say which column names the part (--column \"HEADER=item\").");
            return;
        }
        boolean identical = row.digest() == earlier.digest();
        boolean lacksSite = Outline.level(columns.roles()) == Level.ITEM;
        findings.ask(
                place,
                row.inWords() + " stands in row " + earlier.cells().number() + " too"
                        + (identical ? ", and the rows are identical" : "") + ". Keep one of the two"
                        + (lacksSite ? ", say which column names the base" : "")
                        + ", or say that repeated rows add up (--repeated-rows add)"
                        + (identical
                                ? " or count once (--repeated-rows once)."
                                : " or that only the first counts (--repeated-rows first)."));
    }

    private List<ListColumn> varying(List<ListRows.Row> group) {
        return breakdowns.keySet().stream()
                .filter(column -> group.stream()
                        .anyMatch(row -> !column.cell(row.cells())
                                .equals(column.cell(group.get(0).cells()))))
                .toList();
    }

    /** Rows by batch each repeat the units installed, and rows by position each repeat the stock, so only one kind adds up. */
    private List<ListColumn> added(List<ListRows.Row> group) {
        Set<Clues.Breakdown> kinds =
                varying(group).stream().map(breakdowns::get).collect(Collectors.toSet());
        if (kinds.contains(Clues.Breakdown.DAY) && said.isEmpty()) {
            return List.of();
        }
        List<ListColumn> stock = values.stream()
                .filter(column -> countsStock(column) && !countedOnce.contains(column))
                .toList();
        List<ListColumn> installed =
                values.stream().filter(this::countsInstalled).toList();
        boolean ofStock = kinds.contains(Clues.Breakdown.STOCK) && !stock.isEmpty();
        boolean ofInstalled = kinds.contains(Clues.Breakdown.INSTALLED) && !installed.isEmpty();
        if (ofStock != ofInstalled) {
            return ofStock ? stock : installed;
        }
        if (!ofStock && kinds.contains(Clues.Breakdown.UNITS)) {
            return stock.isEmpty() ? installed : stock;
        }
        List<ListColumn> both =
                Stream.concat(stock.stream(), installed.stream()).toList();
        if (ofStock || said.isPresent() || group.stream().anyMatch(ListRows.Row::subtracts)) {
            return both;
        }
        // Alternates share their positions on a system.
        return hasSeveralNumbers(group)
                ? both.stream()
                        .filter(column -> !column.role().is(Field.PER_SYSTEM))
                        .toList()
                : List.of();
    }

    private static boolean hasSeveralNumbers(List<ListRows.Row> group) {
        return group.stream().map(row -> Words.bare(row.written())).distinct().count() > 1;
    }

    /** Where rows have sites, the depot's stock is the part's own value, which any of them may repeat. */
    private boolean countsStock(ListColumn column) {
        boolean ofDepot = column.role().is(Field.DEPOT_SPARES)
                || column.rule().site().filter(SiteColumns::namesDepot).isPresent();
        return column.role().isStock()
                && !(ofDepot && columns.find(ColumnRole.BASE).isPresent());
    }

    private boolean countsInstalled(ListColumn column) {
        ColumnRole role = column.role();
        if (role.equals(ColumnRole.FLEET_SIZE)) {
            return columns.find(ColumnRole.ITEM).isEmpty();
        }
        return role.equals(ColumnRole.SITE_REMOVALS)
                || role.equals(ColumnRole.PERIOD_REMOVALS)
                || Stream.of(Field.OPERATING, Field.PER_SYSTEM, Field.HISTORY_REMOVALS, Field.HISTORY_HOURS)
                        .anyMatch(role::is);
    }

    private ListRows.Row sum(List<ListRows.Row> group, List<ListRows.Row> written) {
        List<ListColumn> added = added(written);
        SheetRow sum = group.get(0).cells();
        for (ListColumn column : values) {
            sum = sum.with(
                    column.index(),
                    added.contains(column) ? Counts.sum(terms(column, group), cells) : agreed(column, group));
        }
        for (int i = 0; i < group.size(); i++) {
            if (group.get(i).subtracts()) {
                ledger.enter(group.get(i).cells(), RowFate.SUBTRACTED);
            } else if (i > 0) {
                ledger.enter(group.get(i).cells(), RowFate.ADDED);
            }
        }
        if (added.isEmpty() && group.stream().anyMatch(ListRows.Row::subtracts)) {
            findings.ask(
                    "row " + sum.number(),
                    "it is to be subtracted, but the list has no count to subtract it from. Say which column holds the count.");
        } else if (!added.isEmpty()) {
            findings.notice("Added up "
                    + Words.list(added.stream().map(ListColumn::place).toList(), 4)
                    + " over the rows that have the same part and site.");
        }
        values.stream()
                .filter(column -> !added.contains(column) && (countsStock(column) || countsInstalled(column)))
                .forEach(column -> findings.notice("Counted " + column.place() + " once where such rows repeat it."));
        return group.get(0).with(sum);
    }

    /** A merged cell counts once, unless the user says that it is each row's. */
    private List<Counts.Term> terms(ListColumn column, List<ListRows.Row> group) {
        Set<Merge> merges = new HashSet<>();
        List<Counts.Term> terms = new ArrayList<>();
        for (ListRows.Row row : group) {
            boolean repeated = column.cell(row.cells())
                    .merge()
                    .filter(merge -> !merges.add(merge))
                    .isPresent();
            if (column.role().is(Field.OPERATING)
                    && column.cell(row.cells()).isBlank()
                    && row.written().equals(row.item())) {
                findings.notice(column.place() + " is empty, so it adds no units.", row.cells());
            }
            if (repeated) {
                findings.offer(Mapping.Option.MERGED_MEANS_EACH);
            }
            if (!repeated || mapping.options().contains(Mapping.Option.MERGED_MEANS_EACH)) {
                terms.add(new Counts.Term(column, row.cells(), row.subtracts()));
            }
        }
        return terms;
    }

    private SheetCell agreed(ListColumn column, List<ListRows.Row> group) {
        if (column.role().is(Field.DUE)) {
            return DatedCells.joined(column, group);
        }
        List<SheetRow> filled = group.stream()
                .map(ListRows.Row::cells)
                .filter(row -> !column.cell(row).isBlank())
                .toList();
        if (filled.isEmpty()) {
            return SheetCell.EMPTY;
        }
        SheetRow first = filled.get(0);
        for (SheetRow row : filled) {
            if (!column.role().equals(ColumnRole.DESCRIPTION) && !isSame(column, first, row)) {
                findings.ask(
                        column.place(row),
                        Words.quote(column.cell(row).text()) + " disagrees with "
                                + Words.quote(column.cell(first).text()) + " in row " + first.number()
                                + ", and both rows are of " + group.get(0).inWords()
                                + ". Make them agree, leave one empty, or skip the column.");
            }
        }
        return column.cell(first);
    }

    private boolean isSame(ListColumn column, SheetRow first, SheetRow other) {
        if (Words.name(column.cell(first).text())
                .equalsIgnoreCase(Words.name(column.cell(other).text()))) {
            return true;
        }
        return column.role().kind() != ColumnRole.Kind.TEXT
                && !Double.isNaN(Counts.number(column, first, cells))
                && cells.read(column, first).equals(cells.read(column, other));
    }
}
