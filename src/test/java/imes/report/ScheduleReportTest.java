package imes.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import imes.analysis.time.RateStress;
import imes.analysis.time.Timeline;
import imes.model.TimedScenario;
import imes.optimize.time.Scheduler;
import imes.result.ItemSchedule;
import imes.result.Schedule;
import imes.tables.Inputs;
import imes.testing.Fixtures;
import imes.testing.Run;
import imes.testing.Sheets;
import imes.text.Numbers;
import imes.work.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScheduleReportTest {
    /** No fleet carries the valve before July. */
    private static final String GROWTH = """
            {'formatVersion': 3, 'timeUnit': 'year', 'currency': 'EUR', 'horizon': {'from': '2027-07', 'to': '2028-12'},
             'defaults': {'minFillRate': 0.9, 'holdingRate': 0.2, 'shortageCost': 50000, 'hoursRun': 2000},
             'fleets': [{'base': 'Alder', 'type': 'Old', 'systems': 10}, {'base': 'Alder', 'type': 'New', 'from': '2028-07', 'systems': 20}],
             'items': [{'name': 'Pump', 'unitPrice': 1000, 'mtbur': 1000, 'depot': {'turnaround': '15 days'}, 'bases': [{'name': 'Alder', 'spares': 2}]},
                       {'name': 'Valve', 'fittedTo': {'New': 1}, 'unitPrice': 700, 'mtbur': 1000, 'leadTime': '9 months', 'depot': {'turnaround': '15 days'}}]}
            """;

    @TempDir
    Path folder;

    private Path scenario;

    @BeforeEach
    void write() throws IOException {
        scenario = Files.writeString(folder.resolve("growth.imes"), GROWTH.replace('\'', '"'));
    }

    private Path report(String name, String... flags) {
        Path file = folder.resolve(name);
        Run.imes(Stream.concat(Stream.of("report", scenario, "--output", file), Stream.of(flags))
                        .toArray())
                .succeeded();
        return file;
    }

    private static String text(Path file, int lastPage) throws IOException {
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setEndPage(lastPage);
            return stripper.getText(document).replaceAll("\\s+", " ");
        }
    }

    @Test
    void theFirstPageHasTheSchedulesSumAndNoOther() throws IOException {
        JsonNode schedule = Run.json("schedule", scenario);
        Path pdf = report("plan.pdf");

        assertThat(text(pdf, 1))
                .contains(
                        "for " + Numbers.fixed(schedule.get("purchaseTotal").asDouble(), 0) + " EUR",
                        "MTBURs are 25% shorter",
                        "Payback")
                .contains(Numbers.fixed(schedule.at("/years/1/spend").asDouble(), 0) + " in 2028")
                .doesNotContain("paid once");
        assertThat(text(pdf, 20))
                .contains("Order list", "Valve", "If nothing changed")
                .doesNotContain("paid once");
    }

    @Test
    void theWorkbookHasTheOrders() throws IOException {
        JsonNode schedule = Run.json("schedule", scenario);
        Path workbook = report("plan.xlsx");

        assertThat(Sheets.rows(workbook, "Summary"))
                .filteredOn(row -> row.cells().get(0).raw().equals("Orders (EUR)"))
                .singleElement()
                .satisfies(row -> assertThat(row.cells().get(1).number())
                        .isEqualTo(schedule.get("purchaseTotal").asDouble()));
        assertThat(Sheets.rows(workbook, "Order list"))
                .hasSizeGreaterThan(schedule.get("orders").size());
    }

    @Test
    void aWorkbookWithMovesAndALastOrderOpensAsTheSameScenario() {
        scenario = Path.of("sample-scenarios/growing-fleet.imes");

        assertThat(Run.json("schedule", report("sample.xlsx", "--item", "31-700"))
                        .get("orders"))
                .isEqualTo(Run.json("schedule", scenario, "--item", "31-700").get("orders"));
    }

    @Test
    void aPartThatNoFleetRunsYetHasTheScheduleAlone() throws IOException {
        assertThat(text(report("valve.pdf", "--item", "Valve"), 20))
                .contains("Order list", "empty shelves")
                .doesNotContain("If nothing changed");
        assertThat(Sheets.rows(report("valve.xlsx", "--item", "Valve"), "Order list"))
                .hasSizeGreaterThan(1);
    }

    @Test
    void shorterMtbursAreThoseOfTheSameStockInAHarderScenario() {
        Inputs inputs = Inputs.of(Fixtures.draft(GROWTH));
        Schedule held = Scheduler.hold(inputs.toTimedScenario(), Progress.NONE);
        Schedule kept = new Schedule(
                held.scenario(),
                held.items().stream()
                        .map(part -> new ItemSchedule(
                                part.item(), part.held(), part.held(), List.of(), List.of(), List.of()))
                        .toList(),
                List.of());
        TimedScenario harder =
                Fixtures.draft(GROWTH.replace("'mtbur': 1000", "'mtbur': 750")).toTimedScenario();

        assertThat(RateStress.of(Timeline.of(kept), Progress.NONE)
                        .get(1)
                        .totals()
                        .removalsMet())
                .isCloseTo(
                        Timeline.of(Scheduler.hold(harder, Progress.NONE))
                                .held()
                                .whole()
                                .removalsMet(),
                        within(1e-6));
    }
}
