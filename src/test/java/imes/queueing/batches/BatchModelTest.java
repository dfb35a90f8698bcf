package imes.queueing.batches;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import imes.analysis.SimulationCheck;
import imes.model.Item;
import imes.model.Limits;
import imes.model.Scenario;
import imes.model.Terms;
import imes.optimize.Planner;
import imes.optimize.box.BestResponse;
import imes.optimize.solver.SolverOptions;
import imes.optimize.solver.Task;
import imes.queueing.model.ServiceCurve;
import imes.result.Approximation;
import imes.result.Caution;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Plan;
import imes.result.Result;
import imes.result.ServiceLevel;
import imes.simulation.Estimate;
import imes.simulation.RepairTimes;
import imes.simulation.Simulated;
import imes.simulation.SimulationOptions;
import imes.simulation.Simulator;
import imes.tables.Adjustment;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Inputs;
import imes.tables.Place;
import imes.testing.BatchCases;
import imes.testing.Cases;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.testing.LearntCases;
import imes.testing.Run;
import imes.testing.Seeds;
import imes.work.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BatchModelTest {
    private static final String ONE_STORE = """
            {"formatVersion": 3, "defaults": {"minFillRate": 0.95, "holdingRate": 0.2},
             "items": [{"name": "Brake", "unitPrice": 900, "varianceRatio": 4, "depot": {"turnaround": 0.1},
                        "bases": [{"name": "Store", "operating": 50000, "failureRate": 0.001, "spares": 12}]}]}""";

    private static Simulated simulated(Item item, double halfWidth) {
        return Simulator.run(
                        List.of(item),
                        new SimulationOptions(1, RepairTimes.EXPONENTIAL, halfWidth, SimulationOptions.MOST_EVENTS),
                        Progress.NONE)
                .get(0);
    }

    /** 5 units are away on average. A batch's units count one by one, each behind those ahead of it. */
    @Test
    void aVeryLargeFleetWithAmpleRepairFollowsTheNegativeBinomial() {
        double[] away = new double[12];
        away[0] = Math.pow(0.25, 5.0 / 3);
        for (int count = 1; count < away.length; count++) {
            away[count] = away[count - 1] * (5.0 / 3 + count - 1) * 0.75 / count;
        }
        double met = 0;
        for (int count = 0; count < away.length; count++) {
            for (int size = 1; size < 200; size++) {
                met += away[count] * Math.min(size, 12 - count) * Math.pow(0.75, size) / size / 3;
            }
        }

        ServiceLevel service = Items.measure(
                        Method.EXACT,
                        Fixtures.draft(ONE_STORE).toScenario().items().get(0))
                .get(0);

        assertThat(service.fillRate()).isCloseTo(Arrays.stream(away).sum(), within(2e-5));
        assertThat(service.demandFillRate()).isCloseTo(met, within(2e-5));
    }

    @Test
    void batchesOfAlmostOneGiveTheExactModelsFigures() {
        Item item = Fixtures.with(new Cases(3).item(1), Field.TIME_TO_DEPOT, 0.02);

        ServiceLevel exact =
                Items.measure(Method.EXACT, Items.withSpares(item, 6)).get(0);
        ServiceLevel batches = Items.measure(
                        Method.EXACT, Items.withSpares(Fixtures.with(item, Field.VARIANCE_RATIO, 1 + 1e-7), 6))
                .get(0);

        assertThat(batches.demandFillRate()).isCloseTo(exact.demandFillRate(), within(1e-5));
        assertThat(batches.expectedBackorders()).isCloseTo(exact.expectedBackorders(), within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lumpy", "lumpy-busy-depot"})
    void theModelAndTheSimulatorAgreeWithAnIndependentSimulation(String name) {
        Item item = Fixtures.scenario(Fixtures.path("demand/" + name + ".imes"))
                .items()
                .get(0);
        JsonNode expected = Fixtures.json(Fixtures.path("demand/" + name + ".expected.json"))
                .at("/items/0/bases");

        List<ServiceLevel> computed = Items.measure(Method.EXACT, item);
        Simulated seen = simulated(item, 0.002);

        for (int base = 0; base < computed.size(); base++) {
            double met = expected.get(base).get("demandFillRate").asDouble();
            Estimate estimate = seen.bases().get(base).demandFillRate();
            double noise = estimate.halfWidth()
                    + expected.get(base).get("demandFillRateHalfWidth").asDouble();
            assertThat(computed.get(base).demandFillRate()).isCloseTo(met, within(0.005));
            assertThat(estimate.mean()).isCloseTo(met, within(2 * noise));
        }
    }

    @Seeds
    void everyPartGetsAPlanThatMeetsItsShareOfRemovals(int seed) {
        Plan plan = Fixtures.solve(BatchCases.of(seed, seed % 4 == 0))
                .items()
                .get(0)
                .plan()
                .orElseThrow();

        assertThat(plan.approximations()).contains(Approximation.BATCHES);
        assertThat(plan.service())
                .allMatch(service -> service.demandFillRate()
                        >= plan.item().objective().at(0).minFillRate());
    }

    /** The search tries a few dozen levels, and this tries them all. */
    @Seeds
    void aPartWithLargeBatchesGetsItsCheapestLevel(int seed) {
        Item item = LearntCases.of(seed, 1, 1, false).toScenario().items().get(0);
        Task stated = Task.of(item, SolverOptions.EXACT);
        Terms own = stated.objective().at(0);
        Terms terms = own.withTarget(seed % 2 == 0 ? 0 : 0.5)
                .withUnmetCost(own.holdingCost() * item.part().demand() * (1 + seed % 7));
        ServiceCurve curve = stated.model().at(stated.stock()).base(0);

        BestResponse found = BestResponse.of(terms, curve, 0, Limits.SPARES);

        double least = Double.POSITIVE_INFINITY;
        for (int level = 0; terms.cost(level, 0) < least; level++) {
            ServiceLevel service = curve.at(level);
            least = Math.min(least, service.satisfies(terms) ? service.cost(terms, level) : least);
        }
        assertThat(found.cost()).isCloseTo(least, within(1e-5 * least));
    }

    @Test
    void learntPartsAreAllPlannedWithinTheLimitOfWork() {
        for (int bases : new int[] {1, 6}) {
            Draft draft = LearntCases.of(1, 60, bases, false);
            for (Draft each : List.of(draft, LearntCases.inOneClass(draft))) {
                assertThat(Fixtures.solve(each).items()).allSatisfy(result -> {
                    assertThat(result.plan()).isPresent();
                    assertThat(result.cautions()).doesNotContain(Caution.General.WORK_LIMIT);
                });
            }
        }
    }

    /** The aim is 0.025 at worst. A run this short cannot settle a base's shop that some rate overloads, so cases with such shops have known rates. */
    @ParameterizedTest
    @CsvSource({"1, pool", "2, pool", "3, pool", "1, shops", "2, shops", "3, both"})
    void poolsAndSharedShopsAgreeWithTheSimulator(int seed, String kind) {
        Draft draft = kind.equals("pool") ? BatchCases.inPool(seed) : BatchCases.inShops(seed, kind.equals("both"));
        Result plan = Fixtures.solve(
                draft.tables().shops().size() > 1
                        ? Inputs.of(draft)
                                .adjusted(List.of(Adjustment.set(Field.RATE_SPREAD, 0)))
                                .draft()
                        : draft);

        SimulationCheck check = SimulationCheck.of(
                plan, new SimulationOptions(seed, RepairTimes.EXPONENTIAL, 0.005, 3_000_000), Progress.NONE);

        assertThat(check.rows()).isNotEmpty().allSatisfy(row -> {
            Estimate met = row.seen().demandFillRate();
            assertThat(row.computed().service(ServiceLevel::demandFillRate))
                    .isCloseTo(met.mean(), within(0.025 + met.halfWidth()));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"lending", "shared-shops"})
    void batchesOfAlmostOneGiveTheFiguresOfSingleRemovalsInPoolsAndShops(String sample) {
        Draft draft = Fixtures.draft(Path.of("sample-scenarios", sample + ".imes"));
        Result single = Fixtures.solve(draft);
        Scenario lumpy = draft.change(Place.DEFAULTS, row -> row.with(Field.VARIANCE_RATIO, 1 + 1e-6))
                .toScenario();

        Result batches = Planner.evaluate(
                lumpy, single.plans().stream().map(Plan::stock).toList(), SolverOptions.EXACT, Progress.NONE);

        for (int item = 0; item < single.plans().size(); item++) {
            Plan expected = single.plans().get(item);
            Plan found = batches.plans().get(item);
            assertThat(found.approximations())
                    .contains(Approximation.BATCHES)
                    .containsAll(expected.approximations().stream()
                            .filter(cause -> cause != Approximation.DEPOT_STOCK)
                            .toList());
            for (int base = 0; base < expected.size(); base++) {
                assertThat(found.service().get(base).demandFillRate())
                        .isCloseTo(expected.service().get(base).demandFillRate(), within(0.005));
            }
        }
    }

    /** One channel at half load, with repairs of 0.01 years. By Pollaczek and Khinchine, half the work in batches of ratio 5 doubles the wait of 0.01. */
    @Test
    void aPartWithSingleRemovalsWaitsBehindAnothersBatches() {
        Draft draft = Fixtures.draft("""
{"formatVersion": 3, "shops": [{"name": "Heavy", "channels": 1}], "defaults": {"holdingCost": 1},
 "items": [{"name": "Pump", "depot": {"shop": "Heavy", "repairTime": 0.01},
            "bases": [{"name": "Store", "operating": 50000, "failureRate": 0.0005, "spares": 0}]},
           {"name": "Brake", "varianceRatio": 5, "depot": {"shop": "Heavy", "repairTime": 0.01},
            "bases": [{"name": "Store", "operating": 50000, "failureRate": 0.0005, "spares": 0}]}]}""");

        Result result = Fixtures.evaluate(draft.toScenario());

        // With no spares, the backorders are the flow times the turnaround. A brake also waits for two of its own
        // batch.
        assertThat(result.plans().get(0).expectedBackorders()).isCloseTo(25 * 0.03, within(0.005));
        assertThat(result.plans().get(1).expectedBackorders()).isCloseTo(25 * 0.05, within(0.005));
        assertThat(result.shops().get(0).meanWait()).isCloseTo(0.03, within(2e-4));
    }

    @Test
    void aMethodThatKnowsNoBatchesSaysSo() {
        Item item = Fixtures.draft(ONE_STORE).toScenario().items().get(0);

        ItemResult textbook = Planner.solve(item, SolverOptions.of(Method.METRIC));

        assertThat(textbook.cautions()).contains(new Caution.BatchesIgnored(Method.METRIC));
        assertThat(textbook.stock().total())
                .isLessThan(Planner.solve(item, SolverOptions.EXACT).stock().total());
    }

    @Test
    void aCsvExportKeepsTheBatches(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("in.imes"), ONE_STORE);
        Run.imes("convert", file, folder.resolve("out.csv")).succeeded();

        assertThat(Run.json("solve", folder.resolve("out.csv")).at("/items/0/bases"))
                .isEqualTo(Run.json("solve", file).at("/items/0/bases"));
    }
}
