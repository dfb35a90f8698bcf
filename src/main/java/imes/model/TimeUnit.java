package imes.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The one unit that every rate, time and running cost of a scenario is in. */
public enum TimeUnit {
    HOUR(1),
    DAY(24),
    WEEK(7 * 24),
    MONTH(365 * 24 / 12),
    YEAR(365 * 24);

    /** What follows a text that names no unit, in a message. */
    public static final String ADVICE = " is not allowed. Enter hour, day, week, month or year.";

    private final int hours;

    TimeUnit(int hours) {
        this.hours = hours;
    }

    /** The name in files and on screen, such as {@code year}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** How many of {@code other} make one of this unit. */
    public double in(TimeUnit other) {
        return (double) hours / other.hours;
    }

    public static TimeUnit parse(String key) {
        return named(key).orElseThrow(() -> new InputException("timeUnit", Words.quote(key) + ADVICE));
    }

    public static Optional<TimeUnit> named(String key) {
        return Arrays.stream(values())
                .filter(unit -> unit.key().equalsIgnoreCase(Words.keyword(key)))
                .findFirst();
    }
}
