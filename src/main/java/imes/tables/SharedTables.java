package imes.tables;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables that all items share. A scenario of version 1 has none. */
public record SharedTables(FieldValues defaults, List<NamedRow> bases, List<Fleet> fleets, List<NamedRow> classes) {
    public static final SharedTables NONE = new SharedTables(FieldValues.BLANK, List.of(), List.of(), List.of());

    public SharedTables {
        bases = List.copyOf(bases);
        fleets = List.copyOf(fleets);
        classes = List.copyOf(classes);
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
            case ROW, ITEM, FITMENT -> FieldValues.BLANK;
        };
    }

    public Stream<FieldValues> allValues() {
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
                NamedRow.mapValues(classes, change));
    }
}
