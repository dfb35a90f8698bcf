package imes.advice;

import static imes.testing.Fixtures.assertExact;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SummaryTest {
    @Test
    void aClassTargetCountsAmongThoseMissed() {
        JsonNode overview = Advice.json("analyze", "class-missed", "--kind", "overview");

        assertThat(overview.get("note").asText()).contains("missed targets from 1 to 0");
        assertThat(Advice.sum(Advice.rows(overview, "Totals by base"), "missedToday"))
                .isEqualTo(1);
        assertThat(Advice.sum(Advice.rows(overview, "Totals by class"), "missedToday"))
                .isEqualTo(1);
    }

    @Test
    void noCheaperPointOfTheCostCurvePassesForMeetingAClassTarget() {
        JsonNode curve = Advice.rows(Advice.json("analyze", "class-missed", "--kind", "cost"), "Cost curve");
        double planned = Advice.totalCost("class-missed");

        assertThat(curve.valueStream().filter(point -> point.get("cost").asDouble() < planned))
                .isNotEmpty()
                .allMatch(point -> point.get("note").asText().contains("misses target"));
    }

    @ParameterizedTest
    @CsvSource({"size, Heavy, null", "size-own, null, Pump"})
    void addingAChannelIsAnActionAndItsCostHasARow(String name, String shop, String item) {
        JsonNode plan = Advice.json("solve", name, "--size-channels");
        JsonNode action = plan.at("/channelActions/0");
        int channels = plan.at("/items/0/depot/channels").asInt();
        JsonNode rows =
                Advice.rows(Advice.json("analyze", name, "--kind", "overview", "--size-channels"), "Today against");

        assertThat(plan.get("channelActions")).hasSize(1);
        assertThat(Stream.of("shop", "item", "base", "from", "to")
                        .map(field -> action.get(field).asText()))
                .containsExactly(shop, item, "null", "2", "" + channels);
        assertThat(action.get("cost").asDouble()).isPositive().isEqualTo(15_000.0 * (channels - 2));
        assertThat(rows.at("/2/figure").asText()).startsWith("Bench cost");
        assertExact(rows.at("/2/plan").asDouble(), 15_000.0 * channels, "channels");
        assertExact(
                IntStream.range(0, 3)
                        .mapToDouble(row -> rows.get(row).get("plan").asDouble())
                        .sum(),
                plan.get("totalCost").asDouble(),
                "total");
        assertThat(Advice.text("solve", name, "--size-channels"))
                .contains("from 2 to " + channels)
                .doesNotContain("Today's stock is the plan");
    }

    @Test
    void aSpareThatIsHardlyEverUsedNeedsAttention() {
        assertThat(Advice.rows(Advice.json("analyze", "tiny-demand", "--kind", "overview"), "Needs attention"))
                .singleElement()
                .satisfies(row -> assertThat(row.get("concern").asText())
                        .startsWith("Alta gets a spare worth 250,000 EUR for about one removal in 667 years"));
    }
}
