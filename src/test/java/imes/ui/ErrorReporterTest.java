package imes.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ErrorReporterTest {
    @Test
    void logsEveryErrorAndShowsOneDialogAtATime(@TempDir Path home) {
        ScriptedPrompts prompts = new ScriptedPrompts();
        List<Runnable> window = new ArrayList<>();
        Path log = home.resolve("new/errors.log");
        ErrorReporter reporter = new ErrorReporter(log, prompts, window::add);

        reporter.uncaughtException(Thread.currentThread(), new IllegalStateException("first"));
        reporter.uncaughtException(Thread.currentThread(), new IllegalStateException("second"));
        window.forEach(Runnable::run);

        assertThat(log).content().contains("first", "second", "ErrorReporterTest");
        assertThat(prompts.heard()).singleElement().asString().contains("Your work is still open", log.toString());
    }
}
