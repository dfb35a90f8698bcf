package imes.ui.schedule;

import imes.model.Horizon;
import imes.tables.Cell;
import imes.tables.CellText;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.FleetPlan;
import imes.tables.Level;
import imes.tables.Place;
import imes.tables.SharedTables;
import imes.tables.TimeEdits;
import imes.text.Months;
import imes.text.Numbers;
import imes.ui.support.Signal;
import imes.ui.workspace.Workspace;
import imes.wording.MonthNames;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Tries other months for the fleet changes, and another height for the seasons. Nothing touches the scenario until {@link #apply}. */
public final class TimeSliders {
    static final double HIGHEST_SCALE = 2.5;
    static final double SCALE_STEP = 0.05;

    private final Workspace workspace;
    private final ObjectProperty<List<Place>> changes = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Place> chosen = new SimpleObjectProperty<>(Place.blank(Level.FLEET_CHANGE));
    private final BooleanProperty trying = new SimpleBooleanProperty();
    private final Signal changed = new Signal();
    private final Signal moved = new Signal();

    /** The months by which each change has been moved, by its place in the scenario. */
    private final Map<Place, Integer> shifts = new HashMap<>();

    private SharedTables stated;
    private SharedTables shifted;
    private double scale = 1;

    TimeSliders(Workspace workspace) {
        this.workspace = workspace;
        stated = workspace.draft().tables();
        shifted = stated;
        chosen.addListener((property, old, now) -> changed.fire());
        workspace.document().draft().addListener((property, old, now) -> {
            if (!now.tables().equals(stated)) {
                reset();
            }
        });
        workspace.loaded().listen(this::reset);
        reset();
    }

    /** The dated rows as the scenario has them, earliest first. */
    public ObservableValue<List<Place>> changes() {
        return changes;
    }

    /** The one that the slider moves. The others stay where they were slid to. */
    public ObjectProperty<Place> chosen() {
        return chosen;
    }

    public ReadOnlyBooleanProperty trying() {
        return trying;
    }

    /** Fires when anything that the sliders show has changed. */
    public Signal changed() {
        return changed;
    }

    /** Fires when another try, or none, is to be planned. */
    Signal moved() {
        return moved;
    }

    /** Such as "Jet at Lakeside to 10, Nov 2027". */
    public String name(Place change) {
        String size = stated.values(change)
                .get(Field.SYSTEMS)
                .map(cell -> " to " + CellText.editable(Field.SYSTEMS, cell))
                .orElse("");
        return FleetPlan.monthOf(change)
                .map(month -> fleet(change) + size + ", " + brief(month))
                .orElse("");
    }

    /** In months; below 0 is earlier. */
    public int shift() {
        return shifts.getOrDefault(chosen.get(), 0);
    }

    /** The shifts that the chosen change can have. */
    public TimeEdits.Room room() {
        TimeEdits.Room left = TimeEdits.room(workspace.draft().withTables(shifted), whereNow(chosen.get()));
        return new TimeEdits.Room(left.earliest() + shift(), left.latest() + shift());
    }

    /** The month that the chosen change has been slid to. */
    public String month() {
        return FleetPlan.monthOf(whereNow(chosen.get())).map(TimeSliders::brief).orElse("");
    }

    public void shiftTo(int months) {
        TimeEdits.Room room = room();
        int allowed = Math.max(room.earliest(), Math.min(room.latest(), months));
        if (allowed != shift()) {
            shifted = TimeEdits.moved(workspace.draft().withTables(shifted), whereNow(chosen.get()), allowed - shift())
                    .tables();
            shifts.put(chosen.get(), allowed);
            shifts.remove(chosen.get(), 0);
            announce();
        }
    }

    /** Whether some season rises above 1. */
    public boolean hasPeak() {
        return peak(workspace.draft()) > 1;
    }

    /** The factor on each season's distance from 1. */
    public double scale() {
        return scale;
    }

    /** The highest factor of any season, as it is being tried. */
    public String peak() {
        return Numbers.fixed(peak(tried()), 2);
    }

    public void scaleTo(double position) {
        double rounded = Numbers.rounded(
                Math.round(Math.max(0, Math.min(HIGHEST_SCALE, position)) / SCALE_STEP) * SCALE_STEP, 3);
        if (rounded != scale && hasPeak()) {
            scale = rounded;
            announce();
        }
    }

    /** Writes the try into the scenario, as one undo step. */
    public void apply() {
        String what = inWords();
        if (trying.get() && workspace.edit("apply the schedule's what-if", tried())) {
            workspace.say("Applied, for every part: " + what + ". Undo takes it back.");
        }
    }

    public void reset() {
        stated = workspace.draft().tables();
        shifted = stated;
        shifts.clear();
        scale = 1;
        List<Place> now = new FleetPlan(stated)
                .changes().stream().map(change -> change.row().place()).toList();
        Place before = chosen.get();
        changes.set(now);
        if (!now.contains(before)) {
            // A change that has just been given another month stays the chosen one.
            now.stream()
                    .min(Comparator.comparing((Place change) -> !fleet(change).equals(fleet(before)))
                            .thenComparing(change -> distance(before, change)))
                    .ifPresent(chosen::set);
        }
        if (trying.get()) {
            announce();
        } else {
            changed.fire();
        }
    }

    /** The scenario with the try in it. */
    Draft tried() {
        return trying.get()
                ? TimeEdits.withPeakScaled(workspace.draft().withTables(shifted), scale)
                : workspace.draft();
    }

    /** What is being tried; empty if nothing is. */
    String inWords() {
        Stream<String> moves = changes.get().stream()
                .filter(shifts::containsKey)
                .map(change -> fleet(change) + " changes in " + Months.inWords(monthOf(whereNow(change))) + ", not "
                        + Months.inWords(monthOf(change)));
        Stream<String> peak = scale == 1
                ? Stream.empty()
                : Stream.of("the season peaks at " + peak() + ", not " + Numbers.fixed(peak(workspace.draft()), 2));
        return Stream.concat(moves, peak).collect(Collectors.joining("; "));
    }

    private void announce() {
        trying.set(!shifts.isEmpty() || scale != 1);
        changed.fire();
        moved.fire();
    }

    private Place whereNow(Place change) {
        int shift = shifts.getOrDefault(change, 0);
        return shift == 0
                ? change
                : Place.fleetChange(
                        change.base(), change.type(), monthOf(change).plusMonths(shift));
    }

    private static YearMonth monthOf(Place change) {
        return FleetPlan.monthOf(change).orElseThrow();
    }

    private static long distance(Place from, Place to) {
        return FleetPlan.monthOf(from)
                .map(month -> Math.abs(month.until(monthOf(to), ChronoUnit.MONTHS)))
                .orElse(0L);
    }

    private static double peak(Draft draft) {
        return draft.tables()
                .rows()
                .flatMap(row -> row.values().get(Field.SEASON).stream())
                .flatMap(cell -> cell instanceof Cell.Season season ? season.factors().stream() : Stream.empty())
                .reduce(0.0, Math::max);
    }

    private static String fleet(Place change) {
        return Place.fleet(change.base(), change.type()).label();
    }

    static String brief(YearMonth month) {
        return new MonthNames(new Horizon(month, month)).brief(0);
    }
}
