package imes.tables;

import imes.history.History;
import imes.history.PeriodLength;
import imes.history.Periods;
import imes.history.Tally;
import imes.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a part's history by period from its cells, and writes one into them. */
public final class PeriodHistories {
    private static final List<Field> OF_PART = List.of(
            Field.HISTORY_FROM,
            Field.HISTORY_PERIOD,
            Field.HISTORY_TO,
            Field.HISTORY_COUNTS,
            Field.HISTORY_PERIOD_HOURS,
            Field.HISTORY_DATES);

    private PeriodHistories() {}

    /** Empty if the part has no periods, or if they are at fault. Its bases may include some where it does not run. */
    public static Optional<History> of(ItemDraft item) {
        if (!areStated(item)) {
            return Optional.empty();
        }
        HistoryReading reading = new HistoryReading(item);
        return reading.faults().isEmpty() ? reading.history() : Optional.empty();
    }

    /** Whether the part states any periods, sound or not. */
    public static boolean areStated(ItemDraft item) {
        for (Field field : OF_PART) {
            if (item.values().states(field)) {
                return true;
            }
        }
        for (NamedRow row : item.bases()) {
            if (row.values().states(Field.BASE_HISTORY_COUNTS) || row.values().states(Field.BASE_HISTORY_DATES)) {
                return true;
            }
        }
        return false;
    }

    /**
     * The part with this history in place of the one that it had. Its earlier MTBURs stay, and so do the bases' hours. Dates that are too many for a cell are left out.
     *
     * @param unitHours NaN if they are not known. A history with hours by period has their sum instead
     */
    public static ItemDraft with(ItemDraft item, History history, double unitHours) {
        Periods periods = history.periods();
        FieldValues.Builder values = item.values().edit().clear(Field.HISTORY_HOURS);
        OF_PART.forEach(values::clear);
        boolean months = periods.length() != PeriodLength.WEEK && periods.from().getDayOfMonth() == 1;
        values.put(Field.HISTORY_FROM, new Cell.Date(periods.from(), months))
                .set(Field.HISTORY_PERIOD, Range.PERIOD.placeOf(periods.length().key()))
                .set(Field.HISTORY_REMOVALS, (double) history.all().total());
        if (!periods.end().equals(periods.start(periods.size()))) {
            values.put(Field.HISTORY_TO, new Cell.Date(periods.lastDay(), false));
        }
        put(values, Optional.of(history.all()), Field.HISTORY_COUNTS, Field.HISTORY_DATES);
        if (!history.hours().isEmpty()) {
            values.put(Field.HISTORY_PERIOD_HOURS, new Cell.Hours(history.hours()))
                    .set(Field.HISTORY_HOURS, sum(history.hours()));
        } else if (!Double.isNaN(unitHours)) {
            values.set(Field.HISTORY_HOURS, unitHours);
        }
        Stream<NamedRow> added = history.byBase().keySet().stream()
                .filter(base -> !item.baseNames().contains(base))
                .sorted()
                .map(base -> new NamedRow(base, FieldValues.BLANK));
        return item.withValues(values.build())
                .withBases(Stream.concat(item.bases().stream(), added)
                        .map(row -> row.withValues(put(
                                        row.values().edit(),
                                        Optional.ofNullable(history.byBase().get(row.name())),
                                        Field.BASE_HISTORY_COUNTS,
                                        Field.BASE_HISTORY_DATES)
                                .build()))
                        .toList());
    }

    /** The part with no history of any kind. A row that stated nothing else goes too. */
    public static ItemDraft without(ItemDraft item) {
        return item.withValues(only(item.values(), false))
                .withBases(item.bases().stream()
                        .filter(row -> !row.isOnlyHistory())
                        .map(row -> row.withValues(only(row.values(), false)))
                        .toList());
    }

    /** The cells that are of a history, or those that are not. */
    static FieldValues only(FieldValues values, boolean ofHistory) {
        FieldValues.Builder kept = values.edit();
        values.fields().stream()
                .filter(field -> field.isOfHistory() != ofHistory)
                .forEach(kept::clear);
        return kept.build();
    }

    static double sum(List<Double> hours) {
        return Numbers.rounded(hours.stream().mapToDouble(Double::doubleValue).sum(), Adjuster.DIGITS);
    }

    private static FieldValues.Builder put(
            FieldValues.Builder values, Optional<Tally> tally, Field counts, Field dates) {
        values.clear(counts).clear(dates);
        tally.ifPresent(known -> values.put(counts, new Cell.Counts(known.counts())));
        tally.map(Tally::log)
                .filter(log -> !log.isEmpty())
                .map(Cell.Log::new)
                .filter(HistoryText::fits)
                .ifPresent(log -> values.put(dates, log));
        return values;
    }
}
