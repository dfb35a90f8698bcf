package imes.ui.overview;

import imes.analysis.backtest.Backtest;
import imes.analysis.backtest.TestStart;
import imes.optimize.solver.SolverOptions;
import imes.presentation.BacktestText;
import imes.result.Result;
import imes.tables.Field;
import imes.tables.Inputs;
import imes.ui.support.Job;
import imes.ui.workspace.Analysis;
import imes.ui.workspace.Overviews;
import imes.ui.workspace.Workspace;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The back-test's verdict for the plan. It starts once the overview is shown, so that it never holds that up. */
public final class VerdictViewModel {
    private static final String WAITING = "Testing the plan on the history…";

    private final StringProperty text = new SimpleStringProperty("");
    private final BooleanProperty failed = new SimpleBooleanProperty();
    private final Job job;

    private record Verdict(String text, boolean failed) {}

    VerdictViewModel(Workspace workspace, Analysis<Overviews.Reading> overview) {
        job = workspace.background().job();
        overview.stale().addListener((property, old, stale) -> {
            job.stop();
            show(new Verdict(
                    text.get().isEmpty() || !workspace.resolutions().states(Field.HISTORY_FROM) ? "" : WAITING, false));
        });
        overview.finished()
                .listen(() -> overview.value()
                        .ifPresent(shown -> start(workspace, shown.overview().result())));
    }

    /** Empty where no part has a history by period. */
    public ReadOnlyStringProperty text() {
        return text;
    }

    public ReadOnlyBooleanProperty failed() {
        return failed;
    }

    private void start(Workspace workspace, Result result) {
        Inputs inputs = workspace.inputs(result);
        SolverOptions options = workspace.options();
        boolean possible = TestStart.hasPeriods(inputs);
        show(new Verdict(possible ? WAITING : "", false));
        if (possible) {
            job.start(
                    "Replaying the history",
                    progress -> {
                        Optional<Backtest> test = Backtest.ifPossible(inputs, options, progress);
                        return new Verdict(
                                BacktestText.verdict(inputs, test),
                                test.filter(made -> made.total().plan().failed())
                                        .isPresent());
                    },
                    this::show,
                    failure -> show(new Verdict(
                            failure.cancelled() ? "" : "The back-test could not be made: " + failure.reason(), false)));
        }
    }

    private void show(Verdict verdict) {
        text.set(verdict.text);
        failed.set(verdict.failed);
    }
}
