package imes.ui.rates;

import static org.assertj.core.api.Assertions.assertThat;

import imes.chart.Exhibit;
import imes.io.scenario.Sample;
import imes.tables.Level;
import imes.testing.Fixtures;
import imes.ui.WithViewModels;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

class RatesViewModelTest extends WithViewModels {
    @Test
    void aDroppedLogUpdatesTheOpenScenario() throws IOException {
        app.open(Fixtures.mixedFleet());

        app.main
                .files()
                .open(Files.writeString(
                        home.resolve("log.csv"), "Removal date,P/N\n2025-01-05,P-1\n2025-06-05,P-1\n2025-11-05,P-2\n"));
        app.settle();
        app.main.files().importing().getValue().orElseThrow().accept();

        assertThat(Fixtures.shown(
                        app.shown(new RatesViewModel(app.workspace, RatesViewModel.View.HISTORY).analysis())
                                .tables()
                                .get(0),
                        "removals"))
                .containsExactlyInAnyOrder("2", "1", "0", "0", "0", "0");
    }

    @Test
    void fittingThePriorIsOneStepThatKeepsTheStatedMtburs() {
        app.open(Sample.NEW_FLEET);

        new RatesViewModel(app.workspace, RatesViewModel.View.HISTORY).fitPrior();
        app.settle();

        assertThat(app.cell(Level.DEFAULTS, "", "rateFactor").text()).isEqualTo("1.29");
        assertThat(app.workspace.draft().items())
                .isEqualTo(Sample.NEW_FLEET.read().items());
        app.workspace.undo();
        assertThat(app.workspace.draft()).isEqualTo(Sample.NEW_FLEET.read());
    }

    @Test
    void aPlanForCertainRatesIsShownToMissItsTargets() {
        app.open(Sample.NEW_FLEET);
        RatesViewModel model = new RatesViewModel(app.workspace, RatesViewModel.View.UNCERTAINTY);

        assertThat(app.shown(model.analysis()).note()).contains("would miss 3 targets", "worth most for 73-2210");
    }

    @Test
    void pickingARowDrawsThatPartAndKeepsTheList() {
        app.open(Sample.REMOVAL_HISTORY);
        RatesViewModel model = new RatesViewModel(app.workspace, RatesViewModel.View.REMOVALS);
        List<String> parts = Fixtures.shown(app.shown(model.analysis()).tables().get(0), "item");

        model.charted().set(parts.get(3));

        Exhibit shown = app.shown(model.analysis());
        assertThat(shown.note()).startsWith(parts.get(3));
        assertThat(Fixtures.shown(shown.tables().get(0), "item")).isEqualTo(parts);
    }
}
