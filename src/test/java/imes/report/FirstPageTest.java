package imes.report;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.Sample;
import imes.optimize.solver.SolverOptions;
import imes.presentation.NumberStyle;
import imes.presentation.Table;
import imes.presentation.TotalRow;
import imes.tables.Draft;
import imes.tables.Inputs;
import imes.testing.Fixtures;
import imes.work.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    void theTablesOfPage1GiveModelledMoneyInRoundFigures() throws IOException {
        assertThat(pages(report(Sample.REGIONAL_AIRLINE.read(), "airline.pdf")).get(0))
                .contains("rounded to 1,000", "Holding cost, cash", "-396,000", "The stated inputs +820,000");
    }

    @Test
    void theRunningCostsAddUpAsPrintedAndTheSentencesQuoteThem() throws IOException {
        String page =
                pages(report(Sample.REGIONAL_AIRLINE.read(), "airline.pdf")).get(0);
        long[] holding = figuresAfter("Holding cost, cash", page);
        long[] shortage = figuresAfter("Shortage cost, assumed", page);
        long[] total = figuresAfter("Total", page);

        assertThat(total).containsExactly(5_198_000, 4_378_000, 820_000);
        assertThat(total).containsExactly(holding[0] + shortage[0], holding[1] + shortage[1], holding[2] + shortage[2]);
        assertThat(holding[2]).isEqualTo(holding[0] - holding[1]);
        assertThat(shortage[2]).isEqualTo(shortage[0] - shortage[1]);
        assertThat(page).contains("rise by 396,000 EUR a year. The cost of shortage falls by 1,216,000.");
    }

    private static long[] figuresAfter(String label, String page) {
        return Stream.of(page.substring(page.indexOf(label) + label.length())
                        .strip()
                        .split(" "))
                .limit(3)
                .mapToLong(figure -> Long.parseLong(figure.replace(",", "")))
                .toArray();
    }

    @Test
    void withNoStockOwnedNoGainIsClaimedOverEmptyShelves() throws IOException {
        assertThat(pages(report(Sample.KIM_TABLE_1.read(), "paper.pdf")).get(0))
                .contains(
                        "no gain is claimed",
                        "Cash costs are 463.00 a year",
                        "Total 472.75",
                        "Shortage cost 25% higher 475.18")
                .doesNotContain("Gain", "Today");
    }
}
