package imes.ui.whatif;

import imes.analysis.Adjustment;
import imes.analysis.Comparison;
import imes.analysis.Measure;
import imes.chart.BarCharts;
import imes.optimize.SolverOptions;
import imes.tables.Field;
import imes.tables.ItemDraft;
import imes.ui.workspace.Analysis;
import imes.ui.workspace.BaseChoice;
import imes.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;

/** Tries changed inputs against the baseline. Nothing touches the scenario until {@link #apply}. */
public final class WhatIfViewModel {
    private static final List<Field> FIELDS = List.of(
            Field.FAILURE_RATE,
            Field.BASE_REPAIR_SHARE,
            Field.REPAIR_RATE,
            Field.CHANNELS,
            Field.DEPOT_REPAIR_RATE,
            Field.DEPOT_CHANNELS,
            Field.TIME_TO_DEPOT,
            Field.TIME_FROM_DEPOT,
            Field.HOLDING_COST,
            Field.SHORTAGE_COST,
            Field.MIN_FILL_RATE);

    private final Workspace workspace;
    private final List<SliderViewModel> sliders =
            FIELDS.stream().map(SliderViewModel::new).toList();
    private final BaseChoice base;
    private final BooleanProperty holdsStock = new SimpleBooleanProperty();
    private final ObjectProperty<Measure> measure = new SimpleObjectProperty<>(Measure.SPARES);
    private final BooleanProperty changed = new SimpleBooleanProperty();
    private final Analysis<Comparison> analysis;
    private List<Object> fitted = List.of();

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
                    return progress -> Comparison.whatIf(result, options, holds, changes, progress);
                },
                (comparison, caption) -> BarCharts.whatIf(comparison, measure.get(), caption));
        analysis.dependsOn(holdsStock, base.value());
        analysis.drawsWith(measure);
        // A stock that is held cannot move, so its service is what there is to see.
        holdsStock.addListener((property, old, now) -> measure.set(now ? Measure.FILL_RATE : Measure.SPARES));
        sliders.forEach(input -> input.value().addListener((property, old, now) -> {
            changed.set(!adjustments().isEmpty());
            analysis.refresh();
        }));
        workspace.loaded().listen(this::reset);
    }

    public Analysis<Comparison> analysis() {
        return analysis;
    }

    public List<SliderViewModel> sliders() {
        return sliders;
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
        reset();
        workspace.editScope("apply what-if", item -> Adjustment.applyAll(changes, item));
    }

    public void reset() {
        sliders.forEach(SliderViewModel::reset);
    }

    private List<Adjustment> adjustments() {
        return sliders.stream()
                .flatMap(input -> input.adjustment(base.value().get()).stream())
                .toList();
    }

    private void fitSliders() {
        Optional<String> only = base.value().get();
        List<ItemDraft> scope = workspace.scope();
        if (!fitted.equals(List.of(only, scope))) {
            fitted = List.of(only, scope);
            long bases = scope.stream()
                    .flatMap(item -> item.baseNames().stream())
                    .filter(name -> only.orElse(name).equals(name))
                    .count();
            sliders.forEach(input -> input.fit(
                    scope.stream()
                            .flatMapToDouble(item -> item.values(input.field(), only))
                            .summaryStatistics(),
                    input.field().perBase() ? bases : scope.size(),
                    workspace.draft().info().timeUnit()));
        }
    }
}
