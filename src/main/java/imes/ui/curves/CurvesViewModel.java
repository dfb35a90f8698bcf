package imes.ui.curves;

import imes.analysis.CombinedCurve;
import imes.analysis.Comparison;
import imes.analysis.HeatMap;
import imes.analysis.Measure;
import imes.analysis.overview.Trial;
import imes.chart.BarCharts;
import imes.chart.Caption;
import imes.chart.CostCharts;
import imes.chart.Exhibit;
import imes.chart.HeatMapChart;
import imes.model.Item;
import imes.optimize.solver.SolverOptions;
import imes.presentation.TotalsTable;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Result;
import imes.tables.Field;
import imes.tables.Inputs;
import imes.tables.Place;
import imes.tables.Range;
import imes.ui.workspace.Analysis;
import imes.ui.workspace.BaseChoice;
import imes.ui.workspace.Workspace;
import imes.wording.Warnings;
import imes.work.Progress;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;

/** Cost against spare level, for all parts together, for two bases, or at a level to try. */
public final class CurvesViewModel {
    private final Workspace workspace;
    private final View view;
    private final BaseChoice base;
    private final BaseChoice second;
    private final DoubleProperty level = new SimpleDoubleProperty(Double.NaN);
    private final Analysis<Exhibit> analysis;

    /** The ways. All but the first are of one item. */
    public enum View {
        TOGETHER,
        HEAT_MAP,
        TRY
    }

    public CurvesViewModel(Workspace workspace, View view) {
        this.view = view;
        this.workspace = workspace;
        base = BaseChoice.one(workspace, 0);
        second = BaseChoice.one(workspace, 1);
        analysis = Analysis.of(workspace, "Drawing cost curves", this::prepare);
        analysis.dependsOn(base.value(), second.value(), level);
        base.value().addListener((property, old, now) -> level.set(Double.NaN));
        workspace.selection().addListener((property, old, now) -> level.set(Double.NaN));
    }

    public Analysis<Exhibit> analysis() {
        return analysis;
    }

    public View view() {
        return view;
    }

    public BaseChoice base() {
        return base;
    }

    public BaseChoice second() {
        return second;
    }

    /** The level to try; NaN for the plan's own. */
    public DoubleProperty level() {
        return level;
    }

    public void stepLevel(int change) {
        workspace
                .focus()
                .getValue()
                .flatMap(result -> result.plans().stream().findFirst())
                .filter(plan -> plan.size() > 0)
                .ifPresent(plan -> level.set(Range.SPARES.clamp(tried(plan) + change)));
    }

    /** Fixes the level that is being tried. The other bases are then planned around it. */
    public void adopt() {
        workspace
                .focus()
                .getValue()
                .filter(result -> result.items().size() == 1 || workspace.item().isPresent())
                .flatMap(result -> result.plans().stream().findFirst())
                .filter(plan -> plan.size() > 0)
                .ifPresent(plan -> {
                    Item item = plan.item();
                    int spares = tried(plan);
                    workspace.edit(
                            "fix a level",
                            workspace
                                    .draft()
                                    .change(
                                            Place.row(
                                                    item.name(),
                                                    item.part()
                                                            .point(base.in(item))
                                                            .name()),
                                            row -> row.with(Field.FIXED_SPARES, spares)));
                });
    }

    private int tried(Plan plan) {
        return Double.isNaN(level.get()) ? plan.spares(base.in(plan.item())) : level.intValue();
    }

    private Function<Progress, Exhibit> prepare(Result result) {

        SolverOptions options = workspace.options();
        Inputs inputs = workspace.inputs(result);
        Caption caption = Caption.of(result);
        Optional<Trial> trial = workspace.document().trial();
        ItemResult item = Warnings.requirePlan(result).items().get(0);
        if (view != View.TOGETHER) {
            Warnings.requireBases(item);
        }
        int first = base.in(item.item());
        int other = second.in(item.item());
        int spares = tried(item.plan().orElseThrow());
        return switch (view) {
            case TOGETHER ->
                progress -> CostCharts.split(
                        CombinedCurve.of(result, Trial.today(trial, result.planned()), options, progress), caption);
            case HEAT_MAP ->
                progress -> HeatMapChart.of(HeatMap.of(item, first, other, progress), Caption.of(result.firstAlone()));
            case TRY ->
                progress -> {
                    Comparison tried = Comparison.withLevel(
                            inputs,
                            result,
                            options,
                            item.item().part().bases().get(first).name(),
                            spares,
                            progress);
                    return BarCharts.whatIf(tried, Measure.COST, caption).withSecond(TotalsTable.of(tried));
                };
        };
    }
}
