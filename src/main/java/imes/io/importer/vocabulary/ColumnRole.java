package imes.io.importer.vocabulary;

import imes.tables.Alternates;
import imes.tables.Field;
import imes.text.InputException;
import imes.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a column of a parts list holds.
 *
 * @param id its name in mappings, and the header that always means it
 * @param term the field that keeps it as the planner stated it, or else the one that it is worked out into
 */
public record ColumnRole(String id, String label, Kind kind, Optional<Field> term) {
    /** How a column's cells are read, and which units they may have. */
    public enum Kind {
        TEXT,
        NUMBER,
        FLAG,
        SHARE,
        TIME,
        PER_TIME,
        SHARE_PER_TIME;

        public boolean timed() {
            return this == TIME || this == PER_TIME || this == SHARE_PER_TIME;
        }

        public boolean share() {
            return this == SHARE || this == SHARE_PER_TIME;
        }
    }

    public static final ColumnRole SKIP = text("skip", "(skip)");
    public static final ColumnRole ITEM = text("item", "Part");
    public static final ColumnRole BASE = text("base", "Base");
    public static final ColumnRole DESCRIPTION = text("description", "Description");
    public static final ColumnRole ALTERNATES = text(Alternates.KEY, Alternates.LABEL);
    public static final ColumnRole SUPERSEDED_BY = text("supersededBy", "Superseding number");
    public static final ColumnRole CLASS = text("class", "Class");
    public static final ColumnRole TYPE = text("type", "System type");
    public static final ColumnRole SHOP = text("shop", "Shop");
    public static final ColumnRole POOL = text("pool", "Pool");
    public static final ColumnRole POOL_BASES = text("poolBases", "Pool's bases");
    public static final ColumnRole PARENT = text("parentPart", "Parent part");
    public static final ColumnRole LEVEL = text("breakdownLevel", "Breakdown level");
    public static final ColumnRole REMOVAL_DATE = text("removalDate", "Removal date");
    public static final ColumnRole PERIOD_YEAR = text("periodYear", "Year of the period");
    public static final ColumnRole SERIAL = text("serial", "Serial number");
    public static final ColumnRole LOG_FROM = text("logFrom", "Log starts on");
    public static final ColumnRole LOG_TO = text("logTo", "Log ends on");
    public static final ColumnRole TIME_UNIT = text("timeUnit", "Time unit");
    public static final ColumnRole CURRENCY = text("currency", "Currency");
    public static final ColumnRole SCENARIO_NAME = text("scenarioName", "Scenario name");
    public static final ColumnRole SCENARIO_NOTES = text("scenarioNotes", "Scenario notes");

    public static final ColumnRole FLEET_SIZE =
            new ColumnRole("fleetSize", "Fleet size", Kind.NUMBER, Optional.of(Field.OPERATING));
    public static final ColumnRole FLEET_FROM = text("fleetFrom", "Month of a fleet change");
    public static final ColumnRole FLEET_IN_PERIOD = fleet("fleetInPeriod", "Fleet size in one period");
    public static final ColumnRole FLEET_ADDED = fleet("fleetAdded", "Systems added");
    public static final ColumnRole FLEET_RETIRED = fleet("fleetRetired", "Systems retired");

    /** When the units on order in its row come. */
    public static final ColumnRole DUE_DATE = text("onOrderDue", "Due date of stock on order");

    public static final ColumnRole SITE_REMOVALS =
            new ColumnRole("siteRemovals", "Removals at the site", Kind.PER_TIME, Optional.of(Field.FAILURE_RATE));
    public static final ColumnRole NFF_RATIO = new ColumnRole(
            "noFaultFoundRatio", "No fault found, per true failure", Kind.SHARE, Optional.of(Field.NO_FAULT_FOUND));
    public static final ColumnRole NRTS =
            new ColumnRole("nrts", "NRTS (sent to depot)", Kind.SHARE, Optional.of(Field.BASE_REPAIR_SHARE));
    public static final ColumnRole TRANSIT =
            new ColumnRole("transit", "Transit time, each way", Kind.TIME, Optional.of(Field.TIME_FROM_DEPOT));

    public static final ColumnRole SERVICEABLE = stock("serviceable", "Serviceable stock");
    public static final ColumnRole UNSERVICEABLE = stock("unserviceable", "Unserviceable stock");
    public static final ColumnRole IN_REPAIR = stock("inRepair", "Stock in repair");
    public static final ColumnRole ON_ORDER = stock("onOrder", "Stock on order");
    public static final ColumnRole OTHER_STOCK = stock("otherStock", "Other stock");

    /** Each row with a serial number is one spare. */
    public static final ColumnRole SPARE_SERIAL = stock("spareSerial", "Serial number of a spare");

    /** The kinds of stock that add up to the spares owned. */
    public static final List<ColumnRole> CONDITIONS =
            List.of(SERVICEABLE, UNSERVICEABLE, IN_REPAIR, ON_ORDER, OTHER_STOCK);

    /** The column's unit is the period's length. */
    public static final ColumnRole PERIOD_REMOVALS =
            new ColumnRole("periodRemovals", "Removals in one period", Kind.NUMBER, Optional.empty());

    public static final List<ColumnRole> ALL = Stream.of(
                    Stream.of(SKIP, ITEM, BASE, DESCRIPTION, CLASS, TYPE, SHOP, POOL, POOL_BASES, FLEET_SIZE),
                    Field.ALL.stream()
                            .filter(field -> field.owner() != Field.Owner.TYPE)
                            .map(ColumnRole::of),
                    CONDITIONS.stream(),
                    Stream.of(
                            ALTERNATES,
                            SUPERSEDED_BY,
                            PARENT,
                            LEVEL,
                            SPARE_SERIAL,
                            DUE_DATE,
                            FLEET_FROM,
                            FLEET_IN_PERIOD,
                            FLEET_ADDED,
                            FLEET_RETIRED,
                            PERIOD_REMOVALS,
                            SITE_REMOVALS,
                            NFF_RATIO,
                            NRTS,
                            TRANSIT,
                            REMOVAL_DATE,
                            PERIOD_YEAR,
                            SERIAL,
                            LOG_FROM,
                            LOG_TO,
                            TIME_UNIT,
                            CURRENCY,
                            SCENARIO_NAME,
                            SCENARIO_NOTES))
            .flatMap(part -> part)
            .toList();

    public static ColumnRole of(Field field) {
        if (field.owner() == Field.Owner.TYPE) {
            return field == Field.SYSTEMS ? FLEET_SIZE : of(Field.PER_SYSTEM);
        }
        Kind kind = switch (field.quantity()) {
            case COUNT, PRICE, CYCLES -> Kind.NUMBER;
            case FLAG, CHOICE -> Kind.FLAG;
            case NAME, DATE, SERIES -> Kind.TEXT;
            case SHARE -> Kind.SHARE;
            case SHARE_RATE -> Kind.SHARE_PER_TIME;
            case RATE, RUNNING_COST -> Kind.PER_TIME;
            case TIME, HOURS -> Kind.TIME;
        };
        return new ColumnRole(field.id(), field.label(), kind, Optional.of(field));
    }

    public static ColumnRole named(String id) {
        return Stream.concat(
                        ALL.stream().filter(role -> role.id.equalsIgnoreCase(id)),
                        Field.ALL.stream()
                                .filter(field -> field.id().equalsIgnoreCase(id))
                                .map(ColumnRole::of))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "",
                        Words.quote(id) + " is no column meaning. Did you mean \""
                                + Words.nearest(
                                        id, ALL.stream().map(ColumnRole::id).toList()) + "\"?"));
    }

    /** The field of the model that it gives. */
    public Optional<Field> target() {
        return term.map(Field::workedOut);
    }

    public boolean fills(Field field) {
        return term.isPresent() && term.get().workedOut() == field;
    }

    /** Whether the cells are this field's own values, at most in another unit. */
    public boolean is(Field field) {
        return term.isPresent() && term.get() == field && isDirect();
    }

    public boolean isDirect() {
        return term.isPresent() && id.equals(term.get().id());
    }

    /** Whether it names a shop, at the depot, at a base or at either. */
    public boolean namesShop() {
        return equals(SHOP) || is(Field.SHOP) || is(Field.DEPOT_SHOP);
    }

    /** Whether it tells which part a row's part is inside. */
    public boolean placesInBreakdown() {
        return equals(PARENT) || equals(LEVEL);
    }

    /** Whether it names a pool, or states something of one. */
    public boolean isOfPool() {
        return equals(POOL)
                || equals(POOL_BASES)
                || term.filter(field -> field.owner() == Field.Owner.POOL).isPresent();
    }
    /** Whether it is a mean time between failures or removals. */
    public boolean isMeanLife() {
        return is(Field.MTBF) || is(Field.MTBUR);
    }

    /** Whether it can be counted by the hours that a unit runs, as well as by the calendar. */
    public boolean takesRunningHours() {
        return isLife() || is(Field.FAILURE_RATE) || is(Field.SHORTAGE_COST);
    }

    /** Whether it is a span of a unit's life, whose hours are running hours unless the list says otherwise. */
    public boolean isLife() {
        return isMeanLife() || is(Field.LIFE_LIMIT);
    }

    /** Whether it belongs to one item at one site, and so can be inherited from nowhere. */
    public boolean isOfOneSite() {
        return fills(Field.SPARES) || fills(Field.FIXED_SPARES) || fills(Field.OPERATING) || fills(Field.DUE);
    }

    /** The same thing at the depot, if the depot has it. */
    public Optional<ColumnRole> atDepot() {
        if (fills(Field.SPARES)) {
            return Optional.of(of(Field.DEPOT_SPARES));
        }
        return term.filter(field -> isDirect() && field.perBase())
                .flatMap(Field::atDepot)
                .map(ColumnRole::of);
    }

    /** Whether it counts spares that are owned, anywhere and in any condition. */
    public boolean isStock() {
        return fills(Field.SPARES) || fills(Field.DEPOT_SPARES);
    }

    /** Whether a list may have several such columns, which then add up. */
    public boolean mayRepeat() {
        return equals(OTHER_STOCK) || equals(PERIOD_REMOVALS) || equals(FLEET_IN_PERIOD) || namesOtherNumber();
    }

    /** Whether it holds other numbers of its row's part. */
    public boolean namesOtherNumber() {
        return equals(ALTERNATES) || equals(SUPERSEDED_BY);
    }

    /** Whether a unit of time means anything to it. */
    public boolean takesPeriod() {
        return kind.timed() || equals(PERIOD_REMOVALS) || is(Field.HISTORY_HOURS);
    }

    private static ColumnRole stock(String id, String label) {
        return new ColumnRole(id, label, Kind.NUMBER, Optional.of(Field.SPARES));
    }

    private static ColumnRole fleet(String id, String label) {
        return new ColumnRole(id, label, Kind.NUMBER, Optional.of(Field.SYSTEMS));
    }

    private static ColumnRole text(String id, String label) {
        return new ColumnRole(id, label, Kind.TEXT, Optional.empty());
    }
}
