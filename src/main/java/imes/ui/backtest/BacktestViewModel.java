package imes.ui.backtest;

import imes.analysis.backtest.Backtest;
import imes.analysis.backtest.TestStart;
import imes.chart.BacktestChart;
import imes.chart.Caption;
import imes.chart.Exhibit;
import imes.optimize.solver.SolverOptions;
import imes.result.Result;
import imes.tables.Inputs;
import imes.ui.workspace.Analysis;
import imes.ui.workspace.Workspace;
import imes.work.Progress;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Would the plan have worked? It tests what is selected, from a day that the planner may choose. */
public final class BacktestViewModel {
    private final Workspace workspace;
    private final ObjectProperty<Optional<LocalDate>> from = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<List<Optional<LocalDate>>> starts =
            new SimpleObjectProperty<>(List.of(Optional.empty()));
    private final Analysis<Exhibit> analysis;

    public BacktestViewModel(Workspace workspace) {
        this.workspace = workspace;
        analysis = Analysis.of(workspace, "Replaying the history", this::prepare);
        analysis.dependsOn(from);
        workspace.loaded().listen(() -> from.set(Optional.empty()));
    }

    public Analysis<Exhibit> analysis() {
        return analysis;
    }

    /** Empty for the usual start. */
    public ObjectProperty<Optional<LocalDate>> from() {
        return from;
    }

    public ObservableValue<List<Optional<LocalDate>>> starts() {
        return starts;
    }

    public static String label(Optional<LocalDate> start) {
        return start.map(LocalDate::toString).orElse("The last third");
    }

    private Function<Progress, Exhibit> prepare(Result result) {
        Inputs inputs = workspace.inputs(result);
        SolverOptions options = workspace.options();
        Optional<LocalDate> start = from.get();
        List<Optional<LocalDate>> offered = Stream.concat(
                        Stream.of(Optional.<LocalDate>empty()),
                        Stream.concat(TestStart.choices(inputs).stream(), start.stream())
                                .distinct()
                                .sorted()
                                .map(Optional::of))
                .toList();
        if (!offered.equals(starts.get())) {
            starts.set(offered);
        }
        return progress -> BacktestChart.of(
                Backtest.of(inputs, start, options, Backtest.USUAL_SEED, progress), Caption.of(result));
    }
}
