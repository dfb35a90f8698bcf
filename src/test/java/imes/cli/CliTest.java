package imes.cli;

import static imes.testing.Fixtures.assertExact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import imes.io.scenario.ScenarioFiles;
import imes.tables.Field;
import imes.tables.Place;
import imes.testing.Fixtures;
import imes.testing.Processes;
import imes.testing.Run;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The contract in docs/reference/commands.md. */
class CliTest {
    private static final String TABLE_1 = "sample-scenarios/kim-table-1.imes";
    private static final String TABLE_3 = "sample-scenarios/kim-table-3.imes";
    private static final String BUDGET = "sample-scenarios/budget.imes";

    @TempDir
    Path folder;

    private final List<Optional<Path>> opened = new ArrayList<>();

    private Run imes(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = Cli.run(arguments, new Terminal(out, errors), opened::add);
        return new Run(status, out.toString(StandardCharsets.UTF_8), errors.toString(StandardCharsets.UTF_8));
    }

    private static List<String> keys(JsonNode node) {
        return node.properties().stream().map(Map.Entry::getKey).toList();
    }

    @Test
    void solvePrintsTheContractsJson() throws IOException {
        Run run = imes("solve", TABLE_1, "--format", "json");

        JsonNode item = run.json().at("/items/0");
        assertThat(List.of(run.status(), run.errors())).containsExactly(0, "");
        assertThat(keys(run.json())).contains("method", "totalCost", "items");
        assertThat(keys(item)).contains("name", "status", "cost", "lowerBound", "warnings", "depot", "bases");
        assertThat(keys(item.get("depot"))).contains("spares", "channels", "utilization");
        assertThat(keys(item.at("/bases/0")))
                .contains(
                        "name",
                        "spares",
                        "channels",
                        "fillRate",
                        "demandFillRate",
                        "expectedBackorders",
                        "availability",
                        "cost");
        assertThat(item.get("status").asText()).isEqualTo("optimal");
        assertExact(run.json().get("totalCost").asDouble(), 472.747439476, "cost");
        assertThat(item.at("/depot/utilization").asDouble()).isCloseTo(0.36, within(0.005));
    }

    @Test
    void csvAndTableShowTheSamePlan() {
        assertThat(imes("solve", TABLE_1, "--min-fill-rate", "0.9", "--format", "csv")
                        .out()
                        .lines())
                .satisfiesExactly(
                        header -> assertThat(header)
                                .isEqualTo(
                                        "item,base,status,spares,owned,change,channels,fillRate,minFillRate,demandFillRate,expectedBackorders,"
                                                + "availability,holding,shortage,cost,shopLoad,depotSpares,depotChannels,depotUtilization,itemCost,method,approximate,"
                                                + "itemToBuy,itemPurchase,itemReplacementSpend"),
                        first -> assertThat(first).startsWith("Engine,Base 1,optimal,7,0,7,4,0.90"),
                        second -> assertThat(second).startsWith("Engine,Base 2,optimal,6,"));
        assertThat(imes("solve", TABLE_1).out())
                .contains("Engine: proven optimal, 472.75 a year")
                .containsPattern("Base 1 +8 +\\+8 +95.5%");
    }

    @Test
    void evaluateAndSimulateMeasureTheSparesOwned() throws IOException {
        String file =
                Fixtures.path("reference/evaluate/kim-table-1-no-travel.json").toString();

        JsonNode exact = imes("evaluate", file, "--format", "json").json().at("/items/0");
        JsonNode simulated =
                imes("simulate", file, "--seed", "3", "--format", "json").json().at("/items/0/bases/0");

        assertThat(exact.get("status").asText()).isEqualTo("evaluated");
        assertExact(exact.at("/bases/0/fillRate").asDouble(), 0.936329693493, "fill rate");
        assertThat(simulated.get("fillRate").asDouble()).isCloseTo(0.9363, within(0.01));
        assertThat(keys(simulated))
                .contains(
                        "fillRateHalfWidth",
                        "demandFillRateHalfWidth",
                        "expectedBackordersHalfWidth",
                        "availabilityHalfWidth",
                        "costHalfWidth");
    }

    @Test
    void anUnreachableItemGivesStatusThreeAndTheOthersStillSolve() throws IOException {
        Run run =
                imes("solve", TABLE_3, "--scale", "depotRepairRate=0.3", "--min-fill-rate", "0.9", "--format", "json");

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.json().findValuesAsText("status")).contains("unreachable", "optimal");
        assertThat(run.errors()).contains("The depot is the bottleneck");
    }

    @Test
    void frontierGivesPointsAndTheChosenPlan() throws IOException {
        JsonNode json =
                imes("frontier", BUDGET, "--budget", "1e6", "--format", "json").json();

        assertThat(keys(json.at("/points/0"))).containsExactly("spend", "availability", "expectedBackorders");
        assertThat(json.at("/plan/spend").asDouble()).isBetween(990_000.0, 1e6);
        assertThat(json.at("/plan/items")).hasSize(5);
    }

    @ParameterizedTest
    @EnumSource(AnalysisKind.class)
    void everyKindIsPrintedAndDrawn(AnalysisKind kind) throws IOException {
        String name = kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
        Path png = folder.resolve("chart.png");

        boolean ofRates = EnumSet.of(AnalysisKind.HISTORY, AnalysisKind.UNCERTAINTY, AnalysisKind.CLASSES)
                .contains(kind);
        boolean ofSharing = List.of(AnalysisKind.SHOPS, AnalysisKind.GROWTH, AnalysisKind.LENDING)
                .contains(kind);
        boolean ofPeriods = List.of(AnalysisKind.REMOVALS, AnalysisKind.BATCHES, AnalysisKind.BACKTEST)
                .contains(kind);
        String file = ofPeriods
                ? "sample-scenarios/removal-history.imes"
                : ofRates ? "sample-scenarios/new-fleet.imes" : ofSharing ? Fixtures.SHARING.toString() : BUDGET;
        String item = ofPeriods ? "WS-66" : ofRates ? "21-6140" : ofSharing ? "Pump" : "Waterjet";
        if (kind == AnalysisKind.SUPPLY || kind == AnalysisKind.NETWORK) {
            file = "sample-scenarios/hubs-and-sub-parts.imes";
            item = "24-110";
        }
        if (ScheduleExhibits.KINDS.contains(kind)) {
            file = "sample-scenarios/growing-fleet.imes";
            item = "31-700";
        }
        JsonNode json = imes("analyze", file, "--item", item, "--kind", name, "--format", "json")
                .json();
        Run drawn = imes(
                "chart",
                file,
                "--item",
                item,
                "--kind",
                name,
                "--output",
                png.toString(),
                "--width",
                "640",
                "--height",
                "400");

        assertThat(json.at("/tables/0/rows")).isNotEmpty();
        assertThat(drawn.status()).isZero();
        BufferedImage image = ImageIO.read(png.toFile());
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(640, 400);
        assertThat(IntStream.of(image.getRGB(60, 50, 570, 260, null, 0, 570)).distinct())
                .as("the first series' blue within the plot")
                .contains(0xff0072b2);
    }

    @Test
    void aPartsListWorksAsTheFileOfAnyCommand() throws IOException {
        String list = Fixtures.path("imports/korean-excel.csv").toString();
        Path scenario = folder.resolve("out.imes");

        assertThat(imes("convert", list, scenario.toString()).status()).isZero();

        assertThat(imes("solve", list).out())
                .contains("김해 기지")
                .isEqualTo(imes("solve", scenario.toString()).out());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "solve missing.imes|missing.imes: it could not be read: there is no such file",
                "solve|Missing required parameter",
                "solv|Did you mean \"solve\"?",
                "solve FILE --method fast|Enter one of: exact, kim, enumeration, metric, vari-metric",
                "solve FILE --min-fill-rate 95|minFillRate: \"95\" is not allowed",
                "solve FILE --min-fill-rate NaN|is no number",
                "solve FILE --item Engin|Did you mean \"Engine\"?",
                "solve FILE --method kim --set depotChannels=1|stops at step 1",
                "sweep FILE --parameter channels --from 1 --to 2 --step 0.5|\"1.5\" is not allowed",
                "sweep FILE --parameter failureRate|Give --from, --to and --step",
                "frontier FILE|unitPrice",
                "chart FILE --output chart.gif|End it in .png, .svg, .pdf",
                "report FILE --output no/such/folder.pdf|its folder does not exist",
                "convert FILE out.doc|End it in .imes"
            })
    void badUseGivesStatusTwoAndARemedy(String arguments, String message) {
        Run run = imes(arguments.replace("FILE", TABLE_1).split(" "));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.errors()).contains(message).doesNotContain("Exception");
    }

    @Test
    void helpAndVersion() {
        assertThat(imes("--help").out())
                .contains("solve", "evaluate", "simulate", "sweep", "frontier", "chart", "report", "convert");
        assertThat(imes("sweep", "--help").out()).contains("--parameter");
        assertThat(imes("--version").out()).matches("IMES Planner \\d+\\.\\d+\\.\\d+\\R");
    }

    @Test
    void aFileAloneOpensTheWindow() {
        imes(TABLE_1);

        assertThat(opened).containsExactly(Optional.of(Path.of(TABLE_1)));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withNoDisplayItPointsToTheCommands() throws Exception {
        Processes.Ended ended = Processes.run(List.of());

        assertThat(ended.status()).isEqualTo(2);
        assertThat(ended.errors()).contains("no display", "imes solve FILE");
    }

    @Test
    void solveGivesTheActionsAndTheirTotal() {
        JsonNode result = Run.json("solve", Fixtures.path("release-1.0.0/in/regional-airline.imes"));

        assertThat(result.get("purchaseTotal").asDouble())
                .isEqualTo(1_934_600)
                .isEqualTo(result.get("actions")
                        .valueStream()
                        .mapToDouble(action -> action.get("price").asDouble())
                        .sum());
        assertThat(result.at("/actions/0").toString())
                .isEqualTo(
                        "{'item':'61-9313','kind':'buy','from':null,'to':'Bodø','quantity':1,'price':210000,'unitPrice':210000}"
                                .replace('\'', '"'));
    }

    @Test
    void flagsWorkOnTheFactsOfAllItems(@TempDir Path home) {
        Path fleet = Fixtures.path("reference/fleet/mixed-fleet.imes");
        Path edited = home.resolve("edited.imes");
        ScenarioFiles.write(
                Fixtures.mixedFleet()
                        .change(Place.fleet("Birch", "Turboprop"), row -> row.with(Field.SYSTEMS, 10))
                        .change(Place.DEFAULTS, row -> row.with(Field.HOLDING_RATE, 0.25))
                        .change(Place.row("P-6", "Alder"), row -> row.with(Field.HOLDING_COST, 999 * 1.25)),
                edited);
        JsonNode expected = Run.json("solve", edited).get("totalCost");

        assertThat(Run.json("solve", fleet, "--set", "systems@Birch=10", "--scale", "holdingRate=1.25")
                        .get("totalCost"))
                .isEqualTo(expected);
        assertThat(Run.json(
                                "sweep",
                                fleet,
                                "--scale",
                                "holdingRate=1.25",
                                "--parameter",
                                "systems",
                                "--base",
                                "Birch",
                                "--from",
                                8,
                                "--to",
                                10,
                                "--step",
                                2)
                        .at("/points/1/totalCost"))
                .isEqualTo(expected);
    }

    @Test
    void theTextLeadsWithTheDecision() {
        assertThat(Run.imes("solve", Fixtures.path("release-1.0.0/in/regional-airline.imes"))
                        .out())
                .startsWith(
                        "From today's stock: move 7, buy 51 for 1,934,600 EUR, release 7. That saves 483,000 EUR a year");
    }

    @Test
    void aLevelCanBeFixedByAFlag() {
        JsonNode item =
                Run.json("solve", TABLE_1, "--set", "fixedSpares@Base 1=9").at("/items/0");

        assertThat(Stream.of("/bases/0/spares", "/bases/0/fixed", "/bases/1/spares", "/status")
                        .map(path -> item.at(path).asText()))
                .containsExactly("9", "true", "7", "optimal");
        assertThat(item.get("fixedLevelsCost").asDouble()).isCloseTo(25.56, within(0.005));
    }

    @Test
    void aChartAsPdfIsOnePageThatKeepsItsText() throws IOException {
        Path chart = folder.resolve("chart.pdf");

        Run.imes("chart", TABLE_1, "--kind", "cost", "--output", chart).succeeded();

        try (PDDocument pdf = Loader.loadPDF(chart.toFile())) {
            assertThat(pdf.getNumberOfPages()).isOne();
            assertThat(new PDFTextStripper().getText(pdf)).containsIgnoringCase("spares");
        }
    }
}
