package imes.ui.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import imes.ui.WithViewModels;
import org.junit.jupiter.api.Test;

class TargetSweepViewModelTest extends WithViewModels {
    @Test
    void aSweepsPointCanBeAdopted() {
        TargetSweepViewModel model = new TargetSweepViewModel(app.workspace);
        model.from().set(0.8);
        assertThat(app.shown(model.analysis()).tables().get(0).rows()).isEqualTo(4);

        model.adopt(2);

        assertThat(app.plan()).containsExactly(7, 6);
    }

    @Test
    void theTitleKeepsItsTwoFiguresApart() {
        TargetSweepViewModel model = new TargetSweepViewModel(app.workspace);

        assertThat(app.shown(model.analysis())
                        .draw(app.workspace.chartStyle())
                        .getTitle()
                        .getText())
                .isEqualTo("Total cost: 390.15 at 60% and 472.75 at 95%");
    }
}
