package imes.ui.curves;

import static org.assertj.core.api.Assertions.assertThat;

import imes.ui.WithViewModels;
import org.junit.jupiter.api.Test;

class CurvesViewModelTest extends WithViewModels {
    @Test
    void aLevelCanBeTried() {
        CurvesViewModel model = new CurvesViewModel(app.workspace, CurvesViewModel.View.TRY);

        model.stepLevel(-1);

        assertThat(app.shown(model.analysis()).note()).contains("Spares: 15 → 14", "Missed targets: 0 → 1");
    }

    @Test
    void aTriedLevelCanBeAdopted() {
        CurvesViewModel model = new CurvesViewModel(app.workspace, CurvesViewModel.View.TRY);
        model.stepLevel(-2);

        model.adopt();

        assertThat(app.plan()).containsExactly(6, 7);
    }
}
