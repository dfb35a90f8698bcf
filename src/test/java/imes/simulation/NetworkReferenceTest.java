package imes.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import imes.model.Item;
import imes.model.Part;
import imes.testing.Fixtures;
import imes.testing.NetworkCases;
import imes.testing.NetworkCases.Feature;
import imes.work.Progress;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole scenarios with hubs and sub-parts. */
class NetworkReferenceTest {
    @ParameterizedTest
    @ValueSource(strings = {"hubs", "sub-parts", "hubs-sub-parts-busy-depot"})
    void matchesAnIndependentSimulation(String name) {
        List<Item> items =
                Fixtures.scenario("reference/network/" + name + ".imes").items();
        Simulated seen = Simulator.run(
                        items, new SimulationOptions(7, RepairTimes.EXPONENTIAL, 0.002, 100_000_000), Progress.NONE)
                .get(0);

        JsonNode rows = Fixtures.json(Fixtures.path("reference/network/" + name + ".expected.json"))
                .at("/items/0/bases");
        assertThat(seen.bases()).hasSize(rows.size());
        for (JsonNode row : rows) {
            Simulated.AtBase at = seen.bases()
                    .get(items.get(0).part().indexOf(row.get("name").asText()).orElseThrow());
            Map.of(
                            "fillRate", at.fillRate(),
                            "demandFillRate", at.demandFillRate(),
                            "expectedBackorders", at.expectedBackorders())
                    .forEach((key, estimate) -> assertThat(estimate.mean())
                            .as("%s in %s", key, row)
                            .isCloseTo(
                                    row.get(key).asDouble(),
                                    within(2
                                            * (estimate.halfWidth()
                                                    + row.get(key + "HalfWidth").asDouble()))));
        }
    }

    /** A lost order would leave a shelf empty for good, and a lost unit would leave it owing. */
    @ParameterizedTest
    @EnumSource(names = {"SHARED_SHOPS", "UNCERTAIN_RATES", "POOLS", "BATCHES"})
    void ampleStockNeverRunsOutWhicheverFeaturesMeet(Feature feature) {
        for (int seed = 0; seed < 3; seed++) {
            List<Item> items = new NetworkCases(seed, Feature.HUBS, Feature.SUB_PARTS, feature)
                    .loads(0.1, 0.35).next().toScenario().items().stream()
                            .map(item -> item.with(item.owned().withLevels(plenty(item.part()))))
                            .toList();

            List<Simulated> seen = Simulator.run(
                    items,
                    new SimulationOptions(seed, new RepairTimes(RepairTimes.Shape.LOGNORMAL, 0.5), 0.01, 2_000_000),
                    Progress.NONE);

            assertThat(seen.stream().flatMap(item -> item.bases().stream()))
                    .isNotEmpty()
                    .allSatisfy(base -> assertThat(base.fillRate().mean()).isGreaterThan(0.99));
        }
    }

    private static int[] plenty(Part part) {
        return IntStream.range(0, part.size()).map(point -> 200).toArray();
    }
}
