package imes.io.importer.tables;

import imes.io.importer.columns.SiteColumns;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.rows.CellReader;
import imes.io.importer.rows.ListReading;
import imes.io.importer.rows.ListRows;
import imes.io.importer.vocabulary.ColumnRole;
import imes.tables.Cell;
import imes.tables.CellText;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.Level;
import imes.tables.NameList;
import imes.tables.Place;
import imes.text.Words;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Writes what a list says of shops and pools into their tables. */
record ShopAndPoolWriter(ListReading list, Statements statements, Names names, Converter converter) {
    private static final Converter.Known NOTHING = new Converter.Known(Double.NaN, 1, Double.NaN);

    /** For a list of shops. */
    void writeShops() {
        for (ListRows.Row row : list.rows()) {
            boolean atDepot =
                    row.type().isEmpty() || (SiteColumns.namesDepot(row.type()) && !names.isKnownBase(row.type()));
            Place shop = Place.shop(row.name(), atDepot ? "" : names.knownBase(row.type(), list));
            statements.editor().add(shop);
            list.columns().all().stream()
                    .filter(column ->
                            column.role().term().flatMap(Field::inShop).isPresent())
                    .forEach(column -> state(shop, column, row));
        }
    }

    /** Where a part's row names a shop, the channels on that row are the shop's. Returns whether it took the cell. */
    boolean writeOfShop(ListColumn column, ListRows.Row row, Optional<String> base) {
        Field term = column.role().term().orElseThrow();
        Optional<String> shop = term.inShop().isEmpty() || (term.perBase() && base.isEmpty())
                ? Optional.empty()
                : list.columns()
                        .find(role -> role.is(term.perBase() ? Field.SHOP : Field.DEPOT_SHOP))
                        .flatMap(named -> converter.read(named, row.cells(), NOTHING))
                        .filter(named -> named.cell() instanceof Cell.Name)
                        .map(named -> CellText.editable(named.field(), named.cell()));
        shop.ifPresent(name -> state(Place.shop(name, base.orElse("")), column, row));
        return shop.isPresent();
    }

    /** Any list may have a column that puts its rows' bases in a pool. A value that the user gave is for all pools. */
    void writePools() {
        List<ListColumn> values = list.columns().all().stream()
                .filter(column ->
                        column.role().isOfPool() && column.role().term().isPresent())
                .toList();
        if (!list.has(ColumnRole.POOL::equals)) {
            values.forEach(column -> statements
                    .editor()
                    .places(Level.POOL)
                    .forEach(pool -> state(pool, column, list.rows().get(0))));
            return;
        }
        Map<String, Set<String>> members = new LinkedHashMap<>();
        Map<String, List<String>> parsed = new HashMap<>();
        for (ListRows.Row row : list.rows()) {
            String pool = list.level() == Level.POOL ? row.name() : Words.name(text(ColumnRole.POOL, row));
            if (!pool.isEmpty() && (list.level() == Level.POOL || list.isOwnTable() || !CellReader.saysNothing(pool))) {
                Set<String> bases = members.computeIfAbsent(pool, name -> new LinkedHashSet<>());
                Stream.of(ColumnRole.POOL_BASES, ColumnRole.BASE)
                        .flatMap(role ->
                                parsed
                                        .computeIfAbsent(text(role, row), text -> NameList.read(text, names.bases()))
                                        .stream())
                        .forEach(base -> bases.add(names.knownBase(base, list)));
                values.forEach(column -> state(Place.pool(pool), column, row));
            }
        }
        members.forEach(this::join);
    }

    /** A list of pools names all of each one's bases. Any other adds those that it names. */
    private void join(String pool, Set<String> bases) {
        DraftEditor editor = statements.editor();
        boolean whole = list.level() == Level.POOL && !bases.isEmpty();
        editor.setPoolBases(
                pool,
                Stream.concat(whole ? Stream.empty() : editor.row(Place.pool(pool)).bases().stream(), bases.stream())
                        .distinct()
                        .toList());
    }

    private String text(ColumnRole role, ListRows.Row row) {
        return list.columns()
                .find(role)
                .map(column -> column.cell(row.cells()).shown())
                .orElse("");
    }

    private void state(Place place, ListColumn column, ListRows.Row row) {
        converter
                .read(column, row.cells(), NOTHING)
                .ifPresent(read -> statements.state(
                        place,
                        list,
                        column,
                        row.cells(),
                        new Converter.Statement(read.field().inShop().orElse(read.field()), read.cell())));
    }
}
