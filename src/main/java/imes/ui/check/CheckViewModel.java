package imes.ui.check;

import imes.analysis.MethodCheck;
import imes.analysis.SimulationCheck;
import imes.chart.Caption;
import imes.chart.CheckCharts;
import imes.chart.Exhibit;
import imes.model.Scenario;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.Method;
import imes.result.Result;
import imes.simulation.RepairTimes;
import imes.simulation.SimulationOptions;
import imes.tables.Inputs;
import imes.ui.workspace.Analysis;
import imes.ui.workspace.Workspace;
import imes.wording.Warnings;
import imes.work.Progress;
import java.util.function.Function;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;

/** Sets the methods side by side, shows Kim's descent, or simulates the plan. */
public final class CheckViewModel {
    private final View view;
    private final ObjectProperty<RepairTimes.Shape> shape = new SimpleObjectProperty<>(RepairTimes.Shape.EXPONENTIAL);
    private final DoubleProperty variability = new SimpleDoubleProperty(0.5);
    private final Analysis<Exhibit> analysis;
    private long seed = 1;

    /** The checks. */
    public enum View {
        METHODS,
        DESCENT,
        SIMULATION
    }

    public CheckViewModel(Workspace workspace, View view) {
        this.view = view;
        analysis = Analysis.of(workspace, "Checking", result -> prepare(result, workspace.inputs(result)));
        analysis.dependsOn(shape, variability);
    }

    public Analysis<Exhibit> analysis() {
        return analysis;
    }

    public View view() {
        return view;
    }

    public ObjectProperty<RepairTimes.Shape> shape() {
        return shape;
    }

    public DoubleProperty variability() {
        return variability;
    }

    /** Each press is a new run, with the next seed. */
    public void simulate() {
        seed++;

        analysis.refresh();
    }

    private Function<Progress, Exhibit> prepare(Result result, Inputs inputs) {
        return switch (view) {
            case METHODS ->
                progress -> {
                    Scenario scenario = inputs.toScenario().withFamilies();
                    return CheckCharts.methods(
                            MethodCheck.of(scenario, MethodCheck.methodsFor(scenario), progress), Caption.of(result));
                };
            case DESCENT ->
                progress ->
                        CheckCharts.descent(Planner.solve(inputs.toScenario(), SolverOptions.of(Method.KIM), progress));
            case SIMULATION -> {
                SimulationOptions simulation =
                        SimulationOptions.of(seed, new RepairTimes(shape.get(), variability.get()));
                yield progress -> {
                    Exhibit exhibit = CheckCharts.simulation(
                            SimulationCheck.of(Warnings.requirePlan(result), simulation, progress), Caption.of(result));
                    return new Exhibit(
                            exhibit.chart(), exhibit.tables(), exhibit.note() + " Seed " + simulation.seed() + ".");
                };
            }
        };
    }
}
