package imes.history;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The removals of one part, at one base or at all together.
 *
 * @param counts the units removed in each period
 * @param log the same units by date, earliest first; empty where only the counts are known
 */
public record Tally(List<Integer> counts, List<Removal> log) {

    public Tally {
        counts = List.copyOf(counts);
        log = List.copyOf(log);
    }

    /** Of a log whose dates all lie within the periods. */
    public static Tally of(Periods periods, List<Removal> log) {
        int[] counts = new int[periods.size()];
        log.forEach(removal -> counts[periods.indexOf(removal.date())] += removal.quantity());
        return new Tally(
                Arrays.stream(counts).boxed().toList(),
                log.stream().sorted(Comparator.comparing(Removal::date)).toList());
    }

    public long total() {
        return counts.stream().mapToLong(Integer::longValue).sum();
    }

    /** Of the first of its periods. */
    Tally within(Periods earlier) {
        return new Tally(
                counts.subList(0, earlier.size()),
                log.stream()
                        .filter(removal -> removal.date().isBefore(earlier.end()))
                        .toList());
    }
}
