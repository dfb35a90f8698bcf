package imes.report;

import static org.assertj.core.api.Assertions.assertThat;

import imes.analysis.CostCurve;
import imes.chart.Caption;
import imes.chart.ChartStyle;
import imes.chart.CostCharts;
import imes.io.importer.mapping.Mapping;
import imes.io.scenario.ScenarioFiles;
import imes.io.sheet.SheetCell;
import imes.io.sheet.SheetRow;
import imes.model.CalendarUnit;
import imes.model.Item;
import imes.model.Scenario;
import imes.model.ScenarioInfo;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.Result;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Flattening;
import imes.tables.Inputs;
import imes.testing.Cases;
import imes.testing.Fixtures;
import imes.testing.Run;
import imes.testing.Sheets;
import imes.text.Product;
import imes.work.Progress;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
    @TempDir
    Path folder;

    private static Report report(Scenario scenario) {
        return Report.of(
                Inputs.of(Flattening.of(scenario)),
                Planner.solve(scenario, SolverOptions.EXACT, Progress.NONE),
                SolverOptions.EXACT,
                false,
                Progress.NONE);
    }

    private static Report awkwardNames() {
        return report(Fixtures.scenario("formats/version-1.imes"));
    }

    private static String text(Path file, int firstPage, int lastPage) throws IOException {
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setStartPage(firstPage);
            stripper.setEndPage(lastPage);
            return stripper.getText(document);
        }
    }

    @Test
    void thePdfHasEverySectionAsSearchableText() throws IOException {
        Path file = folder.resolve("report.pdf");

        List<String> notices = awkwardNames().write(file, false);

        String text = text(file, 1, 99);
        assertThat(text)
                .contains(
                        "Accuracy",
                        "Move, buy and release",
                        "Assumptions and method",
                        Product.nameAndVersion(),
                        "Approximate",
                        "=SUM(A1) <b>Ölpumpe</b>");
        // Korean needs an installed font; with none, the user must be told.
        assertThat(text).contains(notices.isEmpty() ? "김해" : "[U+AE40][U+D574]");
    }

    @Test
    void aCharacterThatNoFontHasIsGivenByNumberWithANotice() throws IOException {
        Path file = folder.resolve("report.pdf");
        Item item = Fixtures.named(Fixtures.table1(), "A" + Character.toString(0x10fff0));

        assertThat(report(Fixtures.scenarioOf(item)).write(file, false))
                .anyMatch(notice -> notice.contains("No installed font"));
        assertThat(text(file, 2, 2)).contains("A[U+10FFF0]");
    }

    @Test
    void aPartThatNeverFailsStillGetsItsReport() throws IOException {
        Path file = folder.resolve("report.pdf");

        report(Fixtures.scenarioOf(Fixtures.with(Fixtures.table1(), Field.FAILURE_RATE, 0)))
                .write(file, false);

        assertThat(text(file, 1, 99)).contains("Nothing fails at Base 1", "nothing waits");
    }

    @Test
    void fullTablesArePagedWithAHeaderOnEveryPage() throws IOException {
        Path file = folder.resolve("long.pdf");

        report(new Cases(1).catalogue(500, 2)).write(file, true);

        String all = text(file, 1, 999);
        assertThat(all.lines()
                        .filter(line -> line.contains("Proven optimal") && line.startsWith("Item "))
                        .map(line -> line.split(" ")[1])
                        .distinct())
                .hasSize(500);
        assertThat(text(file, 9, 9)).contains("Move, buy and release, continued", "Qty", "page 9 of");
    }

    @Test
    void theWorkbookHasRealNumbersAndOpensAsAScenario() throws IOException {
        Path file = folder.resolve("report.xlsx");
        Report report = awkwardNames();

        report.write(file, false);

        List<SheetCell> row = Sheets.rows(file, "Items").get(1).cells();
        assertThat(row).startsWith(SheetCell.text("004512"), SheetCell.text("=SUM(A1) <b>Ölpumpe</b>"));
        assertThat(row)
                .anyMatch(cell -> Math.abs(cell.number() - report.result().totalCost()) < 1e-9);
        assertThat(Fixtures.scenario(file)).isEqualTo(report.result().scenario());
        try (ZipFile zip = new ZipFile(file.toFile())) {
            assertThat(zip.stream().filter(entry -> entry.getName().endsWith(".png")))
                    .hasSize(report.charts().all().size() + 1);
        }
    }

    @Test
    void anSvgKeepsNamesAsText() throws Exception {
        Path file = folder.resolve("chart.svg");
        Result result = Planner.solve(
                Fixtures.scenarioOf(Fixtures.named(Fixtures.table1(), "<b>엔진&\u0001")),
                SolverOptions.EXACT,
                Progress.NONE);

        ChartFiles.write(
                CostCharts.split(CostCurve.of(result.items().get(0), 0), Caption.of(result))
                        .draw(ChartStyle.forExport(List.of())),
                ChartFiles.Size.DEFAULT,
                file);

        assertThat(DocumentBuilderFactory.newDefaultInstance()
                        .newDocumentBuilder()
                        .parse(file.toFile())
                        .getDocumentElement()
                        .getTextContent())
                .contains("<b>엔진&", "Optimum (8)");
    }

    @Test
    void theWorkbookOfAFleetOpensWithItsTables() {
        Path file = folder.resolve("fleet.xlsx");

        Run.imes("report", Fixtures.path("reference/fleet/mixed-fleet.imes"), "--output", file)
                .succeeded();

        assertThat(ScenarioFiles.read(List.of(file), Mapping.AUTOMATIC, read -> {}))
                .isEqualTo(Fixtures.mixedFleet());
    }

    @Test
    void aChartThatIsLeftOutIsNamed() {
        assertThat(report(Fixtures.scenarioOf(Fixtures.table1())).write(folder.resolve("report.xlsx"), false))
                .singleElement()
                .asString()
                .contains("The budget chart is left out", "unit price");
    }

    @Test
    void page1IsTheCaseAndTheChartsCanBeSearched() throws IOException {
        Path file = folder.resolve("case.pdf");

        report(Fixtures.flatAirline().toScenario()).write(file, false);

        assertThat(text(file, 1, 1))
                .contains("1,934,600", "Total 4,876,000 4,393,000 +483,000", "25 → 0")
                .doesNotContain("Move, buy and release");
        assertThat(text(file, 2, 99)).contains("Minimum fill rate", "Spares at all sites");
    }

    @ParameterizedTest
    @CsvSource({"300, 4, 1", "60, 40, 1", "40, 3, 3000", "8, 2, 3000"})
    void thePdfStaysWithinTwentyPagesAndSaysWhatItLeftOut(int items, int bases, int nameLength) throws IOException {
        Path file = folder.resolve("brief.pdf");
        String padding = " word".repeat(nameLength);
        Draft draft = Flattening.of(new Cases(1).catalogue(items, bases))
                .map(item -> item.withName(item.name() + padding)
                        .withDescription(padding)
                        .withBases(item.bases().stream()
                                .map(row -> row.withName(row.name() + padding))
                                .toList()))
                .withInfo(new ScenarioInfo(padding, padding, padding, CalendarUnit.YEAR));

        report(draft.toScenario()).write(file, false);

        assertThat(text(file, 21, 999)).isEmpty();
        assertThat(text(file, 1, 20))
                .contains("Left to the workbook", "Assumptions and method")
                .containsPattern("\\sbuy \\d");
    }

    @Test
    void theWorkbookHasFiltersTotalsAndAPageSetUp() throws IOException {
        Path file = folder.resolve("report.xlsx");

        report(Fixtures.flatAirline().toScenario()).write(file, false);

        List<SheetRow> rows = Sheets.rows(file, "Totals by base");
        assertThat(rows.get(rows.size() - 1).cells())
                .startsWith(SheetCell.text("Total"))
                .anyMatch(cell -> cell.number() == 1_934_600);
        try (ZipFile zip = new ZipFile(file.toFile())) {
            assertThat(new String(
                            zip.getInputStream(zip.getEntry("xl/worksheets/sheet5.xml"))
                                    .readAllBytes(),
                            StandardCharsets.UTF_8))
                    .contains("<autoFilter", "state=\"frozen\"", "orientation=\"landscape\"", "fitToPage=\"true\"");
        }
    }
}
