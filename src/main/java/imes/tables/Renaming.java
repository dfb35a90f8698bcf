package imes.tables;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Renames and removes bases, classes, types, shops and pools, in every table that names them. */
public final class Renaming {
    private Renaming() {}

    public static Draft base(Draft draft, String old, String name) {
        SharedTables tables = draft.tables();
        UnaryOperator<String> rename = base -> base.equals(old) ? name : base;
        return draft.withTables(tables.withBases(renamed(tables.bases(), old, name))
                        .withFleets(tables.fleets().stream()
                                .map(fleet -> new Fleet(rename.apply(fleet.base()), fleet.type(), fleet.values()))
                                .toList())
                        .withShops(tables.shops().stream()
                                .map(shop -> new ShopRow(shop.name(), rename.apply(shop.base()), shop.values()))
                                .toList())
                        .withPools(tables.pools().stream()
                                .map(pool -> pool.withBases(pool.bases().stream()
                                        .map(rename)
                                        .distinct()
                                        .toList()))
                                .toList()))
                .map(item -> item.baseNames().contains(old) ? item.withBases(renamed(item.bases(), old, name)) : item);
    }

    /** The base's spares stay on the books, to be moved or released. */
    public static Draft withoutBase(Draft draft, String name) {
        SharedTables tables = draft.tables();
        Draft rest = withFleets(
                draft.withTables(tables.withBases(without(tables.bases(), name))
                        .withShops(tables.shops().stream()
                                .filter(shop -> !shop.base().equals(name))
                                .toList())
                        .withPools(tables.pools().stream()
                                .map(pool -> pool.withBases(pool.bases().stream()
                                        .filter(base -> !base.equals(name))
                                        .toList()))
                                .toList())),
                tables.fleets().stream()
                        .filter(fleet -> !fleet.base().equals(name))
                        .toList());
        return rest.map(item -> item.baseNames().contains(name) ? withoutBase(item, name, false) : item);
    }

    /** {@code fleetRemains} is whether the item would otherwise run there by the base's fleets. */
    public static ItemDraft withoutBase(ItemDraft item, String name, boolean fleetRemains) {
        Optional<Cell> spares = item.at(name).get(Field.SPARES).filter(cell -> !cell.equals(new Cell.Amount(0)));
        FieldValues idle = FieldValues.BLANK.with(Field.OPERATING, 0);
        Stream<NamedRow> row = spares.isPresent() || fleetRemains
                ? Stream.of(new NamedRow(
                        name, spares.map(cell -> idle.with(Field.SPARES, cell)).orElse(idle)))
                : Stream.empty();
        return item.withBases(
                Stream.concat(without(item.bases(), name).stream(), row).toList());
    }

    public static Draft ofClass(Draft draft, String old, String name) {
        return withClasses(draft, renamed(draft.tables().classes(), old, name), old, name);
    }

    /** Its items then have no class. */
    public static Draft withoutClass(Draft draft, String name) {
        return withClasses(draft, without(draft.tables().classes(), name), name, "");
    }

    /** Gives one fleet another base or type. If it was the last of its type, the items follow to the new name. */
    public static Draft fleet(Draft draft, Place old, Place now) {
        Draft based = now.name().isBlank()
                ? draft
                : new DraftEditor(draft).add(Place.base(now.name())).build();
        List<Fleet> fleets = based.tables().fleets().stream()
                .map(fleet -> fleet.place().equals(old) ? new Fleet(now.name(), now.type(), fleet.values()) : fleet)
                .toList();
        boolean follows = !now.type().isEmpty()
                && fleets.stream().noneMatch(fleet -> fleet.type().equals(old.type()));
        return withFleets(
                !follows
                        ? based
                        : based.map(item -> item.on(old.type()).isEmpty()
                                        || !item.on(now.type()).isEmpty()
                                ? item
                                : item.withFittedTo(renamed(item.fittedTo(), old.type(), now.type()))),
                fleets);
    }

    public static Draft withoutFleet(Draft draft, Place place) {
        return withFleets(
                draft,
                draft.tables().fleets().stream()
                        .filter(fleet -> !fleet.place().equals(place))
                        .toList());
    }

    /** Gives a shop another name or site. If it was the last of its name at the depot, or at the bases, the parts follow. */
    public static Draft shop(Draft draft, Place old, Place now) {
        List<ShopRow> shops = draft.tables().shops().stream()
                .map(shop -> shop.place().equals(old) ? new ShopRow(now.name(), now.type(), shop.values()) : shop)
                .toList();
        Draft renamed = draft.withTables(draft.tables().withShops(shops));
        boolean atDepot = old.type().isEmpty();
        if (old.name().equals(now.name())
                || shops.stream()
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

    /** Parts that name it go on doing so, and are marked, since ample channels in its place would pass for a saving. */
    public static Draft withoutShop(Draft draft, Place place) {
        return draft.withTables(draft.tables()
                .withShops(draft.tables().shops().stream()
                        .filter(shop -> !shop.place().equals(place))
                        .toList()));
    }

    public static Draft pool(Draft draft, String old, String name) {
        return draft.withTables(draft.tables()
                .withPools(draft.tables().pools().stream()
                        .map(pool -> pool.name().equals(old) ? new PoolRow(name, pool.bases(), pool.values()) : pool)
                        .toList()));
    }

    public static Draft withoutPool(Draft draft, String name) {
        return draft.withTables(draft.tables()
                .withPools(draft.tables().pools().stream()
                        .filter(pool -> !pool.name().equals(name))
                        .toList()));
    }
    /** An item keeps a type that is gone if it has no other, since an item with no types is fitted to all. */
    private static Draft withFleets(Draft draft, List<Fleet> fleets) {
        SharedTables tables = draft.tables().withFleets(fleets);
        List<String> gone = draft.tables().types().stream()
                .filter(type -> !tables.types().contains(type))
                .toList();
        return draft.withTables(tables).map(item -> {
            List<NamedRow> left = item.fittedTo().stream()
                    .filter(type -> !gone.contains(type.name()))
                    .toList();
            return left.isEmpty() || left.size() == item.fittedTo().size() ? item : item.withFittedTo(left);
        });
    }

    private static Draft withClasses(Draft draft, List<NamedRow> classes, String old, String name) {
        return draft.withTables(draft.tables().withClasses(classes))
                .map(item -> item.className().equals(old) ? item.withClass(name) : item);
    }

    public static List<NamedRow> renamed(List<NamedRow> rows, String old, String name) {
        return rows.stream()
                .map(row -> row.name().equals(old) ? row.withName(name) : row)
                .toList();
    }

    private static List<NamedRow> without(List<NamedRow> rows, String name) {
        return rows.stream().filter(row -> !row.name().equals(name)).toList();
    }
}
