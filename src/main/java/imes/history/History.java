package imes.history;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/**
 * One part's removals by period. Every list has a value for each period.
 *
 * @param all the removals at all bases together
 * @param byBase those of them whose base is known. A base that is not named had none of those
 * @param hours the hours that all its units ran in each period; empty if the fleet did not change. A period of 0 hours was
 *     not observed, and has no removals
 */
public record History(Periods periods, Tally all, Map<String, Tally> byBase, List<Double> hours) {

    public History {
        byBase = Map.copyOf(byBase);
        hours = List.copyOf(hours);
    }

    /** Of a steady fleet, with no bases and no dates. */
    public static History of(LocalDate from, PeriodLength length, List<Integer> counts) {
        return new History(Periods.of(from, length, counts.size()), new Tally(counts, List.of()), Map.of(), List.of());
    }
}
