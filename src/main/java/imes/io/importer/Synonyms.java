package imes.io.importer;

import imes.tables.Field;
import java.util.List;
import java.util.Map;

/**
 * The headers that name each role, besides its id and label, without their units. Those after a bar are looser: such a
 * column gives way to one with a plainer header for the same thing.
 */
final class Synonyms {
    private static final Map<ColumnRole, String> OF_LOGS = Map.of(
            ColumnRole.REMOVAL_DATE,
            "date removed, date removal, removed on, failure date, date failure, date failed, off date | date, removed, event date",
            ColumnRole.SERIAL,
            "s n, sn, serial no, serial off, s n off, ser");

    private static final Map<ColumnRole, String> OF_SHARING = Map.of(
            ColumnRole.SHOP, "| shop name, repair shop, workshop, work centre, work center",
            ColumnRole.POOL, "| pool name, lending pool",
            ColumnRole.POOL_BASES, "| pool members");

    private static final Map<ColumnRole, String> OTHERS = Map.of(
            ColumnRole.ITEM,
                    "item name, item number, item no, item id, item code, part, part number, part no, part id, pn, p n, nsn, sku, material, material number, component, rotable | pnr",
            ColumnRole.BASE,
                    "base name, site, site name, location, station, plant, airport, operating base | store, warehouse",
            ColumnRole.DESCRIPTION, "part description, item description, part name, nomenclature, desc | kwd",
            ColumnRole.CLASS, "| ess, essentiality, essentiality code, criticality, part class, item class",
            ColumnRole.TYPE,
                    "| aircraft type, ac type, a c type, fleet type, machine type, vehicle type, ship type, model",
            ColumnRole.FLEET_SIZE,
                    "fleet, aircraft, number aircraft, no aircraft, aircraft count, systems, number systems, ships, machines, vehicles | tails",
            ColumnRole.NRTS,
                    "nrts rate, nrts share, not repairable this station, sent to depot, share sent to depot, depot share, depot repair share",
            ColumnRole.SITE_REMOVALS, "| removals at site, failures at site, site failures, site demand",
            ColumnRole.NFF_RATIO, "| nff ratio, no fault found ratio, nff to failure ratio",
            ColumnRole.TRANSIT,
                    "| transit time, transport, transport time, travel time, one way transit, transit each way");

    private Synonyms() {}

    static List<String> plain(ColumnRole role) {
        return split(all(role).split("\\|", -1)[0]);
    }

    static List<String> loose(ColumnRole role) {
        return split(all(role).replaceFirst("[^|]*\\|?", ""));
    }

    private static String all(ColumnRole role) {
        return role.isDirect()
                ? of(role.term().orElseThrow())
                : OTHERS.getOrDefault(role, OF_LOGS.getOrDefault(role, OF_SHARING.getOrDefault(role, "")));
    }

    private static List<String> split(String names) {
        return names.isBlank() ? List.of() : List.of(names.strip().split(", ", -1));
    }

    private static String of(Field field) {
        return switch (field) {
            case UNIT_PRICE -> "price, unit cost, purchase price, list price, price each | unp";
            case PER_SYSTEM ->
                "qpa, qty aircraft, quantity aircraft, quantity application, quantity assembly, quantity system, units aircraft | units fitted, fitted to";
            case UNITS_FITTED, SYSTEMS, FIXED_SPARES, DEPOT_FIXED_SPARES -> "";
            case HOURS_RUN ->
                "run, operation, running, usage, utilization, utilisation, flown, flight, flying, aircraft utilization, aircraft utilisation";
            case CYCLES_RUN -> "| cycles, flight cycles, fc, landings, starts";
            case DEPOT_TURNAROUND ->
                "depot tat, depot repair tat, depot turnaround time, depot repair turnaround time, depot repair cycle time, tat, repair tat, turnaround time | dtat, rtat";
            case DEPOT_REPAIR_TIME -> "repair time at depot, depot mttr";
            case DEPOT_REPAIR_RATE, DEPOT_HOLDING_COST, DEPOT_CHANNEL_COST, DEPOT_HOLDS_STOCK -> "";
            case DEPOT_CHANNELS -> "depot repair channels, depot benches, depot servers";
            case DEPOT_SHOP -> "| depot workshop, depot work centre, depot work center, shop at depot";
            case SHOP -> "| base workshop, local shop, shop at base";
            case POOL_TIME ->
                "| handover time, hand over, handover, loan time, lateral time, transfer time, lateral transfer time";
            case LOAN_COST -> "| cost loan, lateral cost, transfer cost";
            case DEPOT_HOLDING_RATE -> "depot carrying rate";
            case DEPOT_SPARES ->
                "depot stock, stock at depot, spares at depot | depot on hand, on hand at depot, on hand depot, stock depot";
            case OPERATING ->
                "operating units, units operating, installed, installed units, units installed, installed quantity, population | units in service, in service, installed base, qty installed";
            case MTBUR -> "mtbr, time between removals, time between unscheduled removals";
            case MTBF -> "mttf, time between failures, mtbf or mtbur";
            case NO_FAULT_FOUND -> "| nff, nff rate, nff share, no fault found rate";
            case MCBUR ->
                "| mcbur cycles, mcbur fc, mcbf, mcbf cycles, cycles between removals, cycles between unscheduled removals";
            case FAILURE_RATE -> "failures, removal rate, removals, unscheduled removal rate";
            case RATE_FACTOR, RATE_SPREAD -> "";
            case HISTORY_REMOVALS ->
                "number removals, no removals, removal count, observed removals, removals observed, failures seen";
            case HISTORY_HOURS ->
                "unit flight hours, unit fh, component hours, component flight hours, hours at risk, exposure hours";
            case GROUP_FILL_RATE -> "class target, class protection level, group target";
            case SCRAP_RATE -> "| scrap, scr, condemnation rate, condemnation, scrapped, discard rate";
            case LEAD_TIME -> "| ltm, purchase lead time, procurement lead time, plt";
            case BASE_REPAIR_SHARE ->
                "rts, base repair fraction, base repair probability, local repair share, base repair";
            case TURNAROUND ->
                "base tat, base repair tat, local tat, base turnaround time, base repair turnaround time, base repair cycle time | btat";
            case REPAIR_TIME ->
                "repair time at base, local repair time, shop repair time, mttr, base mttr, time to repair";
            case REPAIR_RATE -> "base repair rate, repairs";
            case CHANNELS -> "base channels, base repair channels, benches, repair benches, servers";
            case TIME_TO_DEPOT ->
                "to depot, retrograde time, travel time to depot, transit time to depot, shipping time to depot | transit to depot, transport time to depot, ship time to depot";
            case TIME_FROM_DEPOT ->
                "from depot, order ship time, order shipping time, ost, o st, travel time from depot, transit time from depot, shipping time from depot"
                        + " | ship time, shipping time, shipping, delivery time, resupply time, transit from depot, transport time from depot, ship time from depot";
            case HOLDING_RATE ->
                "carrying rate, holding cost rate, carrying cost rate, carrying charge, holding rate on price";
            case HOLDING_COST -> "carrying cost, base holding cost";
            case SHORTAGE_COST -> "backorder cost, stockout cost, downtime cost, aog cost, penalty cost";
            case MIN_FILL_RATE ->
                "target fill rate, fill rate target, fill rate, required fill rate, service level, target service level, target | protection level, protection, confidence level, confidence";
            case SPARES ->
                "stock, stock level, current stock, current spares, owned, owned spares, base spares, base stock | on hand, qty on hand, quantity on hand, stock on hand, in stock, qoh, soh";
            case CHANNEL_COST -> "base channel cost";
        };
    }
}
