package imes.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes one change out of tables that were edited after it, and keeps those edits. */
public final class Reversal {
    private Reversal() {}

    /**
     * The tables {@code now}, with the cells that differ between {@code before} and {@code changed} as they were before. Empty
     * if nothing of the change is left, or if one of its rows was renamed and so cannot be followed.
     */
    public static Optional<Draft> of(Draft before, Draft changed, Draft now) {
        Map<Place, TableRow> original = rows(before.withInfo(now.info()));
        Map<Place, TableRow> tried = rows(changed.withInfo(now.info()));
        Map<Place, TableRow> current = rows(now);
        DraftEditor editor = new DraftEditor(now);
        for (Place place : Stream.concat(original.keySet().stream(), tried.keySet().stream())
                .distinct()
                .toList()) {
            FieldValues was = values(original, place);
            FieldValues became = values(tried, place);
            if (was.equals(became)) {
                continue;
            }
            if (current.containsKey(place) || isBlankRow(place, now)) {
                editor.change(place, values -> restored(values, was, became));
            } else if (hasNewRow(place.level(), tried, current)) {
                return Optional.empty();
            }
        }
        restoreClasses(before, changed, now, editor);
        Draft cells = editor.build();
        Draft reversed = cells.withTables(SharedTables.of(cells.tables()
                .rows()
                .filter(row -> row.place().level() != Level.POOL
                        || original.containsKey(row.place())
                        || !tried.containsKey(row.place()))));
        return Optional.of(reversed).filter(draft -> !draft.equals(now));
    }

    private static Map<Place, TableRow> rows(Draft draft) {
        return Stream.of(Level.values())
                .flatMap(level -> draft.rows(level).stream())
                .collect(Collectors.toMap(TableRow::place, row -> row, (a, b) -> a, LinkedHashMap::new));
    }

    private static FieldValues values(Map<Place, TableRow> rows, Place place) {
        return Optional.ofNullable(rows.get(place)).map(TableRow::values).orElse(FieldValues.BLANK);
    }

    /** The defaults, and a part's row for a base of the tables, are not held while they state nothing. */
    private static boolean isBlankRow(Place place, Draft draft) {
        return place.equals(Place.DEFAULTS)
                || (place.level() == Level.ROW
                        && draft.tables().baseNames().contains(place.base())
                        && draft.items().stream().anyMatch(item -> item.name().equals(place.item())));
    }

    private static boolean hasNewRow(Level level, Map<Place, TableRow> earlier, Map<Place, TableRow> later) {
        return later.keySet().stream().anyMatch(place -> place.level() == level && !earlier.containsKey(place));
    }

    private static FieldValues restored(FieldValues now, FieldValues was, FieldValues became) {
        FieldValues.Builder values = now.edit();
        List<Field> differing = Stream.concat(became.fields().stream(), was.fields().stream())
                .filter(field -> !was.get(field).equals(became.get(field)))
                .toList();
        differing.forEach(values::clear);
        differing.forEach(field ->
                was.get(field).ifPresent(cell -> values.clearAlternatives(field).put(field, cell)));
        return values.build();
    }

    private static void restoreClasses(Draft before, Draft changed, Draft now, DraftEditor editor) {
        Map<String, String> original = classes(before);
        Map<String, String> tried = classes(changed);
        for (ItemDraft item : now.items()) {
            String was = original.getOrDefault(item.name(), item.className());
            if (item.className().equals(tried.get(item.name())) && !was.equals(item.className())) {
                editor.changeItem(item.name(), old -> old.withClass(was));
            }
        }
    }

    private static Map<String, String> classes(Draft draft) {
        return draft.items().stream().collect(Collectors.toMap(ItemDraft::name, ItemDraft::className, (a, b) -> a));
    }
}
