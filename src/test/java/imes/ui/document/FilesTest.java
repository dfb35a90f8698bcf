package imes.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.Sample;
import imes.io.ScenarioFiles;
import imes.io.importer.ColumnRule;
import imes.io.importer.Meaning;
import imes.model.Draft;
import imes.model.Field;
import imes.testing.Processes;
import imes.ui.AtDesk;
import imes.ui.Desk;
import imes.ui.importing.ImportViewModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FilesTest extends AtDesk {
    private Path file;
    private FileViewModel files;

    @BeforeEach
    void saveOnce() {
        files = desk.main.files();
        file = home.resolve("plan.imes");
        desk.prompts.willAnswer(file);
        files.save();
        desk.settle();
        desk.prompts.heard().clear();
    }

    private Draft onDisk() {
        return ScenarioFiles.readDraft(file, Optional.empty());
    }

    @Test
    void changedMeansDifferentFromWhatWasSaved() {
        desk.type(0, Field.OPERATING, "11");
        files.save();
        desk.settle();

        desk.workspace.undo();
        desk.type(0, Field.OPERATING, "12");
        assertThat(files.title().get()).startsWith("*plan.imes");

        desk.type(0, Field.OPERATING, "11");
        assertThat(files.title().get()).startsWith("plan.imes");
        assertThat(desk.workspace.settings().recentFiles()).containsExactly(file);
    }

    @Test
    void unsavedWorkIsNotDroppedWithoutAQuestion() {
        desk.type(0, Field.OPERATING, "eleven");
        Draft edited = desk.workspace.draft();

        files.create();
        assertThat(desk.workspace.draft()).isEqualTo(edited);

        desk.prompts.willAnswer("Save");
        files.open(Sample.KIM_TABLE_3);
        desk.settle();
        assertThat(onDisk()).isEqualTo(edited);
        assertThat(desk.workspace.draft().items()).hasSize(3);

        files.open(file);
        desk.settle();
        assertThat(desk.cell(0, Field.OPERATING).text()).isEqualTo("eleven");
    }

    @Test
    void aFileThatChangedOnDiskIsNotSilentlyOverwritten() {
        ScenarioFiles.write(Sample.BUDGET.read(), file);
        desk.type(0, Field.OPERATING, "11");

        files.save();
        desk.settle();
        assertThat(desk.prompts.heard()).singleElement().asString().contains("changed on disk");
        assertThat(onDisk()).isEqualTo(Sample.BUDGET.read());

        desk.prompts.willAnswer("Overwrite");
        files.save();
        desk.settle();
        assertThat(onDisk()).isEqualTo(desk.workspace.draft());
    }

    @Test
    void aFailedSaveSaysSoAndKeepsTheWindowOpen() {
        desk.workspace.load(Sample.BUDGET.read(), true);
        desk.prompts.willAnswer(home.resolve("gone/plan.imes"));

        files.saveAs();
        desk.settle();

        assertThat(desk.prompts.heard()).last().asString().contains("was not saved", "folder does not exist");
        assertThat(desk.workspace.document().changed().get()).isTrue();
    }

    @Test
    void aSecondWindowLeavesALiveOnesRecoveryAlone() {
        desk.type(0, Field.OPERATING, "11");
        desk.recovery.flush();
        Desk second = new Desk(home);

        second.main.files().start(Optional.empty());
        second.main.files().close(() -> {});

        assertThat(second.prompts.heard()).isEmpty();
        assertThat(home.resolve("recovery")).isDirectoryContaining("glob:**.imes");
        desk.prompts.willAnswer("Don't save");
        files.close(() -> {});
        assertThat(home.resolve("recovery")).isEmptyDirectory();
    }

    @Test
    void workIsRecoveredAfterItsProcessIsKilled() throws Exception {
        Process doomed = Processes.java(List.of(), Doomed.class, home.toString(), file.toString())
                .start();
        assertThat(doomed.inputReader().readLine()).isEqualTo("ready");
        files.start(Optional.empty());
        assertThat(desk.prompts.heard()).isEmpty();
        doomed.destroyForcibly().waitFor();

        desk.prompts.willAnswer("Recover");
        files.start(Optional.empty());
        desk.settle();

        assertThat(desk.cell(0, Field.OPERATING).text()).isEqualTo("half typed");
        assertThat(files.title().get()).startsWith("*plan.imes");
        files.save();
        desk.settle();
        assertThat(onDisk()).isEqualTo(desk.workspace.draft());
    }

    @Test
    void aPartsListGoesThroughThePreview() throws IOException {
        files.open(Files.writeString(home.resolve("list.csv"), "Part;Site;Stock;Lead\nEngine;Base 2;4;7\n"));
        desk.settle();
        ImportViewModel preview = files.importing().getValue().orElseThrow();
        assertThat(preview.ready().get()).isFalse();

        preview.updates().set(true);
        preview.setRule(
                preview.preview().getValue().orElseThrow().read().columns().get(3),
                ColumnRule.parse("timeFromDepot:day"));
        desk.prompts.willAnswer("80%");
        preview.addValue(Meaning.of(Field.MIN_FILL_RATE));
        desk.settle();
        preview.accept();

        assertThat(Stream.of(Field.SPARES, Field.TIME_FROM_DEPOT, Field.MIN_FILL_RATE)
                        .map(field -> desk.cell(1, field).text()))
                .containsExactly("4", "0.01918", "80%");
        desk.workspace.undo();
        assertThat(desk.workspace.draft()).isEqualTo(onDisk());
    }

    /** A window that edits a file, lets its autosave run, and waits to be killed. */
    static final class Doomed {
        private Doomed() {}

        public static void main(String[] arguments) throws Exception {
            Desk desk = new Desk(Path.of(arguments[0]));
            desk.main.files().open(Path.of(arguments[1]));
            desk.settle();
            desk.type(0, Field.OPERATING, "half typed");
            desk.recovery.flush();
            System.out.println("ready");
            System.in.read();
        }
    }
}
