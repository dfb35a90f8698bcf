package imes.wording;

import imes.tables.Field;

/** Each field's meaning in a line, for tooltips, the glossary and the template. */
public final class FieldHelp {
    private FieldHelp() {}

    public static String of(Field field) {
        return switch (field) {
            case UNIT_PRICE -> "The price of one spare.";
            case PER_SYSTEM -> "QPA: units fitted to one aircraft, ship or machine, of any type.";
            case UNITS_FITTED ->
                "Units fitted to one system of this type. Once one type is given, the others carry none.";
            case SYSTEMS -> "Aircraft, ships or machines at the base.";
            case HOURS_RUN -> "The hours that one system runs.";
            case CYCLES_RUN -> "The landings, starts or other cycles of one system.";
            case DEPOT_TURNAROUND ->
                "From arrival at the depot until repaired. It holds the waiting, so channels play no part.";
            case DEPOT_REPAIR_TIME -> "The mean hands-on time of one repair at the depot, without waiting.";
            case DEPOT_REPAIR_RATE ->
                "μd: repairs that one depot channel completes; 1 ÷ the mean hands-on repair time.";
            case DEPOT_CHANNELS -> "cd: units that the depot can repair at once. Ample means that none ever waits.";
            case DEPOT_SHOP ->
                "The shared shop at the depot that repairs it, in place of channels of its own. It needs a repair time.";
            case SHOP ->
                "The shared shop of this name at each base, in place of channels of its own. It needs a repair time.";
            case POOL_TIME -> "The mean time that a loan takes from one base of the pool to another.";
            case LOAN_COST -> "What one loan costs, with its return.";
            case DEPOT_HOLDS_STOCK -> "Yes lets the depot hold spares, at the item's or the defaults' holding rate.";
            case DEPOT_HOLDING_RATE -> "The cost of owning one depot spare, as a share of its price.";
            case DEPOT_HOLDING_COST -> "The cost of owning one depot spare. Leave empty if the depot holds no stock.";
            case DEPOT_SPARES -> "S: spares that the depot owns today.";
            case DEPOT_CHANNEL_COST -> "The cost of one depot channel. Leave empty if the channels are fixed.";
            case OPERATING ->
                "m: units installed and running when nothing is short. 0 takes the item away from the base.";
            case MTBUR -> "Mean operating hours between unscheduled removals, faulty or not.";
            case MTBF -> "Mean operating hours between true failures. Removals with no fault found come on top.";
            case NO_FAULT_FOUND ->
                "The share of removals that were sound. It counts only with an MTBF; an MTBUR holds it already.";
            case MCBUR -> "Mean cycles between unscheduled removals.";
            case FAILURE_RATE -> "λ: removals of one running unit; 1 ÷ the mean time between them.";
            case RATE_FACTOR -> "How many times the stated rates the true ones are thought to be, before any history.";
            case RATE_SPREAD ->
                "How far the true rate may be from the stated one: a standard deviation, as a share of it. With a history, blank is 100%.";
            case HISTORY_REMOVALS -> "Unscheduled removals that were seen, at all bases together.";
            case HISTORY_HOURS -> "The hours that all its units ran together while those removals were counted.";
            case GROUP_FILL_RATE ->
                "The least share of all the class's removals that must be met from the shelf. Cheap parts then carry dear ones.";
            case SCRAP_RATE -> "s: the share of removals that are replaced by a new unit. 100% is a consumable.";
            case LEAD_TIME -> "From ordering a new unit until it is at the depot.";
            case BASE_REPAIR_SHARE -> "q: the share of repairs that the base does itself. The rest go to the depot.";
            case TURNAROUND ->
                "From removal until repaired at the base. It holds the waiting, so channels play no part.";
            case REPAIR_TIME -> "The mean hands-on time of one repair at the base, without waiting.";
            case REPAIR_RATE -> "μ: repairs that one channel at the base completes; 1 ÷ the mean hands-on repair time.";
            case CHANNELS -> "c: units that the base can repair at once. Ample means that none ever waits.";
            case TIME_TO_DEPOT -> "The mean time that a failed unit travels to the depot.";
            case TIME_FROM_DEPOT -> "The mean time that a repaired or new unit travels to the base.";
            case HOLDING_RATE -> "The cost of owning one spare, as a share of its price. Type 0.2 or 20%.";
            case HOLDING_COST -> "h: the cost of owning one spare, wherever it is.";
            case SHORTAGE_COST -> "e: the cost of one backorder, that is one position standing empty.";
            case MIN_FILL_RATE -> "f: the least share of time that a spare must be on the shelf. Type 0.95 or 95%.";
            case SPARES -> "r: spares that the base owns today, on the shelf or in repair.";
            case FIXED_SPARES ->
                "Your decision on the base's level. The plan keeps it, whatever the target, and chooses the rest around it.";
            case DEPOT_FIXED_SPARES ->
                "Your decision on the depot's level. The plan keeps it, and chooses the rest around it.";
            case CHANNEL_COST -> "The cost of one channel at the base. Leave empty if the channels are fixed.";
        };
    }
}
