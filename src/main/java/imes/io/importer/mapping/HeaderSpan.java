package imes.io.importer.mapping;

import imes.text.InputException;
import imes.text.Words;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The rows of a sheet's header, counted from 1. */
public record HeaderSpan(int first, int last) {
    public static final HeaderSpan NONE = new HeaderSpan(0, 0);

    /** Reads "3", "1-3" or "none". */
    public static HeaderSpan parse(String text) {
        if (text.strip().equalsIgnoreCase("none")) {
            return NONE;
        }
        Matcher rows = Pattern.compile("([1-9]\\d{0,6})(?: *(?:-|–|\\.\\.|to) *(\\d{1,7}))?")
                .matcher(text.strip());
        if (rows.matches()) {
            int first = Integer.parseInt(rows.group(1));
            int last = rows.group(2) == null ? first : Integer.parseInt(rows.group(2));
            if (last >= first) {
                return new HeaderSpan(first, last);
            }
        }
        throw new InputException(
                "", Words.quote(text) + " names no header rows. Enter a row such as 3, rows such as 1-3, or none.");
    }

    /** The inverse of {@link #parse}. */
    public String format() {
        if (equals(NONE)) {
            return "none";
        }
        return first == last ? String.valueOf(first) : first + "-" + last;
    }

    public boolean holds(int row) {
        return row >= first && row <= last;
    }
}
