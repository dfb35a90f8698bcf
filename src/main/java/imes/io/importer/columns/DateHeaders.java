package imes.io.importer.columns;

import imes.io.importer.mapping.ListColumn;
import imes.io.importer.vocabulary.Clues;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnRule;
import imes.io.importer.vocabulary.Dates;
import imes.io.importer.vocabulary.HeaderWords;
import imes.io.importer.vocabulary.Phrase;
import imes.io.importer.vocabulary.PlanPeriods;
import imes.tables.Field;
import imes.tables.Level;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;

/** Reads the headers of last orders and due dates, which have other meanings too in a list of parts. */
final class DateHeaders {
    private static final String DUE =
            "(?:(?:po|order|expected|promised|planned|confirmed) )?(?:due|delivery|arrival|eta|expected|promised)(?: date| month| on)?";

    private DateHeaders() {}

    static void inContext(ColumnGuesses guesses) {
        if (!guesses.has(ColumnRole.ITEM::equals)) {
            return;
        }
        boolean oneOrder = guesses.all().stream()
                        .filter(column -> column.role().equals(ColumnRole.ON_ORDER))
                        .count()
                == 1;
        guesses.change(column -> {
            if (column.role()
                    .term()
                    .filter(field -> field.isOfTime() && field.allowedAt(Level.DEFAULTS))
                    .isPresent()) {
                guesses.findings()
                        .notice("Skipped " + column.place() + ", since no part has a season or a horizon of its own.");
                return ColumnRule.SKIP;
            }
            if (column.role().is(Field.LAST_ORDER) && isOfPurchases(guesses, column)) {
                guesses.findings()
                        .notice(Phrase.of(
                                        "Skipped " + column.place()
                                                + ", which seems to tell when each part was last bought. If it is the last month in which the part can be ordered, say that it means ")
                                .then(ColumnRole.of(Field.LAST_ORDER))
                                .then("."));
                return ColumnRule.SKIP;
            }
            boolean due = oneOrder
                    && column.isSkipped()
                    && !guesses.has(ColumnRole.DUE_DATE::equals)
                    && new HeaderWords(column.header()).words().matches(DUE)
                    && guesses.sample(column).stream()
                            .anyMatch(cell -> !PlanPeriods.starts(cell.label()).isEmpty());
            return due ? ColumnRule.of(ColumnRole.DUE_DATE) : column.rule();
        });
    }

    /** A purchasing system's "Last order" is the day of the latest one, so all its days are past. */
    private static boolean isOfPurchases(ColumnGuesses guesses, ListColumn column) {
        List<LocalDate> days = guesses.sample(column).stream()
                .map(Dates::read)
                .flatMap(day -> day.dayFirst().or(day::monthFirst).stream())
                .toList();
        LocalDate today = LocalDate.now(ZoneId.systemDefault());
        return !Clues.mentions(column.header(), "time|ltb|final|lifetime|sale")
                && days.stream().anyMatch(day -> day.getDayOfMonth() > 1)
                && days.stream().noneMatch(day -> day.isAfter(today));
    }
}
