package imes.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.io.scenario.Sample;
import imes.io.sheet.SheetCell;
import imes.io.sheet.SheetRow;
import imes.optimize.solver.SolverOptions;
import imes.result.Caution;
import imes.tables.Draft;
import imes.tables.Inputs;
import imes.testing.Fixtures;
import imes.testing.Sheets;
import imes.wording.Warnings;
import imes.work.Progress;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SummarySheetTest {
    private static final Pattern RANGE = Pattern.compile("(?:'([^']+)'!)?([A-Z])(\\d+):[A-Z](\\d+)");

    private Path file;

    @BeforeEach
    void write(@TempDir Path folder) {
        Draft draft = Sample.LENDING.read();
        file = folder.resolve("lending.xlsx");
        Report.of(Inputs.of(draft), Fixtures.solve(draft), SolverOptions.EXACT, false, Progress.NONE)
                .write(file, false);
    }

    @Test
    void everyTotalOfTheSummaryIsAFormulaThatGivesItsValue() throws IOException {
        List<SheetRow> summary = Sheets.rows(file, "Summary");
        Map<String, String> formulas = formulas(1);

        assertThat(formulas.keySet())
                .extracting(cell -> summary.get(Integer.parseInt(cell.substring(1)) - 1)
                        .cells()
                        .get(0)
                        .raw()
                        .replaceAll(" \\(.*", ""))
                .contains(
                        "Spend",
                        "To buy",
                        "Released spares, at the price of new ones",
                        "Holding cost, today",
                        "Holding cost, plan",
                        "Loan cost, plan",
                        "Shortage cost, today",
                        "Shortage cost, plan",
                        "Total cost, plan",
                        "Gain");
        formulas.forEach((cell, formula) ->
                assertThat(value(summary, formula)).as(formula).isCloseTo(value(summary, cell), within(1e-6)));
    }

    @Test
    void theTotalsUnderATableAreItsSums() throws IOException {
        List<SheetRow> bases = Sheets.rows(file, "Totals by base");
        List<SheetRow> totals = List.of(bases.get(bases.size() - 1));

        assertThat(formulas(5))
                .isNotEmpty()
                .allSatisfy((cell, formula) ->
                        assertThat(value(bases, formula)).isCloseTo(value(totals, cell.charAt(0) + "1"), within(1e-6)));
    }

    private Map<String, String> formulas(int sheet) throws IOException {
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

    /** Works out the few forms of formula that the report writes. */
    private double value(List<SheetRow> own, String formula) {
        List<List<SheetCell>> ranges =
                RANGE.matcher(formula).results().map(range -> cells(own, range)).toList();
        if (formula.startsWith("SUM(")) {
            return ranges.get(0).stream()
                    .mapToDouble(SheetCell::number)
                    .filter(number -> !Double.isNaN(number))
                    .sum();
        }
        if (formula.startsWith("SUMPRODUCT(")) {
            return IntStream.range(0, ranges.get(0).size())
                    .filter(row ->
                            formula.contains("=\"" + ranges.get(0).get(row).raw() + "\""))
                    .mapToDouble(row -> ranges.get(1).get(row).number()
                            * ranges.get(2).get(row).number())
                    .sum();
        }
        double value = 0;
        for (Matcher term = Pattern.compile("([-/]?)([A-Z])(\\d+)").matcher(formula); term.find(); ) {
            double number = own.get(Integer.parseInt(term.group(3)) - 1)
                    .cells()
                    .get(term.group(2).charAt(0) - 'A')
                    .number();
            value = switch (term.group(1)) {
                case "-" -> value - number;
                case "/" -> value / number;
                default -> value + number;
            };
        }
        return value;
    }

    private List<SheetCell> cells(List<SheetRow> own, MatchResult range) {
        List<SheetRow> rows = range.group(1) == null ? own : sheet(range.group(1));
        return rows.subList(Integer.parseInt(range.group(3)) - 1, Integer.parseInt(range.group(4))).stream()
                .map(row -> row.cell(range.group(2).charAt(0) - 'A'))
                .toList();
    }

    private List<SheetRow> sheet(String name) {
        try {
            return Sheets.rows(file, name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void theWarningsSheetSaysOnceThatLendingIsApproximate() throws IOException {
        assertThat(Sheets.rows(file, "Warnings"))
                .extracting(row -> row.cells().get(1).raw())
                .containsOnlyOnce(Warnings.of(Caution.General.LENDING));
    }
}
