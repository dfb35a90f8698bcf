package imes.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import imes.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BacktestCommandTest {
    private static final String TRAMS = "sample-scenarios/removal-history.imes";

    @Test
    void theItemsAddUpToTheWhole() {
        JsonNode json = Run.json("backtest", TRAMS, "--from", "2025-01");
        double removals = 0;
        double met = 0;
        double value = 0;
        for (JsonNode item : json.get("items")) {
            removals += item.get("removals").asDouble();
            met += item.get("removals").asDouble() * item.get("delivered").asDouble();
            value += item.get("stockValue").asDouble();
            assertThat(item.get("promised").asDouble()).isBetween(0.95, 1.0);
        }
        assertThat(json.get("from").asText()).isEqualTo("2025-01-01");
        assertThat(json.get("removals").asDouble()).isEqualTo(removals);
        assertThat(json.get("delivered").asDouble()).isCloseTo(met / removals, within(1e-9));
        assertThat(json.get("stockValue").asDouble()).isEqualTo(value);
        assertThat(json.at("/textbook/delivered").asDouble())
                .isLessThan(json.get("delivered").asDouble());
    }

    @Test
    void aDayWithinAPeriodStartsTheTestWithThatPeriod() {
        assertThat(Run.imes("backtest", TRAMS, "--item", "TM-210", "--from", "2025-03-15")
                        .succeeded()
                        .errors())
                .contains("The test starts on 2025-03-01");
    }

    @ParameterizedTest
    @CsvSource({"2022-02, to learn from", "2026-01, to test on", "March, is not a date"})
    void aStartThatCannotBeUsedSaysWhy(String from, String why) {
        assertThat(Run.imes("backtest", TRAMS, "--from", from).refusal()).contains(why);
    }

    @Test
    void totalsAloneCannotBeTested() {
        assertThat(Run.imes("backtest", "sample-scenarios/new-fleet.imes").refusal())
                .contains("no part has a history by period");
    }

    @Test
    void theOverviewGivesTheVerdict() {
        assertThat(Run.json("backtest", TRAMS, "--item", "SD-9").get("failed").asBoolean())
                .isTrue();
        assertThat(Run.json("analyze", TRAMS, "--item", "SD-9", "--kind", "overview")
                        .get("note")
                        .asText())
                .contains("The plan failed its back-test");
    }
}
