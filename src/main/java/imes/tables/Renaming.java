package imes.tables;

import imes.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Renames and removes parts, bases, classes, types, shops and pools, in every table that names them. */
public final class Renaming {
    private Renaming() {}

    /** Gives a row other names, which must be free, and the tables that refer to it follow. A Stock row keeps its item. */
    public static Draft row(Draft draft, Place old, Place now) {
        return switch (old.level()) {
            case ROW -> changeItem(draft, old, item -> item.withBases(renamed(item.bases(), old.base(), now.base())));
            case ITEM ->
                NetworkEdits.withSubPartNames(
                        changeItem(draft, old, item -> item.withName(now.item())),
                        name -> name.equals(old.item()) ? now.item() : name);
            case SUB_PART -> NetworkEdits.withRowMoved(draft, old, now);
            case BASE -> base(draft, old.base(), now.base());
            case CLASS -> reclassed(moved(draft, old, now), old.name(), now.name());
            case FLEET, FLEET_CHANGE -> fleet(draft, old, now);
            case SHOP -> shop(draft, old, now);
            case POOL, FITMENT, DEFAULTS -> moved(draft, old, now);
        };
    }

    /**
     * Removes a part, or a row of a shared table. A fleet takes its dated changes with it. A class's items then have no class. A shop's parts go on naming it, and
     * are marked, since ample channels in its place would pass for a saving.
     */
    public static Draft without(Draft draft, Place place) {
        Draft rest = draft.withTables(SharedTables.of(
                draft.tables().rows().filter(row -> !row.place().equals(place) && !isChangeOf(place, row))));
        return switch (place.level()) {
            case ITEM -> NetworkEdits.withoutParts(draft, Set.of(place.item()));
            case SUB_PART -> NetworkEdits.withoutRow(draft, place);
            case BASE -> withoutBase(draft, place.base());
            case CLASS -> reclassed(rest, place.name(), "");
            case FLEET, FLEET_CHANGE -> withoutLostTypes(rest, draft);
            case ROW, FITMENT, SHOP, POOL, DEFAULTS -> rest;
        };
    }

    public static Draft base(Draft draft, String old, String name) {
        Stream<TableRow> rows = draft.tables()
                .rows()
                .map(row -> row.base().equals(old) ? row.at(row.place().with(Key.BASE, name)) : row)
                .map(row -> row.withBases(row.bases().stream()
                        .map(base -> base.equals(old) ? name : base)
                        .distinct()
                        .toList()));
        return NetworkEdits.withSupplierRenamed(draft.withTables(SharedTables.of(rows)), old, name)
                .map(item -> item.baseNames().contains(old) ? item.withBases(renamed(item.bases(), old, name)) : item);
    }

    /**
     * The base's spares stay on the books, to be moved or released, and its removals stay in the history. Any bases that it
     * supplies pass to its own supplier.
     */
    public static Draft withoutBase(Draft draft, String name) {
        Stream<TableRow> rows = NetworkEdits.handedOver(draft, name, new SupplyTree(draft.tables()).supplier(name))
                .tables()
                .rows()
                .filter(row -> !row.base().equals(name))
                .map(row -> row.withBases(
                        row.bases().stream().filter(base -> !base.equals(name)).toList()));
        return withoutLostTypes(draft.withTables(SharedTables.of(rows)), draft)
                .map(item -> item.baseNames().contains(name) ? withoutBase(item, name, false) : item);
    }

    /** {@code fleetRemains} is whether the item would otherwise run there by the base's fleets. */
    public static ItemDraft withoutBase(ItemDraft item, String name, boolean fleetRemains) {
        Optional<Cell> spares = item.at(name).get(Field.SPARES).filter(cell -> !cell.equals(new Cell.Amount(0)));
        FieldValues past = PeriodHistories.only(item.at(name), true);
        FieldValues closed = past.with(Field.OPERATING, 0);
        FieldValues idle = item.at(name)
                .get(Field.DUE)
                .filter(due -> spares.isPresent())
                .map(due -> closed.with(Field.DUE, due))
                .orElse(closed);
        Stream<NamedRow> row = spares.isPresent() || fleetRemains || !past.isEmpty()
                ? Stream.of(new NamedRow(
                        name, spares.map(cell -> idle.with(Field.SPARES, cell)).orElse(idle)))
                : Stream.empty();
        return item.withBases(
                Stream.concat(without(item.bases(), name).stream(), row).toList());
    }

    /** Gives one fleet another base or type, and its dated changes follow. If it was the last of its type, the items follow to the new name. */
    private static Draft fleet(Draft draft, Place old, Place now) {
        Draft based = now.base().isBlank()
                ? draft
                : new DraftEditor(draft).add(Place.base(now.base())).build();
        Draft changed = withChangesMoved(moved(based, old, now), old, now);
        if (!now.type().isEmpty()
                && changed.tables()
                        .fleetsAndChanges()
                        .noneMatch(fleet -> fleet.type().equals(old.type()))) {
            changed = changed.map(item ->
                    item.on(old.type()).isEmpty() || !item.on(now.type()).isEmpty()
                            ? item
                            : item.withFittedTo(renamed(item.fittedTo(), old.type(), now.type())));
        }
        return withoutLostTypes(changed, draft);
    }

    private static boolean isChangeOf(Place fleet, TableRow row) {
        return row.place().level() == Level.FLEET_CHANGE
                && Place.fleet(row.base(), row.type()).equals(fleet);
    }

    private static Draft withChangesMoved(Draft draft, Place old, Place now) {
        SharedTables tables = SharedTables.of(draft.tables()
                .rows()
                .map(row -> isChangeOf(old, row)
                        ? row.at(row.place().with(Key.BASE, now.base()).with(Key.TYPE, now.type()))
                        : row));
        if (tables.fleetChanges().stream().map(TableRow::place).distinct().count()
                < tables.fleetChanges().size()) {
            throw new InputException("", Validation.TWO_CHANGES);
        }
        return draft.withTables(tables);
    }

    /** Gives a shop another name or site. If it was the last of its name at the depot, or at the bases, the parts follow. */
    private static Draft shop(Draft draft, Place old, Place now) {
        Draft renamed = moved(draft, old, now);
        boolean atDepot = old.base().isEmpty();
        if (old.name().equals(now.name())
                || renamed.tables().shops().stream()
                        .anyMatch(shop ->
                                shop.name().equals(old.name()) && shop.base().isEmpty() == atDepot)) {
            return renamed;
        }
        Field field = atDepot ? Field.DEPOT_SHOP : Field.SHOP;
        UnaryOperator<FieldValues> follow = values -> values.get(field).equals(Optional.of(new Cell.Name(old.name())))
                ? values.with(field, new Cell.Name(now.name()))
                : values;
        return renamed.withTables(renamed.tables().mapValues(follow)).map(item -> item.mapValues(follow));
    }

    /** An item keeps a type that is gone if it has no other, since an item with no types is fitted to all. */
    private static Draft withoutLostTypes(Draft draft, Draft before) {
        List<String> gone = new ArrayList<>(before.tables().types());
        gone.removeAll(draft.tables().types());
        return draft.map(item -> {
            List<NamedRow> left = item.fittedTo().stream()
                    .filter(type -> !gone.contains(type.name()))
                    .toList();
            return left.isEmpty() || left.size() == item.fittedTo().size() ? item : item.withFittedTo(left);
        });
    }

    private static Draft moved(Draft draft, Place old, Place now) {
        return draft.withTables(
                SharedTables.of(draft.tables().rows().map(row -> row.place().equals(old) ? row.at(now) : row)));
    }

    private static Draft reclassed(Draft draft, String old, String name) {
        return draft.map(item -> item.className().equals(old) ? item.withClass(name) : item);
    }

    private static Draft changeItem(Draft draft, Place place, UnaryOperator<ItemDraft> change) {
        return draft.map(item -> item.name().equals(place.item()) ? change.apply(item) : item);
    }

    private static List<NamedRow> renamed(List<NamedRow> rows, String old, String name) {
        return rows.stream()
                .map(row -> row.name().equals(old) ? row.withName(name) : row)
                .toList();
    }

    private static List<NamedRow> without(List<NamedRow> rows, String name) {
        return rows.stream().filter(row -> !row.name().equals(name)).toList();
    }
}
