package imes.io.importer.rows;

import imes.io.importer.columns.Outline;
import imes.io.importer.findings.Findings;
import imes.io.importer.findings.RowFate;
import imes.io.importer.findings.RowLedger;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.sheet.SheetCell;
import imes.io.sheet.SheetRow;
import imes.tables.Field;
import imes.tables.Level;
import imes.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One list with its columns settled and its rows found, ready to be written into the tables. */
public final class ListReading {
    private final PartsList list;
    private final Findings findings = new Findings();
    private final Columns columns;
    private final RowLedger ledger = new RowLedger();
    private final List<ListRows.Row> rows = new ArrayList<>();
    private final Map<Integer, List<SheetRow>> addends = new HashMap<>();
    private final CellReader cells;

    /** {@code given} are the user's values that count as columns of this list. */
    public ListReading(PartsList list, List<ListColumn> given, Catalogue catalogue) {
        this.list = list;
        Mapping mapping = list.outline().mapping();
        findings.add(list.outline().findings(), "");
        columns = new Columns(
                Stream.concat(list.columns().stream(), given.stream()).toList(), mapping, findings);
        StockConditions.skipFlags(list, columns, findings);
        List<ListRows.Row> found = new ListRows(list, columns, catalogue, findings, ledger).rows();
        cells = new CellReader(
                list.separator(), found.stream().map(ListRows.Row::cells).toList(), columns.all(), mapping, findings);
        DoubleCounts.ask(list, found, catalogue, findings);
        List<ListRows.Row> dated = new DatedCells(columns, cells, mapping, findings).of(found);
        // A fleet has a row for each of its changes.
        List<ListRows.Row> sums = Outline.level(columns.roles()) == Level.FLEET_CHANGE
                ? dated
                : new RepeatedRowSums(list.outline(), columns, cells, findings, ledger).of(dated, addends);
        StockConditions conditions = new StockConditions(
                columns, sums.stream().map(ListRows.Row::cells).toList(), cells, findings);
        sums.forEach(row -> rows.add(row.with(conditions.addUp(row.cells()))));
    }

    /** The user's values as a list of one row, with no names. */
    public static ListReading of(List<ListColumn> given, Mapping mapping) {
        return new ListReading(PartsList.blank(mapping), given, new Catalogue());
    }

    public boolean isOwnTable() {
        return list.isOwnTable();
    }

    public RowLedger ledger() {
        return ledger;
    }

    /** For a row that a later stage has no use for, and all that were added to it. */
    public void leaveOut(ListRows.Row row, String reason) {
        for (SheetRow each : addends.getOrDefault(row.cells().number(), List.of(row.cells()))) {
            ledger.enter(each, RowFate.leftOut(reason));
        }
    }

    /** The part numbers under which a row, and all that were added to it, stand in the list. */
    public Set<String> numbers(SheetRow row) {
        return addends.getOrDefault(row.number(), List.of(row)).stream()
                .flatMap(each ->
                        list
                                .find(ColumnRole.ITEM)
                                .map(column -> Words.bare(column.cell(each).shown()))
                                .stream())
                .filter(number -> !number.isEmpty())
                .collect(Collectors.toSet());
    }

    /** Whether it says nothing of a part but its stock, its removals or its other numbers. */
    public boolean onlyRefers() {
        return has(ColumnRole.ITEM::equals)
                && !has(role -> role.term().isPresent() && !role.isStock() && !role.is(Field.DUE))
                && has(role -> role.isStock() || role.namesOtherNumber() || role.equals(ColumnRole.PERIOD_REMOVALS));
    }

    public PartsList list() {
        return list;
    }

    public Findings findings() {
        return findings;
    }

    public Columns columns() {
        return columns;
    }

    public List<ListRows.Row> rows() {
        return rows;
    }

    public List<SheetRow> sheetRows() {
        return rows.stream().map(ListRows.Row::cells).toList();
    }

    public CellReader cells() {
        return cells;
    }

    public Level level() {
        return Outline.level(columns.roles());
    }

    public boolean has(Predicate<ColumnRole> role) {
        return columns.find(role).isPresent();
    }

    /** A text that may stand on any or all of some rows. */
    public Optional<String> text(ColumnRole role, List<SheetRow> within) {
        return columns.find(role).flatMap(column -> {
            within.stream()
                    .filter(row -> column.cell(row).kind() == SheetCell.Kind.ERROR)
                    .forEach(row -> findings.notice("took the error in " + column.place() + " as an empty cell.", row));
            List<SheetRow> filled = within.stream()
                    .filter(row ->
                            !column.cell(row).isBlank() && column.cell(row).kind() != SheetCell.Kind.ERROR)
                    .toList();
            Optional<String> first =
                    filled.stream().findFirst().map(row -> column.cell(row).shown());
            filled.stream()
                    .filter(row -> !Words.name(column.cell(row).shown()).equalsIgnoreCase(Words.name(first.orElse(""))))
                    .findFirst()
                    .ifPresent(row -> findings.ask(
                            column.place(row),
                            Words.quote(column.cell(row).shown()) + " disagrees with " + Words.quote(first.orElse(""))
                                    + " in row " + filled.get(0).number() + ". Make them agree, or leave one empty."));
            return first;
        });
    }
}
