package imes.tables;

import imes.model.CalendarUnit;
import imes.text.InputException;
import imes.text.Words;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Reads the name of a unit of time. */
public final class UnitNames {
    /** What follows a text that names no unit, in a message. */
    public static final String ADVICE = " is not allowed. Enter hour, day, week, month or year.";

    private UnitNames() {}

    public static CalendarUnit parse(String key) {
        return named(key).orElseThrow(() -> new InputException("timeUnit", Words.quote(key) + ADVICE));
    }

    public static Optional<CalendarUnit> named(String key) {
        return Arrays.stream(CalendarUnit.values())
                .filter(unit -> unit.key().equalsIgnoreCase(Words.keyword(key)))
                .findFirst();
    }

    /** Also takes plurals and the usual short forms. */
    static Optional<CalendarUnit> abbreviated(String word) {
        return Optional.ofNullable(
                switch (word.toLowerCase(Locale.ROOT)) {
                    case "hour", "hours", "hr", "hrs", "h" -> CalendarUnit.HOUR;
                    case "day", "days", "d" -> CalendarUnit.DAY;
                    case "week", "weeks", "wk", "wks", "w" -> CalendarUnit.WEEK;
                    case "month", "months", "mo", "mos", "mth", "mths" -> CalendarUnit.MONTH;
                    case "year", "years", "yr", "yrs", "y" -> CalendarUnit.YEAR;
                    default -> null;
                });
    }
}
