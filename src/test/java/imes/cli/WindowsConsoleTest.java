package imes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowsConsoleTest {
    private static final String TEXT = "Florø 김해 – 2 × 3 → 4";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        sun.stdout.encoding | cp850  | Cp1252 | Florø ?? - 2 × 3 -> 4
        stdout.encoding     | cp437  | Cp1252 | Flor? ?? - 2 x 3 -> 4
        stdout.encoding     | cp1252 | Cp1252 | Florø ?? – 2 × 3 -> 4
        stdout.encoding     | ms949  | MS949  | Florø 김해 - 2 × 3 → 4
        stdout.encoding     | UTF-8  | Cp1252 | Florø 김해 – 2 × 3 → 4
        """)
    void aConsoleGetsItsOwnCodePage(String property, String page, String ansi, String shown) throws IOException {
        assertThat(written("Windows 11", property, page, ansi).toString(page)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({
        "Windows 11, stdout.encoding, Cp1252, Cp1252",
        "Windows 11, stdout.encoding, MS949, MS949",
        "Windows 11, sun.stderr.encoding, cp437, Cp1252",
        "Windows 11, sun.stdout.encoding, cp99999, Cp1252",
        "Linux, stdout.encoding, ANSI_X3.4-1968, UTF-8"
    })
    void everyOtherStreamGetsUtf8(String system, String property, String page, String ansi) throws IOException {
        assertThat(written(system, property, page, ansi).toString(StandardCharsets.UTF_8))
                .isEqualTo(TEXT);
    }

    private static ByteArrayOutputStream written(String system, String property, String page, String ansi)
            throws IOException {
        Properties properties = new Properties();
        properties.putAll(Map.of("os.name", system, property, page, "native.encoding", ansi));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        OutputStream stream = WindowsConsole.adapt(bytes, "stdout", properties);
        // A buffer may end in the middle of a letter.
        for (byte part : TEXT.getBytes(StandardCharsets.UTF_8)) {
            stream.write(part);
            stream.flush();
        }
        return bytes;
    }
}
