package imes.io.importer.columns;

import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.RowFilter;
import imes.io.importer.vocabulary.Clues;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnRule;
import imes.io.importer.vocabulary.Phrase;
import imes.tables.Field;
import java.util.List;

/** Reads the headers that mean something else in a list of stock or of units installed. */
final class StockHeaders {
    private StockHeaders() {}

    static void inContext(ColumnGuesses guesses) {
        skipVagueConditions(guesses);
        List<ListColumn> all = guesses.all();
        boolean namesSite = all.stream()
                .anyMatch(column -> column.role().equals(ColumnRole.BASE)
                        && !isWithinSite(column)
                        && !guesses.header(column).loose());
        boolean loneStock =
                all.stream().filter(column -> column.role().isStock()).count() == 1;
        boolean installed = guesses.has(role -> role.is(Field.OPERATING));
        boolean rates = guesses.has(role -> role.fills(Field.FAILURE_RATE));
        guesses.change(column -> {
            boolean registration = column.role().equals(ColumnRole.FLEET_SIZE)
                    && installed
                    && guesses.isFilled(column.index())
                    && !guesses.holdsNumbers(column);
            if (registration || (namesSite && isWithinSite(column))) {
                guesses.findings().notice("Used " + column.place() + " only to tell rows apart.");
                return ColumnRule.SKIP;
            }
            // Among rates and times, with no other stock, it is a travel time.
            return loneStock && rates && column.header().equalsIgnoreCase("In transit")
                    ? ColumnRule.of(ColumnRole.TRANSIT)
                    : column.rule();
        });
    }

    /** A bare "Blocked" counts spares only beside other stock, and "Inspection" only beside another condition. */
    private static void skipVagueConditions(ColumnGuesses guesses) {
        List<ListColumn> stock =
                guesses.all().stream().filter(column -> column.role().isStock()).toList();
        List<ColumnRole> sure = stock.stream()
                .filter(column -> guesses.isSaid(column) || !Clues.isVagueCondition(column.header()))
                .map(ListColumn::role)
                .toList();
        for (ListColumn column : stock) {
            boolean backed = column.header().equalsIgnoreCase("Inspection")
                    ? sure.stream().anyMatch(ColumnRole.CONDITIONS::contains)
                    : !sure.isEmpty();
            if (!backed && !guesses.isSaid(column) && Clues.isVagueCondition(column.header())) {
                guesses.set(column, ColumnRule.SKIP);
            }
        }
    }

    private static boolean isWithinSite(ListColumn column) {
        return column.role().equals(ColumnRole.BASE) && column.header().equalsIgnoreCase("Location");
    }

    /** Unknown numbers next to a column of some condition may be another condition, which is owned too. */
    static void askAboutConditions(ColumnGuesses guesses) {
        List<ListColumn> conditions = guesses.all().stream()
                .filter(column -> ColumnRole.CONDITIONS.contains(column.role()))
                .toList();
        boolean onlyStock =
                !guesses.has(role -> role.term().isPresent() && !role.isStock() && !role.is(Field.UNIT_PRICE));
        for (ListColumn column : guesses.has(ColumnRole::isStock) ? guesses.unknown() : List.<ListColumn>of()) {
            boolean near =
                    conditions.stream().anyMatch(other -> onlyStock || Math.abs(other.index() - column.index()) == 1);
            if ((near || Clues.hintsAtCondition(column.header()))
                    && guesses.holdsNumbers(column)
                    && !Clues.countsNoSpares(column.header())
                    && guesses.header(column).doubt().isEmpty()
                    && guesses.mapping().sheetRule().filter(column.header()).equals(RowFilter.NONE)) {
                guesses.findings()
                        .ask(
                                column.place(),
                                Phrase.of(
                                                "it stands beside the stock, and may count more spares that you own. If so, say that it means ")
                                        .then(ColumnRole.OTHER_STOCK)
                                        .then(" (--column \"" + column.header()
                                                + "=otherStock\"). Otherwise skip it."));
                guesses.settle(column, ColumnRule.SKIP);
            }
        }
    }
}
