package imes.io.importer.rows;

import imes.io.importer.findings.Findings;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.vocabulary.Dates;
import imes.io.sheet.SheetCell;
import imes.text.Months;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** Settles whether a column's dates have the day or the month first: as the user says, or as its other dates show. */
public final class MonthOrder {
    private final boolean dayFirst;
    private final boolean monthFirst;
    private final Findings findings;

    public MonthOrder(List<String> texts, Mapping mapping, Findings findings) {
        this.findings = findings;
        List<Dates.Readings> all = texts.stream()
                .distinct()
                .map(text -> Dates.read(SheetCell.text(text)))
                .toList();
        boolean saidDay = mapping.options().contains(Mapping.Option.DAY_FIRST);
        boolean saidMonth = mapping.options().contains(Mapping.Option.MONTH_FIRST);
        dayFirst = saidDay
                || (!saidMonth
                        && all.stream()
                                .anyMatch(day -> day.dayFirst().isPresent()
                                        && day.monthFirst().isEmpty()));
        monthFirst = saidMonth
                || (!saidDay
                        && all.stream()
                                .anyMatch(day -> day.monthFirst().isPresent()
                                        && day.dayFirst().isEmpty()));
    }

    /** The text as it is, unless it is a date that could be of two months. The user is asked if nothing tells which. */
    public Optional<String> settled(String text, String place) {
        Dates.Readings day = Dates.read(SheetCell.text(text));
        if (Months.readings(text).size() < 2 || day.dayFirst().isEmpty()) {
            return Optional.of(text);
        }
        findings.offer(Mapping.Option.DAY_FIRST);
        findings.offer(Mapping.Option.MONTH_FIRST);
        if (dayFirst == monthFirst) {
            findings.ask(
                    "order of dates",
                    place,
                    Months.notAllowed(text)
                            + " Or say whether the day or the month comes first (--day-first or --month-first).");
            return Optional.empty();
        }
        return (dayFirst ? day.dayFirst() : day.monthFirst())
                .map(LocalDate::toString)
                .or(() -> Optional.of(text));
    }
}
