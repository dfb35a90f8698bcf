package imes.io.importer.columns;

import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.SheetPurpose;
import imes.io.importer.vocabulary.Clues;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnRule;
import imes.io.importer.vocabulary.ColumnUnit;
import imes.io.importer.vocabulary.PeriodCells;
import imes.tables.Field;
import java.util.List;
import java.util.Optional;

/** Recognises a list with a row for each part and period, such as Part, Month and Qty. It is then read as a log. */
final class PeriodRowHeaders {
    private static final String COUNTS =
            "(?i)(?:unscheduled )?(?:removals|failures|demand|usage|issues|issued|consumption|units|count)";

    private PeriodRowHeaders() {}

    /** Returns whether it is such a list. One that is called stock, or states a part's figures, is not. */
    static boolean match(ColumnGuesses guesses) {

        List<ListColumn> periods = guesses.all().stream()
                .filter(column -> guesses.isSaid(column)
                        ? column.role().equals(ColumnRole.REMOVAL_DATE)
                        : namesPeriods(guesses, column))
                .toList();
        List<ListColumn> within = periods.stream()
                .filter(column -> periods.size() == 1 || !isYear(column))
                .toList();
        List<ListColumn> counts =
                guesses.all().stream().filter(column -> counts(guesses, column)).toList();
        if (hasOtherPurpose(guesses)
                || within.size() != 1
                || counts.size() != 1
                || !guesses.has(ColumnRole.ITEM::equals)
                || guesses.all().stream()
                        .anyMatch(column ->
                                !counts.contains(column) && !periods.contains(column) && rulesOut(column.role()))
                || periods.stream().noneMatch(column -> namesPeriods(guesses, column))) {
            return false;
        }
        periods.forEach(column -> guesses.settle(
                column, ColumnRule.of(within.contains(column) ? ColumnRole.REMOVAL_DATE : ColumnRole.PERIOD_YEAR)));
        guesses.settle(
                counts.get(0),
                counts.get(0).role().is(Field.HISTORY_REMOVALS)
                        ? counts.get(0).rule()
                        : ColumnRule.of(ColumnRole.of(Field.HISTORY_REMOVALS)));
        return true;
    }

    private static boolean hasOtherPurpose(ColumnGuesses guesses) {
        return guesses.mapping()
                .sheetRule()
                .purpose()
                .map(purpose -> purpose != SheetPurpose.REMOVALS)
                .orElseGet(() -> guesses.titles().stream()
                        .anyMatch(title -> Clues.namesStock(title)
                                || Clues.namesInstalled(title)
                                || Clues.mentions(title, ColumnRuns.NO_HISTORY)));
    }

    private static boolean counts(ColumnGuesses guesses, ListColumn column) {
        return column.role().is(Field.HISTORY_REMOVALS)
                || (!guesses.isSaid(column)
                        && (column.header().matches(COUNTS)
                                || (column.isSkipped() && Clues.isQuantity(column.header()))));
    }

    private static boolean rulesOut(ColumnRole role) {
        return role.equals(ColumnRole.REMOVAL_DATE)
                || role.equals(ColumnRole.PERIOD_REMOVALS)
                || (role.term().isPresent() && !role.is(Field.UNIT_PRICE));
    }

    private static boolean namesPeriods(ColumnGuesses guesses, ListColumn column) {
        return PeriodCells.isHeader(column.header())
                && guesses.sample(column).stream()
                        .anyMatch(cell -> !PeriodCells.read(column.header(), cell.label(), "")
                                .isEmpty());
    }

    private static boolean isYear(ListColumn column) {
        return PeriodCells.unit(column.header()).equals(Optional.of(ColumnUnit.YEAR));
    }
}
