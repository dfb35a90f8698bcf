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
import imes.tables.Inputs;
import imes.text.Words;
import imes.ui.workspace.Analysis;
import imes.ui.workspace.Workspace;
import imes.work.Progress;
import java.util.function.Function;

/** The removal histories, and what the rates' uncertainty costs. */
public final class RatesViewModel {
    private final Workspace workspace;
    private final View view;
    private final Analysis<Exhibit> analysis;

    /** The questions. */
    public enum View {
        REMOVALS,
        HISTORY,
        BATCHES,
        UNCERTAINTY
    }

    public RatesViewModel(Workspace workspace, View view) {
        this.workspace = workspace;
        this.view = view;
        analysis = Analysis.of(workspace, "Weighing the rates", this::prepare);
    }

    public Analysis<Exhibit> analysis() {
        return analysis;
    }

    public View view() {
        return view;
    }

    /** From the whole catalogue, whatever is selected. It is one undo step. */
    public void fitPrior() {
        Draft draft = workspace.draft();
        workspace
                .background()
                .job()
                .start(
                        "Learning from all the histories",
                        progress -> PriorFit.of(RateHistory.of(Inputs.of(draft))),
                        fit -> {
                            if (fit.isEmpty()) {
                                workspace
                                        .prompts()
                                        .tell(
                                                "There is too little history",
                                                Words.capitalized(RateTables.TOO_LITTLE_HISTORY));
                            } else if (workspace.edit("correct all MTBURs", fit.appliedTo(workspace.draft()))) {
                                workspace.say(
                                        "The MTBURs are now corrected by what all the histories show, for parts with no history too. The rate factor and the rate spread are under Defaults.");
                            }
                        },
                        failure -> workspace.prompts().tell("The MTBURs were not corrected", failure));
    }

    private Function<Progress, Exhibit> prepare(Result result) {
        Inputs inputs = workspace.inputs(result);
        SolverOptions options = workspace.options();
        Caption caption = Caption.of(result);
        return switch (view) {
            case REMOVALS -> progress -> DemandCharts.removals(LearntPart.of(inputs));
            case HISTORY -> progress -> RateCharts.history(PriorFit.of(RateHistory.of(inputs)), caption);
            case BATCHES ->
                progress -> DemandCharts.lumpiness(Lumpiness.of(inputs.draft(), result, options, progress), caption);
            case UNCERTAINTY ->
                progress -> RateCharts.risk(RateRisk.of(result, options, Replanning.WHEN_ASKED, progress), caption);
        };
    }
}
