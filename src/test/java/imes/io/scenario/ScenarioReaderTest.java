package imes.io.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import imes.testing.Fixtures;
import imes.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioReaderTest {
    private static final Path VERSION_1 = Fixtures.path("formats/version-1.imes");

    @TempDir
    Path folder;

    private Path changed(String old, String now) throws IOException {
        assertThat(Files.readString(VERSION_1)).contains(old);
        return Files.writeString(
                folder.resolve("changed.imes"), Files.readString(VERSION_1).replace(old, now));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "\"failureRate\": 0.1,|\"failureRate\": -2,|part \"004512\", base \"김해\", failureRate: \"-2\" is not allowed. Enter a number of 0 or more.",
                "\"minFillRate\": 0.9|\"minFillRate\": 95|minFillRate: \"95\" is not allowed. Enter a share from 0 to below 1",
                "\"operating\": 4|\"operating\": 4.5|base \"-South\", operating: \"4.5\" is not allowed. Enter a whole number from 0 to 50,000.",
                "\"operating\": 4|\"operating\": \"1,250\"|could mean 1250 or 1.25",
                "\"operating\": 4|\"operatng\": 4|base \"-South\", operatng (line 38): there is no such field here. Did you mean \"operating\"?",
                "\"operating\": 4|\"operating\": 4, \"operating\": 5|the field stands twice",
                "\"operating\": 4|\"operating\": [4]|a single value must stand here",
                "\"repairRate\": 1.125,||part \"004512\", depot, repairRate: the value is missing",
                "\"baseRepairShare\": 0,|\"baseRepairShare\": 0.5,|base \"-South\", repairRate: the value is missing, but this base repairs",
                "\"holdingCost\": 19.5,||the depot owns spares",
                "-South|김해|names an earlier base too",
                "\"formatVersion\": 1|\"novelty\": 1, \"formatVersion\": 4|4 is newer than this release",
                "\"formatVersion\": 1,||formatVersion: it is missing",
                "\"month\"|\"fortnight\"|Enter hour, day, week, month or year",
                "\"perSystem\": 2,|\"perSystem\": 2|line 13, column 7: this is not valid JSON",
                "\"perSystem\": 2|\"perSystem\": [[[[[[[[[[[[[[[[[[[[|nests deeper than 16 levels"
            })
    void namesThePlaceTheCauseAndTheRemedy(String old, String now, String message) throws IOException {
        Path file = changed(old, now == null ? "" : now);

        assertThatThrownBy(() -> Fixtures.scenario(file))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file.toString())
                .hasMessageContaining(message);
    }
}
