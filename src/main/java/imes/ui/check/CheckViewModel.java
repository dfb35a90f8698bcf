package imes.ui.check;

import imes.analysis.MethodCheck;
import imes.analysis.SimulationCheck;
import imes.chart.Caption;
import imes.chart.CheckCharts;
import imes.chart.Exhibit;
import imes.model.Scenario;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.presentation.SimulationTables;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Result;
import imes.simulation.RepairTimes;
import imes.simulation.SimulationOptions;
import imes.tables.Inputs;
import imes.text.Words;
import imes.ui.workspace.Analysis;
import imes.ui.workspace.Workspace;
import imes.wording.Warnings;
import imes.work.Interim;
import imes.work.Progress;
import imes.work.Stepwise;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;

/** Sets the methods side by side, shows Kim's descent, or simulates the plan. */
public final class CheckViewModel {
    /** Simulating a catalogue of thousands takes many minutes. */
    private static final int PARTS_SAMPLED = 100;

    private final BooleanProperty everyPart = new SimpleBooleanProperty();
    private final BooleanProperty canSample = new SimpleBooleanProperty();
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
        analysis = Analysis.inSteps(workspace, "Checking", result -> prepare(result, workspace.inputs(result)));
        analysis.dependsOn(everyPart, shape, variability);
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

    /** Whether a large catalogue is simulated whole. */
    public BooleanProperty everyPart() {
        return everyPart;
    }

    /** Whether there are so many parts that only some are simulated at first. */
    public ReadOnlyBooleanProperty canSample() {
        return canSample;
    }

    /** Each press is a new run, with the next seed. */
    public void simulate() {
        seed++;

        analysis.refresh();
    }

    private Stepwise<Exhibit> prepare(Result result, Inputs inputs) {
        return switch (view) {
            case METHODS -> methods(inputs).map(check -> CheckCharts.methods(check, Caption.of(result)));
            case DESCENT ->
                Stepwise.whole(progress -> CheckCharts.descent(
                        Planner.solve(inputs.toScenario(), SolverOptions.of(Method.KIM), progress)));
            case SIMULATION -> {
                SimulationOptions simulation =
                        SimulationOptions.of(seed, new RepairTimes(shape.get(), variability.get()));
                canSample.set(result.plans().size() > PARTS_SAMPLED);
                int most = everyPart.get() ? Integer.MAX_VALUE : PARTS_SAMPLED;
                String when = inputs.draft().horizon().isPresent()
                        ? "This plays today's fleet for the long run. The horizon's months are under Simulated schedule."
                        : "";
                yield (progress, interim) ->
                        simulated(result, most, simulation, progress, interim).withNote(when);
            }
        };
    }

    private static Stepwise<MethodCheck> methods(Inputs inputs) {
        return (progress, interim) -> {
            Scenario scenario = inputs.toScenario().withFamilies();
            return MethodCheck.of(scenario, MethodCheck.methodsFor(scenario), progress, interim);
        };
    }

    private static Exhibit simulated(
            Result result, int most, SimulationOptions simulation, Progress progress, Interim<Exhibit> interim) {
        Result planned = Warnings.requirePlan(result);
        Result played = sample(planned, most).withFamilies();
        boolean whole = played.items().size() >= planned.items().size();
        String some =
                played.items().size() + " of " + Words.count(planned.items().size(), "part");
        Caption caption = whole ? Caption.of(result) : Caption.of(played).named(some);
        Function<SimulationCheck, Exhibit> drawing =
                check -> CheckCharts.simulation(check, caption).withSecond(new SimulationTables(check).otherFigures());
        Exhibit exhibit = drawing.apply(SimulationCheck.of(played, simulation, progress, interim.from(drawing)));
        return new Exhibit(
                exhibit.chart(),
                exhibit.tables(),
                (whole
                                ? ""
                                : "This is " + some
                                        + ", spread evenly through the list. Tick Every part for the rest, which takes far longer. ")
                        + exhibit.note() + " Seed " + simulation.seed() + ".");
    }

    /** The parts that are left out still send work to their shops. */
    static Result sample(Result all, int most) {
        int stride = (all.items().size() - 1) / most + 1;
        Map<Boolean, List<ItemResult>> taken = IntStream.range(0, all.items().size())
                .boxed()
                .collect(Collectors.partitioningBy(
                        i -> i % stride == 0, Collectors.mapping(all.items()::get, Collectors.toList())));
        return new Result(
                all.info(),
                all.method(),
                taken.getOrDefault(true, List.of()),
                Stream.concat(taken.getOrDefault(false, List.of()).stream(), all.others().stream())
                        .toList());
    }
}
