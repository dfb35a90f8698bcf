package imes.tables;

import java.util.List;

/**
 * One row of any table, as it was stated.
 *
 * @param bases those that it lists, as a pool does
 */
public record TableRow(Place place, List<String> bases, FieldValues values) {
    public TableRow {
        bases = List.copyOf(bases);
    }

    public TableRow(Place place, FieldValues values) {
        this(place, List.of(), values);
    }

    public String name() {
        return place.name();
    }

    public String base() {
        return place.base();
    }

    public String type() {
        return place.type();
    }

    TableRow at(Place replacement) {
        return new TableRow(replacement, bases, values);
    }

    TableRow withBases(List<String> replacement) {
        return new TableRow(place, replacement, values);
    }

    TableRow withValues(FieldValues replacement) {
        return new TableRow(place, bases, replacement);
    }
}
