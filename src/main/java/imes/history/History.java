package imes.history;

import imes.model.CalendarUnit;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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

    /** The months that each period counts for, at the fleet's mean size. */
    public double[] exposures() {
        int last = all.counts().size() - 1;
        double[] months = new double[last + 1];
        Arrays.fill(months, periods.length().in(CalendarUnit.MONTH));
        months[last] *= periods.observed(last);
        if (hours.isEmpty()) {
            return months;
        }
        double observed = IntStream.rangeClosed(0, last)
                .mapToDouble(period -> hours.get(period) == 0 ? 0 : months[period])
                .sum();
        double total = hours.stream().mapToDouble(Double::doubleValue).sum();
        return hours.stream()
                .mapToDouble(each -> each == 0 ? 0 : each / total * observed)
                .toArray();
    }

    /** As it stood after so many periods. */
    public History first(int count) {
        if (count >= all.counts().size()) {
            return this;
        }
        Periods earlier = Periods.of(periods.from(), periods.length(), count);
        return new History(
                earlier,
                all.within(earlier),
                byBase.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, base -> base.getValue().within(earlier))),
                hours.isEmpty() ? hours : hours.subList(0, count));
    }
}
