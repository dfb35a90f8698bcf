package imes.ui;

import imes.text.Product;
import imes.ui.support.Prompts;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;

/** An unexpected error goes to a log and to a dialog, and the work stays open. */
final class ErrorReporter implements Thread.UncaughtExceptionHandler {
    private static final long MOST_LOG_BYTES = 1_000_000;

    private final Path log;
    private final Prompts prompts;
    private final Executor window;
    private final AtomicBoolean showing = new AtomicBoolean();

    ErrorReporter(Path log, Prompts prompts, Executor window) {
        this.log = log;
        this.prompts = prompts;
        this.window = window;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable error) {
        String where = record(error) ? "The details are in " + log + "." : "The log " + log + " could not be written.";
        // An error in drawing repeats with every frame; one dialog is enough.
        if (showing.compareAndSet(false, true)) {
            window.execute(() -> {
                try {
                    prompts.tell(
                            error instanceof OutOfMemoryError
                                    ? "There is not enough memory for that"
                                    : "Something went wrong",
                            "Your work is still open. Save it, and try again.\n"
                                    + (error instanceof OutOfMemoryError
                                            ? "To allow more, set the environment variable JAVA_TOOL_OPTIONS to -Xmx4g.\n"
                                            : "")
                                    + where + "\n\n" + error);
                } finally {
                    showing.set(false);
                }
            });
        }
    }

    private synchronized boolean record(Throwable error) {
        StringWriter text = new StringWriter();
        error.printStackTrace(new PrintWriter(text));
        try {
            Files.createDirectories(log.toAbsolutePath().resolveSibling(""));
            if (Files.exists(log) && Files.size(log) > MOST_LOG_BYTES) {
                Files.move(log, log.resolveSibling(log.getFileName() + ".old"), StandardCopyOption.REPLACE_EXISTING);
            }
            Files.writeString(
                    log,
                    Instant.now() + " " + Product.nameAndVersion() + "\n" + text + "\n",
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
