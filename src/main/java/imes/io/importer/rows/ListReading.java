package imes.io.importer.rows;

import imes.io.importer.findings.Findings;
import imes.io.importer.layout.HeaderRows;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.sheet.SheetCell;
import imes.io.sheet.SheetRow;
import imes.tables.Level;
import imes.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One list with its columns settled and its rows found, ready to be written into the tables. */
public final class ListReading {
    private final PartsList list;
    private final Findings findings = new Findings();
    private final Columns columns;
    private final List<ListRows.Row> rows;
    private final CellReader cells;

    /** {@code given} are the user's values that count as columns of this list. */
    public ListReading(PartsList list, List<ListColumn> given, Mapping mapping, boolean literal) {
        this.list = list;
        findings.add(list.findings(), "");
        columns = new Columns(
                Stream.concat(list.columns().stream(), given.stream()).toList(), mapping, findings);
        rows = new ListRows(list, columns, mapping, literal, findings).rows();
        cells = new CellReader(list.separator(), sheetRows(), columns.all(), mapping, findings);
    }

    /** The user's values as a list of one row, with no names. */
    public static ListReading of(List<ListColumn> given, Mapping mapping) {
        SheetRow none = new SheetRow(0, List.of(), false);
        return new ListReading(
                new PartsList(
                        "",
                        new HeaderRows(none, 0, 0, List.of()),
                        List.of(),
                        List.of(),
                        List.of(none),
                        Optional.empty(),
                        new Findings()),
                given,
                mapping,
                true);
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
        return PartsList.level(columns.roles());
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
