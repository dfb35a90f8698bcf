package imes.tables;

import imes.model.ScenarioInfo;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Makes many changes to a draft at the cost of one copy. Writing to a place that is not there yet adds its row. */
public final class DraftEditor {
    private final ScenarioInfo info;
    private final Map<Level, Map<Place, TableRow>> shared = new EnumMap<>(Level.class);
    private final Map<String, ItemDraft> items = new LinkedHashMap<>();
    private final Map<String, Map<String, FieldValues>> changedRows = new HashMap<>();
    private final Draft start;

    /** The draft's names must be unique. */
    public DraftEditor(Draft start) {
        this.start = start;
        info = start.info();
        start.tables().rows().forEach(this::put);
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
            case SUB_PART -> item(place.item()).ofSubPart(place.subPart());
            default -> row(place).values();
        };
    }

    public List<Place> fleetsAt(String base) {
        return table(Level.FLEET).keySet().stream()
                .filter(fleet -> fleet.base().equals(base))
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
            case SUB_PART -> changeItem(place.item(), item -> withSubPart(item, place.subPart(), values));
            default -> {
                addImplied(place);
                put(row(place).withValues(values));
            }
        }
        return this;
    }

    /** Adds the place's row, if it is not there. */
    public DraftEditor add(Place place) {
        return change(place, same -> same);
    }

    /** Takes a row out of a shared table. Nothing that refers to it follows. */
    public DraftEditor remove(Place place) {
        table(place.level()).remove(place);
        return this;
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
        put(row(Place.pool(name)).withBases(members));
        return this;
    }

    public List<Place> places(Level level) {
        return List.copyOf(table(level).keySet());
    }

    /** A shared table's row; a blank one if it is not there yet. */
    public TableRow row(Place place) {
        return table(place.level()).getOrDefault(place, new TableRow(place, FieldValues.BLANK));
    }

    /** Items that did not change stay the same objects. */
    public Draft build() {
        SharedTables tables = SharedTables.of(shared.values().stream().flatMap(table -> table.values().stream()));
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

    /** Once Bases has a row, it must list every base that a fleet names; so too for Classes and the items' classes. */
    private void addImplied(Place place) {
        Level level = place.level();
        if (level == Level.FLEET || level == Level.FLEET_CHANGE) {
            add(Place.base(place.base()));
        } else if (level == Level.BASE && table(level).isEmpty()) {
            start.tables().baseNames().forEach(name -> put(row(Place.base(name))));
        } else if (level == Level.CLASS && table(level).isEmpty()) {
            items.values().stream()
                    .map(ItemDraft::className)
                    .filter(name -> !name.isEmpty())
                    .forEach(name -> put(row(Place.ofClass(name))));
        }
    }

    private void put(TableRow row) {
        table(row.place().level()).put(row.place(), row);
    }

    private Map<Place, TableRow> table(Level level) {
        return shared.computeIfAbsent(level, key -> new LinkedHashMap<>());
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

    private static ItemDraft withSubPart(ItemDraft item, String subPart, FieldValues values) {
        Map<String, FieldValues> subParts = byName(item.subParts());
        subParts.put(subPart, values);
        return item.withSubParts(named(subParts));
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
