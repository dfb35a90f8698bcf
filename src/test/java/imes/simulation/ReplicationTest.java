package imes.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import imes.model.Item;
import imes.result.ServiceLevel;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.testing.SharingChain;
import imes.testing.SmallSharing;
import imes.testing.TenParts;
import imes.work.Progress;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of shared shops and of lending, against answers that owe nothing to the simulator. */
class ReplicationTest {
    private static List<Simulated> simulate(List<Item> items, double halfWidth) {
        return Simulator.run(
                items, new SimulationOptions(7, RepairTimes.EXPONENTIAL, halfWidth, 100_000_000), Progress.NONE);
    }

    private static void assertAgrees(Estimate seen, double expected, double halfWidth, String what) {
        assertThat(seen.mean()).as(what).isCloseTo(expected, within(2 * (seen.halfWidth() + halfWidth) + 1e-5));
    }

    private static void assertMatchesChain(List<Item> items) {
        Iterator<ServiceLevel> exact = SharingChain.measure(items).iterator();
        simulate(items, 0.002).stream().flatMap(item -> item.bases().stream()).forEach(seen -> {
            ServiceLevel expected = exact.next();
            assertAgrees(seen.fillRate(), expected.fillRate(), 0, "fill rate");
            assertAgrees(seen.ownFillRate(), expected.ownFillRate(), 0, "own fill rate");
            assertAgrees(seen.expectedBackorders(), expected.expectedBackorders(), 0, "backorders");
            assertAgrees(seen.loans(), expected.loans(), 0, "loans");
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"shared-shop", "pool"})
    void matchesAnIndependentSimulation(String name) {
        List<Simulated> seen =
                simulate(Fixtures.scenario("reference/fleet/" + name + ".imes").items(), 0.002);
        JsonNode expected = Fixtures.json(Fixtures.path("reference/fleet/" + name + ".expected.json"));

        for (int item = 0; item < seen.size(); item++) {
            for (int base = 0; base < seen.get(item).bases().size(); base++) {
                JsonNode row = expected.at("/items/" + item + "/bases/" + base);
                Simulated.AtBase at = seen.get(item).bases().get(base);
                Map.of(
                                "fillRate",
                                at.fillRate(),
                                "ownFillRate",
                                at.ownFillRate(),
                                "expectedBackorders",
                                at.expectedBackorders(),
                                "loans",
                                at.loans())
                        .entrySet()
                        .stream()
                        .filter(measure -> row.has(measure.getKey()))
                        .forEach(measure -> assertAgrees(
                                measure.getValue(),
                                row.get(measure.getKey()).asDouble(),
                                row.get(measure.getKey() + "HalfWidth").asDouble(),
                                row + " " + measure.getKey()));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 0.8, 6", "2, 0.9, 0.2", "3, 1.3, 10"})
    void aSharedShopMatchesItsMarkovChain(int channels, double load, double ratio) {
        assertMatchesChain(SmallSharing.shop(channels, load, ratio).toScenario().items());
    }

    @Test
    void aPoolOfThreeMatchesItsMarkovChain() {
        assertMatchesChain(List.of(Items.withSpares(SmallSharing.pool(1, 3, false), new int[] {1, 0, 1})));
    }

    @Test
    void aPoolWithDepotStockMatchesItsMarkovChain() {
        Item item = Items.withSpares(SmallSharing.pool(2, 2, true), new int[] {1, 0});

        assertMatchesChain(List.of(item.with(item.owned().withLevel(2, 1))));
    }

    @Test
    void theWaitInThePublishedShopIsAsPrinted() {
        JsonNode published = TenParts.published();
        List<Simulated> seen = simulate(TenParts.scenario().items(), 0.001);

        double wait =
                published.at("/mean/0").asDouble() / published.at("/arrival/0").asDouble()
                        - 1 / published.at("/repairRate/0").asDouble();
        assertThat(seen.get(0).waits().values())
                .singleElement()
                .satisfies(estimate -> assertAgrees(estimate, wait, 0, "wait"));
    }
}
