package imes.io.importer;

import imes.tables.Field;
import imes.text.InputException;
import imes.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a column of a parts list holds.
 *
 * @param id its name in mappings, and the header that always means it
 * @param target the field that it fills, directly or through a conversion
 * @param synonyms other headers for it, without their units
 */
public record ColumnRole(String id, String label, Kind kind, Optional<Field> target, List<String> synonyms) {

    /** How a column's cells are read, and which units they may have. */
    public enum Kind {
        TEXT,
        NUMBER,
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

    public static final ColumnRole SKIP = text("skip", "(skip)", "");
    public static final ColumnRole ITEM = text(
            "item",
            "Item",
            "item name, item number, item no, item id, item code, part, part number, part no, part id, pn, p n, nsn, sku, material, material number, component, rotable");
    public static final ColumnRole BASE =
            text("base", "Base", "base name, site, site name, location, station, plant, airport, operating base");
    public static final ColumnRole DESCRIPTION =
            text("description", "Description", "part description, item description, part name, nomenclature, desc");
    public static final ColumnRole TIME_UNIT = text("timeUnit", "Time unit", "");
    public static final ColumnRole CURRENCY = text("currency", "Currency", "");
    public static final ColumnRole SCENARIO_NAME = text("scenarioName", "Scenario name", "");
    public static final ColumnRole SCENARIO_NOTES = text("scenarioNotes", "Scenario notes", "");

    public static final ColumnRole FLEET_SIZE = derived(
            "fleetSize",
            "Fleet size",
            Kind.NUMBER,
            Field.OPERATING,
            "fleet, aircraft, number aircraft, no aircraft, aircraft count, systems, number systems, ships, machines, vehicles");
    public static final ColumnRole USAGE = new ColumnRole(
            "hoursRun",
            "Hours run",
            Kind.PER_TIME,
            Optional.empty(),
            list(
                    "run, operation, running, usage, utilization, utilisation, flown, flight, flying, aircraft utilization, aircraft utilisation"));
    public static final ColumnRole MTBF = derived(
            "mtbf",
            "MTBF or MTBUR",
            Kind.TIME,
            Field.FAILURE_RATE,
            "mtbur, mtbr, mttf, time between failures, time between removals, time between unscheduled removals");
    public static final ColumnRole NRTS = derived(
            "nrts",
            "NRTS (sent to depot)",
            Kind.SHARE,
            Field.BASE_REPAIR_SHARE,
            "nrts rate, nrts share, not repairable this station, sent to depot, share sent to depot, depot share, depot repair share");
    public static final ColumnRole REPAIR_TIME = derived(
            "repairTime",
            "Base repair time",
            Kind.TIME,
            Field.REPAIR_RATE,
            "base repair time, repair time at base, local repair time, shop repair time, mttr, base mttr, time to repair");
    public static final ColumnRole TURNAROUND = derived(
            "turnaround",
            "Base turnaround time",
            Kind.TIME,
            Field.REPAIR_RATE,
            "base tat, base repair tat, local tat, base turnaround, base turnaround time, base repair turnaround time, base repair cycle time");
    public static final ColumnRole DEPOT_REPAIR_TIME = derived(
            "depotRepairTime",
            "Depot repair time",
            Kind.TIME,
            Field.DEPOT_REPAIR_RATE,
            "repair time at depot, depot mttr");
    public static final ColumnRole DEPOT_TURNAROUND = derived(
            "depotTurnaround",
            "Depot turnaround time",
            Kind.TIME,
            Field.DEPOT_REPAIR_RATE,
            "depot tat, depot repair tat, depot turnaround time, depot repair turnaround time, depot repair cycle time, tat, repair tat, turnaround time");
    public static final ColumnRole HOLDING_RATE = derived(
            "holdingRate",
            "Holding rate on the price",
            Kind.SHARE_PER_TIME,
            Field.HOLDING_COST,
            "carrying rate, holding cost rate, carrying cost rate, carrying charge");

    public static final ColumnRole DEPOT_HOLDING_RATE = derived(
            "depotHoldingRate",
            "Depot holding rate",
            Kind.SHARE_PER_TIME,
            Field.DEPOT_HOLDING_COST,
            "depot carrying rate");

    /** A field's own id and label always name it; these are its other headers. */
    private static final Map<Field, String> SYNONYMS = Map.ofEntries(
            Map.entry(Field.UNIT_PRICE, "price, unit cost, purchase price, list price, price each"),
            Map.entry(
                    Field.PER_SYSTEM,
                    "qpa, qty aircraft, quantity aircraft, quantity application, quantity assembly, quantity system, units aircraft"),
            Map.entry(Field.DEPOT_CHANNELS, "depot repair channels, depot benches, depot servers"),
            Map.entry(Field.DEPOT_SPARES, "depot stock, stock at depot, spares at depot"),
            Map.entry(
                    Field.OPERATING,
                    "operating units, units operating, installed, installed units, units installed, installed quantity, population"),
            Map.entry(Field.FAILURE_RATE, "failures, removal rate, removals, unscheduled removal rate"),
            Map.entry(
                    Field.BASE_REPAIR_SHARE,
                    "rts, base repair fraction, base repair probability, local repair share, base repair"),
            Map.entry(Field.REPAIR_RATE, "base repair rate, repairs"),
            Map.entry(Field.CHANNELS, "base channels, base repair channels, benches, repair benches, servers"),
            Map.entry(
                    Field.TIME_TO_DEPOT,
                    "to depot, retrograde time, travel time to depot, transit time to depot, shipping time to depot"),
            Map.entry(
                    Field.TIME_FROM_DEPOT,
                    "from depot, order ship time, order shipping time, ost, o st, travel time from depot, transit time from depot, shipping time from depot"),
            Map.entry(Field.HOLDING_COST, "carrying cost, base holding cost"),
            Map.entry(Field.SHORTAGE_COST, "backorder cost, stockout cost, downtime cost, aog cost, penalty cost"),
            Map.entry(
                    Field.MIN_FILL_RATE,
                    "target fill rate, fill rate target, fill rate, required fill rate, service level, target service level, target"),
            Map.entry(
                    Field.SPARES,
                    "stock, stock level, current stock, current spares, owned, owned spares, base spares, base stock"),
            Map.entry(Field.CHANNEL_COST, "base channel cost"));

    public static final List<ColumnRole> ALL = Stream.of(
                    Stream.of(SKIP, ITEM, BASE, DESCRIPTION),
                    Field.ALL.stream().map(ColumnRole::direct),
                    Stream.of(
                            FLEET_SIZE,
                            MTBF,
                            USAGE,
                            NRTS,
                            REPAIR_TIME,
                            TURNAROUND,
                            DEPOT_REPAIR_TIME,
                            DEPOT_TURNAROUND,
                            HOLDING_RATE,
                            DEPOT_HOLDING_RATE),
                    Stream.of(TIME_UNIT, CURRENCY, SCENARIO_NAME, SCENARIO_NOTES))
            .flatMap(part -> part)
            .toList();

    public static ColumnRole of(Field field) {
        return named(field.id());
    }

    public static ColumnRole named(String id) {
        return ALL.stream()
                .filter(role -> role.id.equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "",
                        Words.quote(id) + " is no column meaning. Did you mean \""
                                + Words.nearest(
                                        id, ALL.stream().map(ColumnRole::id).toList()) + "\"?"));
    }

    boolean fills(Field field) {
        return target.equals(Optional.of(field));
    }

    /** Whether it can be counted by the hours that a unit runs, as well as by the calendar. */
    public boolean takesRunningHours() {
        return fills(Field.FAILURE_RATE) || fills(Field.SHORTAGE_COST);
    }

    /** Whether the cells are the field's own values, at most in another unit. */
    boolean isDirect() {
        return target.isPresent() && target.get().id().equals(id);
    }

    private static ColumnRole direct(Field field) {
        Kind kind = switch (field.quantity()) {
            case COUNT, PRICE -> Kind.NUMBER;
            case SHARE -> Kind.SHARE;
            case RATE, RUNNING_COST -> Kind.PER_TIME;
            case TIME -> Kind.TIME;
        };
        return derived(field.id(), field.label(), kind, field, SYNONYMS.getOrDefault(field, ""));
    }

    private static ColumnRole derived(String id, String label, Kind kind, Field field, String synonyms) {
        return new ColumnRole(id, label, kind, Optional.of(field), list(synonyms));
    }

    private static ColumnRole text(String id, String label, String synonyms) {
        return new ColumnRole(id, label, Kind.TEXT, Optional.empty(), list(synonyms));
    }

    private static List<String> list(String synonyms) {
        return synonyms.isEmpty() ? List.of() : List.of(synonyms.split(", ", -1));
    }
}
