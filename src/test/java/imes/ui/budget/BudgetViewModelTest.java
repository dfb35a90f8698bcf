package imes.ui.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.io.scenario.Sample;
import imes.ui.WithViewModels;
import org.junit.jupiter.api.Test;

class BudgetViewModelTest extends WithViewModels {
    @Test
    void aBudgetOrAnAvailabilityPicksAPlan() {
        app.open(Sample.BUDGET);
        BudgetViewModel model = new BudgetViewModel(app.workspace);
        app.shown(model.analysis());
        assertThat(model.budget().get()).isEqualTo(2_274_600, within(900.0));

        model.availability().set(0.9);
        app.shown(model.analysis());
        double needed = model.budget().get();
        model.dragTo(needed / 2);
        app.shown(model.analysis());

        assertThat(needed).isLessThan(2_000_000);
        assertThat(model.availability().get()).isLessThan(0.9);
    }
}
