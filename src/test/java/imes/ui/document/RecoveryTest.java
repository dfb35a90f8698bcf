package imes.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import imes.tables.Field;
import imes.testing.Processes;
import imes.ui.ViewModels;
import imes.ui.WithSavedFile;
import imes.ui.support.Prompts;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecoveryTest extends WithSavedFile {
    @Test
    void aSecondWindowLeavesALiveOnesRecoveryAlone() {
        app.type(0, Field.OPERATING, "11");
        app.recovery.flush();
        ViewModels second = new ViewModels(home);

        second.main.files().start(List.of());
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
        files.start(List.of());
        assertThat(app.prompts.heard()).isEmpty();
        doomed.destroyForcibly().waitFor();

        app.prompts.willAnswer(Prompts.Answer.RECOVER);
        files.start(List.of());
        app.settle();

        assertThat(app.cell(0, Field.OPERATING).text()).isEqualTo("half typed");
        assertThat(files.title().get()).startsWith("*plan.imes");
        files.save();
        app.settle();
        assertThat(onDisk()).isEqualTo(app.workspace.draft());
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
