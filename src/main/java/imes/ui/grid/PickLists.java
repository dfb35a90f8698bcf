package imes.ui.grid;

import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.ItemDraft;
import imes.tables.Key;
import imes.tables.Level;
import imes.tables.Place;
import imes.tables.SharedTables;
import imes.tables.SupplyTree;
import imes.tables.TableRow;
import imes.text.Words;
import java.util.List;
import java.util.stream.Stream;

/** The names and words that a cell can take. What is typed matches one of them in any letter case. */
record PickLists(Draft draft, Level level) {

    /** Empty for a column that takes any value. */
    List<String> of(GridColumn column, Place row) {
        SharedTables tables = draft.tables();
        if (column.kind() == GridColumn.Kind.NAME) {
            return level == Level.SUB_PART ? parts(column.id(), row) : ofKey(column.id());
        }
        if (column.id().equals(Key.CLASS.id())) {
            return tables.classes().stream().map(TableRow::name).toList();
        }
        return Field.ALL.stream()
                .filter(field -> field.id().equals(column.id()))
                .flatMap(field -> switch (field) {
                    case DEPOT_SHOP ->
                        tables.shops().stream()
                                .filter(shop -> shop.base().isEmpty())
                                .map(TableRow::name);
                    case SUPPLIER ->
                        Stream.concat(
                                Stream.of("Depot"), new SupplyTree(tables).possibleSuppliers(row.base()).stream());
                    case SHOP ->
                        tables.shops().stream()
                                .filter(shop -> row.base().isEmpty()
                                        ? !shop.base().isEmpty()
                                        : shop.base().equals(row.base()))
                                .map(TableRow::name);
                    default -> field.quantity().isWord() ? field.range().choices().stream() : Stream.<String>empty();
                })
                .distinct()
                .toList();
    }

    private List<String> parts(String id, Place row) {
        String other = id.equals(Key.ITEM.id()) ? row.subPart() : row.item();
        return draft.items().stream()
                .map(ItemDraft::name)
                .filter(name -> !name.equals(other))
                .toList();
    }

    /** A row's own name is free; the names by which it refers to other tables are not. */
    private List<String> ofKey(String id) {
        if (id.equals(Key.TYPE.id())) {
            return draft.tables().types();
        }
        if (!id.equals(Key.BASE.id()) || level == Level.BASE) {
            return List.of();
        }
        List<String> bases =
                level == Level.SHOP ? draft.baseNames() : draft.tables().baseNames();
        return level == Level.SHOP
                ? Stream.concat(Stream.of("Depot"), bases.stream()).toList()
                : bases;
    }

    /** The one choice that differs from a text only in its letter case, or else the text. */
    static String match(List<String> choices, String text) {
        List<String> alike =
                choices.stream().filter(Words.name(text)::equalsIgnoreCase).toList();
        return alike.size() == 1 ? alike.get(0) : text;
    }
}
