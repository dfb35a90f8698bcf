package imes.io.importer.rows;

import imes.io.importer.columns.SiteColumns;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnRule;
import imes.io.importer.vocabulary.Phrase;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Level;
import imes.tables.Place;
import imes.tables.TableRow;
import imes.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Settles the columns that name shops and pools. A list may well have a "Shop" or a "Pool" that means something else, so
 * they count only where something says what that shop or pool is.
 *
 * @param literal whether the lists are our own export
 */
public record ShopAndPoolChoice(List<ListReading> lists, Optional<Draft> open, boolean literal) {
    public void settle() {
        List<Place> shops = Stream.concat(
                        open.stream()
                                .flatMap(draft -> draft.tables().shops().stream())
                                .map(TableRow::place),
                        lists.stream()
                                .filter(list -> list.level() == Level.SHOP)
                                .flatMap(list -> list.rows().stream())
                                .map(row ->
                                        Place.shop(row.name(), SiteColumns.namesDepot(row.type()) ? "" : row.type())))
                .toList();
        boolean pools = literal
                || open.filter(draft -> !draft.tables().pools().isEmpty()).isPresent()
                || lists.stream()
                        .anyMatch(list -> list.level() == Level.POOL || list.has(role -> role.is(Field.POOL_TIME)));
        boolean named = lists.stream().anyMatch(list -> list.has(ColumnRole.POOL::equals));
        for (ListReading list : lists) {
            if (shops.isEmpty() && !literal) {
                list.columns()
                        .drop(
                                ColumnRole::namesShop,
                                "nothing gives those shops' benches. To plan with shared shops, add a list with the columns Shop, Base and Benches");
            } else if (list.level() != Level.SHOP) {
                list.columns().find(ColumnRole.SHOP).ifPresent(column -> place(list, column, shops));
            }
            if (!pools) {
                list.columns()
                        .drop(
                                ColumnRole::isOfPool,
                                "nothing gives a hand-over time. Add that column, or give its value, to plan with lending");
            } else if (!list.has(ColumnRole.POOL::equals)
                    && (!named || !list.list().columns().isEmpty())) {
                list.columns().drop(ColumnRole::isOfPool, "no column of its list names a pool");
            }
        }
    }

    /** A bare "Shop" is the depot's or the bases', by where the shops of those names are. */
    private static void place(ListReading list, ListColumn column, List<Place> shops) {
        Set<String> names = list.sheetRows().stream()
                .map(row -> Words.name(column.cell(row).shown()))
                .collect(Collectors.toSet());
        Set<Boolean> atDepot = shops.stream()
                .filter(shop -> names.contains(shop.name()))
                .map(shop -> shop.base().isEmpty())
                .collect(Collectors.toSet());
        if (atDepot.size() > 1) {
            list.findings()
                    .ask(
                            column.place(),
                            Phrase.of(
                                            "its shops are at the depot and at bases, so it could name either. Say that it means ")
                                    .then(ColumnRole.of(Field.DEPOT_SHOP))
                                    .then(" or ")
                                    .then(ColumnRole.of(Field.SHOP))
                                    .then("."));
        }
        boolean atBases = list.has(role -> role.is(Field.DEPOT_SHOP))
                || (atDepot.equals(Set.of(false)) && !list.has(role -> role.is(Field.SHOP)));
        Field field = atBases ? Field.SHOP : Field.DEPOT_SHOP;
        list.findings().notice("Took " + column.place() + " as the " + field.noun() + ".");
        list.columns().change(column, ColumnRule.of(ColumnRole.of(field)));
    }
}
