package imes.advice;

import static imes.testing.Fixtures.assertExact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import imes.model.Scenario;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Status;
import imes.tables.Flattening;
import imes.testing.Fixtures;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdleStockTest {
    private static final String PART =
            "{'formatVersion': 2, 'items': [{'name': 'P', 'minFillRate': 0.9, 'failureRate': 1, 'depot': {'turnaround': 0.1%s}, 'bases': [{'name': 'A', 'operating': 5, 'holdingCost': 30}, {'name': 'B', 'operating': 5, 'holdingCost': 20}%s]}]}";

    @Test
    void closingABaseSavesTheHoldingOfItsSpares() {
        assertThat(Advice.text("solve", "closed-base")).contains("That saves 126,000 EUR a year");
        assertThat(Advice.sum(
                        Advice.rows(Advice.json("analyze", "closed-base", "--kind", "overview"), "Totals by base"),
                        "totalGain"))
                .isCloseTo(125_503, within(0.5));
        JsonNode today = Advice.json("evaluate", "closed-base");
        assertThat(today.at("/items/0/surplus/0/cost").asDouble()).isEqualTo(8 * 20_000);
        assertExact(
                today.get("totalCost").asDouble(), Advice.sum(today.at("/items/0/bases"), "cost") + 160_000, "total");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "|, {'name': 'C', 'operating': 0, 'spares': 3}|60",
                "|, {'name': 'C', 'operating': 0, 'spares': 3, 'holdingCost': 7}|21",
                ", 'holdsStock': false, 'spares': 3||60",
                ", 'holdsStock': false, 'spares': 3, 'holdingCost': 7||21"
            })
    void sparesThatCannotBeUsedCostTheirHoldingAndServeNobody(String depot, String base, double holding) {
        Scenario scenario = Fixtures.draft(PART.formatted(Objects.toString(depot, ""), Objects.toString(base, "")))
                .toScenario();

        Plan today = Fixtures.evaluate(scenario).plans().get(0);

        assertThat(today.cost()).isEqualTo(holding);
        assertThat(today.service())
                .isEqualTo(
                        Fixtures.evaluate(Fixtures.draft(PART.formatted("", "")).toScenario())
                                .plans()
                                .get(0)
                                .service());
        assertThat(Flattening.of(scenario).toScenario()).isEqualTo(scenario);
    }

    @Test
    void aLevelThatIsFixedAtAClosedBaseIsKept() {
        ItemResult result = Fixtures.solve(Fixtures.draft(
                        PART.formatted("", ", {'name': 'C', 'operating': 0, 'spares': 3, 'fixedSpares': 2}")))
                .items()
                .get(0);

        assertThat(result.stock().level(3)).isEqualTo(2);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.fixedLevels().orElseThrow().extraCost()).isEqualTo(40);
    }
}
