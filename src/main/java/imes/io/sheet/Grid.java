package imes.io.sheet;

import imes.model.Limits;
import imes.text.InputException;
import java.util.List;
import java.util.Optional;

/**
 * The rows of one sheet or one text file.
 *
 * @param separator what divides a text file's cells; empty for a sheet of a workbook
 */
public record Grid(String name, List<SheetRow> rows, Optional<Character> separator) {
    /** Rows to allow for titles, notes and totals around the list. */
    static final int MOST_ROWS = Limits.ROWS + 100;

    public Grid {
        rows = List.copyOf(rows);
    }

    static InputException tooLong() {
        return new InputException("", "it has more than " + Limits.ROWS + " rows, which is the limit. Split it.");
    }

    static InputException tooWide(int row) {
        return new InputException(
                "row " + row,
                "it has more than " + Limits.COLUMNS
                        + " columns, which is the limit. Remove those that are not needed.");
    }
}
