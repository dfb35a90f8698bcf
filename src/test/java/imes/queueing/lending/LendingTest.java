package imes.queueing.lending;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import imes.model.Item;
import imes.model.Scenario;
import imes.model.StockGroup;
import imes.queueing.StockModels;
import imes.queueing.model.PoolCurve;
import imes.result.Method;
import imes.result.Plan;
import imes.result.Result;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.testing.SmallSharing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LendingTest {
    @Test
    void meetsItsAimsOnTheReferencePool() {
        Result result = Fixtures.evaluate(Fixtures.scenario("reference/fleet/pool.imes"));
        JsonNode expected = Fixtures.json(Fixtures.path("reference/fleet/pool.expected.json"));

        assertThat(result.plans())
                .zipSatisfy(expected.get("items").valueStream().toList(), (plan, item) -> {
                    double cost = plan.holdingCost();
                    for (int i = 0; i < plan.size(); i++) {
                        JsonNode base = item.at("/bases/" + i);
                        assertThat(plan.service().get(i).fillRate())
                                .isCloseTo(base.get("fillRate").asDouble(), within(0.003));
                        assertThat(plan.service().get(i).ownFillRate())
                                .isCloseTo(base.get("ownFillRate").asDouble(), within(0.03));
                        cost += 250_000 * base.get("expectedBackorders").asDouble()
                                + 400 * base.get("loans").asDouble();
                    }
                    assertThat(plan.cost()).isCloseTo(cost, withinPercentage(3));
                });
    }

    @Test
    void theShortWayToAFillRateAgreesWithTheWholeMeasure() {
        Plan plan = Fixtures.evaluate(Fixtures.scenario("reference/fleet/pool.imes"))
                .plans()
                .get(0);
        PoolCurve pool = StockModels.around(plan.stock(), Method.EXACT, plan.part(), plan.traffic())
                .at(plan.stock())
                .pool(0);
        int[] split = new int[StockGroup.of(plan.part()).get(0).size()];

        for (int spare = 0; spare < 12; spare++) {
            assertThat(pool.highestFillRate(split))
                    .isCloseTo(pool.at(split).get(0).fillRate(), within(1e-12));
            split[spare * spare % split.length]++;
        }
    }

    /** With hand-overs that take no time, like bases are one fleet. */
    @Test
    void anInstantPoolIsOneFleet() {
        String pools = "'pools': [{'name': 'P', 'bases': ['A', 'B'], 'time': 0}],";
        String file =
                "{'formatVersion': 2, %s 'items': [{'name': 'I', 'timeFromDepot': 0.02, 'depot': {'repairTime': 0.05, 'channels': 2}, 'bases': [%s]}]}";
        String base = "{'name': '%s', 'operating': %d, 'failureRate': 2, 'spares': %d}";

        Plan pooled = Fixtures.evaluate(Fixtures.draft(
                                file.formatted(pools, base.formatted("A", 5, 3) + ", " + base.formatted("B", 7, 1)))
                        .toScenario())
                .plans()
                .get(0);
        Plan merged = Fixtures.evaluate(Fixtures.draft(file.formatted("", base.formatted("A", 12, 4)))
                        .toScenario())
                .plans()
                .get(0);

        Fixtures.assertExact(pooled.lowestFillRate(), merged.lowestFillRate(), "fill rate");
        Fixtures.assertExact(pooled.expectedBackorders(), merged.expectedBackorders(), "backorders");
    }

    @Test
    void withNoSparesThereIsNothingToLend() {
        Item empty = SmallSharing.pool(5, 3, false);

        assertThat(Items.measure(Method.EXACT, empty)).allMatch(base -> base.loans() == 0 && base.fillRate() == 0);
    }

    @ParameterizedTest
    @CsvSource({
        "10, 0, 3, 0.01",
        "10, 1e-7, 2, 0",
        "10, 2, 4, 3",
        "5000, 1, 250, 0.002",
        "3, 400, 2, 0.01",
        "2, 1, 300, 0.01"
    })
    void extremeInputsGiveMeasuresInRange(int fleet, double rate, int spares, double time) {
        String base = "{'name': '%s', 'operating': %d, 'failureRate': %s, 'spares': %d}";
        Scenario scenario = Fixtures.draft(
                        ("{'formatVersion': 2, 'pools': [{'name': 'P', 'bases': ['A', 'B', 'C'], 'time': %s}],"
                                        + " 'items': [{'name': 'I', 'depot': {'turnaround': 0.05}, 'bases': [%s, %s, %s]}]}")
                                .formatted(
                                        time,
                                        base.formatted("A", fleet, rate, spares),
                                        base.formatted("B", fleet, rate / 2, 0),
                                        base.formatted("C", 1, 0, spares)))
                .toScenario();

        assertThat(Fixtures.evaluate(scenario).plans().get(0).service()).allSatisfy(service -> {
            assertThat(service.fillRate()).isBetween(service.ownFillRate(), 1.0);
            assertThat(service.ownFillRate()).isBetween(0.0, 1.0);
            assertThat(service.availability()).isBetween(0.0, 1.0);
            assertThat(service.demandFillRate()).isBetween(0.0, 1.0);
            assertThat(service.loans()).isBetween(0.0, 2 * fleet * rate);
        });
    }
}
