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

    private static final int DAYS_TO_1904 = 1_462;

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

    public static SheetCell of(double number) {
        return number(number, CellFormat.GENERAL);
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
            return date(written, Optional.of(LocalDate.parse(written.replaceFirst("[T ].*", ""))));
        } catch (DateTimeParseException e) {
            return date(written, Optional.empty());
        }
    }

    /** Systems write day 0, or the last day of 9999, where there is no date. */
    private static SheetCell date(String written, Optional<LocalDate> day) {
        return new SheetCell(
                Kind.DATE,
                "a date or time (" + written + ")",
                Double.NaN,
                CellFormat.GENERAL,
                Optional.empty(),
                day.filter(known -> isLikelyYear(known.getYear())));
    }

    /** Whether a list of parts or removals could mean this year. */
    public static boolean isLikelyYear(int year) {
        return year >= 1950 && year < 2200;
    }

    /** The day that a spreadsheet counts by this number. */
    public static LocalDate dayOf(int serial) {
        return LocalDate.of(1899, 12, 30).plusDays(serial);
    }

    static SheetCell number(double number, CellFormat format) {
        return number(number, format, false);
    }

    /** Some workbooks count their days from 1904. Their bare numbers keep that day too, in case they are dates. */
    static SheetCell number(double number, CellFormat format, boolean from1904) {
        Kind kind = format.kind(number);
        Optional<LocalDate> day = Optional.empty();
        if (from1904 || kind == Kind.DATE) {
            day = Optional.of(dayOf((int) number).plusDays(from1904 ? DAYS_TO_1904 : 0));
        }
        if (kind == Kind.DATE) {
            return date("serial " + NumberText.plain(number), day);
        }
        if (kind == Kind.NUMBER && format.literal().equals("%")) {
            // The sign is only text in the format, so the number is the percentage itself.
            return new SheetCell(Kind.PERCENT, "", Numbers.rounded(number / 100, 15), format, Optional.empty());
        }
        return new SheetCell(
                kind,
                "",
                kind == Kind.DURATION ? Numbers.rounded(number * 24, 12) : number,
                format,
                Optional.empty(),
                day);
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

    /** For headers and previews: as it is shown, but a date as 2025-03-31. */
    public String label() {
        return kind == Kind.DATE ? day.map(LocalDate::toString).orElse(raw) : shown();
    }

    /** For months: its {@link #text}, but a date as 2025-03-31. */
    public String asDate() {
        return (kind == Kind.DATE ? label() : text()).strip();
    }

    public boolean isNumeric() {
        return !Double.isNaN(number);
    }

    /** Whether it is a number, or text that spells one with either decimal mark. */
    public boolean spellsNumber() {
        return isNumeric()
                || (kind == Kind.TEXT
                        && (NumberText.parse(raw, '.').isPresent()
                                || NumberText.parse(raw, ',').isPresent()));
    }

    public boolean isBlank() {
        return kind == Kind.TEXT
                && (raw.isEmpty()
                        || (!Character.isLetterOrDigit(raw.charAt(0))
                                && Words.name(raw).isEmpty()));
    }
}
