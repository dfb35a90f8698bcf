package imes.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.importer.ColumnRole;
import imes.io.importer.ColumnRule;
import imes.io.scenario.Sample;
import imes.io.scenario.ScenarioFiles;
import imes.tables.Draft;
import imes.tables.Field;
import imes.testing.Processes;
import imes.ui.ViewModels;
import imes.ui.WithViewModels;
import imes.ui.importing.ImportViewModel;
import imes.ui.support.Prompts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FilesTest extends WithViewModels {
    private Path file;
    private FileViewModel files;

    @BeforeEach
    void saveOnce() {
        files = app.main.files();
        file = home.resolve("plan.imes");
        app.prompts.willAnswer(file);
        files.save();
        app.settle();
        app.prompts.heard().clear();
    }

    private Draft onDisk() {
        return ScenarioFiles.readDraft(file, Optional.empty());
    }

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
    void aSecondWindowLeavesALiveOnesRecoveryAlone() {
        app.type(0, Field.OPERATING, "11");
        app.recovery.flush();
        ViewModels second = new ViewModels(home);

        second.main.files().start(Optional.empty());
        second.main.files().close(() -> {});

        assertThat(second.prompts.heard()).isEmpty();
        assertThat(home.resolve("recovery")).isDirectoryContaining("glob:**.imes");
        app.prompts.willAnswer(Prompts.Answer.DONT_SAVE);
        files.close(() -> {});
        assertThat(home.resolve("recovery")).isEmptyDirectory();
    }

    @Test
    void workIsRecoveredAfterItsProcessIsKilled() throws Exception {
        Process doomed = Processes.java(List.of(), Doomed.class, home.toString(), file.toString())
                .start();
        assertThat(doomed.inputReader().readLine()).isEqualTo("ready");
        files.start(Optional.empty());
        assertThat(app.prompts.heard()).isEmpty();
        doomed.destroyForcibly().waitFor();

        app.prompts.willAnswer(Prompts.Answer.RECOVER);
        files.start(Optional.empty());
        app.settle();

        assertThat(app.cell(0, Field.OPERATING).text()).isEqualTo("half typed");
        assertThat(files.title().get()).startsWith("*plan.imes");
        files.save();
        app.settle();
        assertThat(onDisk()).isEqualTo(app.workspace.draft());
    }

    @Test
    void aPartsListGoesThroughThePreview() throws IOException {
        files.open(Files.writeString(home.resolve("list.csv"), "Part;Site;Stock;Lead\nEngine;Base 2;4;7\n"));
        app.settle();
        ImportViewModel preview = files.importing().getValue().orElseThrow();
        assertThat(preview.ready().get()).isFalse();

        preview.updates().set(true);
        preview.setRule(
                preview.preview()
                        .getValue()
                        .orElseThrow()
                        .read()
                        .columns()
                        .get(3)
                        .column(),
                ColumnRule.parse("timeFromDepot:day"));
        app.prompts.willAnswer("80%");
        preview.addValue(ColumnRole.of(Field.MIN_FILL_RATE));
        app.settle();
        preview.accept();

        assertThat(Stream.of(Field.SPARES, Field.TIME_FROM_DEPOT, Field.MIN_FILL_RATE)
                        .map(field -> app.cell(1, field).text()))
                .containsExactly("4", "0.01918", "80%");
        app.workspace.undo();
        assertThat(app.workspace.draft()).isEqualTo(onDisk());
    }

    /** A window that edits a file, lets its autosave run, and waits to be killed. */
    static final class Doomed {
        private Doomed() {}

        public static void main(String[] arguments) throws Exception {
            ViewModels app = new ViewModels(Path.of(arguments[0]));
            app.main.files().open(Path.of(arguments[1]));
            app.settle();
            app.type(0, Field.OPERATING, "half typed");
            app.recovery.flush();
            System.out.println("ready");
            System.in.read();
        }
    }
}
