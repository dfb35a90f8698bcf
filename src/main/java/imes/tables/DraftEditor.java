package imes.tables;

import imes.model.ScenarioInfo;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Makes many changes to a draft at the cost of one copy. Writing to a place that is not there yet adds its row. */
public final class DraftEditor {
    private final ScenarioInfo info;
    private final Map<String, FieldValues> bases = new LinkedHashMap<>();
    private final Map<Place, FieldValues> fleets = new LinkedHashMap<>();
    private final Map<String, FieldValues> classes = new LinkedHashMap<>();
    private final Map<Place, FieldValues> shops = new LinkedHashMap<>();
    private final Map<String, PoolRow> pools = new LinkedHashMap<>();
    private final Map<String, ItemDraft> items = new LinkedHashMap<>();
    private final Map<String, Map<String, FieldValues>> changedRows = new HashMap<>();
    private final Draft start;
    private FieldValues defaults;

    /** The draft's names must be unique. */
    public DraftEditor(Draft start) {
        this.start = start;
        info = start.info();
        defaults = start.tables().defaults();
        start.tables().bases().forEach(base -> bases.put(base.name(), base.values()));
        start.tables().fleets().forEach(fleet -> fleets.put(fleet.place(), fleet.values()));
        start.tables().classes().forEach(each -> classes.put(each.name(), each.values()));
        start.tables().shops().forEach(shop -> shops.put(shop.place(), shop.values()));
        start.tables().pools().forEach(pool -> pools.put(pool.name(), pool));
        start.items().forEach(item -> items.put(item.name(), item));
    }

    public FieldValues values(Place place) {
        return switch (place.level()) {
            case ROW ->
                changedRows.containsKey(place.item())
                        ? rows(place.item()).getOrDefault(place.name(), FieldValues.BLANK)
                        : item(place.item()).at(place.name());
            case ITEM -> item(place.item()).values();
            case FITMENT -> item(place.item()).on(place.type());
            case CLASS -> classes.getOrDefault(place.name(), FieldValues.BLANK);
            case FLEET -> fleets.getOrDefault(place, FieldValues.BLANK);
            case BASE -> bases.getOrDefault(place.name(), FieldValues.BLANK);
            case DEFAULTS -> defaults;
            case SHOP -> shops.getOrDefault(place, FieldValues.BLANK);
            case POOL -> pool(place.name()).values();
        };
    }

    public List<Place> fleetsAt(String base) {
        return fleets.keySet().stream()
                .filter(fleet -> fleet.name().equals(base))
                .toList();
    }

    public DraftEditor change(Place place, UnaryOperator<FieldValues> change) {
        FieldValues values = change.apply(values(place));
        switch (place.level()) {
            case ROW -> {
                items.computeIfAbsent(place.item(), ItemDraft::named);
                rows(place.item()).put(place.name(), values);
            }
            case ITEM -> changeItem(place.item(), item -> item.withValues(values));
            case FITMENT -> changeItem(place.item(), item -> item.withFittedTo(fitted(item, place.type(), values)));
            case CLASS -> putClass(place.name(), values);
            case FLEET -> {
                change(Place.base(place.name()), same -> same);
                fleets.put(place, values);
            }
            case BASE -> putBase(place.name(), values);
            case DEFAULTS -> defaults = values;
            case SHOP -> shops.put(place, values);
            case POOL ->
                pools.put(
                        place.name(),
                        new PoolRow(place.name(), pool(place.name()).bases(), values));
        }
        return this;
    }

    /** Adds the place's row, if it is not there. */
    public DraftEditor add(Place place) {
        return change(place, same -> same);
    }

    /** The change must leave the item's name and rows alone. */
    public DraftEditor changeItem(String name, UnaryOperator<ItemDraft> change) {
        ItemDraft old = item(name);
        ItemDraft changed = change.apply(old);
        items.put(name, changed.equals(old) ? old : changed);
        return this;
    }

    /** Puts an item in a class, and adds the class if it is new. An empty name takes it out. */
    public DraftEditor setClass(String item, String name) {
        if (!name.isEmpty()) {
            add(Place.ofClass(name));
        }
        return changeItem(item, old -> old.withClass(name));
    }

    /** Adds the pool if it is new. */
    public DraftEditor setPoolBases(String name, List<String> members) {
        pools.put(name, pool(name).withBases(members));
        return this;
    }

    public List<PoolRow> pools() {
        return List.copyOf(pools.values());
    }

    public PoolRow pool(String name) {
        return pools.getOrDefault(name, new PoolRow(name, List.of(), FieldValues.BLANK));
    }
    /** Items that did not change stay the same objects. */
    public Draft build() {
        SharedTables tables = new SharedTables(
                defaults,
                named(bases),
                fleets.entrySet().stream()
                        .map(fleet ->
                                new Fleet(fleet.getKey().name(), fleet.getKey().type(), fleet.getValue()))
                        .toList(),
                named(classes),
                shops.entrySet().stream()
                        .map(shop ->
                                new ShopRow(shop.getKey().name(), shop.getKey().type(), shop.getValue()))
                        .toList(),
                pools());
        Map<String, Integer> order = new HashMap<>();
        tables.baseNames().forEach(name -> order.put(name, order.size()));
        return new Draft(
                info,
                tables,
                items.values().stream().map(item -> withRows(item, order)).toList());
    }

    /** Rows that follow the bases' order go on doing so, since an item's results follow its rows. */
    private ItemDraft withRows(ItemDraft item, Map<String, Integer> order) {
        Map<String, FieldValues> changed = changedRows.get(item.name());
        if (changed == null) {
            return item;
        }
        Comparator<NamedRow> byBase = Comparator.comparingInt(row -> order.getOrDefault(row.name(), order.size()));
        boolean ordered = item.bases().stream().sorted(byBase).toList().equals(item.bases());
        List<NamedRow> rows = ordered ? named(changed).stream().sorted(byBase).toList() : named(changed);
        return rows.equals(item.bases()) ? item : item.withBases(rows);
    }

    /** A table that has any row must list every base that a fleet names. */
    private void putBase(String name, FieldValues values) {
        if (bases.isEmpty()) {
            start.tables().baseNames().forEach(known -> bases.put(known, FieldValues.BLANK));
        }
        bases.put(name, values);
    }

    /** A table that has any row must list every class that an item names. */
    private void putClass(String name, FieldValues values) {
        if (classes.isEmpty()) {
            items.values().stream()
                    .map(ItemDraft::className)
                    .filter(known -> !known.isEmpty())
                    .forEach(known -> classes.put(known, FieldValues.BLANK));
        }
        classes.put(name, values);
    }

    private ItemDraft item(String name) {
        ItemDraft item = items.get(name);
        return item == null ? ItemDraft.named(name) : item;
    }

    private Map<String, FieldValues> rows(String item) {
        return changedRows.computeIfAbsent(item, name -> byName(item(name).bases()));
    }

    private static List<NamedRow> fitted(ItemDraft item, String type, FieldValues values) {
        Map<String, FieldValues> types = byName(item.fittedTo());
        types.put(type, values);
        types.values().removeIf(FieldValues::isEmpty);
        return named(types);
    }

    private static Map<String, FieldValues> byName(List<NamedRow> rows) {
        Map<String, FieldValues> byName = new LinkedHashMap<>();
        rows.forEach(row -> byName.put(row.name(), row.values()));
        return byName;
    }

    private static List<NamedRow> named(Map<String, FieldValues> rows) {
        return rows.entrySet().stream()
                .map(row -> new NamedRow(row.getKey(), row.getValue()))
                .toList();
    }
}
