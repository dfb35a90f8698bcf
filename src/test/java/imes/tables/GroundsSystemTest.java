package imes.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.io.scenario.ScenarioFiles;
import imes.result.FleetAvailability;
import imes.testing.Fixtures;
import imes.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GroundsSystemTest {
    /** A pump in the class No-go, and a coffee maker in the class Cabin. */
    private static final Path FILE = Fixtures.path("advice/avail-coffee.imes");

    private static final Draft UNSTATED = Fixtures.draft(FILE);
    private static final Draft CABIN = stating(UNSTATED, Place.ofClass("Cabin"), false);

    @TempDir
    Path folder;

    private static Draft stating(Draft draft, Place place, boolean grounds) {
        return draft.change(place, values -> values.with(Field.GROUNDS_SYSTEM, grounds ? 1 : 0));
    }

    private static List<Boolean> grounds(Draft draft) {
        return draft.toScenario().items().stream()
                .map(item -> item.part().groundsSystem())
                .toList();
    }

    private Path saved(Draft draft, String format) {
        Path file = folder.resolve("saved." + format);
        ScenarioFiles.write(draft, file);
        return file;
    }

    @Test
    void itComesFromThePartItsClassOrTheDefaults() {
        Draft none = stating(UNSTATED, Place.DEFAULTS, false);

        assertThat(grounds(UNSTATED)).containsExactly(true, true);
        assertThat(grounds(CABIN)).containsExactly(true, false);
        assertThat(grounds(stating(none, Place.ofClass("No-go"), true))).containsExactly(true, false);
        assertThat(grounds(stating(stating(CABIN, Place.item("Pump"), false), Place.item("Coffee maker"), true)))
                .containsExactly(false, true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"imes", "xlsx", "csv"})
    void everyFormatKeepsIt(String format) {
        assertThat(grounds(Fixtures.opened(saved(CABIN, format)))).containsExactly(true, false);
    }

    @Test
    void onlyAScenarioThatStatesItIsSavedAsVersion3() {
        assertThat(Fixtures.json(saved(CABIN, "imes")).get("formatVersion").asInt())
                .isEqualTo(3);
        assertThat(Fixtures.json(saved(UNSTATED, "imes")).get("formatVersion").asInt())
                .isEqualTo(2);
    }

    @Test
    void aFileOfVersion2IsToldToChangeItsNumber() throws IOException {
        Path file = saved(CABIN, "imes");
        Files.writeString(file, Files.readString(file).replace("\"formatVersion\": 3", "\"formatVersion\": 2"));

        assertThat(Run.imes("solve", file).errors())
                .contains("groundsSystem (line", "version 2 has no such field. Change formatVersion to 3.");
    }

    @Test
    void aFileOfVersion2MeansTheSameAsVersion3() throws IOException {
        Path file = saved(UNSTATED, "imes");
        Files.writeString(file, Files.readString(file).replace("\"formatVersion\": 2", "\"formatVersion\": 3"));

        assertThat(Fixtures.draft(file)).isEqualTo(UNSTATED);
    }

    @Test
    void theFlagSetsItAsTheFileWould() {
        Path none = saved(stating(UNSTATED, Place.DEFAULTS, false), "imes");

        assertThat(Run.json("analyze", FILE, "--kind", "overview", "--set", "groundsSystem=false"))
                .isEqualTo(Run.json("analyze", none, "--kind", "overview"))
                .isNotEqualTo(Run.json("analyze", FILE, "--kind", "overview"));
    }

    @Test
    void aPartThatGroundsNothingPlaysNoPartInAvailability() {
        assertThat(FleetAvailability.of(Fixtures.evaluate(CABIN.toScenario()))).isCloseTo(0.9998, within(0.00005));
    }
}
