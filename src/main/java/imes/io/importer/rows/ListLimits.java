package imes.io.importer.rows;

import imes.io.importer.mapping.ListColumn;
import imes.io.sheet.Sheet;
import imes.io.sheet.SheetRow;
import imes.model.Limits;
import imes.text.InputException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Counts a list's items, bases and rows as they arrive, and refuses it at the first that passes a limit. */
final class ListLimits {
    private final Optional<ListColumn> items;
    private final Optional<ListColumn> bases;
    private final Map<String, Integer> rowsOfItem = new HashMap<>();
    private String item = "";
    private int rows;

    ListLimits(Optional<ListColumn> items, Optional<ListColumn> bases) {
        this.items = items;
        this.bases = bases;
    }

    /** Totals and notes do not count. */
    void count(SheetRow row) {
        String name = items.map(column -> column.cell(row).shown()).orElse("");
        String base = bases.map(column -> column.cell(row).shown()).orElse("-");
        if (!base.isBlank() && !TotalsAndNotes.isTotal(name) && !TotalsAndNotes.isTotal(base)) {
            item = name.isBlank() ? item : name;
            add(item, row);
        }
    }

    void add(String name, SheetRow row) {
        if (++rows > Limits.ROWS) {
            throw Sheet.tooLong();
        }
        if (items.isPresent()
                && (rowsOfItem.merge(name, 1, Integer::sum) > Limits.FLEETS || rowsOfItem.size() > Limits.ITEMS)) {
            throw new InputException(
                    "row " + row.number(),
                    "the limits are " + Limits.ITEMS + " parts, and " + Limits.BASES
                            + " bases for each. Split the list.");
        }
    }
}
