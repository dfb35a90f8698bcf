package imes;

import imes.cli.Cli;
import imes.cli.Terminal;
import imes.ui.Launcher;
import java.io.FileDescriptor;
import java.io.FileOutputStream;

/** Starts the command line or the window. It must not extend JavaFX's Application, or the class path would not do. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Charts are drawn through Java 2D, which must never look for a display of its own.
        System.setProperty("java.awt.headless", "true");
        Terminal terminal =
                new Terminal(new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err));
        if (arguments.length == 0 && Launcher.hasDisplay()) {
            // The usual start has nothing to parse, and need not wait for the parser to load.
            System.exit(Cli.openWindow(terminal, Launcher::open));
        }
        System.exit(Cli.run(arguments, terminal, Launcher::open));
    }
}
