package imes.benchmark;

import imes.optimize.time.ScheduleEnumeration;
import imes.testing.TimeCases;
import imes.testing.TimeCases.Kind;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** How much dearer small schedules are than the best that enumeration finds. {@code -Donly} is a pattern for whole names of kinds. */
final class SchedulePlanStudy {
    private static final int CASES = Integer.getInteger("cases", 20);
    private static final int FIRST = Integer.getInteger("first", 0);
    private static final String ONLY = System.getProperty("only", ".*");

    private SchedulePlanStudy() {}

    /** With a hub or with batches there are too many schedules to try more than the levels next to the plan's. */
    static void againstEnumeration() {
        for (Kind kind : List.of(Kind.AMPLE, Kind.BUSY, Kind.OVERLOADED, Kind.BATCHES, Kind.HUBS)) {
            if (kind.label().matches(ONLY)) {
                double[] excess = IntStream.range(FIRST, FIRST + CASES)
                        .mapToDouble(seed -> new ScheduleEnumeration(
                                        new TimeCases(seed, kind).tiny(),
                                        kind == Kind.HUBS || kind == Kind.BATCHES ? 1 : 2)
                                .excess())
                        .toArray();
                System.out.printf(
                        "%s: the best in %d of %d cases; %.2f%% dearer on average and %.2f%% at worst; not the best: %s%n",
                        kind.label(),
                        Arrays.stream(excess).filter(each -> each < 1e-9).count(),
                        CASES,
                        100 * Arrays.stream(excess).average().orElseThrow(),
                        100 * Arrays.stream(excess).max().orElseThrow(),
                        IntStream.range(0, CASES)
                                .filter(i -> !(excess[i] < 1e-9))
                                .mapToObj(i -> "%d %.1f%%".formatted(FIRST + i, 100 * excess[i]))
                                .toList());
            }
        }
    }
}
