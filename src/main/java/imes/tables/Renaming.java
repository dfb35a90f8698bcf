package imes.tables;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Renames and removes bases, classes and types, in every table that names them. */
public final class Renaming {
    private Renaming() {}

    public static Draft base(Draft draft, String old, String name) {
        SharedTables tables = draft.tables();
        return draft.withTables(new SharedTables(
                        tables.defaults(),
                        renamed(tables.bases(), old, name),
                        tables.fleets().stream()
                                .map(fleet -> fleet.base().equals(old)
                                        ? new Fleet(name, fleet.type(), fleet.values())
                                        : fleet)
                                .toList(),
                        tables.classes()))
                .map(item -> item.baseNames().contains(old) ? item.withBases(renamed(item.bases(), old, name)) : item);
    }

    /** The base's spares stay on the books, to be moved or released. */
    public static Draft withoutBase(Draft draft, String name) {
        SharedTables tables = draft.tables();
        Draft rest = withFleets(
                draft.withTables(new SharedTables(
                        tables.defaults(), without(tables.bases(), name), tables.fleets(), tables.classes())),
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

    /** An item keeps a type that is gone if it has no other, since an item with no types is fitted to all. */
    private static Draft withFleets(Draft draft, List<Fleet> fleets) {
        SharedTables tables = new SharedTables(
                draft.tables().defaults(),
                draft.tables().bases(),
                fleets,
                draft.tables().classes());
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
        SharedTables tables = draft.tables();
        return draft.withTables(new SharedTables(tables.defaults(), tables.bases(), tables.fleets(), classes))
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
