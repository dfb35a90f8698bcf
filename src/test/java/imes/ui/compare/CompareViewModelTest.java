package imes.ui.compare;

import static imes.testing.Fixtures.assertExact;
import static org.assertj.core.api.Assertions.assertThat;

import imes.analysis.Comparison;
import imes.io.scenario.ScenarioFiles;
import imes.tables.Field;
import imes.testing.Fixtures;
import imes.ui.WithViewModels;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class CompareViewModelTest extends WithViewModels {
    @Test
    void laterEditsAreComparedWithThePinnedBaseline() {
        CompareViewModel model = new CompareViewModel(app.workspace);
        model.pin();

        app.type(1, Field.HOLDING_COST, "43");

        assertThat(Fixtures.shown(app.shown(model.analysis()).tables().get(1), "unit"))
                .containsExactly("per year");
        Comparison comparison = model.analysis().value().orElseThrow();
        assertExact(comparison.after().totalCost() - comparison.before().totalCost(), 70, "change");
    }

    @Test
    void anotherFileIsComparedWithTheOpenOne() {
        Path other = home.resolve("other.imes");
        ScenarioFiles.write(app.workspace.draft(), other);
        app.type(1, Field.HOLDING_COST, "43");
        CompareViewModel model = new CompareViewModel(app.workspace);
        app.prompts.willAnswer(other);

        model.chooseFile();
        app.shown(model.analysis());

        Comparison comparison = model.analysis().value().orElseThrow();
        assertExact(comparison.after().totalCost() - comparison.before().totalCost(), 70, "change");
    }
}
