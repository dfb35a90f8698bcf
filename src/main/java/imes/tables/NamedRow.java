package imes.tables;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A base, a class, or an item's row at a base: a name, and what is stated for it. */
public record NamedRow(String name, FieldValues values) {
    public NamedRow withName(String replacement) {
        return new NamedRow(replacement, values);
    }

    public NamedRow withValues(FieldValues replacement) {
        return new NamedRow(name, replacement);
    }

    static Optional<NamedRow> find(List<NamedRow> rows, String name) {
        for (NamedRow row : rows) {
            if (row.name.equals(name)) {
                return Optional.of(row);
            }
        }
        return Optional.empty();
    }

    public static FieldValues valuesOf(List<NamedRow> rows, String name) {
        return find(rows, name).map(NamedRow::values).orElse(FieldValues.BLANK);
    }

    static List<NamedRow> mapValues(List<NamedRow> rows, UnaryOperator<FieldValues> change) {
        return rows.stream()
                .map(row -> row.withValues(change.apply(row.values)))
                .toList();
    }
}
