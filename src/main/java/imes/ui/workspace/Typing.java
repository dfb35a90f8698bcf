package imes.ui.workspace;

import imes.model.CalendarUnit;
import imes.tables.Field;
import imes.tables.Quantity;
import imes.tables.Range;
import imes.text.Arithmetic;
import imes.text.NumberText;
import imes.text.Numbers;
import imes.text.Words;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A spreadsheet's habits, for what is typed into a cell or a box. */
public final class Typing {
    private static final Pattern FORMULA = Pattern.compile("=(.*?)(\\h*\\p{L}+\\.?)?");

    private Typing() {}

    /** The text with any formula worked out, and a percent sign where a share can only be a percentage. */
    public static String meant(Field field, String text, CalendarUnit unit) {
        String worked = workedOut(text);
        // Monthly holding rates lie on both sides of 1%, so there a bare number is never taken for a percentage.
        boolean share = field.quantity() == Quantity.SHARE
                || (field.quantity() == Quantity.SHARE_RATE && unit == CalendarUnit.YEAR);
        return share && bare(worked) > (field.range() == Range.SPREAD ? 2 : 1) ? worked.strip() + "%" : worked;
    }

    /** A number without a percent sign; NaN for anything else. */
    public static double bare(String text) {
        return Words.keyword(text).contains("%")
                ? Double.NaN
                : NumberText.parse(text, Locale.getDefault()).orElse(Double.NaN);
    }

    /** Such as "=8*2" or "=6*7 days". Anything else stays as it is. */
    public static String workedOut(String text) {
        Matcher formula = FORMULA.matcher(Words.keyword(text));
        OptionalDouble value =
                formula.matches() ? Arithmetic.evaluate(formula.group(1), Locale.getDefault()) : OptionalDouble.empty();
        return value.isPresent()
                ? Numbers.unrounded(value.getAsDouble()) + Objects.requireNonNullElse(formula.group(2), "")
                : text;
    }
}
