package imes.tables;

import imes.history.Periods;
import imes.history.Tally;
import imes.model.CalendarUnit;
import imes.text.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** Keeps a history's totals in step when its periods are edited. */
public final class HistoryEdits {
    private HistoryEdits() {}

    /** Applies a rule to each part with periods that differs between two drafts, as it was and as it is. */
    public static Draft each(Draft before, Draft after, BinaryOperator<ItemDraft> rule) {
        if (after.items().stream().noneMatch(PeriodHistories::areStated)) {
            return after;
        }
        Map<String, ItemDraft> earlier = new HashMap<>();
        before.items().forEach(item -> earlier.put(item.name(), item));
        return after.map(item -> {
            ItemDraft old = earlier.getOrDefault(item.name(), item);
            return old.equals(item) || !PeriodHistories.areStated(item) ? item : rule.apply(old, item);
        });
    }

    /** The part with what follows from an edit brought up to date. A cell that the edit itself changed stays as it is. */
    public static ItemDraft followed(ItemDraft before, ItemDraft after) {
        if (periodCells(before).equals(periodCells(after))) {
            return after;
        }
        ItemDraft item = withCountsOfDates(before, after);
        item = withCountsOfBases(before, item);
        HistoryReading reading = new HistoryReading(item);
        Optional<Periods> periods = reading.periods();
        if (periods.isEmpty()) {
            return item;
        }
        FieldValues values = item.values();
        Optional<List<Integer>> counts = counts(values, Field.HISTORY_COUNTS)
                .or(() -> reading.history().map(history -> history.all().counts()));
        if (counts.isPresent() && follows(before.values(), values, Field.HISTORY_REMOVALS)) {
            values = values.with(
                    Field.HISTORY_REMOVALS,
                    counts.get().stream().mapToDouble(Integer::doubleValue).sum());
        }
        return withHours(before, item.withValues(values), periods.get());
    }

    /** Whether an edit left the periods alone, and gave totals that they do not add up to. */
    public static boolean contradictsPeriods(ItemDraft before, ItemDraft after) {
        return periodCells(before).equals(periodCells(after))
                && PeriodHistories.of(before).isPresent()
                && PeriodHistories.of(after).isEmpty();
    }

    public static ItemDraft totalsOnly(ItemDraft item) {
        ItemDraft bare = PeriodHistories.without(item);
        FieldValues.Builder values = bare.values().edit();
        Stream.of(Field.HISTORY_REMOVALS, Field.HISTORY_HOURS)
                .forEach(field -> item.values().get(field).ifPresent(cell -> values.put(field, cell)));
        return bare.withValues(values.build());
    }

    private static List<Object> periodCells(ItemDraft item) {
        return Stream.concat(item.rows(Level.ITEM), item.rows(Level.ROW))
                .flatMap(row -> row.values().fields().stream()
                        .filter(Field::isOfPeriods)
                        .map(field ->
                                (Object) List.of(row.base(), field, row.values().get(field))))
                .toList();
    }

    private static boolean follows(FieldValues before, FieldValues after, Field field) {
        return after.states(field) && after.get(field).equals(before.get(field));
    }

    private static Optional<List<Integer>> counts(FieldValues values, Field field) {
        return HistoryReading.cell(values, field, Cell.Counts.class).map(Cell.Counts::values);
    }

    private static ItemDraft withCountsOfDates(ItemDraft before, ItemDraft after) {
        return new HistoryReading(after)
                .periods()
                .map(periods -> after.withValues(recounted(
                                before.values(), after.values(), periods, Field.HISTORY_COUNTS, Field.HISTORY_DATES))
                        .withBases(after.bases().stream()
                                .map(row -> row.withValues(recounted(
                                        before.at(row.name()),
                                        row.values(),
                                        periods,
                                        Field.BASE_HISTORY_COUNTS,
                                        Field.BASE_HISTORY_DATES)))
                                .toList()))
                .orElse(after);
    }

    private static FieldValues recounted(
            FieldValues before, FieldValues after, Periods periods, Field counts, Field dates) {
        return HistoryReading.cell(after, dates, Cell.Log.class)
                .map(Cell.Log::values)
                .filter(log -> follows(before, after, counts) && !follows(before, after, dates))
                .filter(log -> log.stream()
                        .allMatch(removal -> !removal.date().isBefore(periods.from())
                                && removal.date().isBefore(periods.end())))
                .map(log -> after.with(
                        counts, new Cell.Counts(Tally.of(periods, log).counts())))
                .orElse(after);
    }

    /** The part's counts change by as much as a base's did. Its dates follow too, if they were those of its bases. */
    private static ItemDraft withCountsOfBases(ItemDraft before, ItemDraft after) {
        if (!follows(before.values(), after.values(), Field.HISTORY_COUNTS)) {
            return after;
        }
        List<Integer> counts =
                new ArrayList<>(counts(after.values(), Field.HISTORY_COUNTS).orElse(List.of()));
        for (NamedRow row : after.bases()) {
            List<Integer> old =
                    counts(before.at(row.name()), Field.BASE_HISTORY_COUNTS).orElse(List.of());
            List<Integer> now = counts(row.values(), Field.BASE_HISTORY_COUNTS).orElse(List.of());
            for (int i = 0; old.size() == counts.size() && now.size() == counts.size() && i < counts.size(); i++) {
                counts.set(i, Math.max(0, counts.get(i) + now.get(i) - old.get(i)));
            }
        }
        if (counts.isEmpty()) {
            return after;
        }
        FieldValues values = after.values().with(Field.HISTORY_COUNTS, new Cell.Counts(counts));
        ItemDraft undated = after.withValues(values.without(Field.HISTORY_DATES));
        Optional<Cell.Log> ofBases = new HistoryReading(undated)
                .history()
                .map(history -> new Cell.Log(history.all().log()))
                .filter(log -> !log.values().isEmpty() && HistoryText.fits(log));
        boolean recounted = !values.equals(after.values()) && follows(before.values(), values, Field.HISTORY_DATES);
        return after.withValues(
                recounted && ofBases.isPresent() ? values.with(Field.HISTORY_DATES, ofBases.get()) : values);
    }

    /** The total of hours is their sum by period, or else grows with the span. */
    private static ItemDraft withHours(ItemDraft before, ItemDraft after, Periods periods) {
        FieldValues values = after.values();
        Optional<Double> sum = HistoryReading.cell(values, Field.HISTORY_PERIOD_HOURS, Cell.Hours.class)
                .map(hours -> PeriodHistories.sum(hours.values()))
                .filter(total -> total > 0);

        double factor = sum.map(total -> total / before.values().number(Field.HISTORY_HOURS, CalendarUnit.YEAR))
                .orElseGet(() -> new HistoryReading(before)
                        .periods()
                        .map(old -> periods.span(CalendarUnit.DAY) / old.span(CalendarUnit.DAY))
                        .orElse(1.0));
        if (!follows(before.values(), values, Field.HISTORY_HOURS) || factor == 1 || Double.isNaN(factor)) {
            return after;
        }
        return after.withValues(
                        sum.isPresent()
                                ? values.with(Field.HISTORY_HOURS, sum.get())
                                : scaled(values, Field.HISTORY_HOURS, factor))
                .withBases(after.bases().stream()
                        .map(row -> follows(before.at(row.name()), row.values(), Field.BASE_HISTORY_HOURS)
                                ? row.withValues(scaled(row.values(), Field.BASE_HISTORY_HOURS, factor))
                                : row)
                        .toList());
    }

    private static FieldValues scaled(FieldValues values, Field field, double factor) {
        return HistoryReading.cell(values, field, Cell.Amount.class)
                .map(hours -> values.with(field, Numbers.rounded(hours.value() * factor, Adjuster.DIGITS)))
                .orElse(values);
    }
}
