package imes.tables;

import imes.history.History;
import imes.model.CalendarUnit;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The inputs as they stood on an earlier day, when the later part of each history had not happened yet.
 *
 * @param cuts by name, the parts that have periods on both sides of that day
 */
public record Past(Inputs inputs, Map<String, Cut> cuts) {

    /**
     * One part's whole history, and where it was cut.
     *
     * @param earlier the number of periods before the cut
     * @param belief what those periods taught
     * @param laterMonths the time that was observed after the cut
     * @param laterHours the hours that all its units ran in that time
     */
    public record Cut(History history, int earlier, Belief belief, double laterMonths, double laterHours) {}

    public static Past of(Inputs given, LocalDate day) {
        Inputs whole = Histories.withTotalsStated(given);
        Draft draft = whole.draft()
                .map(item -> PeriodHistories.of(item)
                        .map(history -> before(day, item, history))
                        .orElse(item));
        Resolver resolver = new Resolver(draft);
        Map<String, Cut> cuts = new LinkedHashMap<>();
        for (int i = 0; i < draft.items().size(); i++) {
            ItemDraft then = draft.items().get(i);
            ItemDraft now = whole.draft().items().get(i);
            Optional<History> history = PeriodHistories.of(now);
            if (history.isPresent() && PeriodHistories.areStated(then)) {
                Belief.of(resolver.depot(then), resolver.running(then))
                        .map(belief ->
                                cut(history.get(), history.get().periods().indexOf(day), belief, unitHours(now)))
                        .filter(cut -> cut.laterHours > 0 && cut.laterMonths > 0)
                        .ifPresent(cut -> cuts.put(then.name(), cut));
            }
        }
        return new Past(whole.withDraft(draft), cuts);
    }

    private static Cut cut(History history, int earlier, Belief belief, double allHours) {
        double[] exposures = history.exposures();
        double periods = IntStream.range(earlier, exposures.length)
                .filter(period -> exposures[period] > 0)
                .mapToDouble(history.periods()::observed)
                .sum();
        return new Cut(
                history,
                earlier,
                belief,
                periods * history.periods().length().in(CalendarUnit.MONTH),
                allHours - belief.unitHours());
    }

    /** A part that was not observed until later keeps only its totals, so that it still loads its shops and teaches nothing. */
    private static ItemDraft before(LocalDate day, ItemDraft item, History history) {
        double[] exposures = history.exposures();
        int earlier = Math.max(0, history.periods().indexOf(day));
        if (earlier >= exposures.length) {
            return item;
        }
        double share = Arrays.stream(exposures, 0, earlier).sum()
                / Arrays.stream(exposures).sum();
        if (share > 0) {
            return PeriodHistories.with(item, history.first(earlier), share * unitHours(item));
        }
        ItemDraft bare = PeriodHistories.without(item);
        return bare.withValues(bare.values()
                .with(Field.HISTORY_REMOVALS, (double) history.all().total())
                .with(Field.HISTORY_HOURS, unitHours(item)));
    }

    private static double unitHours(ItemDraft item) {
        return item.values().number(Field.HISTORY_HOURS, CalendarUnit.YEAR);
    }
}
