package imes.benchmark;

import imes.io.scenario.Sample;
import imes.model.CalendarUnit;
import imes.model.Item;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.ItemResult;
import imes.result.Method;
import imes.tables.Field;
import imes.testing.Cases;
import imes.testing.Fixtures;
import imes.testing.ItemEdit;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/** The solver alone, warmed up, under JMH. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
public class EngineSpeed {
    private final Item first = Fixtures.scenario("reference/evaluate/kim-table-3-item-1-no-travel.json")
            .items()
            .get(0);
    private final List<Item> table3 = Sample.KIM_TABLE_3.read().toScenario().items();
    private final List<Item> twenty = new Cases(1).catalogue(500, 20).items();
    private final List<Item> twoHundred = new Cases(1).catalogue(20, 200).items();
    private final List<Item> largeFleets =
            twenty.stream().map(EngineSpeed::withFleetsOf5000).toList();
    private int turn;

    static void run() throws Exception {
        Map<String, Statistics> times = new TreeMap<>();
        for (RunResult result : new Runner(new OptionsBuilder()
                        .include(EngineSpeed.class.getSimpleName())
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run()) {
            times.put(
                    result.getPrimaryResult().getLabel(),
                    result.getPrimaryResult().getStatistics());
        }
        times.forEach((name, time) -> System.out.printf(
                "%-22s mean %9.4f ms, 95th percentile %9.4f ms%n", name, time.getMean(), time.getPercentile(95)));
        System.out.printf(
                "kim / exact on Table 3: %.1f%n",
                times.get("table3Kim").getMean() / times.get("table3Exact").getMean());
        System.out.printf(
                "fleets of 5,000 / fleets of 4 to 24: %.1f%n",
                times.get("fleetsOf5000").getMean() / times.get("twentyBases").getMean());
        Octave.seconds(new EngineSpeed().first)
                .ifPresentOrElse(
                        seconds -> System.out.printf(
                                "qncmmva %.1f s; qncmmva / evaluation: %,.0f%n",
                                seconds,
                                1000 * seconds / times.get("evaluation").getMean()),
                        () -> System.out.println(
                                "Octave with its queueing package is not installed, so qncmmva was not measured."));
    }

    /** The same flow of failures, and so the same pipelines. */
    private static Item withFleetsOf5000(Item item) {
        return ItemEdit.of(item)
                .change(
                        Field.OPERATING,
                        base -> true,
                        row -> row.with(Field.OPERATING, 5000)
                                .with(
                                        Field.FAILURE_RATE,
                                        row.number(Field.FAILURE_RATE, CalendarUnit.YEAR)
                                                * row.number(Field.OPERATING, CalendarUnit.YEAR)
                                                / 5000))
                .toItem();
    }

    private ItemResult solveNext(List<Item> items) {
        return Planner.solve(items.get(turn++ % items.size()), SolverOptions.EXACT);
    }

    @Benchmark
    public ItemResult evaluation() {
        return Planner.evaluate(first, SolverOptions.EXACT);
    }

    @Benchmark
    public List<ItemResult> table3Exact() {
        return table3.stream()
                .map(item -> Planner.solve(item, SolverOptions.EXACT))
                .toList();
    }

    @Benchmark
    public List<ItemResult> table3Kim() {
        return table3.stream()
                .map(item -> Planner.solve(item, SolverOptions.of(Method.KIM)))
                .toList();
    }

    @Benchmark
    public ItemResult twentyBases() {
        return solveNext(twenty);
    }

    @Benchmark
    public ItemResult twoHundredBases() {
        return solveNext(twoHundred);
    }

    @Benchmark
    public ItemResult fleetsOf5000() {
        return solveNext(largeFleets);
    }
}
