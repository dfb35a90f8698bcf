package imes.io.sheet;

import imes.text.NumberText;
import imes.text.Words;

/**
 * One cell as its file has it.
 *
 * @param raw the text; empty for a number, unless its format pads it with zeros
 */
public record SheetCell(Kind kind, String raw, double number) {
    public static final SheetCell EMPTY = text("");

    /** A workbook says which of its cells are numbers, and which of those it shows as percentages. */
    public enum Kind {
        TEXT,
        NUMBER,
        PERCENT
    }

    public static SheetCell text(String text) {
        return new SheetCell(Kind.TEXT, text, Double.NaN);
    }

    public String text() {
        return kind == Kind.TEXT || !raw.isEmpty() ? raw : NumberText.plain(number);
    }

    public boolean isBlank() {
        return kind == Kind.TEXT
                && (raw.isEmpty()
                        || (!Character.isLetterOrDigit(raw.charAt(0))
                                && Words.name(raw).isEmpty()));
    }
}
