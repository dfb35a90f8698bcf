package imes.io.importer.rows;

import imes.io.importer.findings.Findings;
import imes.io.importer.mapping.ListColumn;
import imes.text.Words;
import java.util.List;
import java.util.Optional;

/**
 * Finds a part's subtotal among its rows. Reports often give it as a row with no batch.
 *
 * @param added the columns that add up
 * @param varying the columns that tell the rows apart
 */
record Subtotals(List<ListColumn> added, List<ListColumn> varying, CellReader cells) {
    void ask(List<ListRows.Row> group, Findings findings) {
        for (ListRows.Row row : group) {
            Optional<ListColumn> blank = varying.stream()
                    .filter(column -> column.cell(row.cells()).isBlank())
                    .findFirst();
            if (blank.isPresent() && isSumOfOthers(row, group)) {
                String header = blank.get().header();
                findings.ask(
                        "subtotal",
                        "row " + row.cells().number(),
                        "it has no " + Words.quote(header) + " and equals the sum of the other rows of " + row.inWords()
                                + ", so it may be their subtotal. Leave such rows out (--leave-out \"" + header
                                + "=\"), or say that repeated rows add up (--repeated-rows add).");
                return;
            }
        }
    }

    private boolean isSumOfOthers(ListRows.Row row, List<ListRows.Row> group) {
        return added.stream().anyMatch(column -> count(column, row) > 0)
                && added.stream()
                        .allMatch(column -> 2 * count(column, row)
                                == group.stream()
                                        .mapToDouble(each -> count(column, each))
                                        .sum());
    }

    private double count(ListColumn column, ListRows.Row row) {
        return Counts.number(column, row.cells(), cells);
    }
}
