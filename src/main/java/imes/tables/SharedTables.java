package imes.tables;

import imes.text.Words;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables that all items share. A scenario of version 1 has none. */
public record SharedTables(Map<Level, List<TableRow>> byLevel) {
    public static final SharedTables NONE = new SharedTables(Map.of());

    /** Defaults that state nothing are no row. */
    public static SharedTables of(Stream<TableRow> rows) {
        return new SharedTables(Collections.unmodifiableMap(rows.filter(row ->
                        !row.place().equals(Place.DEFAULTS) || !row.values().isEmpty())
                .collect(Collectors.groupingBy(
                        row -> row.place().level(),
                        () -> new EnumMap<>(Level.class),
                        Collectors.toUnmodifiableList()))));
    }

    public Stream<TableRow> rows() {
        return Level.SHARED.stream().flatMap(level -> rows(level).stream());
    }

    public List<TableRow> rows(Level level) {
        return byLevel.getOrDefault(level, List.of());
    }

    public Optional<TableRow> row(Place place) {
        return rows(place.level()).stream()
                .filter(row -> row.place().equals(place))
                .findFirst();
    }

    /** What one of these tables' rows states; nothing for a place that is not among them. */
    public FieldValues values(Place place) {
        return row(place).map(TableRow::values).orElse(FieldValues.BLANK);
    }

    public FieldValues defaults() {
        List<TableRow> rows = rows(Level.DEFAULTS);
        return rows.isEmpty() ? FieldValues.BLANK : rows.get(0).values();
    }

    public List<TableRow> bases() {
        return rows(Level.BASE);
    }

    /** Today's. */
    public List<TableRow> fleets() {
        return rows(Level.FLEET);
    }

    public List<TableRow> fleetChanges() {
        return rows(Level.FLEET_CHANGE);
    }

    /** Today's rows, then the dated ones. */
    public Stream<TableRow> fleetsAndChanges() {
        return Stream.concat(fleets().stream(), fleetChanges().stream());
    }

    public List<TableRow> classes() {
        return rows(Level.CLASS);
    }

    public List<TableRow> shops() {
        return rows(Level.SHOP);
    }

    public List<TableRow> pools() {
        return rows(Level.POOL);
    }

    public boolean isEmpty() {
        return byLevel.isEmpty();
    }

    /** Those of the bases' table, then any that only a fleet names. */
    public List<String> baseNames() {
        return Stream.concat(bases().stream(), fleetsAndChanges())
                .map(TableRow::base)
                .distinct()
                .toList();
    }

    /** What the planner calls the systems, in the plural. */
    public String systemsName() {
        return defaults()
                .get(Field.SYSTEMS_NAME)
                .map(cell -> CellText.editable(Field.SYSTEMS_NAME, cell))
                .orElse("systems");
    }

    /** A field's label in this scenario, which may have its own word for its systems, and hubs to travel to. */
    public String labelOf(Field field) {
        return switch (field) {
            case SYSTEMS -> defaults().states(Field.SYSTEMS_NAME) ? Words.capitalized(systemsName()) : field.label();
            case TIME_TO_DEPOT -> namesSuppliers() ? "Time to supplier" : field.label();
            case TIME_FROM_DEPOT -> namesSuppliers() ? "Time from supplier" : field.label();
            default -> field.label();
        };
    }

    private boolean namesSuppliers() {
        return bases().stream().anyMatch(base -> base.values().states(Field.SUPPLIER));
    }

    /** The types that have a name, with those that come later. */
    public List<String> types() {
        return fleetsAndChanges()
                .map(TableRow::type)
                .filter(type -> !type.isEmpty())
                .distinct()
                .toList();
    }

    public List<TableRow> fleetsAt(String base) {
        return fleets().stream().filter(fleet -> fleet.base().equals(base)).toList();
    }

    /** The commonest type that a base does not have yet; if it has them all, a new one. */
    public String typeForNewFleet(String base) {
        List<String> taken = fleetsAt(base).stream().map(TableRow::type).toList();
        List<String> all = fleets().stream().map(TableRow::type).toList();
        Optional<String> commonest = all.stream()
                .distinct()
                .filter(type -> !taken.contains(type))
                .max(Comparator.comparingInt(type -> Collections.frequency(all, type)));
        if (commonest.isPresent() || taken.isEmpty()) {
            return commonest.orElse("");
        }
        int number = 2;
        while (taken.contains("Type " + number)) {
            number++;
        }
        return "Type " + number;
    }

    public Stream<FieldValues> allValues() {
        return rows().map(TableRow::values);
    }

    /** The rows that items inherit from. */
    public Stream<FieldValues> inherited() {
        return rows().filter(row -> row.place().level().isInherited()).map(TableRow::values);
    }

    SharedTables mapValues(UnaryOperator<FieldValues> change) {
        return of(rows().map(row -> row.withValues(change.apply(row.values()))));
    }
}
