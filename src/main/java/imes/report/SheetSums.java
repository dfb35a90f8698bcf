package imes.report;

import imes.presentation.Table;
import imes.wording.FiledWords;
import java.util.List;

/** Formulas that add up a column of one of a workbook's sheets. Each is empty if there is no such column. */
record SheetSums(List<Table> sheets) {

    /** From the first sheet that has the column, and another by which it is known. */
    String of(String key, String beside) {
        return sheets.stream()
                .filter(table -> table.has(key) && table.has(beside))
                .findFirst()
                .map(table -> "SUM(" + reference(table, key) + ")")
                .orElse("");
    }

    /** The quantities times the prices, over the actions of one kind. */
    String worthOf(String kind) {
        return sheets.stream()
                .filter(table -> table.has("kind") && table.has("unitPrice"))
                .findFirst()
                .map(table -> "SUMPRODUCT(--(" + reference(table, "kind") + "=\"" + kind + "\"),"
                        + reference(table, "quantity") + "," + reference(table, "unitPrice") + ")")
                .orElse("");
    }

    static String range(Table table, int column) {
        return WorkbookFormulas.cell(1, column) + ":" + WorkbookFormulas.cell(table.rows(), column);
    }

    private static String reference(Table table, String key) {
        return "'" + FiledWords.name(table.title()) + "'!"
                + range(table, table.columns().indexOf(table.column(key)));
    }
}
