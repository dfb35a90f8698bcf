package imes.tables;

import imes.history.History;
import imes.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Keeps a what-if out of the past. A history is set against the stated MTBUR, so a change to that MTBUR would change what the
 * history is taken to show, and be undone by it. The earlier MTBUR is therefore written beside the history.
 */
final class Histories {
    /** A smaller change in an MTBUR is rounding. */
    private static final double SAME = 1e-12;

    private Histories() {}

    /** States the totals that follow from today's fleets and hours, which a what-if is about to change. */
    static Inputs withTotalsStated(Inputs inputs) {
        if (!inputs.draft().states(Field.HISTORY_FROM)) {
            return inputs;
        }
        Resolver resolver = new Resolver(inputs.draft());
        return inputs.withDraft(inputs.draft()
                .map(item -> PeriodHistories.of(item)
                        .map(history -> withTotalsStated(item, history, resolver))
                        .orElse(item)));
    }

    private static ItemDraft withTotalsStated(ItemDraft given, History history, Resolver resolver) {
        if (given.values().states(Field.HISTORY_HOURS) && history.byBase().isEmpty()) {
            return given;
        }
        List<ResolvedRow> running = resolver.running(given);
        ItemDraft item = BaseShares.withPastStated(given, history, running);
        FieldValues values = !running.isEmpty() && running.stream().allMatch(ResolvedRow::countsByCalendar)
                ? item.values().with(Field.HOURS_RUN, running.get(0).value(Field.HOURS_RUN))
                : item.values();
        return Belief.of(resolver.depot(given), running)
                .map(belief -> item.withValues(values.with(Field.HISTORY_HOURS, belief.unitHours())))
                .orElse(item);
    }

    /** Gives the parts whose rates come from a history alone their believed MTBUR as a stated one, which can then be changed. */
    static Inputs withRatesStated(Inputs given) {
        Inputs inputs = withTotalsStated(given);
        List<ItemDraft> items = inputs.items().stream()
                .filter(item -> item.values().states(Field.HISTORY_HOURS))
                .toList();
        if (items.isEmpty()) {
            return inputs;
        }
        Resolver resolver = new Resolver(inputs.draft()).overTime();
        DraftEditor editor = new DraftEditor(inputs.draft());
        for (ItemDraft item : items) {
            List<ResolvedRow> running = resolver.running(item);
            Optional<Belief> belief = Belief.of(resolver.depot(item), running);
            if (belief.isEmpty()) {
                continue;
            }
            boolean byHistory = Double.isNaN(belief.get().correction());
            double mtbur = Double.isNaN(belief.get().stated())
                    ? belief.get().believed()
                    : belief.get().stated();
            boolean anyStated = running.stream().anyMatch(row -> row.isStated(Field.FAILURE_RATE));
            for (ResolvedRow row : running) {
                if (byHistory || !row.isStated(Field.FAILURE_RATE)) {
                    editor.change(
                            anyStated ? row.place() : Place.item(item.name()),
                            values -> values.with(Field.MTBUR, Numbers.rounded(mtbur, Adjuster.DIGITS)));
                    // The history holds the removals at the limit already.
                    Stream.of(Field.LIFE_LIMIT, Field.CALENDAR_LIMIT)
                            .filter(limit -> row.value(limit) > 0)
                            .forEach(
                                    limit -> editor.change(row.place(), values -> values.with(limit, new Cell.None())));
                }
            }
            if (byHistory) {
                editor.change(Place.item(item.name()), values -> values.with(Field.HISTORY_MTBUR, new Cell.None()));
            }
        }
        return inputs.withDraft(editor.build());
    }

    /** Notes the earlier MTBUR of each part for which it differs from the later one. */
    static Draft keptAsIn(Draft before, Draft after) {
        Resolver earlier = new Resolver(before).overTime();
        Resolver later = new Resolver(after).overTime();
        DraftEditor editor = new DraftEditor(after);
        for (int i = 0; i < before.items().size(); i++) {
            ItemDraft item = before.items().get(i);
            if (!item.values().states(Field.HISTORY_HOURS) || item.values().states(Field.HISTORY_MTBUR)) {
                continue;
            }
            double mtbur = Belief.statedMtbur(earlier.running(item));
            double now = Belief.statedMtbur(later.running(after.items().get(i)));
            if (!Double.isNaN(mtbur) && !(Math.abs(now / mtbur - 1) < SAME)) {
                editor.change(
                        Place.item(item.name()),
                        values -> values.with(Field.HISTORY_MTBUR, Numbers.rounded(mtbur, Adjuster.DIGITS)));
            }
        }
        return editor.build();
    }

    /** What a part's history multiplies a field by at each base: 1 unless it is a rate of removals or a mean time between them. */
    static ToDoubleFunction<ResolvedRow> correction(Resolver resolver, ItemDraft item, Field field) {
        Optional<Belief> belief =
                field.workedOut() == Field.FAILURE_RATE && item.values().states(Field.HISTORY_HOURS)
                        ? Belief.of(resolver.depot(item), resolver.running(item))
                        : Optional.empty();
        return row -> belief.map(known -> known.correction() * known.baseFactor(row))
                .filter(Double::isFinite)
                .map(correction -> field.isInverse() ? 1 / correction : correction)
                .orElse(1.0);
    }
}
