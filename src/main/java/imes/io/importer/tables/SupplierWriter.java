package imes.io.importer.tables;

import imes.io.importer.columns.SiteColumns;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.rows.ListReading;
import imes.io.importer.rows.ListRows;
import imes.io.importer.vocabulary.Clues;
import imes.io.importer.vocabulary.ColumnRule;
import imes.tables.Cell;
import imes.tables.CellText;
import imes.tables.Field;
import imes.tables.Level;
import imes.tables.Place;
import imes.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes who supplies each base. It comes after all other columns, since a hub may stand below the bases that it supplies. */
record SupplierWriter(ListReading list, Statements statements, Names names) {
    /** The names in a list's column of suppliers, as they are written. */
    static Stream<String> named(ListReading list) {
        return column(list).stream()
                .flatMap(column -> list.rows().stream()
                        .map(row -> Words.name(column.cell(row.cells()).shown())))
                .filter(name -> !name.isEmpty())
                .distinct();
    }

    private static Optional<ListColumn> column(ListReading list) {
        return list.columns().find(role -> role.is(Field.SUPPLIER));
    }

    void write() {
        List<ListColumn> columns = list.columns().all().stream()
                .filter(column -> column.role().is(Field.SUPPLIER))
                .toList();
        for (ListColumn column : columns) {
            if (holdsSomethingElse(column)) {
                list.columns().change(column, ColumnRule.SKIP);
                list.findings()
                        .notice(
                                "Did not use " + column.place()
                                        + ", since it names none of the bases. If it names the hubs that supply them, give each hub a row of its own.");
            } else if (column.index() >= 0 && list.level() != Level.BASE && list.level() != Level.ROW) {
                list.findings()
                        .ask(
                                column.place(),
                                "a supplier is the base that supplies another, and this list names no bases. Add a column of bases, or skip this one.");
            } else {
                list.rows().forEach(row -> write(column, row));
            }
        }
    }

    /** A list of bases may name each one's vendor, or say with yes and no whether it is a hub. */
    private boolean holdsSomethingElse(ListColumn column) {
        boolean guessed = column.index() >= 0
                && !list.isOwnTable()
                && !list.list().outline().explained().contains(column.index())
                && !Clues.mentions(column.header(), "base|site|station");
        return guessed
                && named(list).findAny().isPresent()
                && named(list)
                        .noneMatch(
                                name -> SiteColumns.namesDepot(name) || names.isKnownBase(names.knownBase(name, list)));
    }

    private void write(ListColumn column, ListRows.Row row) {
        Optional<Cell> written = Converter.name(Field.SUPPLIER, column.cell(row.cells()))
                .map(Converter.Statement::cell)
                .or(() -> list.isOwnTable()
                        ? CellText.read(Field.SUPPLIER, column.cell(row.cells()).shown(), Locale.ROOT)
                        : Optional.empty());
        String site = column.rule().site().orElse(row.name());
        for (String base : site.isEmpty() ? names.bases() : List.of(names.knownBase(site, list))) {
            written.ifPresent(cell -> statements.state(
                    Place.base(base),
                    list,
                    column,
                    row.cells(),
                    new Converter.Statement(Field.SUPPLIER, meant(cell, base))));
        }
    }

    /** Lists say that the depot supplies a base by naming the depot, or the base itself. */
    private Cell meant(Cell written, String base) {
        if (!(written instanceof Cell.Name name) || list.isOwnTable()) {
            return written;
        }
        String supplier = names.knownBase(name.text(), list);
        boolean depot = supplier.equals(base) || (SiteColumns.namesDepot(supplier) && !names.hasFleet(supplier));
        if (!depot) {
            statements.editor().add(Place.base(base));
            if (names.isKnownBase(supplier)) {
                statements.editor().add(Place.base(supplier));
            }
        }
        return depot ? new Cell.None() : new Cell.Name(supplier);
    }
}
