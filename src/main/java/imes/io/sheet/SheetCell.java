package imes.io.sheet;

import imes.text.NumberText;
import imes.text.Numbers;
import imes.text.Words;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * One cell, as a person reads it.
 *
 * @param raw the text, or the error; empty for a number
 * @param number for a duration, in hours
 * @param merge the block that the cell is part of
 * @param day of a date
 */
public record SheetCell(
        Kind kind, String raw, double number, CellFormat format, Optional<Merge> merge, Optional<LocalDate> day) {
    private SheetCell(Kind kind, String raw, double number, CellFormat format, Optional<Merge> merge) {
        this(kind, raw, number, format, merge, Optional.empty());
    }

    public static final SheetCell EMPTY = text("");

    /** As Excel and LibreOffice write them into a CSV file, in English, German, French, Spanish and Italian. */
    private static final Pattern ERROR = Pattern.compile(
            "#(?:N/[AD]|NV|(?:REF|VALUE|DIV/0|NULL|NUM|SPILL|CALC|BEZUG|WERT|ZAHL|VALEUR|NOMBRE|RIF|VALORE|¡REF|¡VALOR)!|(?:NAME|NOM|NOME|¿NOMBRE)\\?)|Err:\\d{3}");

    /** What a cell holds. Only a workbook tells numbers from text. */
    public enum Kind {
        TEXT,
        NUMBER,
        PERCENT,
        DURATION,
        DATE,
        /** A formula that failed, or was never calculated. */
        ERROR
    }

    public static SheetCell text(String text) {
        boolean error = (text.startsWith("#") || text.startsWith("Err:"))
                && ERROR.matcher(text).matches();
        return new SheetCell(error ? Kind.ERROR : Kind.TEXT, text, Double.NaN, CellFormat.GENERAL, Optional.empty());
    }

    static SheetCell error(String text) {
        return new SheetCell(Kind.ERROR, text, Double.NaN, CellFormat.GENERAL, Optional.empty());
    }

    static SheetCell uncalculated(String formula) {
        return error("=" + formula + " (never calculated)");
    }

    /** A spreadsheet turns 1.5 into a date unasked, so a date is never taken for its serial number. */
    static SheetCell date(String written) {
        try {
            return date(written, Optional.of(LocalDate.parse(written.replaceFirst("T.*", ""))));
        } catch (DateTimeParseException e) {
            return date(written, Optional.empty());
        }
    }

    private static SheetCell date(String written, Optional<LocalDate> day) {
        return new SheetCell(
                Kind.DATE, "a date or time (" + written + ")", Double.NaN, CellFormat.GENERAL, Optional.empty(), day);
    }

    /** The day that a spreadsheet counts by this number. */
    public static LocalDate dayOf(int serial) {
        return LocalDate.of(1899, 12, 30).plusDays(serial);
    }

    static SheetCell number(double number, CellFormat format) {
        Kind kind = format.kind(number);
        return kind == Kind.DATE
                ? date("serial " + NumberText.plain(number), Optional.of(dayOf((int) number)))
                : new SheetCell(
                        kind,
                        "",
                        kind == Kind.DURATION ? Numbers.rounded(number * 24, 12) : number,
                        format,
                        Optional.empty());
    }

    SheetCell within(Merge block) {
        return new SheetCell(kind, raw, number, format, Optional.of(block), day);
    }

    /** For messages: a number with every digit, whatever its format. */
    public String text() {
        return switch (kind) {
            case TEXT, DATE, ERROR -> raw;
            case NUMBER -> NumberText.plain(number);
            case PERCENT -> NumberText.plain(Numbers.rounded(100 * number, 14)) + "%";
            case DURATION -> NumberText.plain(number) + " hours";
        };
    }

    /** For names: what the sheet shows, such as 004512-01 for the number 451201. */
    public String shown() {
        return kind == Kind.NUMBER ? format.show(number) : text();
    }

    public boolean isNumeric() {
        return !Double.isNaN(number);
    }

    public boolean isBlank() {
        return kind == Kind.TEXT
                && (raw.isEmpty()
                        || (!Character.isLetterOrDigit(raw.charAt(0))
                                && Words.name(raw).isEmpty()));
    }
}
