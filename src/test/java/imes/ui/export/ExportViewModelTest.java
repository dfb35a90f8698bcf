package imes.ui.export;

import static org.assertj.core.api.Assertions.assertThat;

import imes.presentation.Table;
import imes.result.Method;
import imes.tables.Field;
import imes.testing.Fixtures;
import imes.testing.Run;
import imes.ui.WithViewModels;
import imes.ui.plan.PlanViewModel;
import imes.ui.support.FileType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportViewModelTest extends WithViewModels {
    @Test
    void anExportedApproximationSaysThatItIsOne() {
        app.workspace.method().set(Method.METRIC);
        app.prompts.willAnswer(home.resolve("plan.csv"));

        app.main
                .exports()
                .table(app.shown(new PlanViewModel(app.workspace).analysis())
                        .tables()
                        .get(0));
        app.settle();

        assertThat(home.resolve("plan.csv")).content().contains(",basis", ",approximate (METRIC)");
    }

    @Test
    void aReportWithBadCellsIsRefusedAndAFailedExportSaysWhy() {
        app.prompts.willAnswer(home.resolve("gone/report.pdf"));
        app.main.exports().report(FileType.PDF);
        app.settle();
        app.type(0, Field.OPERATING, "x");
        app.main.exports().report(FileType.PDF);

        assertThat(app.prompts.heard())
                .satisfiesExactly(
                        asked -> assertThat(asked).isEqualTo("Export"),
                        failed -> assertThat(failed).contains("The export failed", "folder does not exist"),
                        refused -> assertThat(refused).contains("would be incomplete", "units running"));
    }

    @Test
    void theExportedInputsOpenAsTheSameScenario() {
        app.open(Fixtures.mixedFleet());
        app.prompts.willAnswer(home.resolve("inputs.xlsx"));

        app.main.exports().inputs();
        app.settle();

        assertThat(Run.json("solve", home.resolve("inputs.xlsx"))
                        .get("totalCost")
                        .asDouble())
                .isEqualTo(Fixtures.solve(Fixtures.mixedFleet()).totalCost());
    }

    @Test
    void theExportedPlanHasEachBasesSpares() {
        app.prompts.willAnswer(home.resolve("plan.csv"));

        app.main.exports().plan();
        app.settle();

        assertThat(home.resolve("plan.csv")).content().contains("Engine,Base 1,optimal,8,", "Engine,Base 2,optimal,7,");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"de-DE | v1.2, left;-1234,5", "en-GB | \"v1.2, left\",-1234.5", "de-CH | \"v1.2, left\",-1234.5"})
    void aTablesCsvSuitsTheUsersSpreadsheet(String language, String row) throws IOException {
        Locale.setDefault(Locale.forLanguageTag(language));
        Path file = home.resolve("table.csv");
        app.prompts.willAnswer(file);

        app.main
                .exports()
                .table(Table.of("Costs", List.of(-1234.5))
                        .text("name", "Name", any -> "v1.2, left")
                        .money("cost", "Cost", "", cost -> cost)
                        .build());
        app.settle();

        assertThat(Files.readAllLines(file).get(1)).contains(row);
    }
}
