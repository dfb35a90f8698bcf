package imes.ui.whatif;

import imes.analysis.Comparison;
import imes.analysis.Measure;
import imes.chart.BarCharts;
import imes.optimize.solver.SolverOptions;
import imes.presentation.TotalsTable;
import imes.tables.Adjustment;
import imes.tables.Drivers;
import imes.tables.Field;
import imes.tables.Inputs;
import imes.tables.Level;
import imes.tables.SharedTables;
import imes.tables.TableRow;
import imes.ui.workspace.Analysis;
import imes.ui.workspace.BaseChoice;
import imes.ui.workspace.Workspace;
import imes.wording.Warnings;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Tries changed inputs against the baseline. Nothing touches the scenario until {@link #apply}. */
public final class WhatIfViewModel {
    /** With more types than this, one slider moves them all. */
    private static final int MOST_TYPES = 4;

    /** How often units come off, how many run, how long their repair takes, and the target: in any terms. */
    private static final Set<Field> MAIN = Set.of(
            Field.FAILURE_RATE,
            Field.SYSTEMS,
            Field.OPERATING,
            Field.DEPOT_REPAIR_RATE,
            Field.DEPOT_CHANNELS,
            Field.MIN_FILL_RATE,
            Field.GROUP_FILL_RATE);

    private final Workspace workspace;
    private final BooleanProperty showsAll = new SimpleBooleanProperty();
    private final ObjectProperty<List<SliderViewModel>> shown = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<List<SliderViewModel>> sliders = new SimpleObjectProperty<>(List.of());
    private final BaseChoice base;
    private final BooleanProperty holdsStock = new SimpleBooleanProperty();
    private final ObjectProperty<Measure> measure = new SimpleObjectProperty<>(Measure.SPARES);
    private final BooleanProperty changed = new SimpleBooleanProperty();
    private final Analysis<Comparison> analysis;
    private List<Object> fitted = List.of();
    private boolean fitting;

    public WhatIfViewModel(Workspace workspace) {
        this.workspace = workspace;
        base = BaseChoice.oneOrAll(workspace);
        analysis = new Analysis<>(
                workspace,
                "Trying the change",
                result -> {
                    fitSliders();
                    List<Adjustment> changes = adjustments();
                    SolverOptions options = workspace.options();
                    boolean holds = holdsStock.get();
                    Inputs inputs = workspace.inputs(result);
                    // Opening the page must not solve a whole catalogue again.
                    return progress -> changes.isEmpty()
                            ? new Comparison(
                                    "Baseline", Warnings.requirePlan(result), "What-if", Warnings.requirePlan(result))
                            : Comparison.whatIf(inputs, result, options, holds, changes, progress);
                },
                (comparison, caption) ->
                        BarCharts.whatIf(comparison, measure.get(), caption).withSecond(TotalsTable.of(comparison)));
        analysis.dependsOn(holdsStock, base.value());
        analysis.drawsWith(measure);
        // A stock that is held cannot move, so its service is what there is to see.
        holdsStock.addListener((property, old, now) -> measure.set(now ? Measure.FILL_RATE : Measure.SPARES));

        workspace.loaded().listen(this::reset);
        showsAll.addListener((property, old, now) -> choose());
    }

    public Analysis<Comparison> analysis() {
        return analysis;
    }

    /** One for each input that drives the plans in view. */
    public ObservableValue<List<SliderViewModel>> sliders() {
        return sliders;
    }

    /** The few that matter most and any that has been moved, or else all. */
    public ObservableValue<List<SliderViewModel>> shown() {
        return shown;
    }

    public BooleanProperty showsAll() {
        return showsAll;
    }

    public BaseChoice base() {
        return base;
    }

    public BooleanProperty holdsStock() {
        return holdsStock;
    }

    public ObjectProperty<Measure> measure() {
        return measure;
    }

    public ReadOnlyBooleanProperty changed() {
        return changed;
    }

    /** Writes the changes into the scenario, as one undo step. */
    public void apply() {
        List<Adjustment> changes = adjustments();
        SharedTables before = workspace.draft().tables();
        reset();
        workspace.adjust("apply what-if", changes);
        if (workspace.item().isPresent()
                && changes.stream().anyMatch(change -> change.field().allowedAt(Level.FLEET))) {
            workspace.say("Applied. A fleet is shared, so its change holds for every part.");
        } else if (workspace.item().isPresent()
                && !(before.shops().equals(workspace.draft().tables().shops())
                        && before.pools().equals(workspace.draft().tables().pools()))) {
            workspace.say("Applied. A shop or a pool is shared, so its change holds for all its parts.");
        }
    }

    public void reset() {
        sliders.get().forEach(SliderViewModel::reset);
    }

    private List<Adjustment> adjustments() {
        return sliders.get().stream()
                .flatMap(input -> input.adjustment(base.value().get()).stream())
                .toList();
    }

    private void fitSliders() {
        Optional<String> only = base.value().get();
        Inputs inputs = workspace.inputs();
        if (fitted.equals(List.of(only, inputs))) {
            return;
        }
        fitted = List.of(only, inputs);
        fitting = true;
        List<SliderViewModel> wanted = Drivers.of(inputs).stream()
                .filter(field -> field != Field.CHANNEL_COST && field != Field.DEPOT_CHANNEL_COST)
                .flatMap(field -> types(field).map(type -> slider(field, type)))
                .toList();
        wanted.forEach(slider -> slider.fit(
                Drivers.values(inputs, slider.field(), only, slider.type()),
                inputs.draft().info().timeUnit(),
                workspace.unitOfChanges()));
        sliders.set(wanted);
        choose();
        fitting = false;
        changed.set(!adjustments().isEmpty());
    }

    /** A consumable sub-part has none of the main inputs, and then shows those that it has. */
    private void choose() {
        boolean all = showsAll.get()
                || sliders.get().stream()
                        .noneMatch(slider -> MAIN.contains(slider.field().workedOut()));
        shown.set(sliders.get().stream()
                .filter(slider -> all
                        || MAIN.contains(slider.field().workedOut())
                        || slider.adjustment(base.value().get()).isPresent())
                .toList());
    }

    private Stream<Optional<String>> types(Field field) {
        List<String> types = workspace.draft().tables().fleets().stream()
                .map(TableRow::type)
                .distinct()
                .toList();
        boolean apart = field == Field.SYSTEMS && types.size() > 1 && types.size() <= MOST_TYPES && !types.contains("");
        return apart ? types.stream().filter(this::matters).map(Optional::of) : Stream.of(Optional.empty());
    }

    /** A type matters to the parts that it carries, and to any that share a shop or a class's target with them. */
    private boolean matters(String type) {
        return Stream.of(Field.SHOP, Field.DEPOT_SHOP, Field.GROUP_FILL_RATE).anyMatch(workspace.resolutions()::states)
                || workspace.resolutions().withFamily(workspace.scope()).stream()
                        .anyMatch(item ->
                                item.fittedTo().isEmpty() || !item.on(type).isEmpty());
    }

    /** A slider that is there already keeps its position. */
    private SliderViewModel slider(Field field, Optional<String> type) {
        String name = type.orElse(workspace.draft().tables().labelOf(field));
        return sliders.get().stream()
                .filter(known -> known.field() == field
                        && known.type().equals(type)
                        && known.name().equals(name))
                .findFirst()
                .orElseGet(() -> {
                    SliderViewModel slider = new SliderViewModel(field, type, name);
                    slider.value().addListener((property, old, now) -> {
                        if (!fitting) {
                            changed.set(!adjustments().isEmpty());
                            analysis.refresh();
                        }
                    });
                    return slider;
                });
    }
}
