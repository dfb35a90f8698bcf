package imes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import imes.result.Method;
import imes.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HelpTest {
    private static final String BETWEEN_KEYS = "[^a-z-]+";

    @Test
    void theHelpAndTheManualNameEveryMethodAndKind() throws IOException {
        List<String> keys = Stream.concat(
                        Stream.of(Method.values()).map(Method::key),
                        Stream.of(AnalysisKind.values()).map(Converters::key))
                .toList();
        // The help may break a line at a hyphen.
        String help = Run.imes("analyze", "--help").out().replaceAll("-\\R\\s+", "-");
        String manual = Files.readString(Path.of("docs/reference/commands.md"));

        assertThat(help.split(BETWEEN_KEYS)).as("the help").containsAll(keys);
        assertThat(manual.split(BETWEEN_KEYS)).as("commands.md").containsAll(keys);
    }
}
