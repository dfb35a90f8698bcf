package imes.io.importer.tables;

import imes.history.Periods;
import imes.history.Tally;
import imes.model.CalendarUnit;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What one list shows of one part's removals.
 *
 * @param bySite under each site's name as the list has it, or under an empty name
 * @param unrecorded for some of those sites, the periods that nobody counted
 */
record Observed(Span span, Map<String, Tally> bySite, Map<String, BitSet> unrecorded) {

    /**
     * The time that a list covers.
     *
     * @param days what the hours at risk are worked out from
     * @param sureFrom the first day that it is known to cover. The periods start before it where their start is inferred
     * @param sureEnd the day after the last such day
     */
    record Span(Periods periods, double days, LocalDate sureFrom, LocalDate sureEnd) {
        static Span of(Periods periods) {
            return new Span(periods, periods.span(CalendarUnit.DAY), periods.from(), periods.end());
        }
    }

    static Tally sum(Periods periods, Collection<Tally> tallies) {
        if (tallies.size() == 1) {
            return tallies.iterator().next();
        }
        return tallies.stream().allMatch(Observed::isDated)
                ? Tally.of(
                        periods,
                        tallies.stream().flatMap(tally -> tally.log().stream()).toList())
                : new Tally(
                        IntStream.range(0, periods.size())
                                .mapToObj(i -> tallies.stream()
                                        .mapToInt(tally -> tally.counts().get(i))
                                        .sum())
                                .toList(),
                        List.of());
    }

    static boolean isDated(Tally tally) {
        return !tally.log().isEmpty() || tally.total() == 0;
    }
}
