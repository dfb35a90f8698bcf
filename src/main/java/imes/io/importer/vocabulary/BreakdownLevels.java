package imes.io.importer.vocabulary;

import imes.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the levels of an indented list: 1, 2, 3, or .1, ..2, or A, B, C, or outline numbers such as 1.2.1.
 *
 * @param outline whether a cell numbers its row within its parent, so that a bare 2 is the second row of the top level
 */
public record BreakdownLevels(boolean outline) {
    private static final Pattern OUTLINE = Pattern.compile("[1-9]\\d*(?:[.,]\\d+)+");

    /** A spreadsheet turns .1 into 0.1, and three dots into an ellipsis. */
    private static final Pattern COUNTED = Pattern.compile("(?:0[.,]|[.*_ -]*|l|level )(\\d{1,2})");

    /** From the cells of the whole column. */
    public static BreakdownLevels of(List<String> cells) {
        return new BreakdownLevels(
                cells.stream().anyMatch(cell -> OUTLINE.matcher(plain(cell)).matches()));
    }

    /** Whether cells could be the levels of an indented list: some row is inside another, and none skips a level. */
    public static boolean fit(List<String> cells) {
        BreakdownLevels levels = of(cells);
        List<Integer> depths = cells.stream()
                .flatMap(cell -> levels.depth(cell).stream().boxed())
                .toList();
        if (depths.isEmpty() || depths.get(0) > 1 || 2 * depths.size() < cells.size()) {
            return false;
        }
        for (int i = 1; i < depths.size(); i++) {
            if (depths.get(i) < depths.get(0) || depths.get(i) > depths.get(i - 1) + 1) {
                return false;
            }
        }
        return depths.contains(depths.get(0) + 1);
    }

    /** Empty for a cell that gives no level. */
    public OptionalInt depth(String cell) {
        String text = plain(cell);
        if (outline) {
            return text.matches("\\d+(?:[.,]\\d+)*")
                    ? OptionalInt.of(text.equals("0") ? 0 : text.split("[.,]", -1).length)
                    : OptionalInt.empty();
        }
        if (text.matches("[a-h]")) {
            return OptionalInt.of(text.charAt(0) - 'a' + 1);
        }
        Matcher counted = COUNTED.matcher(text);
        return counted.matches() ? OptionalInt.of(Integer.parseInt(counted.group(1))) : OptionalInt.empty();
    }

    private static String plain(String cell) {
        return Words.keyword(cell)
                .toLowerCase(Locale.ROOT)
                .replace("…", "...")
                .replaceFirst("(?<=\\d)(?:\\.|[.,]0+)$", "");
    }
}
