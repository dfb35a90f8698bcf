package imes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import imes.testing.Fixtures;
import imes.testing.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EscapeFilterTest {
    @ParameterizedTest
    @ValueSource(strings = {"csv", "table", "json"})
    void noEscapeSequenceReachesATerminal(String format) {
        Run run = Run.imes("solve", Fixtures.path("cases/control-characters.imes"), "--format", format)
                .succeeded();

        assertThat(run.out() + run.errors()).isNotBlank().doesNotContainPattern("[\\p{Cc}&&[^\r\n\t]]");
    }
}
