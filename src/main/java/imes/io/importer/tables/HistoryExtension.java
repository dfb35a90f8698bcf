package imes.io.importer.tables;

import imes.history.History;
import imes.history.Periods;
import imes.history.Removal;
import imes.history.Tally;
import imes.model.CalendarUnit;
import imes.text.Numbers;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Joins an imported history to the one that a part had. Where both cover a time, the imported one counts. */
final class HistoryExtension {
    /** A log whose start is inferred is taken to adjoin an earlier one that ends within so many of its mean gaps. */
    private static final int MOST_GAPS = 5;
    /** Fleets whose hours differ by less are the same one, counted in months of another length. */
    private static final double SAME_FLEET = 0.02;

    private final Exposed old;
    private final Exposed now;
    private final Periods before;
    private final Periods after;
    /** The time for which the imported history counts. */
    private final LocalDate from;

    private final LocalDate end;

    private HistoryExtension(Exposed old, Exposed now, Observed.Span span) {
        this.old = old;
        this.now = now;
        before = old.history().periods();
        after = now.history().periods();
        // The time that is only inferred to be covered takes nothing from the earlier history.
        LocalDate start =
                before.from().isBefore(span.sureFrom()) ? earlier(span.sureFrom(), before.end()) : after.from();
        LocalDate stop = before.end().isAfter(span.sureEnd()) ? later(span.sureEnd(), before.from()) : after.end();
        // A count with no dates cannot be split, so a period that the import covers only in part keeps it.
        from = splits(start) ? earlier(before.start(before.indexOf(start) + 1), before.end()) : start;
        end = later(from, splits(stop) ? before.start(before.indexOf(stop)) : stop);
    }

    /** Whether nothing of the earlier history would remain. */
    static boolean covers(Observed.Span span, Periods before) {
        return span.periods().equals(before)
                || !(before.from().isBefore(span.sureFrom()) || before.end().isAfter(span.sureEnd()));
    }

    static boolean adjoins(Observed.Span span, Periods before) {
        long lead = ChronoUnit.DAYS.between(span.periods().from(), span.sureFrom());
        long lag = ChronoUnit.DAYS.between(span.sureEnd(), span.periods().end());
        return !before.end().isBefore(span.sureFrom().minusDays(MOST_GAPS * lead))
                && !before.from().isAfter(span.sureEnd().plusDays(MOST_GAPS * lag));
    }

    /** Empty where neither has dates, and their periods differ in length or do not line up. */
    static Optional<Exposed> of(Exposed old, Exposed now, Observed.Span span) {
        HistoryExtension extension = new HistoryExtension(old, now, span);
        return extension.periods().map(extension::joined);
    }

    private static boolean isDated(Exposed side) {
        return Observed.isDated(side.history().all());
    }

    private boolean splits(LocalDate day) {
        return day.isAfter(before.from())
                && day.isBefore(before.end())
                && !isDated(old)
                && !before.start(before.indexOf(day)).equals(day);
    }

    private Optional<Periods> periods() {
        LocalDate first = earlier(before.from(), from);
        LocalDate last = later(before.end(), end);
        boolean aligned = before.length() == after.length()
                && before.start(before.indexOf(after.from())).equals(after.from());
        if (!aligned && !isDated(old) && !isDated(now)) {
            return Optional.empty();
        }
        boolean logs = isDated(old)
                && isDated(now)
                && !(old.history().all().log().isEmpty()
                        && now.history().all().log().isEmpty());
        if (logs) {
            return Optional.of(LogDates.periods(first, last));
        }
        Periods fixed = isDated(now) ? before : after;
        return Optional.of(new Periods(fixed.start(fixed.indexOf(first)), fixed.length(), last));
    }

    private Exposed joined(Periods periods) {
        List<Double> hours = IntStream.range(0, periods.size())
                .mapToObj(i -> {
                    LocalDate start = periods.start(i);
                    LocalDate stop = earlier(periods.start(i + 1), periods.end());
                    return Numbers.rounded(
                            oldHours(start, stop) + now.hours(later(start, from), earlier(stop, end)),
                            HistoryWriter.DIGITS);
                })
                .toList();
        double kept = oldHours(before.from(), before.end());
        double added = now.hours(from, end);
        Map<String, Double> baseHours = new LinkedHashMap<>();
        old.baseHours().forEach((base, own) -> baseHours.merge(base, own * kept / old.unitHours(), Double::sum));
        now.baseHours().forEach((base, own) -> baseHours.merge(base, own * added / now.unitHours(), Double::sum));
        Map<String, Tally> byBase = new HashMap<>();
        Stream.of(old, now)
                .flatMap(side -> side.history().byBase().keySet().stream())
                .distinct()
                .forEach(base -> byBase.put(
                        base,
                        joined(
                                periods,
                                history -> Optional.ofNullable(history.byBase().get(base)))));
        boolean steady = old.history().hours().isEmpty()
                && now.history().hours().isEmpty()
                && periods.from().equals(earlier(before.from(), from))
                && Math.abs(old.unitHours()
                                        / before.span(CalendarUnit.DAY)
                                        / (now.unitHours() / after.span(CalendarUnit.DAY))
                                - 1)
                        < SAME_FLEET;
        return new Exposed(
                new History(
                        periods,
                        joined(periods, history -> Optional.of(history.all())),
                        byBase,
                        steady ? List.of() : hours),
                kept + added,
                baseHours);
    }

    private double oldHours(LocalDate start, LocalDate stop) {
        LocalDate first = later(start, before.from());
        LocalDate last = earlier(stop, before.end());
        return old.hours(first, earlier(last, from)) + old.hours(later(first, end), last);
    }

    private Tally joined(Periods periods, Function<History, Optional<Tally>> part) {
        Optional<Tally> earlier = part.apply(old.history());
        Optional<Tally> later = part.apply(now.history());
        Predicate<Removal> imported =
                removal -> !removal.date().isBefore(from) && removal.date().isBefore(end);
        Tally all = Tally.of(
                periods,
                Stream.concat(
                                earlier.stream()
                                        .flatMap(tally -> removals(tally, before))
                                        .filter(imported.negate()),
                                later.stream()
                                        .flatMap(tally -> removals(tally, after))
                                        .filter(imported))
                        .toList());
        return Stream.concat(earlier.stream(), later.stream()).allMatch(Observed::isDated)
                ? all
                : new Tally(all.counts(), List.of());
    }

    /** A count with no dates stands at the start of its period. */
    private static Stream<Removal> removals(Tally tally, Periods periods) {
        return Observed.isDated(tally)
                ? tally.log().stream()
                : IntStream.range(0, tally.counts().size())
                        .mapToObj(i ->
                                new Removal(periods.start(i), tally.counts().get(i)));
    }

    private static LocalDate earlier(LocalDate one, LocalDate other) {
        return one.isBefore(other) ? one : other;
    }

    private static LocalDate later(LocalDate one, LocalDate other) {
        return one.isAfter(other) ? one : other;
    }
}
