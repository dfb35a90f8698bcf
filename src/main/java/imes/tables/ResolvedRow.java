package imes.tables;

import imes.history.Forecast;
import imes.model.CalendarUnit;
import imes.model.TargetMeasure;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** One item at one base, or at its depot: what each field comes to there, and which table stated it. */
public final class ResolvedRow {
    private static final List<Level> CHAIN = List.of(Level.ROW, Level.ITEM, Level.CLASS, Level.BASE, Level.DEFAULTS);

    private final ItemDraft item;
    private final String base;
    private final FieldValues[] chain;
    private final Fleets fleets;
    private final Context context;
    private final CalendarUnit unit;
    private final boolean subPart;

    /** What all rows of a draft draw on. */
    record Context(ShopsAndPools sharing, Forecasts forecasts, Breakdowns breakdowns, CalendarUnit unit) {}

    /** The nearest statement of a field or of an alternative to it. */
    public record Source(Place place, Field field, Cell cell) {}

    /** {@code chain} has the values of the row, the item, its class, the base and the defaults. */
    ResolvedRow(ItemDraft item, String base, FieldValues[] chain, Fleets fleets, Context context) {
        this.context = context;
        this.item = item;
        this.base = base;
        this.chain = chain;
        this.fleets = fleets;
        unit = context.unit();
        subPart = context.breakdowns().isSubPart(item.name());
    }

    /** Empty at the depot. */
    public String base() {
        return base;
    }

    public Place place() {
        return place(base.isEmpty() ? Level.ITEM : Level.ROW);
    }

    public boolean isSubPart() {
        return subPart;
    }

    /** What the item's row states itself. */
    public FieldValues own() {
        return chain[0];
    }

    /** Empty where no table states it, and where it comes from the base's fleets. */
    public Optional<Source> source(Field field) {
        int nearest = nearest(field);
        if (nearest < 0 || fromFleets(field)) {
            return Optional.empty();
        }
        Field stated = chain[nearest].statedAlternative(field);
        return Optional.of(new Source(
                place(CHAIN.get(nearest)), stated, chain[nearest].get(stated).orElseThrow()));
    }

    /** The same item and base, as if its row stated nothing. */
    ResolvedRow inherited() {
        FieldValues[] above = chain.clone();
        above[0] = FieldValues.BLANK;
        return new ResolvedRow(item, base, above, fleets, context);
    }

    /** Whether it is worked out over the base's fleets, which rank between the class and the base. */
    public boolean fromFleets(Field field) {
        if (field == Field.OPERATING) {
            return hasFleets() && !own().states(field);
        }
        return field.isUsage() && hasFleets() && !overridesFleets(field);
    }

    boolean overridesFleets(Field usage) {
        return nearest(usage) >= 0 && nearest(usage) < CHAIN.indexOf(Level.BASE);
    }

    /** The same item and base at another time. */
    ResolvedRow with(Fleets other) {
        return new ResolvedRow(item, base, chain, other, context);
    }

    boolean isOfToday() {
        return fleets.when() != Fleets.When.LATER;
    }

    /** Which of a field's alternatives applies; the field of the model if none is stated. */
    public Field term(Field field) {
        int nearest = nearest(field);
        return nearest < 0 ? field.workedOut() : chain[nearest].statedAlternative(field);
    }

    public boolean isStated(Field field) {
        return nearest(field) >= 0;
    }

    /** In the scenario's time unit. NaN where it has no value, or lacks what it needs. */
    public double value(Field field) {
        return switch (field) {
            case OPERATING -> own().states(field) ? stated(field) : fleets.sum(this::units);
            case HOURS_RUN -> fleets.hoursFactor() * (countsByCalendar() ? unit.in(CalendarUnit.HOUR) : usage(field));
            case CYCLES_RUN -> fleets.cyclesFactor() * usage(field);
            case FAILURE_RATE -> StatedRate.of(this);
            case VARIANCE_RATIO -> isLearnt(field) ? forecast().orElseThrow().varianceRatio() : stated(field);
            case TARGET_MEASURE -> field.range().placeOf(measure().key());
            case REPAIR_RATE, DEPOT_REPAIR_RATE -> term(field) == field ? stated(field) : 1 / stated(term(field));
            case CHANNELS, CHANNEL_COST, DEPOT_CHANNELS, DEPOT_CHANNEL_COST -> ofShop(field);
            case POOL_TIME, LOAN_COST ->
                sharing()
                        .poolOf(base)
                        .map(pool -> pool.values().number(field, unit))
                        .orElse(Double.NaN);
            case HOLDING_COST -> holdingCost(field);
            case DEPOT_HOLDING_COST -> depotHoldsStock() ? depotHoldingCost() : Double.NaN;
            case DEPOT_HOLDS_STOCK -> depotHoldsStock() ? 1 : 0;
            default -> stated(field);
        };
    }

    /** The shared shop that does its repairs. A turnaround holds the waiting already, and so has none. */
    public Optional<Place> shop() {
        return shop(!base.isEmpty());
    }

    private Optional<Place> shop(boolean atBase) {
        Field field = atBase ? Field.SHOP : Field.DEPOT_SHOP;
        return term(field) != field || hasTurnaround(atBase)
                ? Optional.empty()
                : source(field).map(source -> Place.shop(CellText.editable(field, source.cell), atBase ? base : ""));
    }

    private boolean hasTurnaround(boolean atBase) {
        Field turnaround = atBase ? Field.TURNAROUND : Field.DEPOT_TURNAROUND;
        return term(turnaround) == turnaround;
    }

    private double ofShop(Field field) {
        Optional<Place> shop = shop(field.perBase());
        if (shop.isPresent()) {
            return sharing().value(shop.get(), field.atBase());
        }
        return hasTurnaround(field.perBase()) ? Double.NaN : stated(field);
    }
    /** The fleets here that carry the item. */
    public List<TableRow> carriers() {
        return fleets.rows().stream().filter(fleet -> units(fleet) > 0).toList();
    }

    public double systems(TableRow fleet) {
        return fleet.values().number(Field.SYSTEMS, unit);
    }

    /** Units on one system of a fleet. */
    public double fitted(TableRow fleet) {
        if (item.fittedTo().isEmpty()) {
            return stated(Field.PER_SYSTEM);
        }
        return item.on(fleet.type()).isEmpty() ? 0 : item.on(fleet.type()).number(Field.UNITS_FITTED, unit);
    }

    /** A fleet's hours or cycles: its own, or else the base's or the defaults'. */
    double usage(TableRow fleet, Field field) {
        return fleet.values().states(field) ? fleet.values().number(field, unit) : stated(field);
    }

    private double usage(Field field) {
        return fromFleets(field) ? fleets.mean(fleetWeight(), fleet -> usage(fleet, field)) : stated(field);
    }

    /** Whether its counts by period are set against calendar time, since no hours are stated here or in the history. */
    boolean countsByCalendar() {
        return item.values().states(Field.HISTORY_FROM)
                && !item.values().states(Field.HISTORY_HOURS)
                && !item.values().states(Field.HISTORY_PERIOD_HOURS)
                && !isStated(Field.HOURS_RUN)
                && usageFleets().stream().noneMatch(fleet -> fleet.values().states(Field.HOURS_RUN));
    }

    /** The fleets whose hours or cycles count: those that carry the item or, if none does, all. */
    List<TableRow> usageFleets() {
        return fleets.sum(this::units) > 0 ? carriers() : fleets.rows();
    }

    boolean hasFleets() {
        return !fleets.rows().isEmpty();
    }

    boolean tellsTypesApart() {
        return fleets.rows().size() > 1
                || (fleets.rows().size() == 1 && !fleets.rows().get(0).type().isEmpty());
    }

    /** Whether the item runs here, or is meant to: a bad cell counts as a value. */
    public boolean runs() {
        if (subPart) {
            return false;
        }
        if (own().states(Field.OPERATING)) {
            return stated(Field.OPERATING) != 0;
        }
        return fleets.rows().isEmpty()
                ? own().statesAny(Field.FAILURE_RATE) && fleets.when() != Fleets.When.NOT_YET
                : value(Field.OPERATING) != 0
                        && (hasRate() || !own().fields().stream().allMatch(Field::isOfHistory));
    }

    /** A history stands in for a rate where the item states none at any base. */
    boolean hasRate() {
        return isStated(Field.FAILURE_RATE)
                || (hasHistory()
                        && item.bases().stream().noneMatch(row -> row.values().statesAny(Field.FAILURE_RATE)));
    }

    public boolean hasHistory() {
        return item.values().states(Field.HISTORY_REMOVALS)
                || item.values().states(Field.HISTORY_HOURS)
                || PeriodHistories.areStated(item);
    }

    /** Empty unless the part has a history by period. */
    public Optional<Forecast> forecast() {
        return context.forecasts().of(item);
    }

    /** Whether no table states it, and it comes from the part's history. */
    public boolean isLearnt(Field field) {
        return field == Field.VARIANCE_RATIO && !isStated(field) && forecast().isPresent();
    }

    ItemDraft item() {
        return item;
    }

    ShopsAndPools sharing() {
        return context.sharing();
    }

    CalendarUnit unit() {
        return unit;
    }

    private double units(TableRow fleet) {
        return systems(fleet) * fitted(fleet);
    }

    /** What a mean over the fleets goes by: the units running or, if there are none, the systems. */
    ToDoubleFunction<TableRow> fleetWeight() {
        if (fleets.sum(this::units) > 0) {
            return this::units;
        }
        return fleets.sum(this::systems) > 0 ? this::systems : fleet -> 1;
    }

    public TargetMeasure measure() {
        double stated = stated(Field.TARGET_MEASURE);
        if (Double.isNaN(stated)) {
            return forecast().isPresent() ? TargetMeasure.REMOVALS : TargetMeasure.usual(stated(Field.VARIANCE_RATIO));
        }
        return TargetMeasure.valueOf(Field.TARGET_MEASURE.editable(stated).toUpperCase(Locale.ROOT));
    }

    /** The time for which a unit may stay fitted; infinite where there is no limit. */
    public double lifeLimit() {
        return DoubleStream.of(stated(Field.LIFE_LIMIT) / value(Field.HOURS_RUN), stated(Field.CALENDAR_LIMIT))
                .filter(limit -> !Double.isNaN(limit))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    double depotHoldingCost() {
        return holdingCost(isNumber(Field.DEPOT_HOLDING_COST) ? Field.DEPOT_HOLDING_COST : Field.HOLDING_COST);
    }

    private double holdingCost(Field field) {
        return term(field) == field ? stated(field) : share(stated(term(field)), stated(Field.UNIT_PRICE));
    }

    /** In decimal, so that 17% of 210,000 is 35,700 to the last bit. */
    static double share(double rate, double price) {
        return Double.isNaN(rate + price)
                ? Double.NaN
                : BigDecimal.valueOf(rate).multiply(BigDecimal.valueOf(price)).doubleValue();
    }

    /** The nearer of {@code holdsStock} and a depot holding cost decides. With neither, it does for a sub-part, or if it has spares. */
    private boolean depotHoldsStock() {
        int flag = nearest(Field.DEPOT_HOLDS_STOCK);
        int cost = nearest(Field.DEPOT_HOLDING_COST);
        if (flag >= 0 && (cost < 0 || flag <= cost)) {
            return stated(Field.DEPOT_HOLDS_STOCK) > 0;
        }
        return cost >= 0
                ? isNumber(Field.DEPOT_HOLDING_COST)
                : subPart || stated(Field.DEPOT_SPARES) > 0 || stated(Field.DEPOT_FIXED_SPARES) > 0;
    }

    private boolean isNumber(Field field) {
        return !Double.isNaN(stated(term(field)));
    }

    double stated(Field field) {
        int nearest = nearest(field);
        return nearest < 0 ? field.whenAbsent().value().orElse(Double.NaN) : chain[nearest].number(field, unit);
    }

    private int nearest(Field field) {
        if (subPart && !SubPartFields.applies(field)) {
            return -1;
        }
        for (int i = 0; i < chain.length; i++) {
            if (chain[i].statesAny(field)) {
                return i;
            }
        }
        return -1;
    }

    Place place(Level level) {
        return switch (level) {
            case ROW -> Place.row(item.name(), base);
            case ITEM -> Place.item(item.name());
            case CLASS -> Place.ofClass(item.className());
            case BASE -> Place.base(base);
            case DEFAULTS -> Place.DEFAULTS;
            default -> throw new IllegalArgumentException(level + " needs a name of its own");
        };
    }
}
