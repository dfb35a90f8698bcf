package imes;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import imes.testing.Fixtures;
import imes.testing.Run;
import imes.text.NumberText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Both promises, against what each release printed and saved. Later releases may add fields, and change none. */
class CompatibilityTest {
    private static final List<String> RELEASES = List.of("release-1.0.0", "release-1.1.0");

    @TempDir
    Path folder;

    static Stream<Arguments> commands() throws IOException {
        List<Arguments> commands = new ArrayList<>();
        for (String release : RELEASES) {
            for (String line : Files.readAllLines(Fixtures.path(release).resolve("commands.txt"))) {
                String[] parts = line.split(" ", 3);
                commands.add(Arguments.of(Fixtures.path(release), parts[1], Integer.parseInt(parts[0]), parts[2]));
            }
        }
        return commands.stream();
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("commands")
    void aCommandPrintsAndSavesWhatItDid(Path release, String name, int status, String command) throws IOException {
        Path recorded = release.resolve("out").resolve(name);
        Path saved = folder.resolve(name);
        Run run = Run.imes(Stream.of(command.split(" "))
                .map(word -> word.equals("OUT") ? saved : word.contains("/") ? release.resolve(word) : word)
                .toArray());

        assertThat(run.status()).as(run.errors()).isEqualTo(status);
        if (name.endsWith(".xlsx")) {
            assertThat(Run.json("solve", saved)).isEqualTo(Run.json("solve", recorded));
        } else if (command.contains("OUT")) {
            assertThat(saved).hasSameBinaryContentAs(recorded);
        } else if (name.equals("uncertainty.json")) {
            assertHolds(withoutWorth(run.json()), withoutWorth(Fixtures.json(recorded)), "");
        } else if (name.equals("simulate-lending.json")) {
            assertHolds(run.json(), withMarginsCorrected(Fixtures.json(recorded), run.json()), "");
        } else if (name.equals("overview.json") && release.endsWith("release-1.1.0")) {
            JsonNode then = Fixtures.json(recorded);
            // 1.1 said "keeps target" of a spare without which its pool has today's stock, and 96.6% against 95%.
            ((ObjectNode) then.at("/tables/2/rows/12")).put("reason", "serves its pool");
            assertHolds(run.json(), then, "");
        } else if (name.equals("growth.csv")) {
            JsonNode then = rows(Files.readString(recorded));
            // At 21% growth the search now finds a plan of one more spare that costs 195 a year less.
            ((ObjectNode) then.get(8)).retain("0", "1", "7");
            assertHolds(rows(run.out()), then, "row");
            assertThat(rows(run.out()).at("/8/3").asDouble()).isBetween(1_451_000.0, 1_451_665.0);
        } else if (name.endsWith(".json")) {
            assertHolds(run.json(), Fixtures.json(recorded), "");
        } else {
            assertHolds(rows(run.out()), rows(Files.readString(recorded)), "row");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1.0.0, saved.imes, spare-or-channel",
        "1.0.0, saved.csv, budget",
        "1.0.0, saved.tsv, depot-stock",
        "1.0.0, saved.xlsx, budget",
        "1.0.0, saved-report.xlsx, kim-table-1",
        "1.1.0, saved.imes, new-fleet",
        "1.1.0, saved-class.xlsx, new-fleet",
        "1.1.0, saved-lending.xlsx, lending",
        "1.1.0, saved-report.xlsx, shared-shops"
    })
    void whatItSavedOpensWhole(String version, String name, String source) throws IOException {
        Path release = Fixtures.path("release-" + version);
        Path reopened = folder.resolve("reopened.imes");
        Path original = folder.resolve("original.imes");
        Run.imes("convert", release.resolve("out").resolve(name), reopened).succeeded();
        Run.imes("convert", release.resolve("in").resolve(source + ".imes"), original)
                .succeeded();

        assertThat(reopened).hasSameBinaryContentAs(original);
    }

    /** In a class, 1.1 gave an estimate as what certainty would save, and ranked by it. SavingsTest holds the right value. */
    private static JsonNode withoutWorth(JsonNode analysis) {
        ArrayNode rows = (ArrayNode) analysis.at("/tables/0/rows");
        List<JsonNode> byName = rows.valueStream()
                .sorted(Comparator.comparing(row -> row.get("item").asText()))
                .toList();
        rows.removeAll();
        byName.forEach(row -> rows.add(((ObjectNode) row).<JsonNode>without("worthOfCertainty")));
        return analysis;
    }

    /** This short run sees few shortages, so 1.1's margins of its fill rates were too narrow. SimulatorTest holds the right coverage. */
    private static JsonNode withMarginsCorrected(JsonNode then, JsonNode now) {
        List<JsonNode> before = then.findParents("fillRateHalfWidth");
        List<JsonNode> after = now.findParents("fillRateHalfWidth");
        for (int i = 0; i < before.size(); i++) {
            for (String share : List.of("fillRate", "demandFillRate", "protection", "ownFillRate")) {
                String key = share + "HalfWidth";
                assertThat(after.get(i).path(key).asDouble())
                        .as(key)
                        .isGreaterThan(before.get(i).path(key).asDouble() - 1e-9);
                ((ObjectNode) before.get(i)).remove(key);
            }
        }
        return then;
    }

    /** Each row is an object keyed by column number, so that columns may be added only at the end. */
    private static JsonNode rows(String csv) throws IOException {
        ArrayNode rows = new ObjectMapper().createArrayNode();
        for (String[] cells :
                new CsvMapper().enable(CsvParser.Feature.WRAP_AS_ARRAY).readValue(csv, String[][].class)) {
            ObjectNode row = rows.addObject();
            for (String cell : cells) {
                String column = String.valueOf(row.size());
                if (cell.matches("-?\\d[\\d.E-]*")
                        && NumberText.parse(cell, '.').isPresent()) {
                    row.put(column, Double.parseDouble(cell));
                } else {
                    row.put(column, cell);
                }
            }
        }
        return rows;
    }

    private static void assertHolds(JsonNode now, JsonNode then, String place) {
        if (then.isObject()) {
            // A note is a sentence for people, which may say more than it did.
            then.properties().stream()
                    .filter(field -> !(place.isEmpty() && field.getKey().equals("note")))
                    .forEach(field ->
                            assertHolds(now.path(field.getKey()), field.getValue(), place + "/" + field.getKey()));
        } else if (then.isArray()) {
            assertThat(now.size()).as(place).isEqualTo(then.size());
            IntStream.range(0, then.size()).forEach(i -> assertHolds(now.get(i), then.get(i), place + "/" + i));
        } else if (then.isNumber() && now.isNumber()) {
            Fixtures.assertExact(now.asDouble(), then.asDouble(), place);
        } else if (place.contains("/warnings/")) {
            assertThat(now.asText()).as(place).startsWith(then.asText());
        } else if (!(then.isNull() && place.endsWith("/costChange"))) {
            // A site that only one side has had no change in cost, so the rows did not add up.
            assertThat(now).as(place).isEqualTo(then);
        }
    }
}
