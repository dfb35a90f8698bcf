package imes.io.importer.rows;

import imes.io.importer.findings.Findings;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnRule;
import imes.io.importer.vocabulary.Phrase;
import imes.io.sheet.SheetCell;
import imes.io.sheet.SheetRow;
import imes.tables.Field;
import imes.text.NumberText;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Rewrites a list's last orders and due dates as the tables hold them. A due date takes in its row's units on order. */
record DatedCells(Columns columns, CellReader cells, Mapping mapping, Findings findings) {
    List<ListRows.Row> of(List<ListRows.Row> rows) {
        Optional<ListColumn> lastOrder = columns.find(role -> role.is(Field.LAST_ORDER));
        List<ListRows.Row> read =
                lastOrder.isPresent() ? rewritten(rows, lastOrder.get(), (row, month) -> month) : rows;
        return columns.find(ColumnRole.DUE_DATE).map(due -> withDue(read, due)).orElse(read);
    }

    private List<ListRows.Row> withDue(List<ListRows.Row> rows, ListColumn due) {
        List<ListColumn> ordered = columns.all().stream()
                .filter(column -> column.role().equals(ColumnRole.ON_ORDER))
                .toList();
        if (ordered.size() != 1 || due.index() < 0) {
            findings.ask(
                    due.place(),
                    Phrase.of(
                                    "a due date needs a column of its own, and one column of the units on order. Say which column means ")
                            .then(ColumnRole.ON_ORDER)
                            .then(", or skip this one."));
            return rows;
        }
        ListColumn units = ordered.get(0);
        columns.change(
                due, ColumnRule.of(ColumnRole.of(Field.DUE)).at(units.rule().site()));
        findings.notice("Took " + due.place() + " as the month in which the units of " + units.place() + " come.");
        return rewritten(rows, due, (row, month) -> {
            double count = Counts.number(units, row, cells);
            if (count > 0 && month.isEmpty()) {
                findings.notice("the units on order have no due date, so a schedule counts them from its start.", row);
            }
            return count > 0 && !month.isEmpty() ? NumberText.plain(count) + " in " + month : "";
        });
    }

    private List<ListRows.Row> rewritten(
            List<ListRows.Row> rows, ListColumn column, BiFunction<SheetRow, String, String> text) {
        if (column.index() < 0) {
            return rows;
        }
        MonthOrder order = new MonthOrder(
                rows.stream().map(row -> column.cell(row.cells()).asDate()).toList(), mapping, findings);
        return rows.stream()
                .map(row -> {
                    String given = column.cell(row.cells()).asDate();
                    String month = CellReader.saysNothing(given)
                            ? ""
                            : order.settled(given, column.place(row.cells())).orElse("");
                    return row.with(row.cells().with(column.index(), SheetCell.text(text.apply(row.cells(), month))));
                })
                .toList();
    }

    /** The cell of rows that are added up: each keeps its own deliveries. */
    static SheetCell joined(ListColumn due, List<ListRows.Row> group) {
        return SheetCell.text(String.join(
                "; ",
                group.stream()
                        .map(row -> due.cell(row.cells()).text())
                        .filter(text -> !text.isBlank())
                        .toList()));
    }
}
