package imes.tables;

import imes.model.Horizon;
import imes.model.Limits;
import imes.text.Numbers;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Changes to what is dated in a draft, for sliders, the editor and the importer. */
public final class TimeEdits {
    /** The length of a horizon that nobody has chosen. */
    private static final int USUAL_MONTHS = 36;

    /** The months that such a horizon runs on after the last thing that is dated, so that its effect shows. */
    private static final int MONTHS_AFTER = 12;

    private TimeEdits() {}

    /**
     * How far a fleet change can move.
     *
     * @param earliest in months; 0 or below
     */
    public record Room(int earliest, int latest) {}

    /** A change stays within the horizon, and between its fleet's other changes, whose values carry on in their order. */
    public static Room room(Draft draft, Place change) {
        Optional<YearMonth> month = FleetPlan.monthOf(change);
        Optional<Horizon> horizon = draft.horizon();
        if (month.isEmpty() || horizon.isEmpty()) {
            return new Room(0, 0);
        }
        int earliest = Math.min(0, -horizon.get().indexOf(month.get()));
        int latest = Math.max(0, between(month.get(), horizon.get().to()));
        for (FleetPlan.Change other : new FleetPlan(draft.tables()).changes()) {
            int away = between(month.get(), other.month());
            if (other.fleet().equals(Place.fleet(change.base(), change.type()))) {
                earliest = away < 0 ? Math.max(earliest, away + 1) : earliest;
                latest = away > 0 ? Math.min(latest, away - 1) : latest;
            }
        }
        return new Room(earliest, latest);
    }

    /** With one row of Fleet changes later by some months, or earlier if they are below 0. It stops at the end of its {@link #room}. */
    public static Draft moved(Draft draft, Place change, int months) {
        Room room = room(draft, change);
        int step = Math.max(room.earliest, Math.min(room.latest, months));
        return FleetPlan.monthOf(change)
                .filter(month -> step != 0)
                .map(month -> Place.fleetChange(change.base(), change.type(), month.plusMonths(step)))
                .map(now -> draft.withTables(SharedTables.of(
                        draft.tables().rows().map(row -> row.place().equals(change) ? row.at(now) : row))))
                .orElse(draft);
    }

    /** With every season's distance from 1 multiplied by {@code scale}. No factor falls below 0. */
    public static Draft withPeakScaled(Draft draft, double scale) {
        if (scale == 1) {
            return draft;
        }
        return draft.withTables(draft.tables()
                .mapValues(values -> values.get(Field.SEASON).orElse(Cell.MISSING) instanceof Cell.Season season
                        ? values.with(Field.SEASON, scaled(season, scale))
                        : values));
    }

    private static Cell scaled(Cell.Season season, double scale) {
        return new Cell.Season(season.factors().stream()
                .map(factor -> Math.max(0, Math.min(TimeText.HIGHEST_FACTOR, 1 + scale * (factor - 1))))
                .map(factor -> Numbers.rounded(factor, Adjuster.DIGITS))
                .toList());
    }

    public static Draft withHorizon(Draft draft, Horizon horizon) {
        return draft.change(
                Place.DEFAULTS,
                values -> values.with(Field.HORIZON_FROM, new Cell.Month(horizon.from()))
                        .with(Field.HORIZON_TO, new Cell.Month(horizon.to())));
    }

    /** A horizon for a draft that has none: from the month after {@code now}, and wide enough for all that is dated. */
    public static Horizon likelyHorizon(Draft draft, YearMonth now) {
        List<YearMonth> changes = new FleetPlan(draft.tables())
                .changes().stream().map(FleetPlan.Change::month).toList();
        YearMonth from = Stream.concat(Stream.of(now.plusMonths(1)), changes.stream())
                .min(Comparator.naturalOrder())
                .orElseThrow();
        int months = Stream.concat(
                        changes.stream(),
                        draft.items().stream()
                                .flatMap(item -> Horizons.month(item.values(), Field.LAST_ORDER).stream()))
                .mapToInt(month -> between(from, month) + MONTHS_AFTER)
                .reduce(USUAL_MONTHS, Math::max);
        return new Horizon(from, from.plusMonths(Math.min(months, Limits.MONTHS) - 1L));
    }

    /** The month in which a new change of a fleet starts until the planner types one: the first after its other changes. */
    public static YearMonth freeMonth(Draft draft, Place fleet, YearMonth now) {
        YearMonth month = draft.horizon().map(Horizon::from).orElse(now.plusMonths(1));
        for (FleetPlan.Change change : new FleetPlan(draft.tables()).changes()) {
            if (change.fleet().equals(fleet) && !change.month().isBefore(month)) {
                month = change.month().plusMonths(1);
            }
        }
        return month;
    }

    private static int between(YearMonth from, YearMonth to) {
        return Math.toIntExact(from.until(to, ChronoUnit.MONTHS));
    }
}
