package imes.tables;

import java.util.List;
import java.util.function.UnaryOperator;

/** An item's row at a base or on a type: a name, and what is stated for it. */
public record NamedRow(String name, FieldValues values) {
    public NamedRow withName(String replacement) {
        return new NamedRow(replacement, values);
    }

    public NamedRow withValues(FieldValues replacement) {
        return new NamedRow(name, replacement);
    }

    /** Whether it tells only of past removals, as at a base that has closed. */
    boolean isOnlyHistory() {
        return !values.isEmpty() && values.fields().stream().allMatch(Field::isOfHistory);
    }

    static FieldValues valuesOf(List<NamedRow> rows, String name) {
        for (NamedRow row : rows) {
            if (row.name.equals(name)) {
                return row.values;
            }
        }
        return FieldValues.BLANK;
    }

    static List<NamedRow> mapValues(List<NamedRow> rows, UnaryOperator<FieldValues> change) {
        return rows.stream()
                .map(row -> row.withValues(change.apply(row.values)))
                .toList();
    }
}
