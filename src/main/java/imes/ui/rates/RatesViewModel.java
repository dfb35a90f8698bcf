package imes.ui.rates;

import imes.analysis.Replanning;
import imes.analysis.rates.LearntPart;
import imes.analysis.rates.Lumpiness;
import imes.analysis.rates.PriorFit;
import imes.analysis.rates.RateHistory;
import imes.analysis.rates.RateRisk;
import imes.chart.Caption;
import imes.chart.DemandCharts;
import imes.chart.Exhibit;
import imes.chart.RateCharts;
import imes.optimize.solver.SolverOptions;
import imes.presentation.RateTables;
import imes.result.Result;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Inputs;
import imes.text.Words;
import imes.ui.workspace.Analysis;
import imes.ui.workspace.Resolutions;
import imes.ui.workspace.Workspace;
import imes.work.Progress;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The removal histories, and what the rates' uncertainty costs. */
public final class RatesViewModel {
    private final Workspace workspace;
    private final ObjectProperty<View> view;
    private final Analysis<Exhibit> analysis;

    /** The questions. */
    public enum View {
        REMOVALS("Removals"),
        HISTORY("MTBURs"),
        BATCHES("Cost of batches"),
        UNCERTAINTY("Uncertainty");

        private final String label;

        View(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    public RatesViewModel(Workspace workspace) {
        this.workspace = workspace;
        view = new SimpleObjectProperty<>(first(workspace.resolutions()));
        analysis = Analysis.of(workspace, "Weighing the rates", this::prepare);
        analysis.dependsOn(view);
    }

    private static View first(Resolutions tables) {
        if (tables.states(Field.HISTORY_FROM)) {
            return View.REMOVALS;
        }
        if (tables.states(Field.HISTORY_REMOVALS)) {
            return View.HISTORY;
        }
        return tables.states(Field.VARIANCE_RATIO) ? View.BATCHES : View.UNCERTAINTY;
    }

    public Analysis<Exhibit> analysis() {
        return analysis;
    }

    public ObjectProperty<View> view() {
        return view;
    }

    /** From the whole catalogue, whatever is selected. It is one undo step. */
    public void fitPrior() {
        Draft draft = workspace.draft();
        workspace
                .background()
                .job()
                .start(
                        "Fitting the prior",
                        progress -> PriorFit.of(RateHistory.of(Inputs.of(draft))),
                        fit -> {
                            if (fit.isEmpty()) {
                                workspace
                                        .prompts()
                                        .tell(
                                                "There is too little history",
                                                Words.capitalized(RateTables.TOO_LITTLE_HISTORY));
                            } else if (workspace.edit("fit the prior", fit.appliedTo(workspace.draft()))) {
                                workspace.say(
                                        "Fitted the prior. The rate factor and the rate spread are under Defaults, and reach the parts with no history too.");
                            }
                        },
                        failure -> workspace.prompts().tell("The prior was not fitted", failure));
    }

    private Function<Progress, Exhibit> prepare(Result result) {
        Inputs inputs = workspace.inputs(result);
        SolverOptions options = workspace.options();
        Caption caption = Caption.of(result);
        return switch (view.get()) {
            case REMOVALS -> progress -> DemandCharts.removals(LearntPart.of(inputs));
            case HISTORY -> progress -> RateCharts.history(PriorFit.of(RateHistory.of(inputs)), caption);
            case BATCHES ->
                progress -> DemandCharts.lumpiness(Lumpiness.of(inputs.draft(), result, options, progress), caption);
            case UNCERTAINTY ->
                progress -> RateCharts.risk(RateRisk.of(result, options, Replanning.WHEN_ASKED, progress), caption);
        };
    }
}
