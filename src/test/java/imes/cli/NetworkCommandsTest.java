package imes.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import imes.testing.Fixtures;
import imes.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkCommandsTest {
    private static final Path SAMPLE = Path.of("sample-scenarios/hubs-and-sub-parts.imes");
    private static final Path SUB_PARTS = Fixtures.path("reference/network/sub-parts.imes");
    private static final JsonNode PLAN = Run.json("solve", SAMPLE);

    private static Stream<JsonNode> each(JsonNode array) {
        return StreamSupport.stream(array.spliterator(), false);
    }

    private static JsonNode named(JsonNode array, String name) {
        return each(array)
                .filter(row -> row.get("name").asText().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static double sum(JsonNode array, String key) {
        return each(array).mapToDouble(row -> row.get(key).asDouble()).sum();
    }

    @Test
    void aHubIsOneOfTheBasesAndHasNoFiguresOfAFleet() {
        JsonNode generator = named(PLAN.get("items"), "24-110");
        JsonNode store = named(generator.get("bases"), "North store");

        assertThat(named(generator.get("bases"), "Fjord").get("supplier").asText())
                .isEqualTo("North store");
        assertThat(Stream.of("supplier", "fillRate", "availability", "targetMeasure")
                        .map(store::get))
                .allMatch(JsonNode::isNull);
        assertThat(sum(store.at("/supply/causes"), "time"))
                .isPositive()
                .isCloseTo(store.at("/supply/replacementTime").asDouble(), within(1e-12));
        assertThat(generator.get("subParts").findValuesAsText("name")).containsExactly("24-111", "24-112");
        assertThat(each(named(PLAN.get("items"), "24-900").get("parents")).map(JsonNode::asText))
                .containsExactly("24-112", "34-210");
    }

    @Test
    void theSitesAddUpToTheTotalAndTheActionsReachEveryOne() {
        Map<String, Integer> change = new HashMap<>();
        for (JsonNode action : PLAN.get("actions")) {
            boolean bought = action.get("kind").asText().equals("buy");
            boolean released = action.get("kind").asText().equals("release");
            int quantity = action.get("quantity").asInt();
            change.merge(
                    action.get("item").asText() + action.get("to").asText(), released ? 0 : quantity, Integer::sum);
            change.merge(
                    action.get("item").asText() + action.get("from").asText(), bought ? 0 : -quantity, Integer::sum);
        }
        double cost = 0;
        for (JsonNode item : PLAN.get("items")) {
            for (JsonNode site : Stream.concat(each(item.get("bases")), Stream.of(item.get("depot")))
                    .toList()) {
                cost += site.get("cost").asDouble();
                assertThat(change.getOrDefault(
                                item.get("name").asText() + site.path("name").asText("null"), 0))
                        .isEqualTo(
                                site.get("spares").asInt() - site.get("owned").asInt());
            }
        }
        assertThat(cost).isCloseTo(PLAN.get("totalCost").asDouble(), within(1e-6));
    }

    @Test
    void aSubPartThatOnlyTheDepotHoldsStillHasARowInCsv() {
        List<String> lines = Run.imes(
                        "solve", SUB_PARTS, "--set", "baseRepairShare=0", "--set", "spares=0", "--format", "csv")
                .succeeded()
                .out()
                .lines()
                .toList();
        List<String> header = List.of(lines.get(0).split(","));
        String[] rotor = lines.stream()
                .filter(line -> line.startsWith("Rotor,"))
                .findFirst()
                .orElseThrow()
                .split(",", -1);

        assertThat(Stream.of("base", "spares", "cost").map(key -> rotor[header.indexOf(key)]))
                .containsOnly("");
        assertThat(Integer.parseInt(rotor[header.indexOf("depotSpares")])).isPositive();
        assertThat(rotor[header.indexOf("parents")]).isEqualTo("Generator");
    }

    @Test
    void aSimulationListsTheSameSitesAndChecksTheirShelves() {
        JsonNode seen = Run.json("simulate", SAMPLE, "--plan", "--half-width", 0.01);

        for (JsonNode item : PLAN.get("items")) {
            JsonNode simulated = named(seen.get("items"), item.get("name").asText());
            assertThat(simulated.get("bases")).hasSameSizeAs(item.get("bases"));
            for (JsonNode site : item.get("bases")) {
                assertThat(named(simulated.get("bases"), site.get("name").asText())
                                .at("/supply/fillRate")
                                .asDouble())
                        .isCloseTo(site.at("/supply/fillRate").asDouble(), within(0.03));
            }
        }
    }

    @Test
    void aChangeToOneSubPartIsCountedOverItsFamily() {
        JsonNode points = Run.json(
                        "sweep",
                        SUB_PARTS,
                        "--item",
                        "Rotor",
                        "--parameter",
                        "depotTurnaround",
                        "--factor",
                        "--from",
                        1,
                        "--to",
                        3,
                        "--step",
                        2)
                .get("points");
        JsonNode tripled = Run.json("solve", SUB_PARTS, "--item", "Rotor", "--scale", "depotTurnaround=3");

        assertThat(points.at("/0/totalCost"))
                .isEqualTo(Run.json("solve", SUB_PARTS).get("totalCost"));
        assertThat(named(points.at("/1/items"), "Rotor")).isEqualTo(tripled.at("/items/0"));
        assertThat(points.at("/1/items")).hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "overview",
                "savings",
                "cost",
                "fill-rate",
                "tornado",
                "compare",
                "frontier",
                "capacity",
                "supply",
                "network",
                "methods",
                "simulation"
            })
    void everyAnalysisOfASubPartHasFiguresAndAChart(String kind, @TempDir Path folder) {
        assertThat(Run.imes("analyze", SUB_PARTS, "--kind", kind, "--item", "Rotor")
                        .succeeded()
                        .out())
                .doesNotContain("NaN");
        Run.imes("chart", SUB_PARTS, "--kind", kind, "--item", "Rotor", "--output", folder.resolve("chart.svg"))
                .succeeded();
    }

    @Test
    void anAnalysisOfBasesSaysWhyASubPartOrAStoreHasNone() {
        assertThat(Run.imes("analyze", SUB_PARTS, "--kind", "heat-map", "--item", "Rotor")
                        .refusal())
                .contains("Rotor is a sub-part", "Choose a part that a fleet runs");
        assertThat(Run.imes("analyze", SAMPLE, "--item", "24-110", "--base", "North store")
                        .refusal())
                .contains("North store has no fleet that runs 24-110");
        assertThat(Run.imes("solve", SUB_PARTS, "--item", "Rotor").succeeded().out())
                .doesNotContain("NaN");
    }

    @Test
    void aBackTestReplaysTheRouteAndCountsTheSubPartsStock(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("history.imes"),
                Files.readString(SUB_PARTS)
                        .replace(
                                "\"mtbur\": 5000",
                                "\"history\": {\"from\": \"2023-01\", \"counts\": [%s1]}"
                                        .formatted("2, 1, 3, 0, 2, ".repeat(7))));

        JsonNode test = Run.json("backtest", file);

        assertThat(test.get("untested")).isEmpty();
        assertThat(named(test.get("items"), "Rotor").get("stockValue").asDouble())
                .isPositive();
        assertThat(named(test.get("items"), "Rotor").get("removals").isNull()).isTrue();
        assertThat(test.get("removals").asInt()).isPositive();
        assertThat(sum(test.get("items"), "stockValue"))
                .isEqualTo(test.get("stockValue").asDouble());
        assertThat(test.get("delivered").asDouble()).isBetween(0.8, 1.0);
    }

    @Test
    void aTornadoLeavesAConsumableSubPartsScrapRateAlone() {
        assertThat(Run.imes("analyze", SAMPLE, "--kind", "tornado", "--item", "24-900")
                        .succeeded()
                        .out())
                .contains("Lead time");
    }

    @Test
    void theReportsWorkbookOpensAsTheSameScenario(@TempDir Path folder) {
        Path workbook = folder.resolve("report.xlsx");
        Run.imes("report", SUB_PARTS, "--output", workbook).succeeded();

        assertThat(Run.json("solve", workbook).get("items"))
                .isEqualTo(Run.json("solve", SUB_PARTS).get("items"));
    }

    @Test
    void aScenarioWithNeitherFeatureShowsNoneOfThis() {
        Path plain = Path.of("sample-scenarios/depot-stock.imes");

        for (String format : List.of("table", "csv", "json")) {
            assertThat(Run.imes("solve", plain, "--format", format).succeeded().out())
                    .doesNotContainIgnoringCase("suppl", "hub", "sub-part", "subPart", "In stock");
        }
        assertThat(Run.imes("analyze", plain, "--kind", "network").refusal()).contains("Name a base's supplier");
    }
}
