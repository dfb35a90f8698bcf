package imes.ui.importing;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.importer.ColumnRole;
import imes.io.importer.ColumnRule;
import imes.io.scenario.ScenarioFiles;
import imes.tables.Draft;
import imes.tables.Field;
import imes.ui.ViewModels;
import imes.ui.WithViewModels;
import imes.ui.document.FileViewModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ImportViewModelTest extends WithViewModels {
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
                .containsExactly("4", "7 days", "80%");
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
