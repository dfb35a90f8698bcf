package imes.io.importer;

import static imes.testing.Fixtures.assertExact;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import imes.io.importer.findings.Example;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.mapping.MappingFile;
import imes.io.scenario.Sample;
import imes.io.scenario.ScenarioFiles;
import imes.model.CalendarUnit;
import imes.model.Scenario;
import imes.tables.Draft;
import imes.tables.Drivers;
import imes.tables.Field;
import imes.tables.Flattening;
import imes.tables.Inputs;
import imes.tables.Place;
import imes.testing.Fixtures;
import imes.testing.Seeds;
import imes.text.Fault;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImportTest extends WithLists {
    @ParameterizedTest
    @ValueSource(strings = {"plain.csv", "german-excel.csv", "korean-excel.csv", "airline-workbook.xlsx"})
    void givesTheExpectedScenario(String name) {
        Import read = Import.of(
                ListFiles.open(List.of(Fixtures.path("imports/" + name)), Mapping.AUTOMATIC),
                Mapping.AUTOMATIC,
                Optional.empty());

        Draft expected = Flattening.of(Fixtures.scenario("imports/" + name.replaceFirst("\\.\\w+$", ".expected.json")));
        assertThat(read.faults()).isEmpty();
        Draft flat = Flattening.of(read.draft().toScenario());

        assertThat(flat.info().timeUnit()).isEqualTo(expected.info().timeUnit());
        assertThat(flat.items())
                .zipSatisfy(
                        expected.items(),
                        (item, wanted) -> assertThat(List.of(item.name(), item.description(), item.baseNames()))
                                .isEqualTo(List.of(wanted.name(), wanted.description(), wanted.baseNames())));
        for (Field field : Field.ALL) {
            assertThat(DoubleStream.of(Drivers.values(Inputs.of(flat), field, Optional.empty(), Optional.empty()))
                            .boxed()
                            .toList())
                    .zipSatisfy(
                            DoubleStream.of(Drivers.values(
                                            Inputs.of(expected), field, Optional.empty(), Optional.empty()))
                                    .boxed()
                                    .toList(),
                            (actual, value) ->
                                    assertThat(actual).as(field.id()).isCloseTo(value, withinPercentage(1e-7)));
        }
    }

    @Test
    void givesNoticeOfWhatItSkipped() {
        Import read = Import.of(
                ListFiles.open(List.of(Fixtures.path("imports/airline-workbook.xlsx")), Mapping.AUTOMATIC),
                Mapping.AUTOMATIC,
                Optional.empty());

        assertThat(String.join("\n", read.notices()))
                .contains("column T (Remarks)", "Row 8: skipped, as a total", "\"Rotables\"");
        assertThat(read.columns())
                .extracting(Import.Column::example)
                .contains(new Example("3500", "MTBUR: 3,500 hours"));
    }

    @Test
    void listsEveryBadRowAtOnceAndKeepsWhatWasTyped() throws IOException {
        Import read = read(
                HEADER,
                "Pump;North;twelve;2;0;100;900;8",
                "",
                "Pump;South;4;-1;0;;900;8",
                "Pump;South;4;1;0;1;900;8",
                "Pump;East;4;1;0;1;900;9");

        assertThat(read.faults())
                .extracting(Fault::place)
                .containsExactlyInAnyOrder(
                        "row 2, column C (operating)",
                        "row 4, column D (failureRate)",
                        "row 4, column F (holdingCost)",
                        "row 5",
                        "row 6, column H (depotRepairRate)");
        assertThat(read.draft().items().get(0).bases().get(0).values().rejected(Field.OPERATING))
                .hasValue("twelve");
    }

    @Test
    void fullWidthDigitsAndInvisiblePaddingChangeNothing() throws IOException {
        assertThat(read(HEADER + ";minFillRate", "Pump\0\0;\u200bNorth;１２;2;0;100;900;8;９０％")
                        .draft())
                .isEqualTo(read(HEADER + ";minFillRate", ROW + ";0.9").draft());
    }

    @Test
    void aStrayByteIsNamedRatherThanGarblingTheRest() throws IOException {
        Path file =
                Files.writeString(folder.resolve("stray.csv"), HEADER + "\nÖlkühler;Köln" + ROW.substring(10) + "\n");
        Files.write(file, new byte[] {(byte) 0xe9, ';'}, StandardOpenOption.APPEND);

        assertThatThrownBy(() -> ListFiles.open(List.of(file), Mapping.AUTOMATIC))
                .hasMessageContaining("line 3: a character is not valid UTF-8");
    }

    @Test
    void aSavedMappingSettlesEverything() throws IOException {
        Mapping saved = MappingFile.read(Fixtures.path("formats/mapping-version-1.json"));
        MappingFile.write(saved, folder.resolve("again.json"));

        Import read = read(
                saved,
                Optional.empty(),
                "item;base;operating;failureRate;baseRepairShare;depotRepairRate;unitPrice;Zins;Alt",
                "Pump;North;12;0,002;0;0,1;3.650;10;x");

        assertThat(MappingFile.read(folder.resolve("again.json"))).isEqualTo(saved);
        assertThat(saved.sheets()).containsExactly("Teile");
        assertThat(read.draft().info().timeUnit()).isEqualTo(CalendarUnit.DAY);
        assertExact(value(read, Field.HOLDING_COST), 1, "holding cost");
        assertThat(value(read, Field.SHORTAGE_COST)).isEqualTo(900);
    }

    @Test
    void updatesByItemAndBaseAndLeavesTheRest() throws IOException {
        Draft open = Sample.KIM_TABLE_3.read();

        Import read = read(
                Mapping.AUTOMATIC,
                Optional.of(open),
                "Part;Site;Stock;Failure rate per month",
                "Item 2;Base 3;7;0.5",
                "Item 2;Base 4;2;");

        Draft expected = open.change(
                        Place.row("Item 2", "Base 3"),
                        row -> row.with(Field.SPARES, 7).with(Field.FAILURE_RATE, 6))
                .change(Place.row("Item 2", "Base 4"), row -> row.with(Field.SPARES, 2));
        assertThat(read.faults()).isEmpty();
        assertThat(read.draft()).isEqualTo(expected);
    }

    @Seeds
    void howAFileIsSavedDoesNotMatter(int seed) throws IOException {
        Random random = new Random(seed);
        List<List<String>> rows = Files.readAllLines(Fixtures.path("imports/plain.csv")).stream()
                .map(line -> List.of(line.replace("North", "Köln").split(",")))
                .toList();
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, rows.get(0).size()).boxed().toList());
        Collections.shuffle(order, random);
        String separator = List.of(",", ";", "\t", "|").get(seed % 4);
        String end = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
        boolean comma = random.nextBoolean();
        String quote = random.nextBoolean() || comma ? "\"" : "";
        Charset charset =
                Charset.forName(List.of("UTF-8", "UTF-16", "windows-1252").get(random.nextInt(3)));
        String text = (random.nextBoolean() ? "Spares, 2027" + end + end : "")
                + rows.stream()
                        .map(row -> order.stream()
                                .map(row::get)
                                .map(cell -> quote
                                        + (comma ? cell.replace('.', ',') : cell)
                                        + " ".repeat(random.nextInt(2))
                                        + quote)
                                .collect(joining(separator)))
                        .collect(joining(end.repeat(1 + random.nextInt(2))));

        Scenario scenario = ScenarioFiles.read(
                        List.of(Files.writeString(folder.resolve("saved.txt"), text, charset)),
                        Mapping.AUTOMATIC,
                        notice -> {})
                .toScenario();

        assertThat(Flattening.of(scenario))
                .isEqualTo(Flattening.of(Fixtures.scenario("imports/plain.expected.json"))
                        .map(item -> item.withBases(item.bases().stream()
                                .map(base -> base.withName(base.name().replace("North", "Köln")))
                                .toList())));
    }

    @Test
    void aWorkbooksFormatsAreHonoured() throws IOException {
        Path file = folder.resolve("formats.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "test", null)) {
            Worksheet sheet = workbook.newWorksheet("List");
            List<String> headers = List.of(HEADER.split(";"));
            IntStream.range(0, headers.size()).forEach(c -> sheet.value(0, c, headers.get(c)));
            IntStream.range(0, headers.size()).forEach(c -> sheet.value(1, c, c == 4 ? 0 : 4512));
            sheet.style(1, 0).format("000000").set();
            sheet.style(1, 3).format("d-mmm").set();
            sheet.style(1, 5).format("#,##0 \"days\";[Red]-#,##0").set();
        }

        Import read = Import.of(ListFiles.open(List.of(file), Mapping.AUTOMATIC), Mapping.AUTOMATIC, Optional.empty());

        assertThat(read.draft().items().get(0).name()).isEqualTo("004512");
        assertThat(read.faults()).singleElement().asString().contains("column D (failureRate)", "a date");
    }
}
