package imes.ui;

import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a {@link ViewModels} with a home folder of its own. */
public abstract class WithViewModels {
    @TempDir
    protected Path home;

    protected ViewModels app;

    @BeforeEach
    void openViewModels() {
        app = new ViewModels(home);
    }

    @AfterEach
    void closeViewModels() {
        app.recovery.close();
        Locale.setDefault(Locale.US);
    }
}
