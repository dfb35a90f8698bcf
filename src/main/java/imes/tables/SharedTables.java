package imes.tables;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables that all items share. A scenario of version 1 has none. */
public record SharedTables(
        FieldValues defaults,
        List<NamedRow> bases,
        List<Fleet> fleets,
        List<NamedRow> classes,
        List<ShopRow> shops,
        List<PoolRow> pools) {
    public static final SharedTables NONE =
            new SharedTables(FieldValues.BLANK, List.of(), List.of(), List.of(), List.of(), List.of());

    public SharedTables {
        bases = List.copyOf(bases);
        fleets = List.copyOf(fleets);
        classes = List.copyOf(classes);
        shops = List.copyOf(shops);
        pools = List.copyOf(pools);
    }

    SharedTables withBases(List<NamedRow> replacement) {
        return new SharedTables(defaults, replacement, fleets, classes, shops, pools);
    }

    SharedTables withFleets(List<Fleet> replacement) {
        return new SharedTables(defaults, bases, replacement, classes, shops, pools);
    }

    SharedTables withClasses(List<NamedRow> replacement) {
        return new SharedTables(defaults, bases, fleets, replacement, shops, pools);
    }

    SharedTables withShops(List<ShopRow> replacement) {
        return new SharedTables(defaults, bases, fleets, classes, replacement, pools);
    }

    SharedTables withPools(List<PoolRow> replacement) {
        return new SharedTables(defaults, bases, fleets, classes, shops, replacement);
    }

    public Optional<PoolRow> pool(String name) {
        return pools.stream().filter(pool -> pool.name().equals(name)).findFirst();
    }

    /** Whether it has a shop or a pool. */
    public boolean shares() {
        return !shops.isEmpty() || !pools.isEmpty();
    }

    public boolean isEmpty() {
        return equals(NONE);
    }

    /** Those of the bases' table, then any that only a fleet names. */
    public List<String> baseNames() {
        return Stream.concat(bases.stream().map(NamedRow::name), fleets.stream().map(Fleet::base))
                .distinct()
                .toList();
    }

    /** The types that have a name. */
    public List<String> types() {
        return fleets.stream()
                .map(Fleet::type)
                .filter(type -> !type.isEmpty())
                .distinct()
                .toList();
    }

    public List<Fleet> fleetsAt(String base) {
        return fleets.stream().filter(fleet -> fleet.base().equals(base)).toList();
    }

    /** The commonest type that a base does not have yet; if it has them all, a new one. */
    public String typeForNewFleet(String base) {
        List<String> taken = fleetsAt(base).stream().map(Fleet::type).toList();
        List<String> all = fleets.stream().map(Fleet::type).toList();
        return Stream.of(
                        all.stream()
                                .distinct()
                                .sorted(Comparator.comparingInt(type -> -Collections.frequency(all, type))),
                        Stream.of("").filter(none -> taken.isEmpty()),
                        IntStream.rangeClosed(2, taken.size() + 2).mapToObj(number -> "Type " + number))
                .flatMap(part -> part)
                .filter(type -> !taken.contains(type))
                .findFirst()
                .orElseThrow();
    }

    /** What one of these tables' rows states; nothing for a place that is not among them. */
    public FieldValues values(Place place) {
        return switch (place.level()) {
            case DEFAULTS -> defaults;
            case BASE -> NamedRow.valuesOf(bases, place.name());
            case CLASS -> NamedRow.valuesOf(classes, place.name());
            case FLEET ->
                fleets.stream()
                        .filter(fleet -> fleet.place().equals(place))
                        .map(Fleet::values)
                        .findFirst()
                        .orElse(FieldValues.BLANK);
            case SHOP ->
                shops.stream()
                        .filter(shop -> shop.place().equals(place))
                        .map(ShopRow::values)
                        .findFirst()
                        .orElse(FieldValues.BLANK);
            case POOL -> pool(place.name()).map(PoolRow::values).orElse(FieldValues.BLANK);
            case ROW, ITEM, FITMENT -> FieldValues.BLANK;
        };
    }

    public Stream<FieldValues> allValues() {
        return Stream.concat(
                inherited(),
                Stream.concat(
                        shops.stream().map(ShopRow::values), pools.stream().map(PoolRow::values)));
    }

    /** The rows that items inherit from. */
    public Stream<FieldValues> inherited() {
        return Stream.of(
                        Stream.of(defaults),
                        bases.stream().map(NamedRow::values),
                        fleets.stream().map(Fleet::values),
                        classes.stream().map(NamedRow::values))
                .flatMap(part -> part);
    }

    SharedTables mapValues(UnaryOperator<FieldValues> change) {
        return new SharedTables(
                change.apply(defaults),
                NamedRow.mapValues(bases, change),
                fleets.stream()
                        .map(fleet -> new Fleet(fleet.base(), fleet.type(), change.apply(fleet.values())))
                        .toList(),
                NamedRow.mapValues(classes, change),
                shops.stream()
                        .map(shop -> new ShopRow(shop.name(), shop.base(), change.apply(shop.values())))
                        .toList(),
                pools.stream()
                        .map(pool -> new PoolRow(pool.name(), pool.bases(), change.apply(pool.values())))
                        .toList());
    }
}
