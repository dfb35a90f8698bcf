package imes.io.importer;

import static imes.testing.Fixtures.assertExact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import imes.io.importer.mapping.Mapping;
import imes.io.scenario.ScenarioFiles;
import imes.model.CalendarUnit;
import imes.model.Item;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.ItemDraft;
import imes.tables.TableRow;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.testing.PointView;
import imes.testing.Run;
import imes.testing.Sheets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists as planners really keep them. All their data is invented. */
class ImporterTest {
    private static final double CLEAN_COST = 12_776.1649;

    @TempDir
    Path folder;

    private static Path list(String name) {
        return Fixtures.path("cases/" + name);
    }

    private static List<String> all(JsonNode array, String field) {
        return array.valueStream().map(node -> node.get(field).asText()).toList();
    }

    private static void assertClean(JsonNode result) {
        JsonNode bases = result.at("/items/0/bases");
        assertThat(result.get("items")).hasSize(1);
        assertThat(all(bases, "name")).containsExactly("Alder", "Birch");
        assertThat(all(bases, "spares")).containsExactly("3", "2");
        assertThat(bases.at("/0/fillRate").asDouble()).isCloseTo(0.993, within(0.0005));
        assertThat(bases.at("/1/fillRate").asDouble()).isCloseTo(0.973, within(0.0005));
        assertThat(result.get("totalCost").asDouble()).isCloseTo(CLEAN_COST, within(1e-4));
    }

    private static Draft read(String name) {
        return Import.of(ListFiles.open(List.of(list(name)), Mapping.AUTOMATIC), Mapping.AUTOMATIC, Optional.empty())
                .draft();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "merged-values.xlsx",
                "ship-time-header.csv",
                "formula-blank.xlsx",
                "strict-ooxml.xlsx",
                "no-styles.xlsx",
                "iso-date-cell.xlsx",
                "ods.ods",
                "xls.xls",
                "duration-cells.xlsx",
                "percent-failure-rate.xlsx",
                "space-before-quote.csv",
                "prefixed-dollar.csv",
                "zero-fleet-row.csv"
            })
    void givesTheAnswerOfTheCleanList(String name) {
        assertClean(Run.json("solve", list(name)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "error-as-name.xlsx|row 3, column A (Part number): \"#N/A\" is not allowed as a name",
                "uncalculated-name.xlsx|row 3, column A (Part number): \"=A2 (never calculated)\"",
                "east-asian-date.xlsx|row 2, column G (holdingCost): \"a date or time",
                "bom-stray.csv|line 2: a character is not valid UTF-8",
                "site-demand.csv|it may count a whole site (siteRemovals)",
                "sites-across.xlsx|no column gives the fleet size for DEN, BOI and FAR",
                "fit-rate.csv|no column gives the hours run",
                "three-sheets.xlsx|nothing asks for stock"
            })
    void namesWhatItCannotRead(String name, String message) {
        assertThat(Run.imes("solve", list(name)).refusal()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "hidden-rows.xlsx|Row 4: hidden or filtered out",
                "zero-fleet-row.csv|Any stock on the row is surplus",
                "polish-cp1250.csv|choose another encoding: windows-1252",
                "no-costs.xlsx|the time each way, to the depot and back, in days",
                "dtat-read-as-days.csv|column F (dTAT) as the depot's turnaround in years",
                "other-sheet-wide.xlsx|Read the sheet \"List\", and no other"
            })
    void saysWhatItAssumed(String name, String notice) {
        assertThat(Run.imes("evaluate", list(name), "--time-unit", "year")
                        .succeeded()
                        .errors())
                .contains(notice);
    }

    @Test
    void hiddenRowsCanBeLeftOut() {
        assertClean(Run.json("solve", list("hidden-rows.xlsx"), "--skip-hidden-rows"));
    }

    @Test
    void removalsAtASiteAreSharedAmongItsUnits() {
        assertClean(Run.json("solve", list("site-demand.csv"), "--column", "Removals per year=siteRemovals:year"));
    }

    @Test
    void columnsUnderAMergedDepotAreTheDepots() {
        Item item = read("group-header.xlsx").toScenario().items().get(0);

        assertThat(Items.depot(item).spares()).isEqualTo(5);
        assertThat(Items.depot(item).channels()).hasValue(1);
        assertThat(Items.spares(item)).containsOnly(0);
    }

    @Test
    void aRowOfTheSiteDepotIsTheDepots() {
        Item item = read("depot-as-row.csv").toScenario().items().get(0);

        assertThat(Items.bases(item)).hasSize(2);
        assertThat(Items.depot(item).spares()).isEqualTo(2);
        assertThat(Items.depot(item).holdingCost()).isEqualTo(2500);
    }

    @Test
    void stockWhereNothingRunsIsReleased() {
        assertThat(Run.json("solve", list("zero-fleet-row.csv")).get("actions"))
                .singleElement()
                .satisfies(action -> assertThat(Stream.of("kind", "from", "quantity")
                                .map(key -> action.get(key).asText()))
                        .containsExactly("release", "Cedar", "3"));
    }

    @ParameterizedTest
    @CsvSource({
        "part-number-format.xlsx, 004512-01, North",
        "polish-cp1250.csv, Silnik główny 0, Łódź",
        "turkish-cp1254.csv, Yakıt pompası 0, İstanbul"
    })
    void namesAreAsTheSheetShowsThem(String name, String item, String base) {
        Draft draft = read(name);

        assertThat(draft.items().get(0).name()).isEqualTo(item);
        assertThat(draft.baseNames().get(0)).isEqualTo(base);
    }

    @Test
    void aLetterBeforeAWordIsNoUnit() {
        JsonNode result =
                Run.json("evaluate", list("dtat-read-as-days.csv"), "--method", "metric", "--time-unit", "year");

        assertThat(result.at("/items/0/bases"))
                .hasSize(2)
                .allSatisfy(base -> assertExact(base.get("expectedBackorders").asDouble(), 0.5, "backorders"));
    }

    @Test
    void aFlagForCalendarHoursKeepsItsMeaningAndOffersTheOther() {
        assertThat(Run.imes("evaluate", list("mtbf-hour-flag.csv"), "--column", "MTBUR=mtbf:hour")
                        .succeeded()
                        .errors())
                .contains("in calendar hours", "--column \"MTBUR=mtbf:operating hour\"");
    }

    @Test
    void aBudgetSaysWhatDepotStockWouldSave() {
        Run run = Run.imes(
                        "frontier",
                        list("budget-ignores-depot.csv"),
                        "--method",
                        "vari-metric",
                        "--availability",
                        "0.99")
                .succeeded();

        assertThat(run.out() + run.errors()).contains("With stock at the depot, about 6,000", "depotHoldsStock");
    }

    @Test
    void aDepotThatGetsNothingNeedsNoFigures() {
        assertThat(Run.json("evaluate", list("no-depot-needed.csv"))
                        .at("/items/0/bases/0/expectedBackorders")
                        .asDouble())
                .isCloseTo(1.40342, within(5e-6));
    }

    @Test
    void threeSheetsAndTheirJoinGiveTheSamePlanWithNoMadeUpCost() {
        JsonNode joined = Run.json("solve", list("three-sheets.xlsx"), "--min-fill-rate", 0.95);

        assertThat(joined.get("items"))
                .hasSize(4)
                .isEqualTo(Run.json("solve", list("no-costs.xlsx"), "--min-fill-rate", 0.95)
                        .get("items"));
        assertThat(joined.get("totalCost").isNull()).isTrue();
        assertThat(read("three-sheets.xlsx").tables().fleets())
                .extracting(TableRow::base)
                .containsExactly("DEN", "BOI", "FAR");
    }

    @Test
    void stockIsReadFromAColumnForEachSite() {
        JsonNode result = Run.json(
                "evaluate",
                list("sites-across.xlsx"),
                "--value",
                "fleetSize@DEN=14",
                "--value",
                "fleetSize@BOI=5",
                "--value",
                "fleetSize@FAR=3",
                "--value",
                "hoursRun:year=2500");

        assertThat(all(result.at("/items/1/bases"), "spares")).containsExactly("4", "1", "1");
        assertThat(result.at("/items/1/name").asText()).isEqualTo("7E12");
    }

    @Test
    void aProvisioningListIsReadByItsSpec2000Codes() {
        ItemDraft part = read("rspl.csv").items().get(0);

        assertThat(List.of(part.name(), part.className())).containsExactly("4410-02", "1");
        assertThat(Stream.of(Field.SCRAP_RATE, Field.LEAD_TIME, Field.DEPOT_TURNAROUND, Field.MTBUR)
                        .map(field -> part.values().number(field, CalendarUnit.DAY)))
                .containsExactly(0.05, 90.0, 30.0, 9000.0);
    }

    @ParameterizedTest
    @CsvSource({"fit-rate.csv, 0.999, 3", "no-fault-found.csv, 0.95, 10"})
    void oneStoreNeedsNoName(String name, double target, int spares) {
        assertThat(Run.json("solve", list(name), "--min-fill-rate", target, "--value", "hoursRun:day=24")
                        .at("/items/0/bases/0/spares")
                        .asInt())
                .isEqualTo(spares);
    }

    @Test
    void aPercentageGivenAsTheHoldingCostIsARate() {
        Path out = folder.resolve("out.imes");

        Run.imes("convert", list("no-costs.xlsx"), out, "--value", "holdingCost:year=20%")
                .succeeded();

        assertThat(Items.bases(Fixtures.draft(out).toScenario().items().get(0)))
                .extracting(PointView::holdingCost)
                .containsOnly(7600.0);
    }

    @Test
    void aMergedStockIsAskedAbout() throws IOException {
        Path file = Sheets.write(
                folder.resolve("merged.xlsx"),
                sheet -> sheet.range(1, 5, 2, 5).merge(),
                "Part;Site;Installed;Failure rate per year;TAT (days);Stock",
                "A;North;10;1;30;6",
                "A;South;10;1;30;");

        assertThat(Run.imes("evaluate", file).refusal()).contains("column F (Stock)", "--merged-means-each");
        assertThat(all(Run.json("evaluate", file, "--merged-means-each").at("/items/0/bases"), "spares"))
                .containsExactly("6", "6");
    }

    @Test
    void aHeaderOfTwoRowsIsReadFromTextToo() throws IOException {
        Path file = Files.write(
                folder.resolve("two.csv"),
                List.of(
                        ",,,,Depot,,",
                        "Part,Site,Installed,Failure rate per year,TAT (days),Stock,Holding cost per year",
                        "A,North,10,1,30,6,100"));

        assertThat(ScenarioFiles.read(List.of(file), Mapping.AUTOMATIC, read -> {})
                        .items()
                        .get(0)
                        .values()
                        .number(Field.DEPOT_SPARES, CalendarUnit.YEAR))
                .isEqualTo(6);
    }

    @Test
    void aSkippedColumnBringsAListOfWhatWasTakenAsZero() throws IOException {
        Path file = Files.write(
                folder.resolve("odd.csv"),
                List.of("Part,Installed,Failure rate per year,TAT (days),Zielwert", "A,10,1,30,0.95"));

        assertThat(Run.imes("evaluate", file).succeeded().errors())
                .contains("each was taken as 0: minimum fill rate, shortage cost, time to depot");
    }

    @Test
    void aFleetForOneSiteDoesNotCloseTheOthers() {
        assertThat(Run.imes(
                                "evaluate",
                                list("sites-across.xlsx"),
                                "--value",
                                "fleetSize@DEN=14",
                                "--value",
                                "hoursRun:year=2500")
                        .refusal())
                .contains("for BOI and FAR");
    }
}
