package imes.ui;

import imes.text.InputException;
import imes.text.Product;
import imes.ui.support.Settings;
import imes.work.Threads;
import java.io.File;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;

/** Opens the window, or says why it cannot. */
public final class Launcher {
    private static final Logger FX_LOG = Logger.getLogger("javafx");

    private Launcher() {}

    public static boolean hasDisplay() {
        return System.getProperty("os.name", "").startsWith("Windows")
                || isMac()
                || !System.getenv().getOrDefault("DISPLAY", "").isBlank();
    }

    static boolean isMac() {
        return System.getProperty("os.name", "").startsWith("Mac");
    }

    /** Whether the installed app's own icon started this, and so no console is there to show an error. */
    public static boolean isDesktopLaunch() {
        return new File(System.getProperty("jpackage.app-path", "")).getName().startsWith(Product.NAME);
    }

    /** Returns when the window closes. */
    public static void open(Optional<String> file) {
        // Its error belongs on the terminal, before there is a window to fail.
        Settings.home();
        if (!hasDisplay()) {
            throw noDisplay("");
        }
        // JavaFX warns that it runs from the class path, which it does well.
        FX_LOG.setLevel(Level.SEVERE);
        // When it repaints only what changed, JavaFX 21 can miss a table or a chart and leave old figures on screen
        // (JDK-8322619). The installers that carry a later one turn partial repainting back on.
        System.getProperties().putIfAbsent("prism.dirtyopts", "false");
        // Without a graphics card, stretching a cached background over a pane takes longer than filling it.
        System.getProperties().putIfAbsent("prism.disableRegionCaching", "true");
        Threads.daemons("imes-warm-up").newThread(WarmUp::run).start();
        try {
            Application.launch(PlannerApp.class, file.stream().toArray(String[]::new));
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
