package imes.cli;

import static imes.testing.Run.imes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import imes.testing.Fixtures;
import imes.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ScheduleCommandTest {
    private static final Path SEASON = Fixtures.path("reference/network/season.imes");

    /** Alder's fleet triples in July and leaves in November. */
    private static final String GROWTH = """
            {'formatVersion': 3, 'timeUnit': 'year', 'horizon': {'from': '2027-01', 'to': '2027-12'},
             'defaults': {'minFillRate': 0.9, 'holdingRate': 0.2},
             'fleets': [{'base': 'Alder', 'systems': 10, 'hoursRun': 2000}, {'base': 'Alder', 'from': '2027-07', 'systems': 30},
                        {'base': 'Alder', 'from': '2027-11', 'systems': 0}],
             'items': [{'name': 'Pump', 'unitPrice': 1000, 'mtbur': 1000, %s 'depot': {'turnaround': '15 days'},
                        'bases': [{'name': 'Alder', 'spares': 3}]}]}
            """;

    @TempDir
    Path folder;

    private Path growth(String fields) throws IOException {
        return Files.writeString(
                folder.resolve("growth.imes"), GROWTH.formatted(fields).replace('\'', '"'));
    }

    @Test
    void ordersComeALeadTimeAheadAndAddUpToTheYears() throws IOException {
        JsonNode json = Run.json("schedule", growth("'leadTime': '3 months',"));
        JsonNode order = json.at("/orders/0");
        int bought = json.findValues("orders").get(0).findValues("quantity").stream()
                .mapToInt(JsonNode::asInt)
                .sum();

        assertThat(order.get("orderIn").asText()).isEqualTo("2027-04");
        assertThat(order.get("neededIn").asText()).isEqualTo("2027-07");
        assertThat(order.get("to").asText()).isEqualTo("Alder");
        assertThat(order.get("late").asBoolean(true)).isFalse();
        assertThat(json.at("/years/0/spend").asDouble()).isEqualTo(1000.0 * bought);
        assertThat(json.get("firstMiss").asText()).isEqualTo("2027-07");
        JsonNode august = json.at("/months/7/items/0/bases/0");
        assertThat(august.get("spares").asInt()).isEqualTo(3 + bought);
        assertThat(august.get("fillRate").asDouble()).isGreaterThanOrEqualTo(0.9);
        assertThat(august.at("/held/fillRate").asDouble()).isLessThan(0.9);
        assertThat(json.at("/months/11/items/0/bases/0/fillRate").isNull()).isTrue();
        assertThat(json.get("moves"))
                .isNotEmpty()
                .allSatisfy(release -> assertThat(release.has("to")).isFalse());
    }

    @Test
    void aTargetThatALateOrderMissesExitsWithThree() throws IOException {
        Path file = growth("'leadTime': '8 months',");
        Run run = imes("schedule", file, "--format", "json");

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.json().at("/orders/0/late").asBoolean()).isTrue();
        assertThat(run.json().at("/misses/0/cause").asText()).isEqualTo("late-order");
        assertThat(run.errors()).contains("already late");
        assertThat(imes("schedule", file, "--hold-stock").succeeded().out())
                .contains("first misses a target in July 2027");
    }

    @Test
    void aCsvHasTheOrdersAndTheNoticeGoesBesideIt() throws IOException {
        Run run = imes("schedule", growth(""), "--format", "csv").succeeded();

        assertThat(run.out()).startsWith("orderIn,item,").contains("\n2027-07,Pump,");
        assertThat(run.errors()).contains("No lead time is stated for Pump");
    }

    @ParameterizedTest
    @EnumSource(ScheduleCommand.Listing.class)
    void everyTableCanBeSaved(ScheduleCommand.Listing table) throws IOException {
        Path csv = folder.resolve("table.csv");
        imes("schedule", growth(""), "--table", Converters.key(table), "--output", csv)
                .succeeded();

        assertThat(Files.readAllLines(csv).get(0)).containsAnyOf("item", "month");
    }

    @ParameterizedTest
    @CsvSource({
        "--method=kim, only the exact method",
        "--size-channels, keeps the repair benches",
        "--table=years --format=json, always holds everything",
        "--table=orders --hold-stock, nothing is planned",
        "--output=plan.pdf, xlsx"
    })
    void aFlagThatCannotBeHonouredIsRefused(String flags, String why) {
        assertThat(imes(Stream.concat(Stream.of("schedule", SEASON), Stream.of(flags.split(" ")))
                                .toArray())
                        .refusal())
                .contains(why);
    }

    @Test
    void onlyAFileWithAHorizonHasASchedule() {
        String plain = "sample-scenarios/kim-table-1.imes";

        assertThat(imes("schedule", plain).refusal()).containsIgnoringCase("horizon");
        assertThat(imes("solve", plain).succeeded().errors()).doesNotContain("schedule");
        assertThat(imes("solve", SEASON).succeeded().errors()).contains("today's fleet", "imes schedule");
    }

    @Test
    void theMonthsHaveTheReferencesShapeAndFigures() {
        JsonNode expected = Fixtures.json(Fixtures.path("reference/network/season.expected.json"))
                .get("months");
        JsonNode computed = Run.json("schedule", SEASON, "--hold-stock").get("months");
        JsonNode simulated = Run.json("simulate", SEASON).get("months");

        assertThat(computed.findValuesAsText("month")).isEqualTo(expected.findValuesAsText("month"));
        for (int month = 0; month < expected.size(); month++) {
            for (int base = 0; base < 3; base++) {
                String path = "/" + month + "/items/0/bases/" + base + "/fillRate";
                double fillRate = expected.at(path).asDouble();
                double both = expected.at(path + "HalfWidth").asDouble()
                        + simulated.at(path + "HalfWidth").asDouble();
                assertThat(computed.at(path).asDouble()).as(path).isCloseTo(fillRate, within(0.02));
                assertThat(simulated.at(path).asDouble()).as(path).isCloseTo(fillRate, within(2 * both));
            }
        }
        assertThat(Run.json("simulate", SEASON, "--today").has("months")).isFalse();
    }

    @Test
    void aSubPartHasOrdersButNoServiceOfItsOwn() throws IOException {
        Path file = growth("'subParts': [{'name': 'Seal', 'share': 0.5}],");
        Files.writeString(
                file,
                Files.readString(file)
                        .replace(
                                "\"items\": [",
                                "\"items\": [{\"name\": \"Seal\", \"unitPrice\": 5, \"depot\": {\"turnaround\": \"30 days\"}},"));
        JsonNode json = Run.json("analyze", file, "--kind", "timeline", "--item", "Seal");

        assertThat(json.get("note").asText()).contains("no target of its own", "The plan orders");
        assertThat(json.at("/tables/0/rows/0").has("removals")).isFalse();
    }

    @Test
    void thePlanCanBeSimulated() throws IOException {
        Path file = growth("");
        String spares = "/months/7/items/0/bases/0/spares";

        assertThat(Run.json("simulate", file, "--plan").at(spares))
                .isEqualTo(Run.json("schedule", file).at(spares));
        assertThat(imes("simulate", file).succeeded().out()).contains("first missed in July 2027");
    }

    @Test
    void theLastOrderIsTheSmallestThatMeetsItsTarget() {
        JsonNode rows = Run.json("analyze", Fixtures.path("reference/network/last-order.imes"), "--kind", "last-order")
                .at("/tables/0/rows");

        assertThat(rows.at("/4/note").asText()).isEqualTo("The plan");
        assertThat(rows.at("/4/quantity").asInt()).isBetween(180, 182);
        assertThat(rows.at("/4/lowestFillRate").asDouble()).isGreaterThanOrEqualTo(0.95);
        assertThat(rows.at("/3/lowestFillRate").asDouble()).isLessThan(0.95);
        assertThat(imes("analyze", SEASON, "--kind", "last-order").refusal()).contains("lastOrder");
    }
}
