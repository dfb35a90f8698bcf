package imes.ui.help;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Shows a page in the user's web browser. JavaFX's own way never says whether it worked.
 *
 * @param command is given the page as its last argument
 */
record Browser(List<String> command) {
    /** Some commands last as long as the browser does. One that has not failed by then has started it. */
    private static final int SECONDS_TO_FAIL = 3;

    static Browser ofSystem(String system) {
        if (system.startsWith("Windows")) {
            return new Browser(List.of("rundll32", "url.dll,FileProtocolHandler"));
        }
        return new Browser(List.of(system.startsWith("Mac") ? "open" : "xdg-open"));
    }

    /** Returns whether it could. It may wait, so it is not for the window's thread. */
    boolean show(Path page) {
        try {
            Process process = new ProcessBuilder(Stream.concat(
                                    command.stream(),
                                    Stream.of(page.toAbsolutePath().toString()))
                            .toList())
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start();
            return !process.waitFor(SECONDS_TO_FAIL, TimeUnit.SECONDS) || process.exitValue() == 0;
        } catch (IOException noSuchCommand) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
