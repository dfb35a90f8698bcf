package imes.tables;

import imes.model.CalendarUnit;
import imes.text.Numbers;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Applies one {@link Adjustment}. It changes a value where it was stated, as long as all that inherits from there is
 * meant, and otherwise overrides it nearer by. So each fact stays stated once, in the planner's own term.
 */
final class Adjuster {
    /** Fewer than a double has, so that 3.57 × 1.5 is 5.355 in the table. */
    static final int DIGITS = 14;

    /** Where a target that is scaled past 1 stops, as it would ask for endless stock. */
    private static final double HIGHEST_TARGET = 0.999;

    private final Inputs inputs;
    private final Adjustment change;
    private final Field field;
    private final Draft draft;
    private final Resolver resolver;
    private final DraftEditor editor;

    private record Statement(Field field, Cell cell) {}

    private Adjuster(Inputs inputs, Adjustment change) {
        this.inputs = inputs;
        this.change = change;
        field = change.field();
        draft = inputs.draft();
        // Units or spares that were written at a base which opens later would be there today.
        boolean ofToday = field == Field.OPERATING || field.isStock() || field.isFixedLevel();
        resolver = ofToday ? new Resolver(draft) : new Resolver(draft).overTime();
        editor = new DraftEditor(draft);
    }

    static Draft apply(Inputs inputs, Adjustment change) {
        if (change.field().isOfHistory()
                || !inputs.draft()
                        .anyValues(values -> values.states(Field.HISTORY_HOURS) || values.states(Field.HISTORY_FROM))) {
            return new Adjuster(inputs, change).apply();
        }
        Inputs start = change.field().workedOut() == Field.FAILURE_RATE
                ? Histories.withRatesStated(inputs)
                : Histories.withTotalsStated(inputs);
        Draft changed = new Adjuster(start, change).apply();
        return changed.equals(start.draft()) ? inputs.draft() : Histories.keptAsIn(start.draft(), changed);
    }

    private Draft apply() {
        if (field.allowedAt(Level.FLEET)) {
            changeFleets();
        }
        if (field == Field.GROUP_FILL_RATE) {
            changeClasses();
        } else if (field.owner() == Field.Owner.POOL) {
            draft.tables().pools().stream()
                    .filter(pool -> change.base().map(pool.bases()::contains).orElse(true))
                    .forEach(pool -> changeOwn(pool.place(), field));
        } else if (field == Field.UNITS_FITTED) {
            inputs.items().stream()
                    .flatMap(item -> item.rows(Level.FITMENT))
                    .filter(row -> isMeant(change.type(), row.type()))
                    .forEach(row -> changeOwn(row.place(), field));
        } else if (field == Field.SUB_PART_SHARE) {
            inputs.subPartRows().forEach(row -> changeOwn(row.place(), field));
        } else if (field != Field.SYSTEMS) {
            changeRows();
        }
        return editor.build();
    }

    private void changeRows() {
        List<ResolvedRow> rows = inputs.items().stream().flatMap(this::rows).toList();
        field.inShop()
                .ifPresent(own -> rows.stream()
                        .flatMap(row -> row.shop().stream())
                        .distinct()
                        .filter(shop -> isMeant(change.type(), shop.name())
                                && !draft.tables().values(shop).isEmpty())
                        .forEach(shop -> changeOwn(shop, own)));
        if (change.type().isPresent()) {
            return;
        }
        // A base with no shop cannot take a share of the repairs.
        List<ResolvedRow> meant = rows.stream()
                .filter(row -> field != Field.BASE_REPAIR_SHARE || row.isStated(Field.REPAIR_RATE))
                .filter(row -> field.inShop().isEmpty() || row.shop().isEmpty())
                .toList();
        meant.forEach(row -> put(meant.size() == rows.size() ? place(row) : row.place(), changed(current(row))));
        if (change.mode() == Adjustment.Mode.SET) {
            inputs.items().forEach(this::offsetHistory);
        }
    }

    /** A rate that is set is the one to plan for, so it is stated such that the history's correction leads to it. */
    private void offsetHistory(ItemDraft item) {
        ToDoubleFunction<ResolvedRow> correction = Histories.correction(resolver, item, field);
        List<ResolvedRow> rows = rows(item).toList();
        boolean alike = rows.stream().mapToDouble(correction).distinct().count() == 1;
        for (ResolvedRow row : rows) {
            if (!alike || correction.applyAsDouble(row) != 1) {
                double stated = Numbers.rounded(change.amount() / correction.applyAsDouble(row), DIGITS);
                Place place = place(row);
                editor.change(
                        place.level().isShared() || !alike ? row.place() : place, values -> values.with(field, stated));
            }
        }
    }

    /** The classes that have a target or, if none has, all. */
    private void changeClasses() {
        boolean anyStated = draft.states(field);
        inputs.items().stream()
                .filter(item ->
                        !item.className().isEmpty() && !resolver.breakdowns().isSubPart(item.name()))
                .map(resolver::depot)
                .filter(row -> row.isStated(field) || !anyStated)
                .forEach(row -> put(row.place(Level.CLASS), changed(current(row))));
    }

    private Stream<ResolvedRow> rows(ItemDraft item) {
        if (resolver.breakdowns().isSubPart(item.name()) && !SubPartFields.applies(field)) {
            return Stream.empty();
        }
        return field.perBase()
                ? resolver.routes(item).basesWith(field).stream()
                        .filter(row ->
                                isMeant(change.base(), row.base()) && !(field.isUsage() && row.fromFleets(field)))
                : Stream.of(resolver.depot(item));
    }

    /** A value that a shop, a pool or a type states as {@code own}, and that nothing inherits. */
    private void changeOwn(Place place, Field own) {
        changed(editor.values(place).get(own).map(cell -> new Statement(field, cell)))
                .ifPresent(now -> editor.change(place, values -> values.with(own, now.cell)));
    }

    /**
     * A dated row changes where it states the field, and otherwise goes on carrying it over. A size that is set is the fleet's first,
     * since it would else wipe out every arrival and retirement.
     */
    private void changeFleets() {
        Set<Place> begun = new HashSet<>();
        Stream.concat(
                        draft.tables().fleets().stream(),
                        new FleetPlan(draft.tables()).changes().stream().map(FleetPlan.Change::row))
                .filter(fleet -> isMeant(change.base(), fleet.base()) && isMeant(change.type(), fleet.type()))
                .forEach(fleet -> {
                    boolean first = begun.add(Place.fleet(fleet.base(), fleet.type()));
                    boolean keepsSize = field == Field.SYSTEMS
                            && (change.mode() == Adjustment.Mode.SET
                                    || fleet.values().number(field, draft.info().timeUnit()) == 0);
                    if (first || (fleet.values().states(field) && !keepsSize)) {
                        changeFleet(fleet);
                    }
                });
    }

    private void changeFleet(TableRow fleet) {
        put(
                fleet.place(),
                changed(Stream.of(
                                fleet.values(),
                                draft.tables().values(Place.base(fleet.base())),
                                draft.tables().defaults())
                        .flatMap(values -> values.get(field).stream())
                        .findFirst()
                        .map(cell -> new Statement(field, cell))));
    }

    private Optional<Statement> current(ResolvedRow row) {
        Optional<Statement> stated = row.source(field).map(source -> new Statement(source.field(), source.cell()));
        return stated.isPresent() || Double.isNaN(row.value(field))
                ? stated
                : Optional.of(new Statement(field, new Cell.Amount(row.value(field))));
    }

    private Place place(ResolvedRow row) {
        boolean allItems = inputs.names().isEmpty();
        boolean allBases = !field.perBase() || change.base().isEmpty();
        Optional<Place> stated = row.source(field).map(ResolvedRow.Source::place);
        if (stated.isEmpty() && (draft.tables().isEmpty() || !field.allowedAt(Level.DEFAULTS))) {
            return row.place();
        }
        boolean own = row.isLearnt(field) && change.mode() != Adjustment.Mode.SET;
        Place source = stated.orElse(own ? row.place(Level.ITEM) : Place.DEFAULTS);
        Place forItem = allBases ? row.place(Level.ITEM) : row.place();
        return switch (source.level()) {
            case ITEM -> forItem;
            case CLASS -> allItems && allBases ? source : forItem;
            case BASE -> allItems ? source : row.place();
            case DEFAULTS -> {
                if (allItems) {
                    yield allBases ? source : row.place(Level.BASE);
                }
                // An item's value would hide those of the bases and fleets.
                yield field.isUsage()
                                || draft.tables().bases().stream()
                                        .anyMatch(base -> base.values().statesAny(field))
                        ? row.place()
                        : forItem;
            }
            default -> source;
        };
    }

    /** Empty where nothing changes. A relative change leaves a blank blank, and stops at the ends of the range. */
    private Optional<Statement> changed(Optional<Statement> old) {
        if (change.mode() == Adjustment.Mode.SET) {
            return Optional.of(new Statement(
                    field,
                    change.unit()
                            .filter(unit -> field.quantity() == Quantity.TIME)
                            .<Cell>map(unit -> Cell.Time.of(change.amount(), unit))
                            .orElse(Cell.of(field, change.amount()))));
        }
        return old.filter(known -> !Double.isNaN(known.cell.in(draft.info().timeUnit()))
                        && (known.field == field || change.mode() == Adjustment.Mode.FACTOR))
                .map(this::moved)
                .filter(moved -> !old.equals(Optional.of(moved)));
    }

    private Statement moved(Statement old) {
        CalendarUnit unit =
                old.cell instanceof Cell.Time time ? time.unit() : draft.info().timeUnit();
        double from = old.cell.in(unit);
        double to = switch (change.mode()) {
            case FACTOR ->
                Numbers.rounded(
                        old.field.isInverse() == field.isInverse() ? from * change.amount() : from / change.amount(),
                        DIGITS);
            case ADD ->
                Numbers.rounded(
                        from
                                + change.amount()
                                        * (old.cell instanceof Cell.Time
                                                ? draft.info().timeUnit().in(unit)
                                                : 1),
                        DIGITS);
            case GAP -> from == 0 ? 0 : from + change.amount() * (1 - from);
            case SET -> change.amount();
        };
        if (!Double.isFinite(to)) {
            return new Statement(field, Cell.of(field, field.range().clamp(0)));
        }
        double kept = withinBounds(old.field, from, to, unit);
        return new Statement(
                old.field, old.cell instanceof Cell.Time ? Cell.Time.of(kept, unit) : Cell.of(old.field, kept));
    }

    /** No system runs more than round the clock, and scaling never takes a fleet away altogether. */
    private static double withinBounds(Field field, double from, double to, CalendarUnit unit) {
        if (field.isTarget() && to >= 1) {
            return Math.max(from, HIGHEST_TARGET);
        }
        double allowed = field.range().clamp(to);
        if (field == Field.HOURS_RUN) {
            return Math.min(allowed, Math.max(from, unit.in(CalendarUnit.HOUR)));
        }
        return (field == Field.OPERATING || field == Field.SYSTEMS) && from > 0 ? Math.max(1, allowed) : allowed;
    }

    private void put(Place place, Optional<Statement> statement) {
        statement.ifPresent(now -> editor.change(place, values -> withoutExcessDue(values.with(now.field, now.cell))));
    }

    /** Units on order count among the spares, so a what-if with fewer spares than are due cancels the latest deliveries. */
    private FieldValues withoutExcessDue(FieldValues values) {
        Field due = field.perBase() ? Field.DUE : Field.DEPOT_DUE;
        if (field.isStock()
                && values.get(due).orElse(Cell.MISSING) instanceof Cell.Due ordered
                && values.get(field).orElse(Cell.MISSING) instanceof Cell.Amount owned) {
            Cell.Due kept = ordered.first((int) owned.value());
            return kept.total() == 0 ? values.without(due) : values.with(due, kept);
        }
        return values;
    }

    private static boolean isMeant(Optional<String> wanted, String name) {
        return wanted.orElse(name).equals(name);
    }
}
