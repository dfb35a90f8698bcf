package imes.text;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a month as people type it. A day counts as its month. */
public final class Months {
    private static final Pattern TIME = Pattern.compile("[t\\h]\\h*\\d{1,2}:\\d\\d.*");
    private static final Pattern ORDINAL = Pattern.compile("(?<=\\d)(?:st|nd|rd|th)\\b|\\b(?:of|de)\\b");
    private static final Pattern ALLOWED = Pattern.compile("[\\p{L}\\d][\\p{L}\\d\\h.,/'’–-]*");
    private static final Pattern PART = Pattern.compile("\\d+|\\p{L}+");
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
    private static final int FIRST_YEAR = 1990;
    private static final int LAST_YEAR = 2199;

    /** Two digits below this, as in "March 15", are far more likely a day than a year. */
    private static final int FIRST_SHORT_YEAR = 20;

    private static final int LAST_SHORT_YEAR = 79;
    private static final Map<String, Integer> NAMES = names();

    private Months() {}

    /** Empty unless the text has exactly one meaning. */
    public static Optional<YearMonth> read(String text) {
        List<YearMonth> readings = readings(text);
        return readings.size() == 1 ? Optional.of(readings.get(0)) : Optional.empty();
    }

    /** The cause and remedy for a text that {@link #read} does not take. */
    public static String notAllowed(String text) {
        if (named(text.strip().toLowerCase(Locale.ROOT)).isPresent()) {
            return Words.quote(text) + " lacks its year. Enter it too, as in " + text.strip() + " 2027.";
        }
        List<String> readings = readings(text).stream().map(Months::inWords).toList();
        return Words.quote(text)
                + (readings.size() > 1
                        ? " could mean " + String.join(" or ", readings) + ". Enter the one that you mean in words."
                        : " is not a month. Enter a month with its year, such as 2027-03 or Mar 2027.");
    }

    /** Such as "March 2027". */
    public static String inWords(YearMonth month) {
        return month.getMonth().getDisplayName(TextStyle.FULL, Locale.ENGLISH) + " " + month.getYear();
    }

    /** From 1 to 12, for a name in lower case, full or short. */
    public static Optional<Integer> named(String name) {
        return Optional.ofNullable(NAMES.get(name));
    }

    /** Every month that a text could mean. */
    public static List<YearMonth> readings(String typed) {
        String text =
                TIME.matcher(Words.keyword(typed).toLowerCase(Locale.ROOT)).replaceFirst("");
        if (text.matches("[3-7]\\d{4}")) {
            return List.of(YearMonth.from(SERIAL_ZERO.plusDays(Integer.parseInt(text))));
        }
        if (text.length() > 40 || !ALLOWED.matcher(text).matches()) {
            return List.of();
        }
        String spaced = ORDINAL.matcher(text).replaceAll(" ").replaceFirst("^(\\d{4})m?(\\d\\d)(\\d\\d)?$", "$1 $2 $3");
        List<String> parts =
                PART.matcher(spaced).results().map(MatchResult::group).toList();
        List<String> numbers =
                parts.stream().filter(part -> part.matches("\\d{1,4}")).toList();
        List<Integer> names =
                parts.stream().flatMap(part -> named(part).stream()).toList();
        if (names.size() > 1 || names.size() + numbers.size() < parts.size()) {
            return List.of();
        }
        Stream<Optional<YearMonth>> found = names.isEmpty()
                ? inNumbers(numbers, text.contains("."))
                : withName(names.get(0).toString(), numbers, NAMES.containsKey(parts.get(0)));
        return found.flatMap(Optional::stream).distinct().sorted().toList();
    }

    /** "27 Mar" is a day with no year, while "Mar 27" is how spreadsheets show a month. */
    private static Stream<Optional<YearMonth>> withName(String month, List<String> numbers, boolean nameFirst) {
        if (numbers.size() == 1 && (nameFirst || numbers.get(0).length() == 4)) {
            return Stream.of(month(numbers.get(0), month, "1"));
        }
        if (numbers.size() != 2) {
            return Stream.empty();
        }
        int year = numbers.get(0).length() == 4 ? 0 : 1;
        return Stream.of(month(numbers.get(year), month, numbers.get(1 - year)));
    }

    /** Nobody writes the month before the day with dots. */
    private static Stream<Optional<YearMonth>> inNumbers(List<String> parts, boolean dotted) {
        if (parts.size() == 2 && parts.get(0).length() == 4) {
            // A spreadsheet turns 2027.10 into 2027.1.
            boolean cut = dotted && parts.get(1).equals("1");
            return Stream.of(month(parts.get(0), parts.get(1), "1"), month(parts.get(0), cut ? "10" : "0", "1"));
        }
        if (parts.size() == 2) {
            return Stream.of(month(parts.get(1), parts.get(0), "1"));
        }
        if (parts.size() != 3) {
            return Stream.empty();
        }
        Optional<YearMonth> dayFirst = month(parts.get(2), parts.get(1), parts.get(0));
        return Stream.of(
                month(parts.get(0), parts.get(1), parts.get(2)),
                dayFirst,
                dotted ? dayFirst : month(parts.get(2), parts.get(0), parts.get(1)));
    }

    private static Optional<YearMonth> month(String year, String month, String day) {
        int stated = Integer.parseInt(year);
        int full =
                year.length() == 2 && stated >= FIRST_SHORT_YEAR && stated <= LAST_SHORT_YEAR ? 2000 + stated : stated;
        return Optional.of(Integer.parseInt(month))
                .filter(each -> each >= 1 && each <= 12 && full >= FIRST_YEAR && full <= LAST_YEAR)
                .map(each -> YearMonth.of(full, each))
                .filter(each -> each.isValidDay(Integer.parseInt(day)));
    }

    /** Full and short, in English first and then the other languages that planners' systems write. */
    private static Map<String, Integer> names() {
        Map<String, Integer> months = new HashMap<>(Map.of("sept", 9, "mrz", 3));
        for (String language : List.of("en", "de", "fr", "es", "it", "pt", "nl", "sv", "no", "da", "pl", "tr")) {
            for (Month month : Month.values()) {
                Stream.of(TextStyle.FULL, TextStyle.SHORT, TextStyle.FULL_STANDALONE, TextStyle.SHORT_STANDALONE)
                        .map(style -> month.getDisplayName(style, Locale.forLanguageTag(language))
                                .toLowerCase(Locale.ROOT)
                                .replace(".", ""))
                        .filter(name -> name.matches("\\p{L}+"))
                        .forEach(name -> months.putIfAbsent(name, month.getValue()));
            }
        }
        return Map.copyOf(months);
    }
}
