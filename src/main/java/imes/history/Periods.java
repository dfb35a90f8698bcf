package imes.history;

import imes.model.CalendarUnit;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/**
 * A run of periods. The first starts on {@code from}, and the last may be cut short.
 *
 * @param end the day after the last one that was observed
 */
public record Periods(LocalDate from, PeriodLength length, LocalDate end) {

    public Periods {
        if (!end.isAfter(from)) {
            throw new IllegalArgumentException("No day lies from " + from + " to before " + end);
        }
    }

    /** So many whole periods. */
    public static Periods of(LocalDate from, PeriodLength length, int count) {
        return new Periods(from, length, length.after(from, count));
    }

    public int size() {
        return indexOf(lastDay()) + 1;
    }

    public LocalDate lastDay() {
        return end.minusDays(1);
    }

    public LocalDate start(int index) {
        return length.after(from, index);
    }

    /** The period that holds a day. It is negative before the first, and counts on after the last. */
    public int indexOf(LocalDate day) {
        int index = (int) (ChronoUnit.DAYS.between(from, day) / length.in(CalendarUnit.DAY));
        while (start(index).isAfter(day)) {
            index--;
        }
        while (!start(index + 1).isAfter(day)) {
            index++;
        }
        return index;
    }

    /** The periods from the start of the first to the start of a day, with a share of the one that holds it. */
    public double position(LocalDate day) {
        int index = indexOf(day);
        return index
                + (double) ChronoUnit.DAYS.between(start(index), day)
                        / ChronoUnit.DAYS.between(start(index), start(index + 1));
    }

    /** The share of a period that was observed: 1, unless it is the last and is cut short. */
    public double observed(int index) {
        return Math.min(1, position(end) - index);
    }

    /** The time that was observed. */
    public double span(CalendarUnit unit) {
        return position(end) * length.in(unit);
    }
}
