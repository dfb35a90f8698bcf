package imes.ui.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;

import imes.tables.Field;
import imes.tables.Flattening;
import imes.testing.Fixtures;
import imes.ui.WithViewModels;
import org.junit.jupiter.api.Test;

class SensitivityViewModelTest extends WithViewModels {
    @Test
    void everyFieldCanBeSweptOverItsSuggestedRange() {
        app.workspace.load(Flattening.of(Fixtures.scenario("formats/version-1.imes")), false);
        SensitivityViewModel model = new SensitivityViewModel(app.workspace);
        assertThat(app.shown(model.analysis()).note()).contains("matters most");
        model.sweeping().set(true);

        for (Field field : Field.ALL) {
            model.field().set(field);
            assertThat(app.shown(model.analysis()).tables().get(0).rows())
                    .as(field.id())
                    .isBetween(field == Field.DEPOT_HOLDS_STOCK ? 2 : 6, 11);
        }
    }
}
