package imes.history;

import imes.model.CalendarUnit;
import java.time.LocalDate;
import java.util.Locale;

/** The length of the periods in which removals are counted. */
public enum PeriodLength {
    WEEK(CalendarUnit.WEEK, 1),
    MONTH(CalendarUnit.MONTH, 1),
    QUARTER(CalendarUnit.MONTH, 3),
    YEAR(CalendarUnit.MONTH, 12);

    private final CalendarUnit unit;
    private final int units;

    PeriodLength(CalendarUnit unit, int units) {
        this.unit = unit;
        this.units = units;
    }

    /** The name in files and on screen. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Months are of equal length here, as they are in every rate. */
    public double in(CalendarUnit other) {
        return units * unit.in(other);
    }

    /** The day that is so many periods after another. */
    public LocalDate after(LocalDate day, long periods) {
        return this == WEEK ? day.plusWeeks(periods) : day.plusMonths(periods * units);
    }
}
