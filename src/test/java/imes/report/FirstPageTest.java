package imes.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.io.scenario.Sample;
import imes.io.sheet.SheetRow;
import imes.optimize.solver.SolverOptions;
import imes.presentation.NumberStyle;
import imes.presentation.Table;
import imes.presentation.TotalRow;
import imes.tables.Draft;
import imes.tables.Inputs;
import imes.testing.Fixtures;
import imes.testing.Sheets;
import imes.work.Progress;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FirstPageTest {

    @TempDir
    Path folder;

    private Path report(Draft draft, String name) {
        Path file = folder.resolve(name);
        Report.of(Inputs.of(draft), Fixtures.solve(draft), SolverOptions.EXACT, false, Progress.NONE)
                .write(file, false);
        return file;
    }

    private static List<String> pages(Path file) throws IOException {
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            List<String> pages = new ArrayList<>();
            for (int page = 1; page <= document.getNumberOfPages(); page++) {
                PDFTextStripper stripper = new PDFTextStripper();
                stripper.setStartPage(page);
                stripper.setEndPage(page);
                pages.add(stripper.getText(document).replaceAll("\\s+", " "));
            }
            return pages;
        }
    }

    @Test
    void page1AnswersWhatFinanceAsks() throws IOException {
        List<String> pages = pages(report(Sample.REGIONAL_AIRLINE.read(), "airline.pdf"));

        assertThat(pages.get(0))
                .contains(
                        "3,262,400 EUR is paid once",
                        "releases 60 spares, worth 931,500 EUR",
                        "a further 559,000 EUR a year",
                        "Cash costs rise by 396,000 EUR a year",
                        "60,000 to 730,000 EUR a year",
                        "divided by the gain of 820,000 EUR a year",
                        "The gain is lost with the MTBURs 25% longer",
                        "The figures are exact",
                        "has not been tested against the past",
                        "Hold stock at the depot 2,395,600",
                        "do not add up");
        assertThat(String.join(" ", pages)).doesNotContainPattern("--\\w|Export >|\\bimes \\w");
    }

    @Test
    void threePartsTakeThreePages() throws IOException {
        Draft airline = Sample.REGIONAL_AIRLINE.read();

        assertThat(pages(report(airline.withItems(airline.items().subList(0, 3)), "three.pdf")))
                .hasSize(3);
    }

    @Test
    void aCostThatIsNotStatedIsNotShownAs0AndAnApproximationHasItsError() throws IOException {
        assertThat(pages(report(Sample.REMOVAL_HISTORY.read(), "trams.pdf")).get(0))
                .contains("not stated", "Not known", "points on average", "kept its promise in the back-test")
                .doesNotContain("Gain");
    }

    @Test
    void aFailedBacktestComesBeforeTheCosts() throws IOException {
        Draft draft = Fixtures.draft("""
                {'formatVersion': 3, 'defaults': {'minFillRate': 0.9, 'holdingCost': 1, 'depot': {'turnaround': '60 days'}},
                 'fleets': [{'base': 'A', 'systems': 100}],
                 'items': [{'name': 'P', 'history': {'from': '2023-01',
                    'counts': [1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,20,20,20,20,20,20,20,20]}}]}
                """);

        assertThat(pages(report(draft, "failed.pdf")).get(0))
                .containsSubsequence("failed its back-test", "Holding cost");
    }

    @Test
    void aTotalNeverStandsAloneOnAPage() throws IOException {
        Path file = folder.resolve("table.pdf");
        for (int rows = 26; rows <= 36; rows++) {
            Table table = Table.of("Rows", IntStream.range(0, rows).boxed().toList())
                    .text("item", "Part", row -> "Part " + row)
                    .number("spares", "Spares", NumberStyle.COUNT, row -> 1)
                    .build();
            try (PDDocument document = new PDDocument();
                    PdfFonts fonts = new PdfFonts(document)) {
                PdfPages pages = new PdfPages(document, fonts);
                new PdfTable(table, TotalRow.of(table), pages).draw();
                pages.finish("");
                document.save(file.toFile());
            }

            assertThat(pages(file)).last().asString().contains("Spares", "Part " + (rows - 2), "Total " + rows);
        }
    }

    @Test
    void everyFormulaOfTheWorkbookGivesTheValueThatStandsWithIt() throws IOException {
        Path file = report(Sample.LENDING.read(), "lending.xlsx");
        List<SheetRow> summary = Sheets.rows(file, "Summary");
        Map<String, String> formulas = formulas(file, 1);
        List<SheetRow> actions = Sheets.rows(file, "Move, buy and release");

        assertThat(formulas).hasSize(6);
        formulas.forEach((cell, formula) -> assertThat(value(actions, summary, formula))
                .as(formula)
                .isCloseTo(value(actions, summary, cell), within(1e-6)));
        List<SheetRow> bases = Sheets.rows(file, "Totals by base");
        assertThat(formulas(file, 5))
                .isNotEmpty()
                .allSatisfy((cell, formula) -> assertThat(value(actions, bases, formula))
                        .isCloseTo(
                                value(actions, List.of(bases.get(bases.size() - 1)), cell.charAt(0) + "1"),
                                within(1e-6)));
    }

    private static Map<String, String> formulas(Path file, int sheet) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            String xml = new String(
                    zip.getInputStream(zip.getEntry("xl/worksheets/sheet" + sheet + ".xml"))
                            .readAllBytes(),
                    StandardCharsets.UTF_8);
            return Pattern.compile("<c r=\"(\\w+)\"[^>]*><f>(.*?)</f>")
                    .matcher(xml)
                    .results()
                    .collect(Collectors.toMap(found -> found.group(1), found -> found.group(2)));
        }
    }

    /** Works out a sum over a range of its own rows or of the actions, or cells that are added and subtracted. */
    private static double value(List<SheetRow> actions, List<SheetRow> rows, String formula) {
        Matcher sum = Pattern.compile("SUM\\(('Move, buy and release'!)?([A-Z])(\\d+):[A-Z](\\d+)\\)")
                .matcher(formula);
        if (sum.matches()) {
            List<SheetRow> summed = sum.group(1) == null ? rows : actions;
            return IntStream.rangeClosed(Integer.parseInt(sum.group(3)), Integer.parseInt(sum.group(4)))
                    .mapToDouble(row -> value(actions, summed, sum.group(2) + row))
                    .filter(number -> !Double.isNaN(number))
                    .sum();
        }
        return Pattern.compile("(-?)([A-Z])(\\d+)")
                .matcher(formula)
                .results()
                .mapToDouble(term -> (term.group(1).isEmpty() ? 1 : -1)
                        * rows.get(Integer.parseInt(term.group(3)) - 1)
                                .cells()
                                .get(term.group(2).charAt(0) - 'A')
                                .number())
                .sum();
    }
}
