package imes.tables;

import imes.model.Horizon;
import imes.model.Limits;
import imes.text.Months;
import imes.text.Words;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a draft's horizon, and checks what is dated against it. These faults stop a schedule, and never today's plan. */
public final class Horizons {
    private Horizons() {}

    /** Empty unless both ends are stated and sound. */
    static Optional<Horizon> of(SharedTables tables) {
        return stated(tables).filter(horizon -> horizon.months() >= 1 && horizon.months() <= Limits.MONTHS);
    }

    static Optional<YearMonth> month(FieldValues values, Field field) {
        return values.get(field).orElse(Cell.MISSING) instanceof Cell.Month stated
                ? Optional.of(stated.month())
                : Optional.empty();
    }

    private static Optional<Horizon> stated(SharedTables tables) {
        return month(tables.defaults(), Field.HORIZON_FROM)
                .flatMap(from -> month(tables.defaults(), Field.HORIZON_TO).map(to -> new Horizon(from, to)));
    }

    /** Whether any table states a horizon, or something that only a schedule reads. */
    public static boolean isDated(Draft draft) {
        return !draft.tables().fleetChanges().isEmpty()
                || draft.statedFields().stream().anyMatch(Field::isOfTime);
    }

    /** Such as "the fleet changes" and "the seasons". */
    public static List<String> datedThings(Draft draft) {
        Set<Field> stated = draft.statedFields();
        return Stream.of(
                        draft.tables().fleetChanges().isEmpty() ? "" : "the fleet changes",
                        stated.contains(Field.SEASON) ? "the seasons" : "",
                        stated.contains(Field.LAST_ORDER) ? "the last orders" : "",
                        stated.contains(Field.DUE) || stated.contains(Field.DEPOT_DUE)
                                ? "the months in which spares are due"
                                : "")
                .filter(thing -> !thing.isEmpty())
                .toList();
    }

    /** All that keeps a draft from being scheduled and is no bad cell, as far as it shows without working out any part. */
    public static List<CellFault> faults(Draft draft) {
        List<CellFault> faults = new ArrayList<>(ofHorizon(draft));
        SharedTables tables = draft.tables();
        tables.fleetChanges().stream()
                .map(TableRow::place)
                .filter(place -> FleetPlan.monthOf(place).isEmpty())
                .forEach(place -> faults.add(CellFault.of(place, Months.notAllowed(place.get(Key.FROM)))));
        Set<Place> known =
                new HashSet<>(tables.fleets().stream().map(TableRow::place).toList());
        for (FleetPlan.Change change : new FleetPlan(tables).changes()) {
            of(tables).flatMap(horizon -> outside(change, horizon)).ifPresent(faults::add);
            if (known.add(change.fleet())) {
                ofNewFleet(change.row(), tables).ifPresent(faults::add);
            }
        }
        for (ItemDraft item : draft.items()) {
            checkDue(Place.item(item.name()), item.values(), Field.DEPOT_DUE, faults);
            for (NamedRow row : item.bases()) {
                if (row.values().states(Field.DUE)) {
                    checkDue(Place.row(item.name(), row.name()), row.values(), Field.DUE, faults);
                }
            }
        }
        return faults;
    }

    private static List<CellFault> ofHorizon(Draft draft) {
        FieldValues defaults = draft.tables().defaults();
        List<Field> missing = Stream.of(Field.HORIZON_FROM, Field.HORIZON_TO)
                .filter(field -> !defaults.states(field))
                .toList();
        if (missing.size() == 2) {
            return List.of();
        }
        if (missing.size() == 1) {
            return List.of(CellFault.missing(Place.DEFAULTS, missing.get(0), ", but a horizon needs both ends", ""));
        }
        return stated(draft.tables()).filter(horizon -> of(draft.tables()).isEmpty()).stream()
                .map(horizon -> CellFault.of(Place.DEFAULTS, Field.HORIZON_TO, badLength(horizon)))
                .toList();
    }

    private static String badLength(Horizon horizon) {
        return horizon.months() < 1
                ? "the horizon ends in " + Months.inWords(horizon.to()) + ", before it starts in "
                        + Months.inWords(horizon.from()) + ". Swap the two months, or correct one."
                : "the horizon covers " + Words.count(horizon.months(), "month") + ", and the limit is "
                        + Limits.MONTHS / 12 + " years. End it in " + Months.inWords(horizon.month(Limits.MONTHS - 1))
                        + " or earlier.";
    }

    private static Optional<CellFault> outside(FleetPlan.Change change, Horizon horizon) {
        Place place = change.row().place();
        if (change.month().isBefore(horizon.from())) {
            return Optional.of(
                    CellFault.of(
                            place,
                            "this is before the horizon, which starts in " + Months.inWords(horizon.from())
                                    + ". If the change has happened, put its values in the fleet's undated row and remove this one. Otherwise start the horizon earlier."));
        }
        return change.month().isAfter(horizon.to())
                ? Optional.of(CellFault.of(
                        place,
                        "this is after the horizon, which ends in " + Months.inWords(horizon.to())
                                + ". End the horizon later, or remove the change."))
                : Optional.empty();
    }

    /** A slip in a name would otherwise add a fleet, where it was meant to change one. */
    private static Optional<CellFault> ofNewFleet(TableRow first, SharedTables tables) {
        List<String> types =
                tables.fleetsAt(first.base()).stream().map(TableRow::type).toList();
        if (first.type().isEmpty() && !types.isEmpty()) {
            return Optional.of(CellFault.of(
                    first.place(),
                    "it names no type, but the fleets of this base have names: " + Words.list(types, 5)
                            + ". Name the type that changes."));
        }
        List<String> bases = Stream.concat(tables.bases().stream(), tables.fleets().stream())
                .map(TableRow::base)
                .toList();
        return nearly(first, Key.BASE, bases)
                .or(() -> nearly(first, Key.TYPE, types))
                .or(() -> first.values().states(Field.SYSTEMS)
                        ? Optional.empty()
                        : Optional.of(CellFault.missing(
                                first.place(),
                                Field.SYSTEMS,
                                ", and no earlier row has this base and type",
                                ", or correct the names")));
    }

    private static Optional<CellFault> nearly(TableRow row, Key key, List<String> known) {
        String name = row.place().get(key);
        return known.stream()
                .filter(other -> !known.contains(name) && Words.bare(other).equals(Words.bare(name)))
                .findFirst()
                .map(other -> CellFault.of(
                        row.place(),
                        "there is no " + key.noun() + " " + Words.quote(name) + " today. Did you mean "
                                + Words.quote(other)
                                + "? Correct the name, or give a new one a name that differs more."));
    }

    private static void checkDue(Place place, FieldValues values, Field field, List<CellFault> faults) {
        if (values.get(field).orElse(Cell.MISSING) instanceof Cell.Due due) {
            Cell owned = values.get(field.perBase() ? Field.SPARES : Field.DEPOT_SPARES)
                    .orElse(new Cell.Amount(0));
            if (owned instanceof Cell.Amount spares && spares.value() < due.total()) {
                faults.add(CellFault.of(
                        place,
                        field,
                        "more spares are due (" + due.total() + ") than are owned (" + (int) spares.value()
                                + "). Units on order count among the spares owned, so add them there."));
            }
        }
    }
}
