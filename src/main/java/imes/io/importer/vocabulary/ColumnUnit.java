package imes.io.importer.vocabulary;

import static java.util.stream.Collectors.joining;

import imes.model.CalendarUnit;
import imes.text.InputException;
import imes.text.Words;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The unit of time in a column: of its times, or that its rates and costs are counted over. */
public enum ColumnUnit {
    MINUTE("minute", 1 / 60.0, "minute minutes mins"),
    HOUR("hour", 1, "hour hours hourly hr hrs h"),
    DAY("day", 24, "day days daily d"),
    WEEK("week", 168, "week weeks weekly wk wks w"),
    MONTH("month", 730, "month months monthly mo mos mth mths"),
    QUARTER("quarter", 2190, "quarter quarters quarterly qtr"),
    YEAR("year", 8760, "year years yearly annual annually annum yr yrs y pa"),
    RUNNING_HOUR("operating hour", 1, "fh oh"),
    HUNDRED_RUNNING_HOURS("100 operating hours", 100, "hfh"),
    THOUSAND_RUNNING_HOURS("1000 operating hours", 1e3, "kfh"),
    MILLION_RUNNING_HOURS("million operating hours", 1e6, "fpmh"),
    BILLION_RUNNING_HOURS("billion operating hours", 1e9, "fit fits");

    private final String key;
    private final double hours;
    private final String words;

    ColumnUnit(String key, double hours, String words) {
        this.key = key;
        this.hours = hours;
        this.words = " " + words + " ";
    }

    public String key() {
        return key;
    }

    public double hours() {
        return hours;
    }

    /** Whether only the hours that a unit runs count, not the calendar. */
    public boolean running() {
        return compareTo(RUNNING_HOUR) >= 0;
    }

    public static Optional<ColumnUnit> forWord(String word) {
        return Arrays.stream(values())
                .filter(period -> period.key.equals(word) || period.words.contains(" " + word + " "))
                .findFirst();
    }

    /** Empty for minutes, quarters and operating hours. */
    public Optional<CalendarUnit> calendarUnit() {
        return Stream.of(CalendarUnit.values())
                .filter(unit -> unit.name().equals(name()))
                .findFirst();
    }

    public static ColumnUnit of(CalendarUnit unit) {
        return valueOf(unit.name());
    }

    public static ColumnUnit named(String key) {
        return forWord(key.strip().toLowerCase(Locale.ROOT))
                .orElseThrow(() -> new InputException(
                        "",
                        Words.quote(key) + " is no unit. Enter one of: percent, permille, fraction, thousands, "
                                + Arrays.stream(values()).map(ColumnUnit::key).collect(joining(", ")) + "."));
    }
}
