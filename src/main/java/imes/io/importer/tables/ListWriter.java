package imes.io.importer.tables;

import imes.io.importer.columns.SiteColumns;
import imes.io.importer.findings.Findings;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.rows.ListReading;
import imes.io.importer.rows.ListRows;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.sheet.SheetRow;
import imes.model.ScenarioInfo;
import imes.tables.Cell;
import imes.tables.Field;
import imes.tables.Gathering;
import imes.tables.Level;
import imes.tables.Place;
import imes.tables.SubPartFields;
import imes.text.Words;
import imes.work.Cancellation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Writes one list's rows into the tables, each value at the place that the row's names and its field call for. */
public final class ListWriter {
    /** The base of a list that names none. */
    static final String STORE = "Store";

    private final ListReading list;
    private final Statements statements;
    private final Names names;
    private final Converter converter;
    private final ShopAndPoolWriter sharing;
    private final Findings findings;
    private final ScenarioInfo info;
    private final Converter.Settings settings;
    private final boolean keepsTerms;
    private final boolean standsAlone;
    private final List<ListColumn> values;
    private final Map<String, List<Double>> fleetSizes = new LinkedHashMap<>();

    /** {@code standsAlone} is whether the list is all there is, so that a blank cell has nothing to inherit. */
    public ListWriter(
            ListReading list,
            Statements statements,
            Names names,
            Converter.Settings settings,
            ScenarioInfo info,
            boolean standsAlone) {
        this.list = list;
        this.statements = statements;
        this.names = names;
        this.info = info;
        this.standsAlone = standsAlone;
        findings = list.findings();
        this.settings = settings;
        keepsTerms = settings.keepsTerms();
        converter = new Converter(list.columns(), list.cells(), settings, findings);
        sharing = new ShopAndPoolWriter(list, statements, names, converter);
        values = ValueColumns.of(list);
    }

    public void write() {
        switch (list.level()) {
            case BASE, FLEET, CLASS, DEFAULTS -> {
                InheritedTableWriter shared = new InheritedTableWriter(list, statements, names, converter);
                list.rows().forEach(row -> shared.write(row, values));
            }
            case FLEET_CHANGE -> new FleetPlanWriter(list, statements, names, converter, info).write(values);
            case ITEM, FITMENT, ROW -> writeItems();
            case SHOP -> sharing.writeShops();
            case POOL, SUB_PART -> {}
        }
        sharing.writePools();
        statements.flush(info);
    }

    private void writeItems() {
        list.rows().stream()
                .collect(Collectors.groupingBy(ListRows.Row::item, LinkedHashMap::new, Collectors.toList()))
                .forEach((name, rows) -> names.item(name, list, rows).ifPresent(item -> writeItem(item, rows)));
        fleetSizes.forEach((base, sizes) -> names.soleFleet(base)
                .ifPresent(fleet -> statements
                        .editor()
                        .change(
                                fleet,
                                old -> old.with(
                                        Field.SYSTEMS, Gathering.majority(sizes).orElse(Collections.max(sizes))))));
    }

    private void writeItem(String item, List<ListRows.Row> rows) {
        Cancellation.check();
        Place own = Place.item(item);
        List<SheetRow> cells = rows.stream().map(ListRows.Row::cells).toList();
        statements.editor().add(own);
        list.text(ColumnRole.DESCRIPTION, cells)
                .ifPresent(text -> statements.editor().changeItem(item, old -> old.withDescription(text)));
        list.text(ColumnRole.CLASS, cells).ifPresent(name -> statements.editor().setClass(item, Words.name(name)));
        for (ListColumn column : values) {
            for (ListRows.Row row : rows) {
                if (row.parent().isEmpty() || !BreakdownWriter.isOfLink(column)) {
                    writeCell(item, column, row);
                }
            }
        }
        for (ListRows.Row row : list.level() == Level.ROW ? rows : List.<ListRows.Row>of()) {
            if (!isDepot(row)) {
                finishRow(Place.row(item, names.base(row.name(), list)), row);
            }
        }
        if (!list.isOwnTable()
                && list.level() != Level.FITMENT
                && rows.get(0).type().isEmpty()
                && rows.get(0).parent().isEmpty()
                && list.has(role -> role.is(Field.PER_SYSTEM))
                && !list.has(role -> role.is(Field.OPERATING))
                && Double.isNaN(statements.number(own, Field.PER_SYSTEM))) {
            findings.notice("no units per system are given, so they were taken as 1.", cells.get(0));
        }
        ShopRules.apply(statements.pendingAt(own), Field.DEPOT_REPAIR_RATE, Field.DEPOT_CHANNELS, settings);
        statements.flush(info);
    }

    private void writeCell(String item, ListColumn column, ListRows.Row row) {
        ColumnRole role = column.role();
        Field term = role.term().orElseThrow();
        Place own = Place.item(item);
        if (term == Field.GROUP_FILL_RATE) {
            writeOfClass(item, column, row);
            return;
        }
        if (term.perBase() && isOfDepot(column, row)) {
            writeDepotCell(own, column, row);
            return;
        }
        if (role.is(Field.PER_SYSTEM)
                && keepsTerms
                && !row.type().isEmpty()
                && !column.cell(row.cells()).isBlank()) {
            state(
                    Place.fitment(item, row.type()),
                    column,
                    row,
                    new Converter.Statement(
                            Field.UNITS_FITTED, Cell.of(Field.UNITS_FITTED, converter.number(column, row.cells()))));
            return;
        }
        writeAtSite(item, term.perBase() ? site(column, row) : Optional.empty(), column, row);
    }

    /** With no site, the cell is the part's own. */
    private void writeAtSite(String item, Optional<String> site, ListColumn column, ListRows.Row row) {
        ColumnRole role = column.role();
        Field term = role.term().orElseThrow();
        Place place = site.map(base -> Place.row(item, base)).orElse(Place.item(item));
        boolean idle = site.isPresent()
                && !role.isOfOneSite()
                && statements.number(place, Field.OPERATING) == 0
                && !list.isOwnTable()
                && !(names.isHub(site.get()) && SubPartFields.applies(term));
        if (term.allowedAt(place.level()) && !isWorkedIn(term) && !idle && !sharing.writeOfShop(column, row, site)) {
            converter
                    .read(column, row.cells(), known(item, place, row))
                    .ifPresent(statement -> writeValue(place, column, row, statement));
        } else if (idle && role.fills(Field.HOLDING_COST)) {
            writeIdleHolding(item, place, column, row);
        }
    }

    /** Spares cost their holding where no units run too. Such a row may hold anything, so a bad cell is no fault. */
    private void writeIdleHolding(String item, Place place, ListColumn column, ListRows.Row row) {
        if (converter.number(column, row.cells()) > 0) {
            converter
                    .read(column, row.cells(), known(item, place, row))
                    .filter(statement -> statement.cell() instanceof Cell.Amount)
                    .ifPresent(statement -> state(place, column, row, statement));
        }
    }

    private boolean isOfDepot(ListColumn column, ListRows.Row row) {
        return isDepot(row)
                || ((column.role().isStock() || column.role().is(Field.DUE))
                        && column.rule().site().filter(this::isDepot).isPresent());
    }

    /** Version 1 has these only within the failure rate. */
    private boolean isWorkedIn(Field term) {
        return !keepsTerms && (term.isUsage() || term == Field.NO_FAULT_FOUND);
    }

    private void writeValue(Place place, ListColumn column, ListRows.Row row, Converter.Statement statement) {
        ColumnRole role = column.role();
        if (place.level() == Level.ROW
                && keepsTerms
                && !row.type().isEmpty()
                && (role.fills(Field.OPERATING) || role.term().orElseThrow().isUsage())) {
            writeOfType(place, column, row, statement);
            return;
        }
        state(place, column, row, statement);
        if (role.equals(ColumnRole.FLEET_SIZE) && keepsTerms && statement.cell().in(info.timeUnit()) > 0) {
            fleetSizes
                    .computeIfAbsent(place.name(), base -> new ArrayList<>())
                    .add(converter.number(column, row.cells()));
        }
    }

    /** With a row for each type, the fleet is stated once and the item's units are the sum over its rows. */
    private void writeOfType(Place place, ListColumn column, ListRows.Row row, Converter.Statement statement) {
        Place fleet = Place.fleet(place.name(), row.type());
        if (statement.field().isUsage()) {
            state(
                    list.has(ColumnRole.FLEET_SIZE::equals) || names.hasFleet(place.name()) ? fleet : place,
                    column,
                    row,
                    statement);
            return;
        }
        if (column.role().equals(ColumnRole.FLEET_SIZE)) {
            state(
                    fleet,
                    column,
                    row,
                    new Converter.Statement(
                            Field.SYSTEMS, Cell.of(Field.SYSTEMS, converter.number(column, row.cells()))));
        }
        Statements.Source earlier = statements.pendingAt(place).get(Field.OPERATING);
        double sum = statement.cell().in(info.timeUnit())
                + (earlier == null ? 0 : earlier.statement().cell().in(info.timeUnit()));
        statements
                .pendingAt(place)
                .put(
                        Field.OPERATING,
                        new Statements.Source(
                                list,
                                column,
                                row.cells(),
                                new Converter.Statement(Field.OPERATING, Cell.of(Field.OPERATING, sum))));
    }

    private void writeOfClass(String item, ListColumn column, ListRows.Row row) {
        Optional<String> name =
                list.text(ColumnRole.CLASS, List.of(row.cells())).map(Words::name);
        converter
                .read(column, row.cells(), known(item, Place.item(item), row))
                .ifPresent(statement -> name.ifPresentOrElse(
                        known -> state(Place.ofClass(known), column, row, statement),
                        () -> findings.ask(
                                column.place(row.cells()),
                                "it is a class's target, and the row names no class. Add one.")));
    }

    private void writeDepotCell(Place item, ListColumn column, ListRows.Row row) {
        Optional<ColumnRole> role = column.role()
                .atDepot()
                .filter(own ->
                        own.is(Field.DEPOT_SPARES) || own.is(Field.DEPOT_DUE) || own.fills(Field.DEPOT_HOLDING_COST));
        if (isDepot(row)) {
            findings.notice(
                    "read as the depot's spares and holding cost, since the site is " + Words.quote(row.name()) + ".",
                    row.cells());
        }
        role.flatMap(own -> converter.read(
                        column.with(column.rule().with(own)), row.cells(), known(item.item(), item, row)))
                .ifPresent(statement -> state(item, column, row, statement));
    }

    private void finishRow(Place place, ListRows.Row row) {
        Map<Field, Statements.Source> stated = statements.pendingAt(place);
        if (statements.number(place, Field.OPERATING) == 0) {
            if (names.isHub(place.base())) {
                ShopRules.apply(stated, Field.REPAIR_RATE, Field.CHANNELS, settings);
            } else if (!list.isOwnTable()) {
                findings.notice(
                        "no units run there, so the part is not planned at that site. Any stock on the row is surplus.",
                        row.cells());
            }
            return;
        }
        ShopRules.apply(stated, Field.REPAIR_RATE, Field.CHANNELS, settings);
        // These two are 0 where nothing states them, but a gap in their column is more likely an oversight.
        for (Field field : standsAlone ? List.of(Field.BASE_REPAIR_SHARE, Field.SHORTAGE_COST) : List.<Field>of()) {
            boolean uncosted = field == Field.SHORTAGE_COST && !stated.containsKey(Field.HOLDING_COST);
            list.columns()
                    .find(role -> role.fills(field))
                    .filter(column -> !stated.containsKey(field)
                            && !uncosted
                            && !statements.editor().values(place).states(field))
                    .ifPresent(column -> state(place, column, row, new Converter.Statement(field, Cell.MISSING)));
        }
    }

    private Optional<String> site(ListColumn column, ListRows.Row row) {
        if (column.cell(row.cells()).isBlank() && column.rule().site().isEmpty()) {
            return Optional.empty();
        }
        if (column.rule().site().isPresent() || !row.name().isEmpty()) {
            return Optional.of(names.base(column.rule().site().orElse(row.name()), list));
        }
        if (!column.role().isOfOneSite() && !column.role().equals(ColumnRole.SITE_REMOVALS)) {
            return Optional.empty();
        }
        List<String> bases = names.basesOrStore();
        if (bases.size() > 1) {
            findings.ask(
                    column.place(),
                    "it names no site, and there are " + bases.size()
                            + ". Add a column of sites, say whose it is, as in "
                            + column.role().id() + "@" + bases.get(0)
                            + (column.role().is(Field.SPARES) ? " or depotSpares" : "") + ", or skip it.");
            return Optional.empty();
        }
        return Optional.of(names.base(bases.get(0), list));
    }

    /** A site called "Depot" is the depot, unless units run there. */
    private boolean isDepot(ListRows.Row row) {
        return isDepot(row.name())
                && list.columns()
                        .find(role -> role.fills(Field.OPERATING))
                        .filter(column -> column.index() >= 0 && converter.number(column, row.cells()) > 0)
                        .isEmpty();
    }

    private boolean isDepot(String site) {
        return site.length() > 4 && SiteColumns.namesDepot(site) && !list.isOwnTable() && !names.isKnownBase(site);
    }

    private Converter.Known known(String item, Place place, ListRows.Row row) {
        double fitted = row.type().isEmpty()
                ? Double.NaN
                : statements.number(Place.fitment(item, row.type()), Field.UNITS_FITTED);
        double perSystem = Double.isNaN(fitted) ? statements.number(Place.item(item), Field.PER_SYSTEM) : fitted;
        return new Converter.Known(
                statements.number(Place.item(item), Field.UNIT_PRICE),
                Double.isNaN(perSystem) ? 1 : perSystem,
                place.level() == Level.ROW ? statements.number(place, Field.OPERATING) : Double.NaN);
    }

    private void state(Place place, ListColumn column, ListRows.Row row, Converter.Statement statement) {
        statements.state(place, list, column, row.cells(), statement);
    }
}
