package imes.tables;

import static java.util.stream.Collectors.joining;

import imes.model.ShopId;
import imes.text.Months;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * One row of one table, by its names.
 *
 * @param names one for each of the table's keys. A fleet's type may be empty, and so is the base of a shop at the depot
 */
public record Place(Level level, List<String> names) {
    public static final Place DEFAULTS = of(Level.DEFAULTS);

    public Place {
        names = List.copyOf(names);
    }

    private static Place of(Level level, String... names) {
        return new Place(level, List.of(names));
    }

    /** A row that has no names yet. */
    public static Place blank(Level level) {
        return new Place(level, Collections.nCopies(level.keys().size(), ""));
    }

    public static Place row(String item, String base) {
        return of(Level.ROW, item, base);
    }

    public static Place item(String item) {
        return of(Level.ITEM, item);
    }

    public static Place ofClass(String name) {
        return of(Level.CLASS, name);
    }

    public static Place fleet(String base, String type) {
        return of(Level.FLEET, base, type);
    }

    public static Place fleetChange(String base, String type, YearMonth from) {
        return of(Level.FLEET_CHANGE, base, type, from.toString());
    }

    /** A month that cannot be read stays as it was typed, so that it can be mended. */
    public static Place fleetChange(String base, String type, String from) {
        return of(
                Level.FLEET_CHANGE,
                base,
                type,
                Months.read(from).map(YearMonth::toString).orElse(from));
    }

    public static Place base(String name) {
        return of(Level.BASE, name);
    }

    public static Place fitment(String item, String type) {
        return of(Level.FITMENT, item, type);
    }

    public static Place subPart(String item, String subPart) {
        return of(Level.SUB_PART, item, subPart);
    }

    public static Place shop(String name, String base) {
        return of(Level.SHOP, name, base);
    }

    public static Place pool(String name) {
        return of(Level.POOL, name);
    }

    public static Place of(ShopId id) {
        return shop(id.name(), id.site().baseName().orElse(""));
    }

    /** Empty where its table has no such key. */
    public String get(Key key) {
        int index = level.keys().indexOf(key);
        return index < 0 ? "" : names.get(index);
    }

    Place with(Key key, String name) {
        List<String> changed = new ArrayList<>(names);
        changed.set(level.keys().indexOf(key), name);
        return new Place(level, changed);
    }

    public String item() {
        return get(Key.ITEM);
    }

    public String base() {
        return get(Key.BASE);
    }

    public String subPart() {
        return get(Key.SUB_PART);
    }

    public String type() {
        return get(Key.TYPE);
    }

    /** The first name of a shared table's row, or the base of an item's. */
    public String name() {
        return level.isShared() && !names.isEmpty() ? names.get(0) : base();
    }

    /** Such as "Jet at Bergen", within its own table. */
    public String label() {
        if (level == Level.FLEET_CHANGE) {
            return fleet(base(), type()).label() + " from " + get(Key.FROM);
        }
        String others = level.keys().stream()
                .filter(key -> key != Key.BASE)
                .map(this::get)
                .collect(joining(" "));
        return others.isEmpty() || base().isEmpty() ? others + base() : others + " at " + base();
    }

    /** Such as {@code part "Pump", base "North"}. */
    public String describe() {
        return switch (level) {
            case DEFAULTS -> "defaults";
            case FLEET -> "fleet" + (type().isEmpty() ? "" : " \"" + type() + "\"") + " at \"" + base() + "\"";
            case FLEET_CHANGE -> fleet(base(), type()).describe() + " from " + get(Key.FROM);
            case SHOP -> "shop \"" + name() + "\" at " + (base().isEmpty() ? "the depot" : "\"" + base() + "\"");
            default ->
                level.keys().stream()
                        .map(key -> key.noun() + " \"" + get(key) + "\"")
                        .collect(joining(", "));
        };
    }
}
