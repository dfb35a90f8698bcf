package imes.tables;

import static imes.tables.Field.BASE_HISTORY_COUNTS;
import static imes.tables.Field.BASE_HISTORY_DATES;
import static imes.tables.Field.HISTORY_COUNTS;
import static imes.tables.Field.HISTORY_DATES;
import static imes.tables.Field.HISTORY_FROM;
import static imes.tables.Field.HISTORY_HOURS;
import static imes.tables.Field.HISTORY_PERIOD;
import static imes.tables.Field.HISTORY_PERIOD_HOURS;
import static imes.tables.Field.HISTORY_REMOVALS;
import static imes.tables.Field.HISTORY_TO;

import imes.history.History;
import imes.history.PeriodLength;
import imes.history.Periods;
import imes.history.Removal;
import imes.history.Tally;
import imes.text.NumberText;
import imes.text.Numbers;
import imes.text.Words;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Puts one part's history together from its cells, and finds where they disagree. A bad cell is left to {@link Validation}. */
final class HistoryReading {
    /** A total of hours may be rounded to six digits. */
    private static final double SAME_HOURS = 1e-5;

    private final ItemDraft item;
    private final FieldValues own;
    private final Place part;
    private final List<CellFault> faults = new ArrayList<>();
    private final Optional<Periods> periods;
    private final Optional<History> history;

    HistoryReading(ItemDraft item) {
        this.item = item;
        own = item.values();
        part = Place.item(item.name());
        boolean stated = PeriodHistories.areStated(item);
        periods = stated && item.allValues().noneMatch(HistoryReading::hasBadCell) ? findPeriods() : Optional.empty();
        history = periods.flatMap(this::read);
        history.ifPresent(this::checkTotals);
        if (!stated && !own.states(HISTORY_REMOVALS) && !own.states(HISTORY_HOURS)) {
            item.rows(Level.ROW)
                    .forEach(row -> row.values().fields().stream()
                            .filter(Field::isOfHistory)
                            .forEach(field -> faults.add(CellFault.of(
                                    row.place(),
                                    field,
                                    "the part has no history. Give it one, or clear this value."))));
        }
    }

    List<CellFault> faults() {
        return faults;
    }

    /** Known even where the series disagree. */
    Optional<Periods> periods() {
        return periods;
    }

    /** Known even where the totals beside it disagree. */
    Optional<History> history() {
        return history;
    }

    private static boolean hasBadCell(FieldValues values) {
        return values.fields().stream()
                .anyMatch(field -> field.isOfPeriods() && values.rejected(field).isPresent());
    }

    static <T extends Cell> Optional<T> cell(FieldValues values, Field field, Class<T> kind) {
        return values.get(field).filter(kind::isInstance).map(kind::cast);
    }

    private Optional<Periods> findPeriods() {
        Optional<LocalDate> from = cell(own, HISTORY_FROM, Cell.Date.class).map(Cell.Date::first);
        Optional<LocalDate> to = cell(own, HISTORY_TO, Cell.Date.class).map(Cell.Date::last);
        PeriodLength length = own.get(HISTORY_PERIOD)
                .map(cell -> PeriodLength.valueOf(
                        CellText.editable(HISTORY_PERIOD, cell).toUpperCase(Locale.ROOT)))
                .orElse(PeriodLength.MONTH);
        Optional<Integer> size = cell(own, HISTORY_COUNTS, Cell.Counts.class)
                .or(() -> item.bases().stream()
                        .flatMap(row -> cell(row.values(), BASE_HISTORY_COUNTS, Cell.Counts.class).stream())
                        .findFirst())
                .map(counts -> counts.values().size());
        if (from.isEmpty()) {
            faults.add(CellFault.missing(part, HISTORY_FROM, ", but a history by period needs its start", ""));
        } else if (size.isEmpty()
                && item.allValues()
                        .noneMatch(values -> values.states(HISTORY_DATES) || values.states(BASE_HISTORY_DATES))) {
            faults.add(CellFault.missing(part, HISTORY_COUNTS, ", but the history has a start", ""));
        } else if (to.isPresent() && to.get().isBefore(from.get())) {
            faults.add(CellFault.of(
                    part,
                    HISTORY_TO,
                    to.get() + " is before the history starts, on " + from.get()
                            + ". Enter the last day that was observed."));
        } else if (to.isPresent()) {
            return ending(new Periods(from.get(), length, to.get().plusDays(1)), size);
        } else if (size.isEmpty()) {
            faults.add(CellFault.missing(
                    part, HISTORY_TO, ", and dates alone do not say when the history ends", ", or give the counts"));
        } else {
            return Optional.of(Periods.of(from.get(), length, size.get()));
        }
        return Optional.empty();
    }

    private Optional<Periods> ending(Periods stated, Optional<Integer> size) {
        if (size.isEmpty() || size.get() == stated.size()) {
            return Optional.of(stated);
        }
        faults.add(CellFault.of(
                part,
                HISTORY_TO,
                stated.lastDay() + " is not in the last of the "
                        + Words.count(size.get(), stated.length().key()) + " that are counted, which runs from "
                        + stated.start(size.get() - 1) + " to "
                        + stated.start(size.get()).minusDays(1)
                        + ". Correct this day or the counts, or clear it if the last period is whole."));
        return Optional.empty();
    }

    private Optional<History> read(Periods span) {
        Map<String, Tally> byBase = new LinkedHashMap<>();
        item.rows(Level.ROW)
                .forEach(row -> tally(span, row.place(), row.values(), BASE_HISTORY_COUNTS, BASE_HISTORY_DATES)
                        .ifPresent(tally -> byBase.put(row.base(), tally)));
        Optional<Tally> stated = tally(span, part, own, HISTORY_COUNTS, HISTORY_DATES);
        List<Double> hours = cell(own, HISTORY_PERIOD_HOURS, Cell.Hours.class)
                .map(Cell.Hours::values)
                .orElse(List.of());
        if (!hours.isEmpty()) {
            checkSize(span, part, HISTORY_PERIOD_HOURS, hours.size());
        }
        if (!faults.isEmpty()) {
            return Optional.empty();
        }
        Tally all = byBase.isEmpty() ? stated.orElseThrow() : withBases(span, stated, byBase.values());
        checkHours(span, all, hours);
        return faults.isEmpty() ? Optional.of(new History(span, all, byBase, hours)) : Optional.empty();
    }

    /** What the part does not state follows from its bases. */
    private Tally withBases(Periods span, Optional<Tally> stated, Collection<Tally> bases) {
        List<Integer> sums = IntStream.range(0, span.size())
                .mapToObj(i -> (int) Math.min(
                        Integer.MAX_VALUE,
                        bases.stream().mapToLong(base -> base.counts().get(i)).sum()))
                .toList();
        List<Integer> counts = stated.map(Tally::counts).orElse(sums);
        IntStream.range(0, sums.size())
                .filter(i -> sums.get(i) > counts.get(i))
                .limit(1)
                .forEach(
                        i -> faults.add(
                                CellFault.of(
                                        part,
                                        HISTORY_COUNTS,
                                        "it has " + Words.count(counts.get(i), "removal") + " in " + name(span, i)
                                                + ", but its bases have " + sums.get(i)
                                                + ". It counts all bases together, so raise it, or correct the bases' counts under Stock.")));
        boolean dated = counts.equals(sums)
                && bases.stream().allMatch(base -> !base.log().isEmpty() || base.total() == 0);
        if (dated && !own.states(HISTORY_DATES)) {
            return Tally.of(
                    span, bases.stream().flatMap(base -> base.log().stream()).toList());
        }
        return stated.orElse(new Tally(sums, List.of()));
    }

    /** Empty where the place states neither, or is at fault. */
    private Optional<Tally> tally(Periods span, Place place, FieldValues values, Field countsField, Field datesField) {
        Optional<List<Integer>> counts =
                cell(values, countsField, Cell.Counts.class).map(Cell.Counts::values);
        Optional<List<Removal>> log = cell(values, datesField, Cell.Log.class).map(Cell.Log::values);
        if (counts.isPresent()
                && !checkSize(span, place, countsField, counts.get().size())) {
            return Optional.empty();
        }
        if (log.isEmpty()) {
            return counts.map(each -> new Tally(each, List.of()));
        }
        Optional<LocalDate> outside = log.get().stream()
                .map(Removal::date)
                .filter(day -> day.isBefore(span.from()) || day.isAfter(span.lastDay()))
                .findFirst();
        if (outside.isPresent()) {
            faults.add(CellFault.of(
                    place,
                    datesField,
                    outside.get() + " is outside the history, which runs from " + span.from() + " to " + span.lastDay()
                            + ". Correct that date, or the history's periods."));
            return Optional.empty();
        }
        if (!Range.REMOVALS.allows(
                log.get().stream().mapToDouble(Removal::quantity).sum())) {
            faults.add(tooMany(place, datesField));
            return Optional.empty();
        }
        Tally dated = Tally.of(span, log.get());
        counts.ifPresent(stated -> IntStream.range(0, stated.size())
                .filter(i -> !stated.get(i).equals(dated.counts().get(i)))
                .limit(1)
                .forEach(i -> faults.add(CellFault.of(
                        place,
                        datesField,
                        "they give " + Words.count(dated.counts().get(i), "removal") + " in " + name(span, i)
                                + ", but the counts have " + stated.get(i)
                                + ". Correct one of the two, or clear the dates."))));
        return Optional.of(dated);
    }

    private boolean checkSize(Periods span, Place place, Field field, int size) {
        if (size != span.size()) {
            faults.add(CellFault.of(
                    place,
                    field,
                    "it has " + Words.count(size, "value") + ", but the history has "
                            + Words.count(span.size(), span.length().key()) + ". Enter one value for each."));
        }
        return size == span.size();
    }

    private void checkHours(Periods span, Tally all, List<Double> hours) {
        IntStream.range(0, hours.size())
                .filter(i -> hours.get(i) == 0 && all.counts().get(i) > 0)
                .limit(1)
                .forEach(i -> faults.add(CellFault.of(
                        part,
                        HISTORY_PERIOD_HOURS,
                        name(span, i) + " has 0 hours, which means that it was not observed, but it has "
                                + Words.count(all.counts().get(i), "removal")
                                + ". Enter its hours, or set its count to 0.")));
        if (faults.isEmpty() && !hours.isEmpty() && hours.stream().allMatch(each -> each == 0)) {
            faults.add(CellFault.of(
                    part,
                    HISTORY_PERIOD_HOURS,
                    "every period has 0 hours, so nothing was observed. Enter the hours, or clear them."));
        }
    }

    private void checkTotals(History read) {
        double removals = cell(own, HISTORY_REMOVALS, Cell.Amount.class)
                .map(Cell.Amount::value)
                .orElse((double) read.all().total());
        if (!Range.REMOVALS.allows((double) read.all().total())) {
            faults.add(tooMany(part, HISTORY_COUNTS));
        } else if (removals != read.all().total()) {
            faults.add(CellFault.of(
                    part,
                    HISTORY_REMOVALS,
                    "it is " + NumberText.plain(removals) + ", but the counts add up to "
                            + read.all().total()
                            + ". Correct the counts, or clear this total, which follows from them."));
        }
        double sum = read.hours().stream().mapToDouble(Double::doubleValue).sum();
        cell(own, HISTORY_HOURS, Cell.Amount.class)
                .map(Cell.Amount::value)
                .filter(stated -> sum > 0 && Math.abs(stated / sum - 1) > SAME_HOURS)
                .ifPresent(stated -> faults.add(CellFault.of(
                        part,
                        HISTORY_HOURS,
                        "it is " + NumberText.plain(stated) + ", but the periods' hours add up to "
                                + NumberText.plain(Numbers.rounded(sum, Adjuster.DIGITS))
                                + ". Correct those hours, or clear this total, which follows from them.")));
    }

    private static CellFault tooMany(Place place, Field field) {
        return CellFault.of(
                place, field, "they add up to too many. Their total must be " + Range.REMOVALS.words() + ".");
    }

    private static String name(Periods span, int index) {
        return "the " + span.length().key() + " from " + span.start(index);
    }
}
