package imes.ui.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;

import imes.tables.Field;
import imes.testing.Fixtures;
import imes.ui.WithViewModels;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SensitivityViewModelTest extends WithViewModels {
    @ParameterizedTest
    @ValueSource(strings = {"formats/version-1.imes", "formats/version-2.imes", "reference/fleet/mixed-fleet.imes"})
    void everyFieldThatIsOfferedCanBeSweptOverItsSuggestedRange(String name) {
        app.open(Fixtures.draft(Fixtures.path(name)));
        SensitivityViewModel model = new SensitivityViewModel(app.workspace);
        assertThat(app.shown(model.analysis()).note()).contains("matters most");
        model.sweeping().set(true);

        assertThat(model.fields().getValue()).hasSizeGreaterThan(15);
        for (Field field : model.fields().getValue()) {
            model.field().set(field);
            assertThat(app.shown(model.analysis()).tables().get(0).rows())
                    .as(field.id())
                    .isBetween(6, 11);
        }
    }
}
