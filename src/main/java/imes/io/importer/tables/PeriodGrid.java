package imes.io.importer.tables;

import imes.history.PeriodLength;
import imes.history.Periods;
import imes.io.importer.findings.Findings;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnUnit;
import imes.io.importer.vocabulary.Period;
import imes.text.Words;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The periods that a list's headers or cells name, placed on the calendar.
 *
 * @param slots for each name, the index of its period. A period that no name has was not recorded
 */
record PeriodGrid(Periods periods, List<Integer> slots) {
    /** More would not fit into a cell. */
    private static final int MOST_PERIODS = 1_500;

    /** Empty for a unit that a history has no periods of. */
    static Optional<PeriodLength> length(ColumnUnit unit) {
        return Stream.of(PeriodLength.values())
                .filter(length -> length.key().equals(unit.key()))
                .findFirst();
    }

    /**
     * Empty if the names cannot be placed, as where two are of the same period.
     *
     * @param readings for each name, the periods of this length that it could be. Names that are none are taken in their order
     */
    static Optional<PeriodGrid> of(
            List<String> names, List<List<Period>> readings, PeriodLength length, Mapping mapping, Findings findings) {
        boolean named = readings.stream().noneMatch(List::isEmpty);
        // A date has two readings, with the day or the month first. The right one puts the periods closest together.
        Optional<Placing> best = !named
                ? Optional.of(
                        new Placing(LongStream.range(0, names.size()).boxed().toList(), Optional.empty()))
                : Stream.of(true, false)
                        .map(dayFirst -> readings.stream()
                                .map(each -> each.get(dayFirst ? 0 : each.size() - 1))
                                .toList())
                        .flatMap(run -> Stream.of(Placing.of(run, false), Placing.of(run, true)))
                        .filter(placing -> Set.copyOf(placing.steps).size() == names.size())
                        .min(Comparator.comparingLong(Placing::size));
        return best.filter(placing -> placing.size() <= MOST_PERIODS)
                .map(placing -> new PeriodGrid(
                        dated(placing, names.get(placing.steps.indexOf(0L)), length, mapping, findings),
                        placing.steps.stream().map(Long::intValue).toList()));
    }

    /** {@code steps} count from the {@code earliest}, which is empty where the names say nothing. */
    private record Placing(List<Long> steps, Optional<Period> earliest) {
        static Placing of(List<Period> run, boolean backwards) {
            List<Long> steps = new ArrayList<>(List.of(0L));
            for (int i = 1; i < run.size(); i++) {
                Period last = run.get(i - 1);
                // A name with a year cannot be set against one without.
                long step = last.namesYear() != run.get(i).namesYear()
                        ? 0
                        : backwards ? -last.stepsAfter(run.get(i)) : run.get(i).stepsAfter(last);
                steps.add(steps.get(i - 1) + step);
            }
            long least = Collections.min(steps);
            return new Placing(
                    steps.stream().map(step -> step - least).toList(), Optional.of(run.get(steps.indexOf(least))));
        }

        long size() {
            return Collections.max(steps) + 1;
        }
    }

    private static Periods dated(
            Placing placing, String name, PeriodLength length, Mapping mapping, Findings findings) {
        int size = (int) placing.size();
        Optional<LocalDate> from = LogDates.given(mapping, ColumnRole.LOG_FROM, findings);
        Optional<LocalDate> to = LogDates.given(mapping, ColumnRole.LOG_TO, findings);
        Optional<LocalDate> own = placing.earliest.filter(Period::namesYear).map(Period::start);
        LocalDate start = own.or(() -> from).orElseGet(() -> latestStart(placing, length, to));
        if (own.isEmpty() && from.isEmpty()) {
            findings.notice(
                    "The periods name no year, so " + Words.quote(name) + " was taken as the earliest, starting on "
                            + start + ". If that is wrong, give its first day (--value logFrom=" + start + ").");
        } else if (own.isEmpty()
                && Period.namesMonth(name)
                && placing.earliest
                        .filter(first -> first.start().getMonth() != start.getMonth())
                        .isPresent()) {
            findings.ask(
                    "the value for " + Words.quote(ColumnRole.LOG_FROM.label()),
                    start + " is not in the earliest period, " + Words.quote(name)
                            + ". Give the day on which that period starts.");
        }
        Periods whole = Periods.of(start, length, size);
        Periods periods = to.filter(day -> whole.indexOf(day) == size - 1)
                .map(day -> new Periods(start, length, day.plusDays(1)))
                .orElse(whole);
        if (!from.orElse(start).equals(start) || !to.orElse(periods.lastDay()).equals(periods.lastDay())) {
            findings.notice(
                    "The list's own periods run from " + start + " to " + periods.lastDay()
                            + ", and these were used in place of the days given. To leave periods out, skip their columns or rows.");
        }
        return periods;
    }

    /** Of the latest such span that has ended by today, or whose last period has begun by the day given. */
    private static LocalDate latestStart(Placing placing, PeriodLength length, Optional<LocalDate> to) {
        int size = (int) placing.size();
        LocalDate day = to.orElseGet(() -> LocalDate.now(ZoneId.systemDefault()));
        int before = to.isPresent() ? size - 1 : size;
        if (placing.earliest.isEmpty()) {
            Periods calendar = Periods.of(firstOf(day.getYear(), length), length, 1);
            return calendar.start(calendar.indexOf(day) - before);
        }
        long place = placing.earliest.get().index() - 1;
        return IntStream.iterate(day.getYear(), year -> year - 1)
                .mapToObj(year -> length.after(firstOf(year, length), place))
                .filter(start -> !length.after(start, before).isAfter(day))
                .findFirst()
                .orElseThrow();
    }

    private static LocalDate firstOf(int year, PeriodLength length) {
        return length == PeriodLength.WEEK ? LocalDate.of(year, 1, 4).with(DayOfWeek.MONDAY) : LocalDate.of(year, 1, 1);
    }
}
