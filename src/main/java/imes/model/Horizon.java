package imes.model;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;

/** The months that a schedule covers, both ends included. They are of equal length, and are numbered from 0. */
public record Horizon(YearMonth from, YearMonth to) {
    public int months() {
        return indexOf(to) + 1;
    }

    /** The number may lie outside the horizon. */
    public YearMonth month(int index) {
        return from.plusMonths(index);
    }

    /** Below 0 for a month before the horizon. */
    public int indexOf(YearMonth month) {
        return Math.toIntExact(from.until(month, ChronoUnit.MONTHS));
    }
}
