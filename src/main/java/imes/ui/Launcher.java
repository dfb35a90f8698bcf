package imes.ui;

import imes.text.InputException;
import imes.ui.support.Settings;
import imes.work.Threads;
import java.nio.file.Path;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;

/** Opens the window, or says why it cannot. */
public final class Launcher {
    private static final Logger FX_LOG = Logger.getLogger("javafx");

    private Launcher() {}

    public static boolean hasDisplay() {
        String system = System.getProperty("os.name", "");
        return system.startsWith("Windows")
                || system.startsWith("Mac")
                || !System.getenv().getOrDefault("DISPLAY", "").isBlank();
    }

    /** Returns when the window closes. */
    public static void open(Optional<Path> file) {
        // Its error belongs on the terminal, before there is a window to fail.
        Settings.home();
        if (!hasDisplay()) {
            throw noDisplay("");
        }
        // JavaFX warns that it runs from the class path, which it does well.
        FX_LOG.setLevel(Level.SEVERE);
        // When it repaints only what changed, JavaFX 21 can miss a table or a chart and leave old figures on screen.
        // JDK-8322619 describes such a fault.
        System.getProperties().putIfAbsent("prism.dirtyopts", "false");
        Threads.daemons("imes-warm-up").newThread(WarmUp::run).start();
        try {
            Application.launch(
                    PlannerApp.class, file.stream().map(Path::toString).toArray(String[]::new));
        } catch (UnsupportedOperationException | UnsatisfiedLinkError e) {
            throw noDisplay(" (" + e.getMessage() + ")");
        }
    }

    private static InputException noDisplay(String cause) {
        return new InputException(
                "",
                "there is no display to open the window on" + cause + ".\n"
                        + "The commands need none. Try: imes solve FILE. For all of them: imes --help");
    }
}
