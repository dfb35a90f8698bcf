package imes.io.importer.tables;

import imes.io.importer.findings.Findings;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.rows.ListReading;
import imes.io.importer.rows.ListRows;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.Phrase;
import imes.tables.Field;
import imes.tables.Level;
import imes.tables.Place;
import imes.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes the rows of a list of bases, fleets, classes or defaults into the shared tables. */
final class InheritedTableWriter {
    private final ListReading list;
    private final Statements statements;
    private final Names names;
    private final Converter converter;
    private final Findings findings;

    InheritedTableWriter(ListReading list, Statements statements, Names names, Converter converter) {
        this.list = list;
        this.statements = statements;
        this.names = names;
        this.converter = converter;
        findings = list.findings();
    }

    void write(ListRows.Row row, List<ListColumn> values) {
        Level level = list.level();
        String base = level == Level.BASE ? names.base(row.name(), list) : "";
        Place own = level == Level.CLASS
                ? Place.ofClass(row.name())
                : level == Level.BASE ? Place.base(base) : Place.DEFAULTS;
        statements.editor().add(own);
        if (!row.type().isEmpty() && level == Level.BASE) {
            statements.editor().add(Place.fleet(base, row.type()));
        }
        boolean ofFleets =
                level == Level.BASE && (list.has(ColumnRole.FLEET_SIZE::equals) || list.has(ColumnRole.TYPE::equals));
        for (ListColumn column : values) {
            converter
                    .read(column, row.cells(), new Converter.Known(Double.NaN, 1, Double.NaN))
                    .ifPresent(read -> {
                        Converter.Statement statement = column.role().equals(ColumnRole.FLEET_SIZE)
                                ? new Converter.Statement(Field.SYSTEMS, read.cell())
                                : read;
                        Optional<String> site = column.rule()
                                .site()
                                .map(name -> names.base(name, list))
                                .or(() -> Optional.of(base).filter(name -> !name.isEmpty()));
                        places(statement.field(), own, site, row, ofFleets, column)
                                .forEach(place -> statements.state(place, list, column, row.cells(), statement));
                    });
        }
    }

    private List<Place> places(
            Field field, Place own, Optional<String> site, ListRows.Row row, boolean ofFleets, ListColumn column) {
        if (field.allowedAt(Level.FLEET)
                && (field == Field.SYSTEMS
                        || ofFleets
                        || (site.isPresent() && !list.isOwnTable() && names.hasFleet(site.get())))) {
            return site.map(List::of).orElseGet(names::basesOrStore).stream()
                    .flatMap(base -> fleet(base, row, column, field).stream())
                    .toList();
        }
        Place place = site.map(Place::base).orElse(own);
        if (field.allowedAt(place.level())) {
            return List.of(place);
        }
        if (column.index() >= 0) {
            findings.ask(
                    column.place(),
                    Phrase.of(ColumnRole.of(field))
                            .then(
                                    " belongs to a part, and this list names none. Add a column of part numbers, or skip this one."));
            return List.of();
        }
        // One value that the user gave for all the items.
        return names.items().stream()
                .flatMap(item -> field.perBase()
                        ? site.map(List::of).orElseGet(names::basesOrStore).stream()
                                .map(base -> Place.row(item, base))
                        : Stream.of(Place.item(item)))
                .toList();
    }

    private List<Place> fleet(String base, ListRows.Row row, ListColumn column, Field field) {
        if (!row.type().isEmpty() || list.isOwnTable()) {
            return List.of(Place.fleet(base, row.type()));
        }
        Optional<Place> sole = names.soleFleet(base);
        if (sole.isEmpty()) {
            findings.ask(
                    column.place(row.cells()),
                    Words.quote(base) + " has several types, so its " + field.noun()
                            + " could be of any. Add a column that names the type.");
        }
        return sole.stream().toList();
    }
}
