package imes.ui;

import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a {@link Desk} with a home folder of its own. */
public abstract class AtDesk {
    @TempDir
    protected Path home;

    protected Desk desk;

    @BeforeEach
    void sitDown() {
        desk = new Desk(home);
    }

    @AfterEach
    void getUp() {
        desk.recovery.close();
        Locale.setDefault(Locale.US);
    }
}
