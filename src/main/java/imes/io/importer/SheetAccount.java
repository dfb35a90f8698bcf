package imes.io.importer;

import imes.io.importer.columns.Outline;
import imes.io.importer.findings.RowFate;
import imes.io.importer.findings.RowLedger;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.rows.PartsList;
import imes.io.importer.vocabulary.ColumnRule;
import imes.io.sheet.SheetRow;
import imes.text.Numbers;
import imes.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What an import made of one sheet or text file.
 *
 * @param columns as they were read; each is skipped if the sheet was not
 * @param rows its first rows, with all their cells
 * @param values for each column that has few different values, how many rows have each
 * @param size how many of its rows are not empty
 * @param unread why it was not read, to follow the word "as"; empty if it was
 */
public record SheetAccount(
        Outline outline,
        List<ListColumn> columns,
        List<SheetRow> rows,
        Map<Integer, Map<String, Integer>> values,
        int size,
        RowLedger ledger,
        Optional<String> unread) {
    private static final int MOST_NUMBERED = 5;

    static SheetAccount of(PartsList list, List<ListColumn> columns, RowLedger ledger) {
        return new SheetAccount(
                list.outline(),
                columns.stream().filter(column -> column.index() >= 0).toList(),
                list.shown(),
                list.values(),
                list.size(),
                ledger,
                Optional.empty());
    }

    static SheetAccount unread(Outline outline, int size, String why) {
        return new SheetAccount(
                outline,
                outline.columns().stream()
                        .filter(column -> column.index() >= 0)
                        .map(column -> column.with(ColumnRule.SKIP))
                        .toList(),
                outline.top(),
                Map.of(),
                size,
                new RowLedger(),
                Optional.of(why));
    }

    public String name() {
        return outline.name();
    }

    public RowFate fate(SheetRow row) {
        return unread.isPresent()
                ? RowFate.leftOut("the sheet is not read")
                : ledger.fate(row.number()).orElse(RowFate.ASKED);
    }

    /** One sentence, whose counts add up to the sheet's rows. */
    String inWords() {
        String start = name() + " has " + Words.count(size, "row");
        if (unread.isPresent()) {
            return start + ", and was not read, as " + unread.get() + ".";
        }
        List<String> parts = new ArrayList<>();
        for (RowFate fate : ledger.fates()) {
            int count = ledger.count(fate);
            List<String> numbers = ledger.numbers(fate)
                    .limit(MOST_NUMBERED)
                    .mapToObj(String::valueOf)
                    .toList();
            String which = " (" + (count == 1 ? "row " : "rows ") + String.join(", ", numbers)
                    + (count > MOST_NUMBERED ? ", …)" : ")");
            parts.add(Numbers.fixed(count, 0) + " " + fate.words() + (fate.use() == RowFate.Use.LEFT_OUT ? which : ""));
        }
        return start + ": " + Words.list(parts, parts.size()) + ".";
    }
}
