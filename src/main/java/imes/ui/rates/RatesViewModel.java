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
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The removal histories, and what the rates' uncertainty costs. */
public final class RatesViewModel {
    private final Workspace workspace;
    private final View view;
    private final StringProperty charted = new SimpleStringProperty("");
    private final Analysis<Supplier<Exhibit>> analysis;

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
        analysis = new Analysis<>(workspace, "Weighing the rates", this::prepare, (exhibit, caption) -> exhibit.get());
        analysis.drawsWith(charted);
    }

    /** The part whose removals are drawn; the first if the list has none of this name. */
    public StringProperty charted() {
        return charted;
    }

    public Analysis<?> analysis() {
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

    private Function<Progress, Supplier<Exhibit>> prepare(Result result) {
        Inputs inputs = workspace.inputs(result);
        SolverOptions options = workspace.options();
        Caption caption = Caption.of(result);
        return switch (view) {
            case REMOVALS -> progress -> removals(LearntPart.of(inputs));
            case HISTORY -> progress -> fixed(RateCharts.history(PriorFit.of(RateHistory.of(inputs)), caption));
            case BATCHES ->
                progress ->
                        fixed(DemandCharts.lumpiness(Lumpiness.of(inputs.draft(), result, options, progress), caption));
            case UNCERTAINTY ->
                progress ->
                        fixed(RateCharts.risk(RateRisk.of(result, options, Replanning.WHEN_ASKED, progress), caption));
        };
    }

    private static Supplier<Exhibit> fixed(Exhibit exhibit) {
        return () -> exhibit;
    }

    /** The list keeps its order, whichever part is drawn. */
    private Supplier<Exhibit> removals(List<LearntPart> parts) {
        Exhibit all = DemandCharts.removals(parts);
        return () -> parts.stream()
                .filter(part -> part.name().equals(charted.get()))
                .findFirst()
                .map(part -> DemandCharts.removals(List.of(part)))
                .map(one -> new Exhibit(
                        one.chart(),
                        Stream.concat(
                                        all.tables().stream().limit(1),
                                        one.tables().stream().skip(1))
                                .toList(),
                        one.note()))
                .orElse(all);
    }
}
