package imes.io.importer.rows;

import imes.io.importer.columns.NetworkHeaders;
import imes.io.importer.findings.Findings;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.vocabulary.BreakdownLevels;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.sheet.SheetRow;
import imes.text.Words;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Follows a breakdown row by row, and tells which part each row's part is inside. In any other list there is none. */
final class ParentRows {
    private final Optional<ListColumn> parents;
    private final Optional<ListColumn> levelColumn;
    private final BreakdownLevels levels;
    private final boolean inPairs;
    private final boolean literal;
    private final Findings findings;
    private final Deque<Open> above = new ArrayDeque<>();
    private final Map<List<String>, Integer> listedUnder = new HashMap<>();
    private String lastParent = "";

    /** A row of an indented list whose sub-parts may still follow. */
    private record Open(int depth, String item, int row) {}

    ParentRows(PartsList list, Columns columns, Findings findings) {
        this.findings = findings;
        literal = list.isOwnTable();
        parents = columns.find(ColumnRole.PARENT);
        levelColumn = columns.find(ColumnRole.LEVEL).filter(any -> parents.isEmpty());
        levels = BreakdownLevels.of(levelColumn.stream()
                .flatMap(column ->
                        list.rows().stream().map(row -> column.cell(row).shown()))
                .toList());
        inPairs = parents.isPresent()
                && columns.find(ColumnRole.ITEM)
                        .filter(column -> NetworkHeaders.namesChild(column.header()))
                        .isPresent();
    }

    /** The part that a row describes. Among pairs of parent and child, a row with no child describes its parent. */
    String item(SheetRow row, String named) {
        if (!inPairs) {
            return named;
        }
        lastParent = written(row).isEmpty() ? lastParent : written(row);
        return named.isEmpty() ? written(row) : named;
    }

    /** An empty name for a part that is inside no other. Empty for a row that only repeats an earlier one. */
    Optional<String> parent(SheetRow row, String item) {
        if (levelColumn.isPresent()) {
            return byLevel(levelColumn.get(), row, item);
        }
        String parent = written(row);
        if (inPairs && parent.isEmpty() && !lastParent.isEmpty()) {
            findings.notice("no parent is named, so the one above was taken.", row);
            parent = lastParent;
        }
        // A list often names a top part as its own parent.
        return Optional.of(parent.equals(item) && !literal ? "" : parent);
    }

    private String written(SheetRow row) {
        String name = ListRows.name(parents.orElse(null), row);
        return !literal && CellReader.saysNothing(name) ? "" : name;
    }

    private Optional<String> byLevel(ListColumn column, SheetRow row, String item) {
        OptionalInt depth = levels.depth(column.cell(row).shown());
        if (depth.isEmpty()) {
            findings.ask(
                    column.place(row),
                    (column.cell(row).isBlank()
                                    ? "the level is missing"
                                    : Words.quote(column.cell(row).text()) + " is no level")
                            + ". Write the levels as 1, 2, 3, as .1, ..2, or as 1, 1.1, 1.2, and keep the column as text.");
            return Optional.of("");
        }
        while (!above.isEmpty() && above.element().depth >= depth.getAsInt()) {
            above.pop();
        }
        Optional<Open> parent = Optional.ofNullable(above.peek());
        above.push(new Open(depth.getAsInt(), item, row.number()));
        if (parent.isEmpty()) {
            return Optional.of("");
        }
        if (depth.getAsInt() > parent.get().depth + 1) {
            findings.ask(
                    column.place(row),
                    "it is more than one level below " + Words.quote(parent.get().item) + " in row " + parent.get().row
                            + ", so its parent is missing. Add that row or correct the level. If these are not the levels of a breakdown, skip the column.");
        }
        // A part that is used in several places has its own breakdown printed under each.
        int first = listedUnder.computeIfAbsent(List.of(parent.get().item, item), key -> parent.get().row);
        return first == parent.get().row ? Optional.of(parent.get().item) : Optional.empty();
    }
}
