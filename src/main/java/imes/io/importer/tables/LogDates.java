package imes.io.importer.tables;

import imes.history.PeriodLength;
import imes.history.Periods;
import imes.io.importer.findings.Findings;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.rows.PartsList;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.Dates;
import imes.io.sheet.SheetRow;
import imes.text.Words;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The days of one removal log, read in one order of day and month, and the period that it covers. */
final class LogDates {

    /** A shorter log is counted by week. */
    private static final int LEAST_DAYS_BY_MONTH = 350;

    private static final LocalDate EARLIEST = LocalDate.of(1900, 1, 1);

    private final Mapping mapping;
    private final Findings findings;
    private final ListColumn column;
    private final Function<Dates.Readings, Optional<LocalDate>> order;

    /** {@code days} may be more than from {@code from} to {@code to}, where those are only the first and the last removal. */
    record Period(LocalDate from, LocalDate to, double days, boolean startIsKnown, boolean endIsKnown) {
        /** The inferred days lie at the ends that are not known, in equal parts. */
        Observed.Span span() {
            long more = Math.round(days) - ChronoUnit.DAYS.between(from, to) - 1;
            long lead =
                    Math.min(startIsKnown ? 0 : endIsKnown ? more : more / 2, ChronoUnit.DAYS.between(EARLIEST, from));
            return new Observed.Span(
                    periods(from.minusDays(lead), to.plusDays(1 + more - lead)), days, from, to.plusDays(1));
        }

        boolean holds(LocalDate day) {
            return !day.isBefore(from) && !day.isAfter(to);
        }
    }

    LogDates(PartsList list, List<SheetRow> rows, Mapping mapping, Findings findings) {

        this.mapping = mapping;
        this.findings = findings;
        column = list.find(ColumnRole.REMOVAL_DATE).orElseThrow();
        order = order(rows);
        rows.stream()
                .map(column::cell)
                .filter(Dates::isOrdinal)
                .findFirst()
                .ifPresent(cell -> Dates.read(cell)
                        .dayFirst()
                        .ifPresent(day -> findings.notice("Took " + column.place()
                                + " as a year and the day of that year, so " + cell.text() + " is " + day + ".")));
    }

    Optional<LocalDate> of(SheetRow row) {
        Optional<LocalDate> day = order.apply(Dates.read(column.cell(row)));
        if (day.isEmpty()) {
            findings.ask(
                    column.place(row),
                    (column.cell(row).isBlank()
                                    ? "the date is missing"
                                    : Words.quote(column.cell(row).text())
                                            + " is no date, or not in the order of the others")
                            + ". Write it as 2025-03-31.");
        }
        return day;
    }

    /** As the user gives it, or else from the removals' own dates. */
    Optional<Period> period(List<LocalDate> days) {
        Optional<LocalDate> from = given(mapping, ColumnRole.LOG_FROM, findings);
        Optional<LocalDate> to = given(mapping, ColumnRole.LOG_TO, findings);
        LocalDate first =
                from.or(() -> days.stream().min(Comparator.naturalOrder())).orElse(LocalDate.MAX);
        LocalDate last =
                to.or(() -> days.stream().max(Comparator.naturalOrder())).orElse(LocalDate.MIN);
        long open = Stream.of(from, to).filter(Optional::isEmpty).count();
        long gaps = days.stream()
                        .filter(day -> !day.isBefore(first) && !day.isAfter(last))
                        .count()
                + 1
                - open;
        if (!last.isAfter(first) || gaps < 1) {
            findings.ask(
                    "",
                    "the log's period is unknown, or ends before it starts. Give the days that it starts and ends.");
            return Optional.empty();
        }
        // On average, the log runs on past its first and its last removal by the mean gap between two.
        Period period = new Period(
                first,
                last,
                (ChronoUnit.DAYS.between(first, last) + 1.0) * (gaps + open) / gaps,
                from.isPresent(),
                to.isPresent());
        if (!days.isEmpty() && days.stream().noneMatch(period::holds)) {
            findings.ask(
                    "",
                    "no removal lies between " + first + " and " + last + "; the first is on " + Collections.min(days)
                            + ". Check the period and the dates.");
        }
        if (open > 0) {
            findings.notice(
                    "The log runs from " + first + " to " + last + ", so it was taken to cover "
                            + Words.count(Math.round(period.days), "day")
                            + ", with the usual gap between removals added at an open end. If you know when it starts and ends, give those days (--value logFrom=DAY --value logTo=DAY).");
        }
        return Optional.of(period);
    }

    static Periods periods(LocalDate from, LocalDate end) {
        return new Periods(
                from,
                ChronoUnit.DAYS.between(from, end) < LEAST_DAYS_BY_MONTH ? PeriodLength.WEEK : PeriodLength.MONTH,
                end);
    }

    /** A month, such as 2025-03, stands for its first day as a start, and for its last as an end. */
    static Optional<LocalDate> given(Mapping mapping, ColumnRole role, Findings findings) {
        return mapping.givenColumns().stream()
                .filter(each -> each.role().equals(role))
                .findFirst()
                .flatMap(each -> {
                    String text = each.given().text().strip();
                    if (text.matches("(?:19|20)\\d\\d-(?:0[1-9]|1[0-2])")) {
                        YearMonth month = YearMonth.parse(text);
                        return Optional.of(role.equals(ColumnRole.LOG_FROM) ? month.atDay(1) : month.atEndOfMonth());
                    }
                    Dates.Readings readings = Dates.read(each.given());
                    Optional<LocalDate> day = readings.dayFirst().equals(readings.monthFirst())
                                    || readings.monthFirst().isEmpty()
                            ? readings.dayFirst()
                            : readings.dayFirst().isEmpty() ? readings.monthFirst() : Optional.empty();
                    if (day.isEmpty()) {
                        findings.ask(
                                each.place(),
                                Words.quote(each.given().text())
                                        + " is no date, or could be two. Write it as 2025-03-31.");
                    }
                    return day;
                });
    }

    private Function<Dates.Readings, Optional<LocalDate>> order(List<SheetRow> rows) {
        List<Dates.Readings> all =
                rows.stream().map(row -> Dates.read(column.cell(row))).toList();
        long dayFirst = all.stream().filter(each -> each.dayFirst().isPresent()).count();
        long monthFirst =
                all.stream().filter(each -> each.monthFirst().isPresent()).count();
        boolean saysMonth = mapping.options().contains(Mapping.Option.MONTH_FIRST);
        boolean said = saysMonth != mapping.options().contains(Mapping.Option.DAY_FIRST);
        Function<Dates.Readings, Optional<LocalDate>> chosen =
                (said ? saysMonth : monthFirst > dayFirst) ? Dates.Readings::monthFirst : Dates.Readings::dayFirst;
        OptionalInt doubtful = IntStream.range(0, all.size())
                .filter(i -> !all.get(i).dayFirst().equals(all.get(i).monthFirst()))
                .findFirst();
        if (doubtful.isPresent()) {
            findings.offer(Mapping.Option.DAY_FIRST);
            findings.offer(Mapping.Option.MONTH_FIRST);
        }
        if (!said && doubtful.isPresent() && dayFirst == monthFirst) {
            SheetRow row = rows.get(doubtful.getAsInt());
            findings.ask(
                    column.place(row),
                    Words.quote(column.cell(row).text())
                            + " could have the day or the month first, and no other date tells. Choose Day first (--day-first) or Month first (--month-first).");
        } else if (!said
                && all.stream().allMatch(each -> each.yearFirst().isPresent())
                && span(all, Dates.Readings::yearFirst) < span(all, chosen)) {
            findings.ask(column.place(), "its dates may start with the year. Write the years with four digits.");
        }
        return chosen;
    }

    private static long span(List<Dates.Readings> all, Function<Dates.Readings, Optional<LocalDate>> order) {
        LongSummaryStatistics days = all.stream()
                .flatMap(each -> order.apply(each).stream())
                .mapToLong(LocalDate::toEpochDay)
                .summaryStatistics();
        return days.getMax() - days.getMin();
    }
}
