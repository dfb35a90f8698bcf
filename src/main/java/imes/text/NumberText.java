package imes.text;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The one strict reader of numbers that people write. Text that is no number never becomes one. */
public final class NumberText {
    private static final int LONGEST = 400;
    private static final Pattern WITH_POINT = syntax("\\.", ",");
    private static final Pattern WITH_COMMA = syntax(",", "\\.");

    private NumberText() {}

    /** Thousands come in whole groups of three after a digit other than 0, so "1.30" is never 130. */
    private static Pattern syntax(String decimal, String thousands) {
        String grouped = "[1-9]\\d{0,2}(?<gap>[" + thousands + "'’\\h])\\d{3}(?:\\k<gap>\\d{3})*";
        return Pattern.compile("(?<sign>[-+−])?(?:\\p{Sc}\\h*)?(?=" + decimal + "?\\d)(?<whole>" + grouped + "|\\d*)"
                + "(?:" + decimal + "(?<fraction>\\d*))?(?<exponent>[eE][-+]?\\d{1,3})?\\h*(?:(?<percent>%)|\\p{Sc})?");
    }

    /** Reads by the locale's decimal mark, or by the other mark if only that gives a number. */
    public static OptionalDouble parse(String text, Locale locale) {
        boolean comma = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',';
        OptionalDouble own = parse(text, comma ? ',' : '.');
        return own.isPresent() ? own : parse(text, comma ? '.' : ',');
    }

    /** Reads with a given decimal mark. Takes thousands marks, an exponent, and a currency or percent sign. */
    public static OptionalDouble parse(String text, char decimalMark) {
        Matcher match = (decimalMark == ',' ? WITH_COMMA : WITH_POINT).matcher(Words.keyword(text));
        if (text.length() > LONGEST || !match.matches()) {
            return OptionalDouble.empty();
        }
        String whole = match.group("gap") == null
                ? match.group("whole")
                : match.group("whole").replace(match.group("gap"), "");
        BigDecimal number = new BigDecimal("0" + whole + "." + Objects.requireNonNullElse(match.group("fraction"), "")
                + "0" + Objects.requireNonNullElse(match.group("exponent"), ""));
        if (match.group("sign") != null && !match.group("sign").equals("+")) {
            number = number.negate();
        }
        double value = (match.group("percent") == null ? number : number.movePointLeft(2)).doubleValue();
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** Whether the two decimal marks read the text as different numbers, as they do "1,250". */
    public static boolean ambiguous(String text) {
        OptionalDouble point = parse(text, '.');
        OptionalDouble comma = parse(text, ',');
        return point.isPresent() && comma.isPresent() && !point.equals(comma);
    }

    /** Such as "1250 or 1.25", for text that is {@link #ambiguous}. */
    public static String readings(String text) {
        return plain(parse(text, '.').orElseThrow()) + " or "
                + plain(parse(text, ',').orElseThrow());
    }

    /** As {@link #plain}, with a last zero where three decimals could pass for thousands. */
    public static String unmistakable(double value) {
        return ambiguous(plain(value)) ? plain(value) + "0" : plain(value);
    }

    /** Every digit, with a point and no thousands marks, as files and flags take it. */
    public static String plain(double value) {
        if (!Double.isFinite(value) || (value != 0 && (Math.abs(value) < 1e-9 || Math.abs(value) >= 1e16))) {
            return Double.toString(value);
        }
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
