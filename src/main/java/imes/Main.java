package imes;

import imes.cli.Cli;
import imes.cli.Terminal;
import imes.cli.WindowsConsole;
import imes.ui.Launcher;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Starts the command line or the window. It must not extend JavaFX's Application, or the class path would not do. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Charts are drawn through Java 2D, which must never look for a display of its own.
        System.setProperty("java.awt.headless", "true");
        Terminal terminal = new Terminal(
                WindowsConsole.adapt(new FileOutputStream(FileDescriptor.out), "stdout", System.getProperties()),
                WindowsConsole.adapt(new FileOutputStream(FileDescriptor.err), "stderr", System.getProperties()));
        if (Launcher.hasDisplay()
                && (arguments.length == 0 || (Launcher.isDesktopLaunch() && Cli.isFileAlone(arguments)))) {
            // The usual start need not wait for the parser to load, and the window itself reports a bad file.
            System.exit(Cli.openWindow(
                    terminal, () -> Launcher.open(Stream.of(arguments).findFirst())));
        }
        System.exit(Cli.run(arguments, terminal, file -> Launcher.open(file.map(Path::toString))));
    }
}
