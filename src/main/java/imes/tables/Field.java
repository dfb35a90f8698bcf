package imes.tables;

import static imes.tables.FieldDefault.ERROR;
import static imes.tables.FieldDefault.means;
import static java.util.Objects.requireNonNull;

import imes.text.NumberText;
import imes.text.Numbers;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Every numeric input. Files, validation, the editor and the sweeps all read this one table. */
public enum Field {
    UNIT_PRICE(
            Owner.ITEM,
            "unitPrice",
            "Unit price",
            Quantity.PRICE,
            Range.MONEY,
            means("none"),
            "The price of one spare."),
    PER_SYSTEM(
            Owner.ITEM,
            "perSystem",
            "Units per system",
            Quantity.COUNT,
            Range.FLEET,
            means(1),
            "Units fitted to one aircraft, ship or machine."),

    DEPOT_REPAIR_RATE(
            Owner.DEPOT,
            "repairRate",
            "Depot repair rate",
            Quantity.RATE,
            Range.POSITIVE,
            ERROR,
            "μd: repairs that one depot channel completes; 1 ÷ the mean hands-on repair time."),
    DEPOT_CHANNELS(
            Owner.DEPOT,
            "channels",
            "Depot channels",
            Quantity.COUNT,
            Range.CHANNELS,
            means("ample"),
            "cd: units that the depot can repair at once. Leave empty if none ever waits."),
    DEPOT_HOLDING_COST(
            Owner.DEPOT,
            "holdingCost",
            "Depot holding cost",
            Quantity.RUNNING_COST,
            Range.MONEY,
            means("no stock"),
            "The cost of owning one depot spare. Leave empty if the depot holds no stock."),
    DEPOT_SPARES(
            Owner.DEPOT,
            "spares",
            "Depot spares owned",
            Quantity.COUNT,
            Range.SPARES,
            means(0),
            "S: spares that the depot owns today."),
    DEPOT_CHANNEL_COST(
            Owner.DEPOT,
            "channelCost",
            "Depot channel cost",
            Quantity.RUNNING_COST,
            Range.MONEY,
            means("fixed"),
            "The cost of one depot channel. Leave empty if the channels are fixed."),

    OPERATING(
            Owner.BASE,
            "operating",
            "Units running",
            Quantity.COUNT,
            Range.FLEET,
            ERROR,
            "m: units installed and running when nothing is short."),
    FAILURE_RATE(
            Owner.BASE,
            "failureRate",
            "Failure rate",
            Quantity.RATE,
            Range.AMOUNT,
            ERROR,
            "λ: failures of one running unit; 1 ÷ the mean time between failures."),
    BASE_REPAIR_SHARE(
            Owner.BASE,
            "baseRepairShare",
            "Repaired at base",
            Quantity.SHARE,
            Range.SHARE,
            ERROR,
            "q: the share of failures that the base repairs itself. The rest go to the depot."),
    REPAIR_RATE(
            Owner.BASE,
            "repairRate",
            "Repair rate",
            Quantity.RATE,
            Range.POSITIVE,
            means("no shop"),
            "μ: repairs that one channel at the base completes; 1 ÷ the mean hands-on repair time."),
    CHANNELS(
            Owner.BASE,
            "channels",
            "Repair channels",
            Quantity.COUNT,
            Range.CHANNELS,
            means("ample"),
            "c: units that the base can repair at once. Leave empty if none ever waits."),
    TIME_TO_DEPOT(
            Owner.BASE,
            "timeToDepot",
            "Time to depot",
            Quantity.TIME,
            Range.AMOUNT,
            means(0),
            "The mean time that a failed unit travels to the depot."),
    TIME_FROM_DEPOT(
            Owner.BASE,
            "timeFromDepot",
            "Time from depot",
            Quantity.TIME,
            Range.AMOUNT,
            means(0),
            "The mean time that a repaired unit travels back to the base."),
    HOLDING_COST(
            Owner.BASE,
            "holdingCost",
            "Holding cost",
            Quantity.RUNNING_COST,
            Range.MONEY,
            ERROR,
            "h: the cost of owning one spare, wherever it is."),
    SHORTAGE_COST(
            Owner.BASE,
            "shortageCost",
            "Shortage cost",
            Quantity.RUNNING_COST,
            Range.MONEY,
            ERROR,
            "e: the cost of one backorder, that is one position standing empty."),
    MIN_FILL_RATE(
            Owner.BASE,
            "minFillRate",
            "Minimum fill rate",
            Quantity.SHARE,
            Range.TARGET,
            means(0),
            "f: the least share of time that a spare must be on the shelf. Type 0.95 or 95%."),
    SPARES(
            Owner.BASE,
            "spares",
            "Spares owned",
            Quantity.COUNT,
            Range.SPARES,
            means(0),
            "r: spares that the base owns today, on the shelf or in repair."),
    CHANNEL_COST(
            Owner.BASE,
            "channelCost",
            "Channel cost",
            Quantity.RUNNING_COST,
            Range.MONEY,
            means("fixed"),
            "The cost of one channel at the base. Leave empty if the channels are fixed.");

    /** The part of a scenario that a field belongs to. */
    public enum Owner {
        ITEM,
        DEPOT,
        BASE
    }

    public static final List<Field> ALL = List.of(values());
    private static final Map<Owner, List<Field>> BY_OWNER =
            ALL.stream().collect(Collectors.groupingBy(Field::owner, Collectors.toUnmodifiableList()));

    private final Owner owner;
    private final String key;
    private final String label;
    private final Quantity quantity;
    private final Range range;

    @SuppressWarnings("ImmutableEnumChecker") // A record of immutable parts.
    private final FieldDefault whenAbsent;

    private final String help;

    Field(Owner owner, String key, String label, Quantity quantity, Range range, FieldDefault whenAbsent, String help) {
        this.owner = owner;
        this.key = key;
        this.label = label;
        this.quantity = quantity;
        this.range = range;
        this.whenAbsent = whenAbsent;
        this.help = help;
    }

    public static List<Field> of(Owner owner) {
        return requireNonNull(BY_OWNER.get(owner));
    }

    public Owner owner() {
        return owner;
    }

    public boolean perBase() {
        return owner == Owner.BASE;
    }

    /** Whether it counts spares, which a plan chooses. */
    public boolean isStock() {
        return range == Range.SPARES;
    }

    /** The name within its owner in a scenario file. */
    public String key() {
        return key;
    }

    /** The name that is unique among all fields, as tables and flags use it: {@code depotChannels}. */
    public String id() {
        return owner == Owner.DEPOT ? "depot" + Character.toUpperCase(key.charAt(0)) + key.substring(1) : key;
    }

    public String label() {
        return label;
    }

    public Quantity quantity() {
        return quantity;
    }

    public Range range() {
        return range;
    }

    public FieldDefault whenAbsent() {
        return whenAbsent;
    }

    /** The symbol, and the meaning in one line. */
    public String help() {
        return help;
    }

    /** A value as its cell shows it. */
    public String show(double value) {
        return quantity == Quantity.SHARE
                ? Numbers.target(value)
                : range == Range.MONEY ? Numbers.amount(value) : Numbers.brief(value);
    }

    /** A value with every digit, for editing. {@link NumberText} reads it back unchanged. */
    public String editable(double value) {
        return quantity == Quantity.SHARE ? Numbers.unroundedPercent(value) : Numbers.unrounded(value);
    }
}
