package imes.ui.rates;

import imes.analysis.Replanning;
import imes.analysis.rates.PriorFit;
import imes.analysis.rates.RateHistory;
import imes.analysis.rates.RateRisk;
import imes.chart.Caption;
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

    /** The two questions. */
    public enum View {
        HISTORY,
        UNCERTAINTY;

        public String label() {
            return this == HISTORY ? "History" : "Uncertainty";
        }
    }

    public RatesViewModel(Workspace workspace) {
        this.workspace = workspace;
        view = new SimpleObjectProperty<>(
                workspace.resolutions().states(Field.HISTORY_REMOVALS) ? View.HISTORY : View.UNCERTAINTY);
        analysis = Analysis.of(workspace, "Weighing the rates", this::prepare);
        analysis.dependsOn(view);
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
        return view.get() == View.HISTORY
                ? progress -> RateCharts.history(PriorFit.of(RateHistory.of(inputs)), caption)
                : progress -> RateCharts.risk(RateRisk.of(result, options, Replanning.WHEN_ASKED, progress), caption);
    }
}
