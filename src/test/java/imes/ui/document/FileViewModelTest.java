package imes.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.Sample;
import imes.io.scenario.ScenarioFiles;
import imes.result.Status;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Level;
import imes.ui.WithSavedFile;
import imes.ui.support.Prompts;
import imes.ui.support.Settings;
import imes.ui.workspace.Workspace;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FileViewModelTest extends WithSavedFile {
    @Test
    void changedMeansDifferentFromWhatWasSaved() {
        app.type(0, Field.OPERATING, "11");
        files.save();
        app.settle();

        app.workspace.undo();
        app.type(0, Field.OPERATING, "12");
        assertThat(files.title().get()).startsWith("*plan.imes");

        app.type(0, Field.OPERATING, "11");
        assertThat(files.title().get()).startsWith("plan.imes");
        assertThat(app.workspace.settings().recentFiles()).containsExactly(file);
    }

    @Test
    void unsavedWorkIsNotDroppedWithoutAQuestion() {
        app.type(0, Field.OPERATING, "eleven");
        Draft edited = app.workspace.draft();

        files.create();
        assertThat(app.workspace.draft()).isEqualTo(edited);

        app.prompts.willAnswer(Prompts.Answer.SAVE);
        files.open(Sample.KIM_TABLE_3);
        app.settle();
        assertThat(onDisk()).isEqualTo(edited);
        assertThat(app.workspace.draft().items()).hasSize(3);

        files.open(file);
        app.settle();
        assertThat(app.cell(0, Field.OPERATING).text()).isEqualTo("eleven");
    }

    @Test
    void aFileThatChangedOnDiskIsNotSilentlyOverwritten() {
        ScenarioFiles.write(Sample.BUDGET.read(), file);
        app.type(0, Field.OPERATING, "11");

        files.save();
        app.settle();
        assertThat(app.prompts.heard()).singleElement().asString().contains("changed on disk");
        assertThat(onDisk()).isEqualTo(Sample.BUDGET.read());

        app.prompts.willAnswer(Prompts.Answer.OVERWRITE);
        files.save();
        app.settle();
        assertThat(onDisk()).isEqualTo(app.workspace.draft());
    }

    @Test
    void aFailedSaveSaysSoAndKeepsTheWindowOpen() {
        app.workspace.load(Sample.BUDGET.read(), true);
        app.prompts.willAnswer(home.resolve("gone/plan.imes"));

        files.saveAs();
        app.settle();

        assertThat(app.prompts.heard()).last().asString().contains("was not saved", "folder does not exist");
        assertThat(app.workspace.document().changed().get()).isTrue();
    }

    @Test
    void theWaysToBeginAreOfferedUntilAScenarioIsOpenedOrTheyAreHidden() {
        assertThat(files.welcomes().get()).isTrue();
        files.open(Sample.KIM_TABLE_3);
        assertThat(files.welcomes().get()).isFalse();

        files.dismissWelcome();

        assertThat(new FileViewModel(
                                new Workspace(
                                        app.workspace.document(),
                                        app.workspace.background(),
                                        app.prompts,
                                        new Settings(home)),
                                app.recovery)
                        .welcomes()
                        .get())
                .isFalse();
    }

    @Test
    void aNewItemHasNoResultUntilItsValuesAreTyped() {
        files.createOneItem();
        app.settle();
        assertThat(app.workspace.focus().getValue()).isEmpty();
        assertThat(app.cell(0, Field.FAILURE_RATE).text()).isEqualTo("missing");

        Map.of(
                        Field.OPERATING,
                        "10",
                        Field.FAILURE_RATE,
                        "1",
                        Field.BASE_REPAIR_SHARE,
                        "0",
                        Field.HOLDING_COST,
                        "1",
                        Field.SHORTAGE_COST,
                        "100")
                .forEach((field, text) -> app.type(0, field, text));
        app.type(Level.ITEM, "Part 1", "depotRepairRate", "10");

        assertThat(app.result().items().get(0).status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void aRecentFileIsLookedForOnlyWhenItIsOpened() {
        Path gone = file.resolveSibling("gone.imes");
        app.workspace.settings().addRecent(gone);
        assertThat(app.workspace.settings().recentFiles()).contains(gone);

        files.open(gone);
        app.settle();

        assertThat(app.workspace.settings().recentFiles()).containsExactly(file);
    }
}
