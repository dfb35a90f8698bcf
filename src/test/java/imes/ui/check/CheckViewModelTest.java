package imes.ui.check;

import static org.assertj.core.api.Assertions.assertThat;

import imes.ui.WithViewModels;
import org.junit.jupiter.api.Test;

class CheckViewModelTest extends WithViewModels {
    @Test
    void theMethodsStandSideBySide() {
        CheckViewModel model = new CheckViewModel(app.workspace, CheckViewModel.View.METHODS);
        assertThat(app.shown(model.analysis()).tables().get(0).rows()).isEqualTo(5);
    }

    @Test
    void eachSimulationHasTheNextSeed() {
        CheckViewModel model = new CheckViewModel(app.workspace, CheckViewModel.View.SIMULATION);
        assertThat(app.shown(model.analysis()).note()).contains("of 2 computed fill rates", "Seed 1");

        model.simulate();

        assertThat(app.shown(model.analysis()).note()).contains("Seed 2");
    }
}
