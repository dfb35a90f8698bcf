package imes.model;

import java.util.Locale;

/** The one unit that every rate, time and running cost of a scenario is in. */
public enum CalendarUnit {
    HOUR(1),
    DAY(24),
    WEEK(7 * 24),
    MONTH(365 * 24 / 12),
    YEAR(365 * 24);

    private final int hours;

    CalendarUnit(int hours) {
        this.hours = hours;
    }

    /** The name in files and on screen, such as {@code year}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** How many of {@code other} make one of this unit. */
    public double in(CalendarUnit other) {
        return (double) hours / other.hours;
    }
}
