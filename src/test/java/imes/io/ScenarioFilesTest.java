package imes.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import imes.io.file.AtomicFile;
import imes.io.importer.Mapping;
import imes.io.scenario.Sample;
import imes.io.scenario.ScenarioFiles;
import imes.model.Base;
import imes.model.CalendarUnit;
import imes.model.Depot;
import imes.model.Item;
import imes.model.Scenario;
import imes.model.ScenarioInfo;
import imes.model.Scrap;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Flattening;
import imes.tables.ItemDraft;
import imes.tables.Place;
import imes.testing.Cases;
import imes.testing.Fixtures;
import imes.testing.Seeds;
import imes.text.InputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioFilesTest {
    private static final Path VERSION_1 = Fixtures.path("formats/version-1.imes");

    @TempDir
    Path folder;

    private static Scenario read(Path file) {
        return ScenarioFiles.read(List.of(file), Mapping.AUTOMATIC, notice -> {})
                .toScenario();
    }

    private Path changed(String old, String now) throws IOException {
        assertThat(Files.readString(VERSION_1)).contains(old);
        return Files.writeString(
                folder.resolve("changed.imes"), Files.readString(VERSION_1).replace(old, now));
    }

    @Test
    void version1OpensWhole() {
        OptionalDouble none = OptionalDouble.empty();
        Item item = new Item(
                "004512",
                "=SUM(A1) <b>Ölpumpe</b>",
                OptionalDouble.of(1250.5),
                2,
                new Depot(
                        OptionalDouble.of(1.125), OptionalInt.of(3), OptionalDouble.of(19.5), 2, OptionalDouble.of(80)),
                List.of(
                        new Base(
                                "김해",
                                12,
                                0.1,
                                0.4,
                                OptionalDouble.of(0.8),
                                OptionalInt.of(2),
                                0.25,
                                0.3,
                                20.25,
                                2000,
                                0.9,
                                3,
                                OptionalDouble.of(40),
                                Scrap.NONE,
                                List.of()),
                        new Base(
                                "-South",
                                4,
                                0.15,
                                0,
                                none,
                                OptionalInt.empty(),
                                0,
                                0,
                                21,
                                1500,
                                0,
                                0,
                                none,
                                Scrap.NONE,
                                List.of())));

        assertThat(read(VERSION_1))
                .isEqualTo(new Scenario(
                        new ScenarioInfo(
                                "Every field, 엔진", "Two lines,\nwith \"quotes\"; and =1+1", "€", CalendarUnit.MONTH),
                        List.of(item)));
    }

    @Seeds
    void roundTripsChangeNoValue(int seed) {
        Random random = new Random(seed);
        List<String> names = new ArrayList<>(List.of(
                "007",
                "7E12",
                "=1+1",
                "'=x",
                "@a",
                "a,b;\"c\"",
                "Total",
                "1.250",
                "엔진 é",
                "_x0041_",
                "TRUE",
                "a\tb",
                "Item"));
        Collections.shuffle(names, random);
        Draft generated = Flattening.of(new Cases(seed).catalogue(2, 3))
                .withInfo(new ScenarioInfo(names.get(5), "a\r\nb\u0001", "", CalendarUnit.values()[seed % 5]));
        List<ItemDraft> items = new ArrayList<>(Flattening.of(read(VERSION_1)).items());
        for (ItemDraft item : generated.items()) {
            items.add(item.withName(names.remove(0))
                    .withDescription(names.get(random.nextInt(9)))
                    .withBases(IntStream.range(0, 3)
                            .mapToObj(i -> item.bases().get(i).withName(names.get(i + 2)))
                            .toList()));
        }
        Scenario scenario = generated.withItems(items).toScenario();

        for (String format : List.of("imes", "csv", "tsv", "xlsx")) {
            Path file = folder.resolve("out." + format);
            ScenarioFiles.write(Flattening.of(scenario), file);
            assertThat(read(file)).as(format).isEqualTo(scenario);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "\"failureRate\": 0.1,|\"failureRate\": -2,|item \"004512\", base \"김해\", failureRate: \"-2\" is not allowed. Enter a number from 0 to 1e9.",
                "\"minFillRate\": 0.9|\"minFillRate\": 95|minFillRate: \"95\" is not allowed. Enter a share from 0 to below 1",
                "\"operating\": 4|\"operating\": 4.5|base \"-South\", operating: \"4.5\" is not allowed. Enter a whole number from 0 to 50000.",
                "\"operating\": 4|\"operating\": \"1,250\"|could mean 1250 or 1.25",
                "\"operating\": 4|\"operatng\": 4|base \"-South\", operatng (line 38): there is no such field here. Did you mean \"operating\"?",
                "\"operating\": 4|\"operating\": 4, \"operating\": 5|the field stands twice",
                "\"operating\": 4|\"operating\": [4]|a single value must stand here",
                "\"repairRate\": 1.125,||item \"004512\", depot, repairRate: the value is missing",
                "\"baseRepairShare\": 0,|\"baseRepairShare\": 0.5,|base \"-South\", repairRate: the value is missing, but this base repairs",
                "\"holdingCost\": 19.5,||the depot owns spares",
                "-South|김해|names an earlier base too",
                "\"formatVersion\": 1|\"novelty\": 1, \"formatVersion\": 3|3 is newer than this release",
                "\"formatVersion\": 1,||formatVersion: it is missing",
                "\"month\"|\"fortnight\"|Enter hour, day, week, month or year",
                "\"perSystem\": 2,|\"perSystem\": 2|line 13, column 7: this is not valid JSON",
                "\"perSystem\": 2|\"perSystem\": [[[[[[[[[[[[[[[[[[[[|nests deeper than 16 levels"
            })
    void namesThePlaceTheCauseAndTheRemedy(String old, String now, String message) throws IOException {
        Path file = changed(old, now == null ? "" : now);

        assertThatThrownBy(() -> read(file))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file.toString())
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "UTF-32LE, true"})
    void readsEveryUnicodeForm(String charset, boolean marked) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.json"),
                (marked ? "\ufeff" : "") + Files.readString(VERSION_1).replace("\n", "\r\n"),
                Charset.forName(charset));

        assertThat(read(file)).isEqualTo(read(VERSION_1));
    }

    @Test
    void badCellsSurviveSaving() {
        Draft draft = Sample.KIM_TABLE_1
                .read()
                .change(
                        Place.row("Engine", "Base 2"),
                        row -> row.typed(Field.OPERATING, "ten", Locale.US)
                                .typed(Field.MIN_FILL_RATE, "95", Locale.US)
                                .without(Field.HOLDING_COST));
        Path file = folder.resolve("unfinished.imes");

        ScenarioFiles.write(draft, file);

        assertThat(ScenarioFiles.readDraft(file, Optional.empty())).isEqualTo(draft);
    }

    @Test
    void aFailedWriteLeavesTheOldFileWhole() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.imes"), "old");

        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("No space left on device")
                .hasMessageContaining("The earlier file is unchanged");

        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("plan.imes");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void savingKeepsLinksAndPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("real.imes"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.imes"), file);

        AtomicFile.write(link, out -> out.write('x'));

        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("x");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-rw----");
    }
}
