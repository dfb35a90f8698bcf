package imes.optimize;

import static imes.testing.Fixtures.assertExact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import imes.model.Scenario;
import imes.optimize.solver.SolverOptions;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Plan;
import imes.result.Result;
import imes.result.ServiceLevel;
import imes.result.Status;
import imes.testing.Fixtures;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against answers that were computed outside the product. */
class PlannerReferenceTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "edge-values",
                "kim-table-1-no-travel",
                "kim-table-3-item-1-no-travel",
                "large-fleet",
                "many-bases",
                "overloaded-depot",
                "tiny-with-travel"
            })
    void evaluates(String name) {
        Scenario scenario = Fixtures.scenario("reference/evaluate/" + name + ".json");

        assertMatches(Planner.evaluate(scenario, SolverOptions.EXACT, Progress.NONE), "reference/evaluate/" + name);
    }

    @ParameterizedTest
    @CsvSource({"mixed-fleet, 1e-9", "uncertain, 1e-5"})
    void evaluatesAFleetFromItsTables(String name, double tolerance) {
        Result result = Planner.evaluate(
                Fixtures.scenario("reference/fleet/" + name + ".imes"), SolverOptions.EXACT, Progress.NONE);

        JsonNode items = Fixtures.json(Fixtures.path("reference/fleet/" + name + ".expected.json"))
                .get("items");
        assertThat(result.plans()).hasSize(items.size());
        for (int i = 0; i < items.size(); i++) {
            Plan plan = result.plans().get(i);
            JsonNode bases = items.get(i).get("bases");
            assertThat(plan.size()).isEqualTo(bases.size());
            for (int b = 0; b < plan.size(); b++) {
                ServiceLevel service = plan.service().get(b);
                JsonNode expected = bases.get(b);
                Map.of(
                                "fillRate",
                                service.fillRate(),
                                "demandFillRate",
                                service.demandFillRate(),
                                "expectedBackorders",
                                service.expectedBackorders())
                        .forEach((key, value) -> assertThat(value)
                                .as(key)
                                .isCloseTo(expected.get(key).asDouble(), within(tolerance)));
                assertThat(plan.cost(b)).isCloseTo(expected.get("cost").asDouble(), withinPercentage(100 * tolerance));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"busy-depot-10-bases", "busy-depot-3-bases", "kim-table-1", "kim-table-3"})
    void solves(String name) {
        Result result = Planner.solve(
                Fixtures.scenario("reference/solve/" + name + ".json"), SolverOptions.EXACT, Progress.NONE);

        assertMatches(result, "reference/solve/" + name);
        assertThat(result.items()).allSatisfy(item -> {
            assertThat(item.status()).isEqualTo(Status.OPTIMAL);
            assertThat(item.lowerBound()).hasValue(item.plan().orElseThrow().cost());
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"busy-depot-3-bases", "kim-table-1", "kim-table-3"})
    void enumerates(String name) {
        assertMatches(
                Planner.solve(
                        Fixtures.scenario("reference/solve/" + name + ".json"),
                        SolverOptions.of(Method.ENUMERATION),
                        Progress.NONE),
                "reference/solve/" + name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"depot-stock-one-base", "depot-stock-two-bases"})
    void approximatesDepotStock(String name) {
        ItemResult result = Planner.evaluate(
                Fixtures.scenario("reference/evaluate/" + name + ".json")
                        .items()
                        .get(0),
                SolverOptions.EXACT);
        JsonNode bases = Fixtures.json(Fixtures.path("reference/evaluate/" + name + ".expected.json"))
                .at("/items/0/bases");

        Plan plan = result.plan().orElseThrow();
        assertThat(result.approximate()).isTrue();
        assertThat(plan.size()).isEqualTo(bases.size());
        for (int i = 0; i < bases.size(); i++) {
            assertThat(plan.service().get(i).fillRate())
                    .isCloseTo(bases.get(i).get("fillRate").asDouble(), within(0.01));
            assertThat(plan.cost(i)).isCloseTo(bases.get(i).get("cost").asDouble(), withinPercentage(2));
        }
    }

    private static void assertMatches(Result result, String name) {
        JsonNode items = Fixtures.json(Fixtures.path(name + ".expected.json")).get("items");
        assertThat(result.plans()).hasSize(items.size());
        for (int i = 0; i < items.size(); i++) {
            Plan plan = result.plans().get(i);
            List<ServiceLevel> expected = new ArrayList<>();
            for (JsonNode base : items.get(i).get("bases")) {
                assertThat(plan.spares(expected.size()))
                        .isEqualTo(base.get("spares").asInt());
                assertExact(plan.cost(expected.size()), base.get("cost").asDouble(), "cost");
                expected.add(new ServiceLevel(
                        base.get("fillRate").asDouble(),
                        base.get("demandFillRate").asDouble(),
                        Double.NaN,
                        base.get("expectedBackorders").asDouble(),
                        base.get("availability").asDouble()));
            }
            assertExact(plan.service(), expected);
            if (items.get(i).has("cost")) {
                assertExact(plan.cost(), items.get(i).get("cost").asDouble(), "total cost");
            }
        }
    }
}
