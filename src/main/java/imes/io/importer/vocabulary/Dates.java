package imes.io.importer.vocabulary;

import imes.io.sheet.SheetCell;
import imes.text.Months;
import imes.text.Words;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads a day in any common spelling. */
public final class Dates {
    private static final Pattern TIME = Pattern.compile(
            "(?i)[T\\h,]*\\b\\d{1,2}(?::\\d{2}(?::\\d{2}(?:[.,]\\d+)?)?|\\.\\d{2}\\.\\d{2}\\.\\d{3,})\\h*(?:[ap]\\.?\\h?m\\b\\.?)?\\h*(?:z\\b|utc|gmt)?(?:\\h*[-+]\\d{1,2}(?::?\\d{2})?$)?|T\\d{2}:.*");
    private static final Pattern ORDINAL = Pattern.compile("(?:[12]\\d|3[0-2]|20\\d\\d-?)[0-3]\\d\\d");
    private static final Pattern PART = Pattern.compile("\\d+|\\p{L}{3,}");

    /** The days that a bare number may count from 1900: from 1990 to 2119. A smaller one is a year and its day, as 24192 is. */
    private static final int FIRST_SERIAL = 33_000;

    private static final int LAST_SERIAL = 80_000;

    private Dates() {}

    /** The ways to read one cell. They differ only for a date in numbers that does not start with a year of four digits. */
    public record Readings(
            Optional<LocalDate> dayFirst, Optional<LocalDate> monthFirst, Optional<LocalDate> yearFirst) {
        static final Readings NONE = of(Optional.empty());

        static Readings of(Optional<LocalDate> day) {
            return new Readings(day, day, day);
        }
    }

    public static Readings read(SheetCell cell) {
        if (cell.kind() == SheetCell.Kind.DATE) {
            return Readings.of(cell.day());
        }
        String text = TIME.matcher(Words.keyword(cell.text())).replaceAll(" ").strip();
        if (isOrdinal(cell)) {
            String digits = text.replace("-", "");
            int year = Integer.parseInt(digits.substring(0, digits.length() - 3)) + (digits.length() == 5 ? 2000 : 0);
            int day = Integer.parseInt(digits.substring(digits.length() - 3));
            return day >= 1 && day <= Year.of(year).length()
                    ? Readings.of(Optional.of(LocalDate.ofYearDay(year, day)))
                    : Readings.NONE;
        }
        if (text.matches("\\d{5}(?:[.,]\\d+)?")) {
            int serial = Integer.parseInt(text.substring(0, 5));
            return Readings.of(Optional.of(serial)
                    .filter(days -> days >= FIRST_SERIAL && days <= LAST_SERIAL)
                    .map(days -> cell.day().orElseGet(() -> SheetCell.dayOf(days))));
        }
        List<String> parts = PART.matcher(text.replaceFirst("^(\\d{4})(\\d{2})(\\d{2})$", "$1-$2-$3")
                        .toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .toList();
        List<String> numbers =
                parts.stream().filter(part -> part.matches("\\d{1,4}")).toList();
        // A weekday may spell a month too, as "mar" does, and stands before it.
        Optional<Integer> month =
                parts.stream().flatMap(part -> Months.named(part).stream()).reduce((first, last) -> last);
        if (month.isPresent() && numbers.size() == 2) {
            int year = numbers.get(0).length() == 4 ? 0 : 1;
            return Readings.of(day(numbers.get(year), month.get().toString(), numbers.get(1 - year)));
        }
        return numbers.size() == 3 ? inNumbers(numbers, text.contains(".")) : Readings.NONE;
    }

    /** Whether it is a year and the day of that year, as 24192 and 2024-192 are. */
    public static boolean isOrdinal(SheetCell cell) {
        return ORDINAL.matcher(Words.keyword(cell.text())).matches();
    }

    /** Nobody writes the month first with dots. */
    private static Readings inNumbers(List<String> numbers, boolean dotted) {
        Optional<LocalDate> yearFirst = day(numbers.get(0), numbers.get(1), numbers.get(2));
        Optional<LocalDate> dayFirst = day(numbers.get(2), numbers.get(1), numbers.get(0));
        return numbers.get(0).length() == 4
                ? Readings.of(yearFirst)
                : new Readings(
                        dayFirst, dotted ? dayFirst : day(numbers.get(2), numbers.get(0), numbers.get(1)), yearFirst);
    }

    private static Optional<LocalDate> day(String year, String month, String day) {
        int number = Integer.parseInt(year);
        int full = year.length() == 4 ? number : number + (number < 70 ? 2000 : 1900);
        return Optional.of(Integer.parseInt(month))
                .filter(each -> each >= 1 && each <= 12 && year.length() % 2 == 0 && SheetCell.isLikelyYear(full))
                .map(each -> YearMonth.of(full, each))
                .filter(each -> each.isValidDay(Integer.parseInt(day)))
                .map(each -> each.atDay(Integer.parseInt(day)));
    }
}
