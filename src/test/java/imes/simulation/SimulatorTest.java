package imes.simulation;

import static imes.testing.Fixtures.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import imes.model.Item;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.ServiceLevel;
import imes.tables.Field;
import imes.testing.Cases;
import imes.testing.Fixtures;
import imes.testing.ItemEdit;
import imes.testing.Items;
import imes.testing.LogSpaceModel;
import imes.wording.Warnings;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulatorTest {
    private static final Item STOCKED = Items.withSpares(Fixtures.table1(), new int[] {6, 5});

    private static Simulated simulate(Item item, SimulationOptions options) {
        return Simulator.run(item, options, Progress.NONE, Parallel.ALL_PROCESSORS);
    }

    @Test
    void intervalsCoverTheExactValuesAsOftenAsTheyClaim() {
        int runs = 300;
        int[] covered = new int[4];
        for (int seed = 0; seed < runs; seed++) {
            Item item = Items.withSpares(
                    new Cases(seed)
                            .fleets(2, 10)
                            .depotLoads(0.3, 0.8)
                            .shopLoadsUpTo(0.6)
                            .item(2),
                    new int[] {3, 3});
            ServiceLevel exact = LogSpaceModel.measure(item).get(0);
            Simulated.AtBase seen = simulate(
                            item,
                            new SimulationOptions(seed, RepairTimes.EXPONENTIAL, 0.01, SimulationOptions.MOST_EVENTS))
                    .bases()
                    .get(0);
            covered[0] += seen.fillRate().covers(exact.fillRate()) ? 1 : 0;
            covered[1] += seen.demandFillRate().covers(exact.demandFillRate()) ? 1 : 0;
            covered[2] += seen.expectedBackorders().covers(exact.expectedBackorders()) ? 1 : 0;
            covered[3] += seen.availability().covers(exact.availability()) ? 1 : 0;
        }

        // 95% of 300, give or take three standard deviations.
        assertThat(Arrays.stream(covered)).allSatisfy(count -> assertThat(count).isBetween(274, 296));
    }

    /** A run sees few shortages then, or none. */
    @Test
    void intervalsCoverFillRatesThatAreAllButOne() {
        int covered = 0;
        for (int seed = 0; seed < 300; seed++) {
            Item item = new Cases(seed)
                    .fleets(2, 10)
                    .depotLoads(0.2, 0.5)
                    .shopLoadsUpTo(0.4)
                    .item(1);
            int spares = 1;
            while (LogSpaceModel.measure(Items.withSpares(item, new int[] {spares}))
                            .get(0)
                            .fillRate()
                    < 0.9995) {
                spares++;
            }
            Item stocked = Items.withSpares(item, new int[] {spares});
            Estimate seen = simulate(stocked, SimulationOptions.of(seed, RepairTimes.EXPONENTIAL))
                    .bases()
                    .get(0)
                    .fillRate();
            assertThat(seen.halfWidth()).isPositive().isLessThanOrEqualTo(SimulationOptions.HALF_WIDTH);
            covered += seen.covers(LogSpaceModel.measure(stocked).get(0).fillRate()) ? 1 : 0;
        }

        assertThat(covered).isGreaterThanOrEqualTo(274);
    }

    @Test
    void theSeedAloneFixesTheResult() {
        SimulationOptions options = SimulationOptions.of(7, RepairTimes.EXPONENTIAL);

        Simulated alone = Simulator.run(STOCKED, options, Progress.NONE, new Parallel(1));

        assertThat(Simulator.run(STOCKED, options, Progress.NONE, new Parallel(5)))
                .isEqualTo(alone);
        assertThat(simulate(STOCKED, SimulationOptions.of(8, RepairTimes.EXPONENTIAL)))
                .isNotEqualTo(alone);
        assertThat(alone.bases())
                .allSatisfy(base -> assertThat(base.fillRate().halfWidth()).isBetween(1e-4, 0.005));
    }

    @ParameterizedTest
    @CsvSource({"FIXED, 0", "EXPONENTIAL, 1", "LOGNORMAL, 0.5", "LOGNORMAL, 1.5"})
    void meetsPollaczekAndKhinchinesQueueLength(RepairTimes.Shape shape, double variability) {
        Item item = ItemEdit.of(new Cases(1).item(1))
                .with(Field.OPERATING, 50_000)
                .with(Field.FAILURE_RATE, 1e-5)
                .with(Field.BASE_REPAIR_SHARE, 1)
                .with(Field.REPAIR_RATE, 1)
                .with(Field.CHANNELS, 1)
                .with(Field.SPARES, 1)
                .toItem();

        Simulated seen = simulate(
                item,
                new SimulationOptions(1, new RepairTimes(shape, variability), 0.001, SimulationOptions.MOST_EVENTS));

        // With one spare, the backorders are the units that wait: load² (1 + variability²) / (2 (1 − load)).
        assertThat(seen.bases().get(0).expectedBackorders().mean())
                .isCloseTo(0.25 * (1 + variability * variability), withinPercentage(3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"depot-stock-one-base", "depot-stock-two-bases", "overloaded-depot"})
    void meetsTheReferenceFillRates(String name) {
        Item item = Fixtures.scenario("reference/evaluate/" + name + ".json")
                .items()
                .get(0);

        Simulated seen =
                simulate(item, new SimulationOptions(1, RepairTimes.EXPONENTIAL, 0.002, SimulationOptions.MOST_EVENTS));

        JsonNode expected = Fixtures.json(Fixtures.path("reference/evaluate/" + name + ".expected.json"))
                .at("/items/0/bases");
        for (int i = 0; i < Items.bases(item).size(); i++) {
            assertThat(seen.bases().get(i).fillRate().mean())
                    .isCloseTo(expected.get(i).get("fillRate").asDouble(), within(0.004));
        }
    }

    @Test
    void saysWhenTheBudgetEndsFirst() {
        Simulated seen = simulate(STOCKED, new SimulationOptions(1, RepairTimes.EXPONENTIAL, 1e-5, 100_000));

        assertThat(seen.events()).isLessThan(110_000);
        assertThat(Warnings.of(seen)).singleElement().asString().contains("budget");
    }

    @Test
    void endsWhenNothingFails() {
        assertThat(simulate(with(STOCKED, Field.FAILURE_RATE, 0), SimulationOptions.of(1, RepairTimes.EXPONENTIAL))
                        .bases()
                        .get(0)
                        .fillRate())
                .isEqualTo(new Estimate(1, 0));
    }

    @ParameterizedTest
    @CsvSource({"0.3, 0, 0.005", "1, 0, 0.005", "0.3, 3, 0.01", "1, 6, 0.01"})
    void agreesWithTheModelUnderScrap(double scrapRate, int depotSpares, double tolerance) {
        Item item = ItemEdit.of(Fixtures.scrapping(new Cases(2).fleets(10, 14).item(2), scrapRate, 0.15))
                .with(Field.SPARES, 4)
                .with(Field.DEPOT_HOLDING_COST, 10)
                .with(Field.DEPOT_SPARES, depotSpares)
                .toItem();

        Simulated seen =
                simulate(item, new SimulationOptions(1, RepairTimes.EXPONENTIAL, 0.002, SimulationOptions.MOST_EVENTS));

        assertThat(seen.bases())
                .zipSatisfy(
                        Planner.evaluate(item, SolverOptions.EXACT)
                                .plan()
                                .orElseThrow()
                                .service(),
                        (base, model) ->
                                assertThat(base.fillRate().mean()).isCloseTo(model.fillRate(), within(tolerance)));
    }

    @Test
    void intervalsCoverTheMeansOverAnUncertainRate() {
        Item item = Fixtures.with(
                Items.withSpares(
                        new Cases(4)
                                .fleets(5, 9)
                                .depotLoads(0.4, 0.4)
                                .shopLoadsUpTo(0.3)
                                .item(2),
                        new int[] {2, 2}),
                Field.RATE_SPREAD,
                0.5);
        ServiceLevel exact = LogSpaceModel.measureUncertain(item).get(0);

        List<Simulated.AtBase> runs = IntStream.range(0, 60)
                .mapToObj(seed -> simulate(item, new SimulationOptions(seed, RepairTimes.EXPONENTIAL, 0.01, 2_000_000))
                        .bases()
                        .get(0))
                .toList();

        // 95% of 60, less three standard deviations.
        assertThat(Stream.<Predicate<Simulated.AtBase>>of(
                                run -> run.fillRate().covers(exact.fillRate()),
                                run -> run.demandFillRate().covers(exact.demandFillRate()),
                                run -> run.expectedBackorders().covers(exact.expectedBackorders()))
                        .map(covers -> runs.stream().filter(covers).count()))
                .allSatisfy(count -> assertThat(count).isGreaterThanOrEqualTo(52));
    }
}
