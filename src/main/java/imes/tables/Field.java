package imes.tables;

import static imes.tables.FieldDefault.UNSTATED;
import static imes.tables.FieldDefault.means;
import static imes.tables.Quantity.COUNT;
import static imes.tables.Quantity.RATE;
import static imes.tables.Quantity.RUNNING_COST;
import static imes.tables.Quantity.SHARE;
import static imes.tables.Quantity.SHARE_RATE;
import static imes.tables.Quantity.TIME;
import static imes.tables.Range.AMOUNT;
import static imes.tables.Range.MONEY;
import static imes.tables.Range.POSITIVE;
import static java.util.Objects.requireNonNull;

import imes.text.Numbers;
import imes.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Every input but a row's own names. Files, validation, import, the editor and the sweeps all read this one table. */
public enum Field {
    UNIT_PRICE("unitPrice", "Unit price", Quantity.PRICE, MONEY, means("none")),
    PER_SYSTEM("perSystem", "Units per system", COUNT, Range.FLEET, means(1)),
    UNITS_FITTED("fittedTo", "Units fitted", COUNT, Range.UNITS, UNSTATED),
    SYSTEMS("systems", "Systems", COUNT, Range.UNITS, UNSTATED),
    HOURS_RUN("hoursRun", "Hours run", RATE, AMOUNT, UNSTATED),
    CYCLES_RUN("cyclesRun", "Cycles run", RATE, AMOUNT, UNSTATED),
    DEPOT_TURNAROUND("turnaround", "Depot turnaround", TIME, POSITIVE, UNSTATED),
    DEPOT_REPAIR_TIME("repairTime", "Depot repair time", TIME, POSITIVE, UNSTATED),
    DEPOT_REPAIR_RATE("repairRate", "Depot repair rate", RATE, POSITIVE, UNSTATED),
    DEPOT_CHANNELS("channels", "Depot channels", COUNT, Range.CHANNELS, means("ample")),
    DEPOT_SHOP("shop", "Depot shop", Quantity.NAME, Range.SHOP, UNSTATED),
    DEPOT_HOLDS_STOCK("holdsStock", "Depot holds stock", Quantity.FLAG, Range.FLAG, UNSTATED),
    DEPOT_HOLDING_RATE("holdingRate", "Depot holding rate", SHARE_RATE, AMOUNT, UNSTATED),
    DEPOT_HOLDING_COST("holdingCost", "Depot holding cost", RUNNING_COST, MONEY, means("no stock")),
    DEPOT_SPARES("spares", "Depot spares owned", COUNT, Range.SPARES, means(0)),
    DEPOT_FIXED_SPARES("fixedSpares", "Depot fixed spares", COUNT, Range.SPARES, UNSTATED),
    DEPOT_CHANNEL_COST("channelCost", "Depot channel cost", RUNNING_COST, MONEY, means("fixed")),
    OPERATING("operating", "Units running", COUNT, Range.UNITS, UNSTATED),
    MTBUR("mtbur", "MTBUR", Quantity.HOURS, POSITIVE, UNSTATED),
    MTBF("mtbf", "MTBF", Quantity.HOURS, POSITIVE, UNSTATED),
    NO_FAULT_FOUND("noFaultFound", "No fault found", SHARE, Range.TARGET, means(0)),
    MCBUR("mcbur", "MCBUR", Quantity.CYCLES, POSITIVE, UNSTATED),
    FAILURE_RATE("failureRate", "Failure rate", RATE, AMOUNT, UNSTATED),
    RATE_FACTOR("rateFactor", "Rate factor", COUNT, POSITIVE, means(1)),
    RATE_SPREAD("rateSpread", "Rate spread", SHARE, Range.SPREAD, means("certain")),
    HISTORY_REMOVALS("removals", "Removals seen", COUNT, Range.REMOVALS, UNSTATED),
    HISTORY_HOURS("unitHours", "Unit hours", COUNT, POSITIVE, UNSTATED),
    SCRAP_RATE("scrapRate", "Scrap rate", SHARE, Range.SHARE, means(0)),
    LEAD_TIME("leadTime", "Lead time", TIME, AMOUNT, UNSTATED),
    BASE_REPAIR_SHARE("baseRepairShare", "Repaired at base", SHARE, Range.SHARE, means(0)),
    TURNAROUND("turnaround", "Base turnaround", TIME, POSITIVE, UNSTATED),
    REPAIR_TIME("repairTime", "Base repair time", TIME, POSITIVE, UNSTATED),
    REPAIR_RATE("repairRate", "Repair rate", RATE, POSITIVE, means("no shop")),
    CHANNELS("channels", "Repair channels", COUNT, Range.CHANNELS, means("ample")),
    SHOP("shop", "Base shop", Quantity.NAME, Range.SHOP, UNSTATED),
    TIME_TO_DEPOT("timeToDepot", "Time to depot", TIME, AMOUNT, means(0)),
    TIME_FROM_DEPOT("timeFromDepot", "Time from depot", TIME, AMOUNT, means(0)),
    HOLDING_RATE("holdingRate", "Holding rate", SHARE_RATE, AMOUNT, UNSTATED),
    HOLDING_COST("holdingCost", "Holding cost", RUNNING_COST, MONEY, UNSTATED),
    SHORTAGE_COST("shortageCost", "Shortage cost", RUNNING_COST, MONEY, means(0)),
    MIN_FILL_RATE("minFillRate", "Minimum fill rate", SHARE, Range.TARGET, means(0)),
    GROUP_FILL_RATE("groupFillRate", "Class fill rate", SHARE, Range.TARGET, means("none")),
    SPARES("spares", "Spares owned", COUNT, Range.SPARES, means(0)),
    FIXED_SPARES("fixedSpares", "Fixed spares", COUNT, Range.SPARES, UNSTATED),
    CHANNEL_COST("channelCost", "Channel cost", RUNNING_COST, MONEY, means("fixed")),
    POOL_TIME("time", "Hand-over time", TIME, AMOUNT, UNSTATED),
    LOAN_COST("loanCost", "Loan cost", Quantity.PRICE, MONEY, means(0));

    /** What a field has one value for, once it is worked out. */
    public enum Owner {
        ITEM,
        DEPOT,
        /** What has been seen of an item's removals. */
        HISTORY,
        /** An item at a base. */
        BASE,
        POOL,
        /** A type of system, at a base or carrying an item. */
        TYPE;

        /** The object that holds its fields in a scenario file; empty where they stand in the row itself. */
        public String object() {
            return this == DEPOT ? "depot" : this == HISTORY ? "history" : "";
        }
    }

    public static final List<Field> ALL = List.of(values());

    private static final Map<Field, List<Field>> ALTERNATIVES =
            ALL.stream().collect(Collectors.groupingBy(Field::workedOut, Collectors.toUnmodifiableList()));
    private static final long[] ALTERNATIVE_BITS = ALL.stream()
            .mapToLong(
                    field -> field.alternatives().stream().mapToLong(Field::bit).sum())
            .toArray();

    private final String key;
    private final String label;
    private final Quantity quantity;
    private final Range range;

    @SuppressWarnings("ImmutableEnumChecker") // A record of immutable parts.
    private final FieldDefault whenAbsent;

    Field(String key, String label, Quantity quantity, Range range, FieldDefault whenAbsent) {
        this.key = key;
        this.label = label;
        this.quantity = quantity;
        this.range = range;
        this.whenAbsent = whenAbsent;
    }

    /** The fields that one table can state. */
    public static List<Field> at(Level level) {
        return ALL.stream().filter(field -> field.allowedAt(level)).toList();
    }

    public Owner owner() {
        return switch (this) {
            case UNIT_PRICE, PER_SYSTEM, SCRAP_RATE, LEAD_TIME, RATE_FACTOR, RATE_SPREAD, GROUP_FILL_RATE -> Owner.ITEM;
            case HISTORY_REMOVALS, HISTORY_HOURS -> Owner.HISTORY;
            case UNITS_FITTED, SYSTEMS -> Owner.TYPE;
            case POOL_TIME, LOAN_COST -> Owner.POOL;
            case DEPOT_TURNAROUND,
                    DEPOT_REPAIR_TIME,
                    DEPOT_REPAIR_RATE,
                    DEPOT_CHANNELS,
                    DEPOT_SHOP,
                    DEPOT_HOLDS_STOCK,
                    DEPOT_HOLDING_RATE,
                    DEPOT_HOLDING_COST,
                    DEPOT_SPARES,
                    DEPOT_FIXED_SPARES,
                    DEPOT_CHANNEL_COST -> Owner.DEPOT;
            case HOURS_RUN,
                    CYCLES_RUN,
                    OPERATING,
                    MTBUR,
                    MTBF,
                    NO_FAULT_FOUND,
                    MCBUR,
                    FAILURE_RATE,
                    BASE_REPAIR_SHARE,
                    TURNAROUND,
                    REPAIR_TIME,
                    REPAIR_RATE,
                    CHANNELS,
                    SHOP,
                    TIME_TO_DEPOT,
                    TIME_FROM_DEPOT,
                    HOLDING_RATE,
                    HOLDING_COST,
                    SHORTAGE_COST,
                    MIN_FILL_RATE,
                    SPARES,
                    FIXED_SPARES,
                    CHANNEL_COST -> Owner.BASE;
        };
    }

    public boolean perBase() {
        return owner() == Owner.BASE;
    }

    public boolean allowedAt(Level level) {
        return switch (this) {
            case UNIT_PRICE, PER_SYSTEM, DEPOT_SPARES, DEPOT_FIXED_SPARES, HISTORY_REMOVALS, HISTORY_HOURS ->
                level == Level.ITEM;
            case GROUP_FILL_RATE -> level == Level.CLASS;
            case UNITS_FITTED -> level == Level.FITMENT;
            case SYSTEMS -> level == Level.FLEET;
            case POOL_TIME, LOAN_COST -> level == Level.POOL;
            case OPERATING, SPARES, FIXED_SPARES -> level == Level.ROW;
            default ->
                switch (level) {
                    case ITEM, CLASS, DEFAULTS -> true;
                    case ROW, BASE -> perBase();
                    case FLEET -> isUsage();
                    case SHOP -> this == CHANNELS || this == CHANNEL_COST;
                    case FITMENT, POOL -> false;
                };
        };
    }

    /** The field of the model that this one gives: itself, unless it is a planner's term for another. */
    public Field workedOut() {
        return switch (this) {
            case MTBUR, MTBF, MCBUR -> FAILURE_RATE;
            case TURNAROUND, REPAIR_TIME -> REPAIR_RATE;
            case DEPOT_TURNAROUND, DEPOT_REPAIR_TIME -> DEPOT_REPAIR_RATE;
            case SHOP -> CHANNELS;
            case DEPOT_SHOP -> DEPOT_CHANNELS;
            case HOLDING_RATE -> HOLDING_COST;
            case DEPOT_HOLDING_RATE -> DEPOT_HOLDING_COST;
            default -> this;
        };
    }

    /** The ways to state the same thing, itself among them. One place may use only one. */
    public List<Field> alternatives() {
        return requireNonNull(ALTERNATIVES.get(workedOut()));
    }

    /** Whether it falls as the field that it gives rises, as a time does against a rate. */
    public boolean isInverse() {
        return this != workedOut() && quantity != SHARE_RATE && !isName();
    }

    /** Whether it names a shop, and so holds no number. */
    public boolean isName() {
        return quantity == Quantity.NAME;
    }

    /** The field that a shared shop states in its place; empty if a shop has no say in it. */
    public Optional<Field> inShop() {
        return switch (this) {
            case CHANNELS, DEPOT_CHANNELS -> Optional.of(CHANNELS);
            case CHANNEL_COST, DEPOT_CHANNEL_COST -> Optional.of(CHANNEL_COST);
            default -> Optional.empty();
        };
    }

    /** Whether it says how much a system runs. */
    public boolean isUsage() {
        return this == HOURS_RUN || this == CYCLES_RUN;
    }

    /** Whether it counts the spares owned. */
    public boolean isStock() {
        return this == SPARES || this == DEPOT_SPARES;
    }

    /** Whether it is the planner's decision on a level, and no fact. */
    public boolean isFixedLevel() {
        return this == FIXED_SPARES || this == DEPOT_FIXED_SPARES;
    }

    /** Whether its {@link FieldDefault#words} can be stated, to override an inherited value. */
    boolean takesNone() {
        return range == Range.CHANNELS
                || this == CHANNEL_COST
                || this == DEPOT_CHANNEL_COST
                || this == DEPOT_HOLDING_COST;
    }

    /** The name within its owner in a scenario file. */
    public String key() {
        return key;
    }

    /** The name that is unique among all fields, as tables and flags use it: {@code depotChannels}. */
    public String id() {
        String prefix = this == SHOP ? "base" : this == POOL_TIME ? "pool" : owner().object();
        return prefix.isEmpty() ? key : prefix + Words.capitalized(key);
    }

    public String label() {
        return label;
    }

    /** The label within a sentence. An abbreviation keeps its capitals. */
    public String noun() {
        return label.equals(label.toUpperCase(Locale.ROOT)) ? label : label.toLowerCase(Locale.ROOT);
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

    /** A value as its cell shows it. */
    public String show(double value) {
        if (quantity == Quantity.FLAG) {
            return editable(value);
        }
        return quantity.isShare()
                ? Numbers.target(value)
                : range == MONEY ? Numbers.amount(value) : Numbers.brief(value);
    }

    /** A value with every digit, for editing. {@link CellText} reads it back unchanged. */
    public String editable(double value) {
        if (quantity == Quantity.FLAG) {
            return value > 0 ? "yes" : "no";
        }
        return quantity.isShare() ? Numbers.unroundedPercent(value) : Numbers.unrounded(value);
    }

    @SuppressWarnings("EnumOrdinal") // Bit sets live in memory only.
    long bit() {
        return 1L << ordinal();
    }

    @SuppressWarnings("EnumOrdinal") // The array is built from the same constants.
    long alternativeBits() {
        return ALTERNATIVE_BITS[ordinal()];
    }
}
