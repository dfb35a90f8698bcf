package imes.tables;

import imes.model.CalendarUnit;
import imes.text.InputException;
import imes.text.Words;
import java.util.Arrays;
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
}
