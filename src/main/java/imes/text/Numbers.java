package imes.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;

/** Numbers as people read them, in the user's locale. */
public final class Numbers {
    /** From here up, a sum's decimals are noise. */
    public static final double LARGE_SUM = 10_000;

    /** From here up, a modelled sum has more digits than are known. */
    public static final double LARGE_ESTIMATE = 1_000;

    private static final int SIGNIFICANT = 4;

    /** Making a format takes far longer than using one, and a table shows thousands of numbers. */
    private static final ThreadLocal<Map<Locale, NumberFormat>> FORMATS = ThreadLocal.withInitial(HashMap::new);

    private Numbers() {}

    public static String fixed(double value, int decimals) {
        return format(value, decimals, decimals);
    }

    public static String money(double value) {
        return fixed(value, Math.abs(value) >= LARGE_SUM ? 0 : 2);
    }

    /** A sum that a model has worked out. A small one keeps its decimals, as the paper's are printed. */
    public static String estimate(double value) {
        return Math.abs(value) >= LARGE_ESTIMATE ? wholeEstimate(value) : money(value);
    }

    /** To the three digits that a model's inputs can bear, with no decimals. */
    public static String wholeEstimate(double value) {
        return fixed(Math.abs(value) >= LARGE_ESTIMATE ? rounded(value, 3) : value, 0);
    }

    /** One decimal. A share below 1 never reads as 100%. */
    public static String percent(double share) {
        return percent(share, 1);
    }

    public static String percent(double share, int decimals) {
        double highest = 100 - Math.pow(10, -decimals);
        return fixed(share < 1 ? Math.min(100 * share, highest) : 100 * share, decimals) + "%";
    }

    /** A share that the user chose, such as "95%" or "99.95%". */
    public static String target(double share) {
        return format(100 * share, 0, share > 0.9999 ? 12 : 2) + "%";
    }

    /** Four significant digits, and every digit before the decimal mark. */
    public static String brief(double value) {
        int magnitude = value == 0 ? 0 : (int) Math.floor(Math.log10(Math.abs(value)));
        return format(value, 0, Math.max(0, Math.min(12, SIGNIFICANT - 1 - magnitude)));
    }

    /** To this many significant decimal digits. */
    public static double rounded(double value, int digits) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue()
                : value;
    }

    /** With a sign that shows the direction of a change; a change too small to show has none. */
    public static String signed(double change, DoubleFunction<String> format) {
        String size = format.apply(Math.abs(change));
        return size.equals(format.apply(0)) ? size : (change > 0 ? "+" : "-") + size;
    }

    /** A sum as an input cell shows it. */
    public static String amount(double value) {
        return value >= 100 ? format(value, 0, 2) : brief(value);
    }

    /** A share as a percentage with every digit. */
    public static String unroundedPercent(double share) {
        return local(
                BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString() + "%");
    }

    /** Every digit and no thousands marks, as a spreadsheet in the same locale takes it. */
    public static String unrounded(double value) {
        return local(NumberText.plain(value));
    }

    private static String local(String text) {
        return DecimalFormatSymbols.getInstance().getDecimalSeparator() == ',' ? text.replace('.', ',') : text;
    }

    private static String format(double value, int fewestDecimals, int mostDecimals) {
        NumberFormat format = FORMATS.get()
                .computeIfAbsent(Locale.getDefault(Locale.Category.FORMAT), NumberFormat::getNumberInstance);
        format.setMinimumFractionDigits(fewestDecimals);
        format.setMaximumFractionDigits(mostDecimals);
        format.setRoundingMode(RoundingMode.HALF_UP);
        return format.format(value);
    }
}
