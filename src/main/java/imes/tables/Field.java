package imes.tables;

import static imes.tables.Field.Owner.BASE;
import static imes.tables.Field.Owner.DEPOT;
import static imes.tables.Field.Owner.ITEM;
import static imes.tables.Field.Owner.TYPE;
import static imes.tables.FieldDeclaration.field;
import static imes.tables.FieldDeclaration.mirroring;
import static imes.tables.Quantity.COUNT;
import static imes.tables.Quantity.RATE;
import static imes.tables.Quantity.RUNNING_COST;
import static imes.tables.Quantity.SHARE;
import static imes.tables.Quantity.SHARE_RATE;
import static imes.tables.Quantity.TIME;
import static imes.tables.Range.AMOUNT;
import static imes.tables.Range.MONEY;
import static imes.tables.Range.POSITIVE;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Every input but a row's own names. Files, validation, import, the editor, the help and the sweeps all read these declarations. */
public enum Field implements FieldTraits {
    UNIT_PRICE(field(ITEM, "unitPrice", "Unit price", Quantity.PRICE, MONEY)
            .onlyIn(Level.ITEM)
            .absent("none")
            .since(1)
            .help("The price of one spare.")
            .headers("price, unit cost, purchase price, list price, price each | unp")),
    PER_SYSTEM(
            field(ITEM, "perSystem", "Units per system", COUNT, Range.FLEET)
                    .onlyIn(Level.ITEM)
                    .absent(1)
                    .since(1)
                    .help("QPA: units fitted to one aircraft, ship or machine, of any type.")
                    .headers(
                            "qpa, qty aircraft, quantity aircraft, quantity application, quantity assembly, qty system, quantity system, units aircraft | units fitted, fitted to")),
    UNITS_FITTED(field(TYPE, "fittedTo", "Units fitted", COUNT, Range.UNITS)
            .onlyIn(Level.FITMENT)
            .help("Units fitted to one system of this type. Once one type is given, the others carry none.")),
    SYSTEMS(field(TYPE, "systems", "Fleet size", COUNT, Range.UNITS)
            .onlyIn(Level.FLEET)
            .help("Aircraft, ships or machines at the base.")),
    SYSTEMS_NAME(
            field(ITEM, "systemsName", "Fleets consist of", Quantity.NAME, Range.NOUN)
                    .onlyIn(Level.DEFAULTS)
                    .absent("systems")
                    .since(3)
                    .help(
                            "What the fleets consist of, in the plural: aircraft, trains or turbines. It changes only the wording.")),
    HOURS_RUN(
            field(BASE, "hoursRun", "Hours run", RATE, AMOUNT)
                    .alsoIn(Level.FLEET)
                    .help("The hours that one system runs.")
                    .headers(
                            "run, operation, running, usage, utilization, utilisation, flown, flight, flying, aircraft utilization, aircraft utilisation")),
    CYCLES_RUN(field(BASE, "cyclesRun", "Cycles run", RATE, AMOUNT)
            .alsoIn(Level.FLEET)
            .help("The landings, starts or other cycles of one system.")
            .headers("| cycles, flight cycles, fc, landings, starts")),
    SEASON(TimeFields.SEASON),
    HORIZON_FROM(TimeFields.HORIZON_FROM),
    HORIZON_TO(TimeFields.HORIZON_TO),
    DEPOT_TURNAROUND(
            mirroring("turnaround", "Depot turnaround")
                    .help(
                            "From arrival at the depot until repaired. It includes queueing, so no limit of benches applies.")
                    .headers(
                            "depot tat, depot repair tat, depot turnaround time, depot repair turnaround time, depot repair cycle time, tat, repair tat, turnaround time | dtat, rtat")),
    DEPOT_REPAIR_TIME(mirroring("repairTime", "Depot repair time")
            .help("The mean hands-on time of one repair at the depot, without waiting.")
            .headers("repair time at depot, depot mttr")),
    DEPOT_REPAIR_RATE(mirroring("repairRate", "Depot repair rate")
            .absent("")
            .help("μd: repairs that one depot bench completes; 1 ÷ the mean hands-on repair time.")),
    DEPOT_CHANNELS(mirroring("channels", "Depot benches")
            .help("cd: units that the depot can repair at once. With no limit, none ever waits.")
            .headers("depot channels, depot repair channels, depot repair benches, depot servers")),
    DEPOT_SHOP(mirroring("shop", "Depot shop")
            .help(
                    "The shared shop at the depot that repairs it, in place of benches of its own. It needs a repair time.")
            .headers("| depot workshop, depot work centre, depot work center, shop at depot")),
    DEPOT_HOLDS_STOCK(field(DEPOT, "holdsStock", "Depot holds stock", Quantity.FLAG, Range.FLAG)
            .help("Yes lets the depot hold spares, at the part's or the defaults' holding rate.")),
    DEPOT_HOLDING_RATE(mirroring("holdingRate", "Depot holding rate")
            .help("The cost of owning one depot spare, as a share of its price.")
            .headers("depot carrying rate")),
    DEPOT_HOLDING_COST(mirroring("holdingCost", "Depot holding cost")
            .none("no stock")
            .help("The cost of owning one depot spare. Leave empty if the depot holds no stock.")),
    DEPOT_SPARES(
            mirroring("spares", "Depot spares owned")
                    .help("S: spares that the depot owns today.")
                    .headers(
                            "depot stock, stock at depot, spares at depot | depot on hand, on hand at depot, on hand depot, stock depot")),
    DEPOT_DUE(TimeFields.DEPOT_DUE),
    DEPOT_FIXED_SPARES(mirroring("fixedSpares", "Depot fixed spares")
            .help("Your decision on the depot's level. The plan keeps it, and chooses the rest around it.")),
    DEPOT_CHANNEL_COST(mirroring("channelCost", "Depot bench cost")
            .help("The cost of one depot bench. Leave empty if the benches are fixed.")
            .headers("depot channel cost")),
    OPERATING(
            field(BASE, "operating", "Units running", COUNT, Range.UNITS)
                    .onlyIn(Level.ROW)
                    .since(1)
                    .help("m: units installed and running when nothing is short. 0 takes the part away from the base.")
                    .headers(
                            "operating units, units operating, installed, installed units, units installed, installed quantity, population | units in service, in service, installed base, qty installed")),
    MTBUR(field(BASE, "mtbur", "MTBUR", Quantity.HOURS, POSITIVE)
            .gives("failureRate")
            .help("Mean operating hours between unscheduled removals, faulty or not.")
            .headers("mtbr, time between removals, time between unscheduled removals")),
    MTBF(field(BASE, "mtbf", "MTBF", Quantity.HOURS, POSITIVE)
            .gives("failureRate")
            .help("Mean operating hours between true failures. Removals with no fault found come on top.")
            .headers("mttf, time between failures, mtbf or mtbur")),
    NO_FAULT_FOUND(field(BASE, "noFaultFound", "No fault found", SHARE, Range.TARGET)
            .absent(0)
            .help("The share of removals that were sound. It counts only with an MTBF; an MTBUR holds it already.")
            .headers("| nff, nff rate, nff share, no fault found rate")),
    MCBUR(
            field(BASE, "mcbur", "MCBUR", Quantity.CYCLES, POSITIVE)
                    .gives("failureRate")
                    .help("Mean cycles between unscheduled removals.")
                    .headers(
                            "| mcbur cycles, mcbur fc, mcbf, mcbf cycles, cycles between removals, cycles between unscheduled removals")),
    FAILURE_RATE(field(BASE, "failureRate", "Failure rate", RATE, AMOUNT)
            .since(1)
            .help("λ: removals of one running unit; 1 ÷ the mean time between them.")
            .headers("failures, removal rate, removals, unscheduled removal rate")),
    VARIANCE_RATIO(field(BASE, "varianceRatio", "Variance ratio", COUNT, Range.VARIANCE_RATIO)
            .absent(1)
            .since(3)
            .help(
                    "The variance of the removals in a period, divided by their mean. It is 1 for single removals, and more for batches.")
            .headers("vmr, vtmr, variance to mean ratio, variance mean ratio")),
    LIFE_LIMIT(field(BASE, "lifeLimit", "Life limit", Quantity.HOURS, POSITIVE)
            .none("none")
            .since(3)
            .help("The operating hours after which a unit is removed even if it has not failed.")
            .headers("hard time, hard time limit, tbo, time between overhauls, overhaul interval")),
    CALENDAR_LIMIT(field(BASE, "calendarLimit", "Calendar limit", TIME, POSITIVE)
            .none("none")
            .since(3)
            .help("The time since it was fitted after which a unit is removed, however little it has run.")
            .headers("calendar life, calendar life limit")),
    RATE_FACTOR(field(ITEM, "rateFactor", "Rate factor", COUNT, POSITIVE)
            .absent(1)
            .help("How many times the stated rates the true ones are thought to be, before any history.")),
    RATE_SPREAD(
            field(ITEM, "rateSpread", "Rate spread", SHARE, Range.SPREAD)
                    .absent("certain")
                    .help(
                            "How far the true rate may be from the stated one: a standard deviation, as a share of it. With a history, blank is 100%.")),
    HISTORY_REMOVALS(HistoryFields.REMOVALS),
    HISTORY_HOURS(HistoryFields.UNIT_HOURS),
    HISTORY_MTBUR(HistoryFields.MTBUR),
    HISTORY_FROM(HistoryFields.FROM),
    HISTORY_PERIOD(HistoryFields.PERIOD),
    HISTORY_TO(HistoryFields.TO),
    HISTORY_COUNTS(HistoryFields.COUNTS),
    HISTORY_PERIOD_HOURS(HistoryFields.HOURS),
    HISTORY_DATES(HistoryFields.DATES),
    BASE_HISTORY_COUNTS(HistoryFields.BASE_COUNTS),
    BASE_HISTORY_DATES(HistoryFields.BASE_DATES),
    BASE_HISTORY_HOURS(HistoryFields.BASE_UNIT_HOURS),
    BASE_HISTORY_MTBUR(HistoryFields.BASE_MTBUR),

    SCRAP_RATE(field(ITEM, "scrapRate", "Scrap rate", SHARE, Range.SHARE)
            .absent(0)
            .help("s: the share of removals that are replaced by a new unit. 100% is a consumable.")
            .headers("| scrap, scr, condemnation rate, condemnation, scrapped, discard rate")),
    LEAD_TIME(field(ITEM, "leadTime", "Lead time", TIME, AMOUNT)
            .help("From ordering a new unit until it is at the depot.")
            .headers("| ltm, purchase lead time, procurement lead time, plt")),
    LAST_ORDER(TimeFields.LAST_ORDER),
    BASE_REPAIR_SHARE(field(BASE, "baseRepairShare", "Repaired at base", SHARE, Range.SHARE)
            .absent(0)
            .since(1)
            .help("q: the share of repairs that the base does itself. The rest go to the depot.")
            .headers("rts, base repair fraction, base repair probability, local repair share, base repair")),
    TURNAROUND(
            field(BASE, "turnaround", "Base turnaround", TIME, POSITIVE)
                    .gives("repairRate")
                    .help(
                            "From removal until repaired at the base. It includes queueing, so no limit of benches applies.")
                    .headers(
                            "base tat, base repair tat, local tat, base turnaround time, base repair turnaround time, base repair cycle time | btat")),
    REPAIR_TIME(field(BASE, "repairTime", "Base repair time", TIME, POSITIVE)
            .gives("repairRate")
            .help("The mean hands-on time of one repair at the base, without waiting.")
            .headers("repair time at base, local repair time, shop repair time, mttr, base mttr, time to repair")),
    REPAIR_RATE(field(BASE, "repairRate", "Repair rate", RATE, POSITIVE)
            .absent("no shop")
            .since(1)
            .help("μ: repairs that one bench at the base completes; 1 ÷ the mean hands-on repair time.")
            .headers("base repair rate, repairs")),
    CHANNELS(field(BASE, "channels", "Repair benches", COUNT, Range.CHANNELS)
            .alsoIn(Level.SHOP)
            .none("no limit", "ample")
            .since(1)
            .help("c: units that the base can repair at once. With no limit, none ever waits.")
            .headers("repair channels, base channels, base repair channels, benches, base benches, servers")),
    SHOP(field(BASE, "shop", "Base shop", Quantity.NAME, Range.SHOP)
            .gives("channels")
            .id("baseShop")
            .help("The shared shop of this name at each base, in place of benches of its own. It needs a repair time.")
            .headers("| base workshop, local shop, shop at base")),
    SUPPLIER(NetworkFields.SUPPLIER),
    TIME_TO_DEPOT(
            field(BASE, "timeToDepot", "Time to depot", TIME, AMOUNT)
                    .absent(0)
                    .since(1)
                    .help("The mean time that a failed unit travels to the depot, or to its hub if the base has one.")
                    .headers(
                            "to depot, time to supplier, retrograde time, travel time to depot, transit time to depot, shipping time to depot | transit to depot, transport time to depot, ship time to depot")),
    TIME_FROM_DEPOT(
            field(BASE, "timeFromDepot", "Time from depot", TIME, AMOUNT)
                    .absent(0)
                    .since(1)
                    .help(
                            "The mean time that a repaired or new unit travels from the depot, or from its hub if the base has one.")
                    .headers(
                            "from depot, time from supplier, order ship time, order shipping time, ost, o st, travel time from depot, transit time from depot, shipping time from depot"
                                    + " | ship time, shipping time, shipping, delivery time, resupply time, transit from depot, transport time from depot, ship time from depot")),
    HOLDING_RATE(field(BASE, "holdingRate", "Holding rate", SHARE_RATE, AMOUNT)
            .gives("holdingCost")
            .help("The cost of owning one spare, as a share of its price. Type 0.2 or 20%.")
            .headers("carrying rate, holding cost rate, carrying cost rate, carrying charge, holding rate on price")),
    HOLDING_COST(field(BASE, "holdingCost", "Holding cost", RUNNING_COST, MONEY)
            .since(1)
            .help("h: the cost of owning one spare, wherever it is.")
            .headers("carrying cost, base holding cost")),
    SHORTAGE_COST(field(BASE, "shortageCost", "Shortage cost", RUNNING_COST, MONEY)
            .absent(0)
            .since(1)
            .help("e: the cost of one backorder, that is one position standing empty.")
            .headers("backorder cost, stockout cost, downtime cost, aog cost, penalty cost")),
    MIN_FILL_RATE(
            field(BASE, "minFillRate", "Minimum fill rate", SHARE, Range.TARGET)
                    .absent(0)
                    .since(1)
                    .help(
                            "f: the least share of time that a spare must be on the shelf, or of what the target measure counts. Type 0.95 or 95%.")
                    .headers(
                            "target fill rate, fill rate target, fill rate, required fill rate, service level, target service level, target | protection level, protection, confidence level, confidence")),
    TARGET_MEASURE(
            field(BASE, "targetMeasure", "Target measure", Quantity.CHOICE, Range.MEASURE)
                    .since(3)
                    .help(
                            "What the target counts: shelf for time with a spare on the shelf, removals for units replaced at once, or protection for time with no position empty.")),
    GROUP_FILL_RATE(field(ITEM, "groupFillRate", "Class fill rate", SHARE, Range.TARGET)
            .onlyIn(Level.CLASS)
            .absent("none")
            .help(
                    "The least share of all the class's removals that must be met from the shelf. Cheap parts then carry dear ones.")
            .headers("class target, class protection level, group target")),
    GROUNDS_SYSTEM(field(ITEM, "groundsSystem", "Grounds the system", Quantity.FLAG, Range.FLAG)
            .absent(1)
            .since(3)
            .help("No if a system can run without this part. It then plays no part in the fleet availability.")
            .headers("grounds aircraft")),
    ADOPTED_BUDGET(field(ITEM, "adoptedBudget", "Adopted budget", Quantity.PRICE, MONEY)
            .onlyIn(Level.DEFAULTS)
            .since(3)
            .help("What the budget spends whose plan was adopted as the fixed levels. It changes only the wording.")),
    SPARES(
            field(BASE, "spares", "Spares owned", COUNT, Range.SPARES)
                    .onlyIn(Level.ROW)
                    .absent(0)
                    .since(1)
                    .help("r: spares that the base owns today, on the shelf or in repair.")
                    .headers(
                            "stock, stock level, current stock, current spares, owned, owned spares, base spares, base stock | on hand, qty on hand, quantity on hand, stock on hand, in stock, qoh, soh")),
    DUE(TimeFields.DUE),
    FIXED_SPARES(
            field(BASE, "fixedSpares", "Fixed spares", COUNT, Range.SPARES)
                    .onlyIn(Level.ROW)
                    .help(
                            "Your decision on the base's level. The plan keeps it, whatever the target, and chooses the rest around it.")),
    CHANNEL_COST(field(BASE, "channelCost", "Bench cost", RUNNING_COST, MONEY)
            .alsoIn(Level.SHOP)
            .none("fixed")
            .since(1)
            .help("The cost of one bench at the base. Leave empty if the benches are fixed.")
            .headers("channel cost, base channel cost, base bench cost")),
    POOL_TIME(NetworkFields.POOL_TIME),
    LOAN_COST(NetworkFields.LOAN_COST),
    SUB_PART_SHARE(NetworkFields.SHARE);

    /** What a field has one value for, once it is worked out, and the tables that can state it unless it names others. */
    public enum Owner {
        ITEM("", Level.ITEM, Level.CLASS, Level.DEFAULTS),
        DEPOT("depot", Level.ITEM, Level.CLASS, Level.DEFAULTS),
        /** What has been seen of an item's removals. */
        HISTORY("history", Level.ITEM),
        /** One base's part in that history. */
        BASE_HISTORY("history", Level.ROW),
        /** An item at a base. */
        BASE("", Level.ROW, Level.ITEM, Level.CLASS, Level.BASE, Level.DEFAULTS),
        POOL("", Level.POOL),
        /** The months of a schedule. */
        HORIZON("horizon", Level.DEFAULTS),
        /** One part inside another. */
        BREAKDOWN("", Level.SUB_PART),
        /** A type of system, at a base or carrying an item. */
        TYPE("");

        private final String object;

        @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list.
        final List<Level> tables;

        Owner(String object, Level... tables) {
            this.object = object;
            this.tables = List.of(tables);
        }

        /** The object that holds its fields in a scenario file; empty where they stand in the row itself. */
        public String object() {
            return object;
        }
    }

    public static final List<Field> ALL = List.of(values());

    static {
        ALL.forEach(field -> field.declared.complete(field));
    }

    static final Map<Field, List<Field>> ALTERNATIVES =
            ALL.stream().collect(Collectors.groupingBy(Field::workedOut, Collectors.toUnmodifiableList()));

    @SuppressWarnings("ImmutableEnumChecker") // It changes only while this class is initialised.
    private final FieldDeclaration declared;

    Field(FieldDeclaration declared) {
        this.declared = declared;
    }

    @Override
    public FieldDeclaration declared() {
        return declared;
    }
}
