package imes.io.importer;

import imes.model.CalendarUnit;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.ItemDraft;
import imes.tables.Place;
import imes.tables.ResolvedRow;
import imes.tables.Resolver;
import imes.text.Numbers;
import imes.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The figures by which a planner can check an import against their own files.
 *
 * @param stock all that the scenario owns
 * @param listedStock the part of it that the lists state, which is less where they update a scenario
 * @param removals in all the parts' histories
 */
public record Reconciliation(
        List<SheetAccount> sheets,
        int parts,
        int sites,
        Stock stock,
        Stock listedStock,
        double removals,
        String currency) {
    /** {@code value} is of those that have a price. */
    public record Stock(long spares, double value, long unpriced) {
        private static final Stock NONE = new Stock(0, 0, 0);

        private Stock plus(double count, double price) {
            if (!(count > 0)) {
                return this;
            }
            boolean priced = Double.isFinite(price);
            return new Stock(
                    spares + Math.round(count),
                    value + (priced ? count * price : 0),
                    unpriced + (priced ? 0 : Math.round(count)));
        }

        private String inWords(String currency) {
            String count = Words.count(spares, "spare");
            if (unpriced == spares) {
                return spares == 0 ? count : count + ", with no price to value them by";
            }
            return count + ", worth "
                    + (Numbers.fixed(value, value == Math.rint(value) ? 0 : 2) + " " + currency).strip()
                    + (unpriced == 0
                            ? ""
                            : " without the " + Numbers.fixed((double) unpriced, 0) + " that have no price");
        }
    }

    static Reconciliation of(List<SheetAccount> sheets, Draft draft, Set<Place> listed) {
        CalendarUnit unit = draft.info().timeUnit();
        Resolver resolver = new Resolver(draft);
        Stock stock = Stock.NONE;
        Stock listedStock = Stock.NONE;
        double removals = 0;
        for (ItemDraft item : draft.items()) {
            ResolvedRow own = resolver.depot(item);
            double price = own.isStated(Field.UNIT_PRICE) ? own.value(Field.UNIT_PRICE) : Double.NaN;
            Map<Place, Double> counts =
                    new HashMap<>(Map.of(Place.item(item.name()), item.values().number(Field.DEPOT_SPARES, unit)));
            item.bases()
                    .forEach(row -> counts.put(
                            Place.row(item.name(), row.name()), row.values().number(Field.SPARES, unit)));
            for (Map.Entry<Place, Double> count : counts.entrySet()) {
                stock = stock.plus(count.getValue(), price);
                listedStock = listed.contains(count.getKey()) ? listedStock.plus(count.getValue(), price) : listedStock;
            }
            double history = item.values().number(Field.HISTORY_REMOVALS, unit);
            removals += Double.isNaN(history) ? 0 : history;
        }
        return new Reconciliation(
                sheets,
                draft.items().size(),
                draft.baseNames().size(),
                stock,
                listedStock,
                removals,
                draft.info().currency());
    }

    /** A sentence for each sheet. */
    public List<String> rows() {
        return sheets.stream().map(SheetAccount::inWords).toList();
    }

    public List<String> totals() {
        List<String> lines = new ArrayList<>();
        lines.add("The scenario has " + Words.count(parts, "part") + " at " + Words.count(sites, "site") + ", and "
                + (removals == 0 ? "no removals" : Words.count(Math.round(removals), "removal"))
                + " in its histories.");
        lines.add("It owns " + stock.inWords(currency) + "."
                + (listedStock.spares == stock.spares
                        ? ""
                        : " Of these, the lists gave " + listedStock.inWords(currency) + "."));
        return lines;
    }
}
