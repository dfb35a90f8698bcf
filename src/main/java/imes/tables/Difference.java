package imes.tables;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The first place at which two drafts differ.
 *
 * @param field empty where the row is new, or differs in a name or a text
 */
public record Difference(Place place, Optional<Field> field) {

    /** The place is a row of {@code after}. Empty where rows were only removed, or no table differs. */
    public static Optional<Difference> between(Draft before, Draft after) {
        Map<String, ItemDraft> earlier =
                before.items().stream().collect(Collectors.toMap(ItemDraft::name, item -> item, (a, b) -> a));
        Stream<Difference> shared = first(before.tables().rows(), after.tables().rows()).stream();
        return Stream.concat(
                        shared,
                        after.items().stream()
                                .filter(item -> !item.equals(earlier.get(item.name())))
                                .map(item -> within(earlier.getOrDefault(item.name(), item), item)))
                .findFirst();
    }

    private static Difference within(ItemDraft before, ItemDraft after) {
        // A row that is gone now inherits, and still stands in the table.
        Stream<TableRow> emptied = before.rows(Level.ROW)
                .filter(row -> !after.baseNames().contains(row.base()))
                .map(row -> row.withValues(FieldValues.BLANK));
        return first(
                        Stream.of(Level.ITEM, Level.ROW, Level.SUB_PART).flatMap(before::rows),
                        Stream.of(after.rows(Level.ITEM), after.rows(Level.ROW), after.rows(Level.SUB_PART), emptied)
                                .flatMap(rows -> rows))
                .orElse(new Difference(Place.item(after.name()), Optional.empty()));
    }

    private static Optional<Difference> first(Stream<TableRow> before, Stream<TableRow> after) {
        Map<Place, TableRow> earlier = before.collect(Collectors.toMap(TableRow::place, row -> row, (a, b) -> a));
        return after.filter(row -> !row.equals(earlier.get(row.place())))
                .findFirst()
                .map(row -> {
                    FieldValues old = Optional.ofNullable(earlier.get(row.place()))
                            .map(TableRow::values)
                            .orElse(FieldValues.BLANK);
                    return new Difference(
                            row.place(),
                            Stream.concat(row.values().fields().stream(), old.fields().stream())
                                    .filter(field -> !row.values().get(field).equals(old.get(field)))
                                    .findFirst());
                });
    }
}
