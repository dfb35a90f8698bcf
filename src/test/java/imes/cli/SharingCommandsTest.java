package imes.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import imes.testing.Fixtures;
import imes.testing.Run;
import imes.testing.Sheets;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on scenarios with shared shops and pools. */
class SharingCommandsTest {
    private static final String TRAINS = "sample-scenarios/shared-shops.imes";

    @TempDir
    Path folder;

    @Test
    void theJsonHasTheShopsAndTheLoans() {
        JsonNode json = Run.json("solve", Fixtures.SHARING);

        assertThat(json.at("/shops/0").properties().stream().map(Map.Entry::getKey))
                .contains("name", "base", "channels", "load", "utilization", "wait");
        assertThat(json.at("/shops/1/base").asText()).isEqualTo("Bangor");
        assertThat(json.at("/items/0/bases").valueStream().map(base -> base.has("ownFillRate") && base.has("loans")))
                .containsExactly(true, true, true, false);
        assertThat(json.findValues("approximate")).allMatch(JsonNode::asBoolean);
    }

    @Test
    void anOverloadIsSaidOnce() {
        Run run = Run.imes("solve", TRAINS, "--set", "depotChannels@/Heavy=1");

        assertThat(run.status()).isEqualTo(Cli.UNREACHABLE);
        assertThat(run.errors())
                .containsOnlyOnce("Shop Heavy at the depot is offered 233% of its capacity by 6 parts")
                .contains("Give it 3 repair benches");
        assertThat(run.out()).containsOnlyOnce("Give it 3 repair benches");
    }

    @Test
    void theBudgetsPlanIsMeasuredInTheShopsAndReachesWhatWasAsked() {
        JsonNode json = Run.json("frontier", Fixtures.SHARING, "--availability", "0.995");

        assertThat(json.get("approximate").asBoolean()).isTrue();
        assertThat(json.at("/plan/availability").asDouble()).isBetween(0.995, 0.998);
        assertThat(json.at("/plan/shops/0/wait").asDouble()).isPositive();
    }

    @Test
    void aSweepOfTheHandOverTimeRaisesTheCost() {
        JsonNode rows = Run.json(
                        "analyze",
                        Fixtures.SHARING,
                        "--kind",
                        "sweep",
                        "--parameter",
                        "poolTime",
                        "--from",
                        "0.01",
                        "--to",
                        "0.09",
                        "--step",
                        "0.04")
                .at("/tables/0/rows");

        assertThat(rows.valueStream().map(row -> row.get("cost").asDouble()))
                .hasSize(3)
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void theReportHasTheShopsTheGrowthAndTheLendingAndOpensAgain() throws IOException {
        Path report = folder.resolve("report.xlsx");

        Run.imes("report", Fixtures.SHARING, "--output", report).succeeded();

        assertThat(Sheets.rows(report, "Shared shops").get(1).cell(0).text()).isEqualTo("007");
        assertThat(Sheets.rows(report, "Fleet growth")).hasSizeGreaterThan(5);
        assertThat(Sheets.rows(report, "What lending saves")).hasSize(4);
        assertThat(Sheets.rows(report, "Summary"))
                .filteredOn(row -> row.cell(1).text().contains("approximate, because of")
                        && row.cell(1).text().contains("shared shops"))
                .hasSize(1);
        assertThat(Run.json("solve", report).get("totalCost"))
                .isEqualTo(Run.json("solve", Fixtures.SHARING).get("totalCost"));
    }

    @Test
    void theSimulatedWaitOfAShopAgreesWithTheFormulas() {
        double computed =
                Run.json("solve", Fixtures.SHARING).at("/shops/0/wait").asDouble();

        JsonNode simulated = Run.json("simulate", Fixtures.SHARING, "--plan").at("/shops/0");

        assertThat(simulated.get("waitHalfWidth").asDouble()).isBetween(1e-6, computed / 10);
        assertThat(simulated.get("wait").asDouble())
                .isCloseTo(computed, within(simulated.get("waitHalfWidth").asDouble()));
    }
}
