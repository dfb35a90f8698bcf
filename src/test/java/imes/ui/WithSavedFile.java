package imes.ui;

import imes.tables.Draft;
import imes.testing.Fixtures;
import imes.ui.document.FileViewModel;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;

/** Starts each test with the first sample saved to a file. */
public abstract class WithSavedFile extends WithViewModels {
    protected Path file;
    protected FileViewModel files;

    @BeforeEach
    void saveOnce() {
        files = app.main.files();
        file = home.resolve("plan.imes");
        app.prompts.willAnswer(file);
        files.save();
        app.settle();
        app.prompts.heard().clear();
    }

    protected Draft onDisk() {
        return Fixtures.draft(file);
    }
}
