package imes.ui.compare;

import static imes.testing.Fixtures.assertExact;
import static org.assertj.core.api.Assertions.assertThat;

import imes.analysis.Comparison;
import imes.tables.Field;
import imes.ui.WithViewModels;
import org.junit.jupiter.api.Test;

class CompareViewModelTest extends WithViewModels {
    @Test
    void laterEditsAreComparedWithThePinnedBaseline() {
        CompareViewModel model = new CompareViewModel(app.workspace);
        model.pin();

        app.type(1, Field.HOLDING_COST, "43");

        assertThat(app.shown(model.analysis()).tables().get(1).rows()).isEqualTo(1);
        Comparison comparison = model.analysis().value().orElseThrow();
        assertExact(comparison.after().totalCost() - comparison.before().totalCost(), 70, "change");
    }
}
