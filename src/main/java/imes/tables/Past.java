package imes.tables;

import static java.util.Objects.requireNonNull;

import imes.history.History;
import imes.history.Learning;
import imes.history.Periods;
import imes.model.CalendarUnit;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The inputs as they stood on an earlier day, when the later part of each history had not happened yet.
 *
 * @param cuts by name, the parts that have enough periods before that day, and some after it
 */
public record Past(Inputs inputs, Map<String, Cut> cuts) {
    /** A part that had fewer periods is planned, but not tested. */
    public static final int FEWEST_EARLIER = 2 * Learning.FEWEST_PERIODS / 3;

    /**
     * One part's whole history, and where it was cut. A period that holds the day, and does not start with it, is on neither side.
     *
     * @param firstLater the first period that starts on or after the day
     * @param belief what the periods before the day taught
     * @param laterMonths the time that was observed from that period on
     * @param laterHours the hours that all its units ran in that time
     */
    public record Cut(History history, int firstLater, Belief belief, double laterMonths, double laterHours) {}

    public static Past of(Inputs given, LocalDate day) {
        Inputs whole = Histories.withTotalsStated(given);
        Resolver today = new Resolver(whole.draft());
        Map<String, ItemDraft> now = new HashMap<>();
        List<ItemDraft> then = new ArrayList<>();
        for (ItemDraft item : whole.draft().items()) {
            now.put(item.name(), item);
            PeriodHistories.of(item)
                    .map(history -> before(day, item, history, today))
                    .orElse(Optional.of(item))
                    .ifPresent(then::add);
        }
        Draft draft = whole.draft().withItems(then);
        Resolver resolver = new Resolver(draft);
        Map<String, Cut> cuts = new LinkedHashMap<>();
        for (ItemDraft item : then) {
            if (PeriodHistories.of(item)
                    .filter(history -> observed(history, 0).count() >= FEWEST_EARLIER)
                    .isPresent()) {
                Belief.of(resolver.depot(item), resolver.running(item))
                        .map(belief -> cut(requireNonNull(now.get(item.name())), day, belief))
                        .filter(cut -> cut.laterMonths > 0)
                        .ifPresent(cut -> cuts.put(item.name(), cut));
            }
        }
        return new Past(whole.withDraft(draft), cuts);
    }

    private static Cut cut(ItemDraft item, LocalDate day, Belief belief) {
        History history = PeriodHistories.of(item).orElseThrow();
        Periods periods = history.periods();
        int first = periods.indexOf(day.minusDays(1)) + 1;
        double months = observed(history, first).mapToDouble(periods::observed).sum()
                * periods.length().in(CalendarUnit.MONTH);
        return new Cut(history, first, belief, months, unitHours(item) * (1 - shareBefore(history, first)));
    }

    private static IntStream observed(History history, int from) {
        double[] exposures = history.exposures();
        return IntStream.range(from, exposures.length).filter(period -> exposures[period] > 0);
    }

    private static double shareBefore(History history, int period) {
        double[] exposures = history.exposures();
        return Arrays.stream(exposures).limit(Math.max(0, period)).sum()
                / Arrays.stream(exposures).sum();
    }

    /** A part that was not observed until later has only its stated rate. With none, it was not known yet. */
    private static Optional<ItemDraft> before(LocalDate day, ItemDraft item, History history, Resolver resolver) {
        int earlier = history.periods().end().isAfter(day)
                ? history.periods().indexOf(day)
                : history.periods().size();
        double share = shareBefore(history, earlier);
        if (share > 0) {
            return Optional.of(PeriodHistories.with(item, history.first(earlier), share * unitHours(item)));
        }
        boolean stated = !item.values().states(Field.HISTORY_MTBUR)
                && resolver.running(item).stream().allMatch(row -> row.isStated(Field.FAILURE_RATE));
        return stated ? Optional.of(PeriodHistories.without(item)) : Optional.empty();
    }

    private static double unitHours(ItemDraft item) {
        return item.values().number(Field.HISTORY_HOURS, CalendarUnit.YEAR);
    }
}
