package imes.io.importer.vocabulary;

import imes.io.sheet.SheetCell;
import imes.text.Months;
import imes.text.Words;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A week, month, quarter or year that a header names.
 *
 * @param index counts such periods, so that the next one's is one more
 * @param cycle how many there are in a year, where the header names no year; else 0
 * @param start its first day, which is in the year 0 where the header names none
 */
public record Period(ColumnUnit unit, long index, int cycle, LocalDate start) {
    private static final Pattern COUNT_WORDS =
            Pattern.compile("\\b(?:removals?|failures?|demands?|usage|issues?|consumption|qty|quantity|in|fy|cy)\\b");
    private static final Pattern YEAR = Pattern.compile("\\b(?:19|20)\\d\\d\\b");
    private static final Pattern NUMBERED =
            Pattern.compile("(q|qtr|quarter|w|wk|week|cw|kw|m|month) (\\d{1,2})(?: (\\d\\d))?");
    private static final Pattern NAMED = Pattern.compile("(?:(\\d\\d) )?(\\p{L}+)(?: (\\d\\d))?");

    /** Each period that a header could be. A date could stand for a week or a month, which only its neighbours tell. */
    public static List<Period> of(String header) {
        String words = Words.keyword(header)
                .toLowerCase(Locale.ROOT)
                .replaceAll("(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})|[^\\p{L}\\d]+", " ");
        String text = COUNT_WORDS
                .matcher(words)
                .replaceAll("")
                .strip()
                .replaceAll(" +", " ")
                .replaceFirst("^(20\\d\\d)([01]\\d)$", "$1 $2");
        Matcher year = YEAR.matcher(text);
        int number = year.find() ? Integer.parseInt(year.group()) : 0;
        String rest = year.replaceFirst("").strip();
        if (rest.isEmpty()) {
            return number == 0 ? List.of() : List.of(wholeYear(number));
        }
        if (number > 0 && rest.matches("0?[1-9]|1[0-2]")) {
            return List.of(within(ColumnUnit.MONTH, 12, number, Integer.parseInt(rest)));
        }
        Matcher numbered = NUMBERED.matcher(rest);
        if (numbered.matches()) {
            int of = year(number, numbered.group(3));
            int place = Integer.parseInt(numbered.group(2));
            return List.of(
                    switch (numbered.group(1).charAt(0)) {
                        case 'q' -> within(ColumnUnit.QUARTER, 4, of, place);
                        case 'm' -> within(ColumnUnit.MONTH, 12, of, place);
                        default -> week(of, place);
                    });
        }
        Matcher named = NAMED.matcher(rest);
        Optional<Integer> month = named.matches() ? Months.named(named.group(2)) : Optional.empty();
        if (month.isPresent() && (named.group(1) == null || (number == 0 && named.group(3) == null))) {
            return List.of(
                    within(ColumnUnit.MONTH, 12, year(year(number, named.group(1)), named.group(3)), month.get()));
        }
        return ofDate(text.length() < 6 ? "" : header);
    }

    private static List<Period> ofDate(String header) {
        Dates.Readings readings = Dates.read(SheetCell.text(header));
        return Stream.of(readings.dayFirst(), readings.monthFirst())
                .flatMap(Optional::stream)
                .flatMap(day -> Stream.of(
                        new Period(ColumnUnit.WEEK, Math.floorDiv(day.toEpochDay(), 7), 0, day),
                        within(ColumnUnit.MONTH, 12, day.getYear(), day.getMonthValue()),
                        within(ColumnUnit.QUARTER, 4, day.getYear(), (day.getMonthValue() + 2) / 3),
                        wholeYear(day.getYear())))
                .toList();
    }

    private static int year(int full, @Nullable String twoDigits) {
        return twoDigits == null ? full : 2000 + Integer.parseInt(twoDigits);
    }

    private static Period within(ColumnUnit unit, int perYear, int year, int place) {
        return new Period(
                unit,
                (long) year * perYear + place,
                year == 0 ? perYear : 0,
                LocalDate.of(year, 1, 1).plusMonths((place - 1L) * 12 / perYear));
    }

    private static Period wholeYear(int year) {
        return new Period(ColumnUnit.YEAR, year, 0, LocalDate.of(year, 1, 1));
    }

    /** ISO 8601: the first week holds 4 January. */
    private static Period week(int year, int place) {
        LocalDate monday = LocalDate.of(year, 1, 4).with(DayOfWeek.MONDAY).plusWeeks(place - 1L);
        return year == 0
                ? new Period(ColumnUnit.WEEK, place, 52, monday)
                : new Period(ColumnUnit.WEEK, Math.floorDiv(monday.toEpochDay() + 3, 7) + 1, 0, monday);
    }

    /** The length of the periods, if these headers name each period of some span once, in either direction. */
    public static Optional<ColumnUnit> lengthOfRun(List<String> headers) {
        List<List<Period>> all = headers.stream().map(Period::of).toList();
        for (Period first : all.get(0)) {
            for (int step : List.of(1, -1)) {
                if (IntStream.range(0, all.size())
                        .allMatch(i -> all.get(i).stream().anyMatch(period -> period.isAfter(first, i * step)))) {
                    return Optional.of(first.unit);
                }
            }
        }
        return Optional.empty();
    }

    public boolean namesYear() {
        return cycle == 0;
    }

    /** How many periods it follows another. Without a year, it is the next of its name, and 0 for the same name. */
    public long stepsAfter(Period earlier) {
        boolean afterWeek53 = unit == ColumnUnit.WEEK && earlier.index == 53 && index < 53;
        if (cycle == 0 || index >= earlier.index) {
            return index - earlier.index;
        }
        return afterWeek53 ? index : Math.floorMod(index - earlier.index, (long) cycle);
    }

    /** Whether a text has a month's name in it. */
    public static boolean namesMonth(String text) {
        return Stream.of(text.toLowerCase(Locale.ROOT).split("\\P{L}+", -1))
                .anyMatch(word -> Months.named(word).isPresent());
    }

    private boolean isAfter(Period first, int steps) {
        long miss = index - first.index - steps;
        return unit == first.unit && (cycle == 0 ? miss : miss % cycle) == 0;
    }
}
