package imes.io.sheet;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running a user's text as a formula, by a leading apostrophe that reading takes off again. */
public final class FormulaGuard {
    /** Text that already starts with apostrophes gets one more, so that it too comes back whole. */
    private static final Pattern RISKY = Pattern.compile("'*[=+\\-@\\t\\r]");

    private static final Pattern AFTER_SEPARATOR = Pattern.compile("[;,|\\t\\r\\n](?=['\"]*[=+\\-@])");
    private static final Pattern GUARDED_AFTER_SEPARATOR = Pattern.compile("([;,|\\t\\r\\n])'(?=['\"]*[=+\\-@])");
    private static final Pattern EXCEL_TEXT = Pattern.compile("=\"([^\"]*)\"");

    private FormulaGuard() {}

    public static String guard(String text) {
        return RISKY.matcher(text).lookingAt() ? "'" + text : text;
    }

    /** A spreadsheet may split a file at another separator than ours, so every place where a cell could start is guarded. */
    static String guardInFile(String text) {
        return guard(AFTER_SEPARATOR.matcher(text).replaceAll("$0'"));
    }

    static String unguardInFile(String text) {
        return text.indexOf('\'') < 0
                ? unguard(text)
                : GUARDED_AFTER_SEPARATOR.matcher(unguard(text)).replaceAll("$1");
    }

    /** Also unwraps {@code ="004512"}, which other programs write to keep leading zeros. */
    public static String unguard(String text) {
        if (text.startsWith("'") && RISKY.matcher(text).lookingAt()) {
            return text.substring(1);
        }
        return text.startsWith("=") && EXCEL_TEXT.matcher(text).matches() ? text.substring(2, text.length() - 1) : text;
    }
}
