package imes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import imes.testing.Run;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class SweepCommandTest {
    private static final String TABLE_1 = "sample-scenarios/kim-table-1.imes";

    @Test
    void sweepGivesAResultForEachValue() throws IOException {
        Run run = Run.imes(
                "sweep",
                TABLE_1,
                "--parameter",
                "depotChannels",
                "--from",
                "1",
                "--to",
                "3",
                "--step",
                "1",
                "--format",
                "json");

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.json().findValuesAsText("value")).containsExactly("1", "2", "3");
        assertThat(run.json().findValuesAsText("status")).containsExactly("unreachable", "optimal", "optimal");
        assertThat(Run.imes("sweep", TABLE_1, "--format", "csv").out().lines())
                .hasSize(17)
                .last()
                .asString()
                .startsWith("0.95,Engine,Base 2,optimal,7");
    }

    @Test
    void aSweepsTableListsTheTotalsAndEachBase() {
        assertThat(Run.imes("sweep", TABLE_1, "--parameter", "minFillRate", "--from", 0.8, "--to", 0.9, "--step", 0.1)
                        .succeeded()
                        .out())
                .containsPattern("90% +13 +424.49 +\\+31.96")
                .containsPattern("90% +Base 1 +7 +90.5%")
                .containsPattern("90% +Base 2 +6 +91.5%");
    }
}
