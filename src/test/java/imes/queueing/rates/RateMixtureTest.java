package imes.queueing.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import imes.model.Item;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.Caution;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Plan;
import imes.result.Status;
import imes.tables.Field;
import imes.testing.BruteForce;
import imes.testing.Cases;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.testing.LogSpaceModel;
import imes.testing.Seeds;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RateMixtureTest {
    private static Item uncertain(Item item, double spread) {
        return Fixtures.with(item, Field.RATE_SPREAD, spread);
    }

    @Seeds
    void agreesWithAFineGridEvenWhereSomeRatesOverloadTheShops(int seed) {
        Item item = uncertain(
                new Cases(seed)
                        .fleets(2, 16)
                        .sparesUpTo(12)
                        .depotLoads(0.2, 1.1)
                        .item(1 + seed % 3),
                new double[] {0.05, 0.2, 0.5, 1, 1.4}[seed % 5]);

        assertThat(Items.measure(Method.EXACT, item))
                .zipSatisfy(LogSpaceModel.measureUncertain(item), (seen, wanted) -> {
                    assertThat(seen.fillRate()).isCloseTo(wanted.fillRate(), within(1e-5));
                    assertThat(seen.demandFillRate()).isCloseTo(wanted.demandFillRate(), within(1e-5));
                    assertThat(seen.expectedBackorders())
                            .isCloseTo(
                                    wanted.expectedBackorders(),
                                    within(1e-5 * Math.max(1, wanted.expectedBackorders())));
                    assertThat(seen.throughput()).isCloseTo(wanted.throughput(), within(1e-5));
                });
    }

    @ParameterizedTest
    @CsvSource({"1, 2", "4, 2", "4, 40", "25, 300"})
    void anEndlessFleetWithAmpleRepairIsNegativeBinomial(int shape, int pipeline) {
        Item item = Fixtures.draft(
                        "{'formatVersion': 2, 'items': [{'name': 'P', 'rateSpread': %s, 'depot': {'turnaround': 1}, 'bases': [{'name': 'A', 'operating': 1000, 'failureRate': %s, 'spares': %s}]}]}"
                                .formatted(1 / Math.sqrt(shape), pipeline / 1000.0, pipeline + 1))
                .toScenario()
                .items()
                .get(0);

        assertThat(Items.measure(Method.METRIC, item).get(0).fillRate())
                .isCloseTo(
                        new PascalDistribution(null, shape, (double) shape / (shape + pipeline))
                                .cumulativeProbability(pipeline),
                        within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void thePlanIsTheBestThatBruteForceFinds(int seed) {
        Item item = uncertain(
                new Cases(seed)
                        .fleets(2, 6)
                        .depotLoads(0.3, 0.6)
                        .shopLoadsUpTo(0.4)
                        .targets(0, 0.8, 0.9)
                        .item(2),
                0.4);
        double best = BruteForce.points(12, 12)
                .map(spares -> Items.withSpares(item, spares))
                .map(stocked ->
                        Planner.evaluate(stocked, SolverOptions.EXACT).plan().orElseThrow())
                .filter(plan -> plan.missedTargets() == 0)
                .mapToDouble(Plan::cost)
                .min()
                .orElseThrow();

        ItemResult result = Planner.solve(item, SolverOptions.EXACT);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.plan().orElseThrow().cost()).isCloseTo(best, withinPercentage(0.002));
    }

    @Test
    void channelsAreSizedAgainstTheUncertainty() {
        Item item = uncertain(
                Fixtures.with(
                        new Cases(2)
                                .fleets(4, 6)
                                .depotLoads(0.3, 0.4)
                                .targets(0.8)
                                .item(1),
                        Field.CHANNEL_COST,
                        15),
                0.5);
        double best = BruteForce.points(10, 5)
                .map(point -> Items.withSpares(Items.withChannels(item, point[1] + 1), point[0]))
                .map(stocked -> Planner.evaluate(stocked, new SolverOptions(Method.EXACT, true))
                        .plan()
                        .orElseThrow())
                .filter(plan -> plan.missedTargets() == 0)
                .mapToDouble(Plan::cost)
                .min()
                .orElseThrow();

        assertThat(Planner.solve(item, new SolverOptions(Method.EXACT, true))
                        .plan()
                        .orElseThrow()
                        .cost())
                .isCloseTo(best, withinPercentage(0.002));
    }

    @Test
    void kimsMethodSaysThatItCannotTakeIt() {
        assertThat(Planner.solve(uncertain(Fixtures.table1(), 0.3), SolverOptions.of(Method.KIM))
                        .cautions())
                .containsExactly(Caution.General.KIM_NEEDS_CERTAIN_RATES);
    }
}
