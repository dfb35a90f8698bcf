package imes.model;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import imes.io.sheet.TableFiles;
import imes.presentation.NumberStyle;
import imes.presentation.Table;
import imes.tables.VersionOne;
import imes.testing.Processes;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is past a limit is refused by a real process in a 256 MB heap, with a message and no stack trace. */
class LimitsTest {
    @TempDir
    Path folder;

    private void assertRefused(Path file, String message) throws Exception {
        Processes.Ended ended = Processes.run(List.of("-Xmx256m"), "solve", file.toString());

        assertThat(ended.errors()).contains(message).doesNotContain("\tat ", "Exception", "memory");
        assertThat(ended.status()).isEqualTo(2);
    }

    @Test
    void aHugeFile() throws Exception {
        Path file = folder.resolve("huge.imes");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(Limits.FILE_BYTES + 1);
        }
        assertRefused(file, "larger than 250 MB");
    }

    @Test
    void aWorkbookThatUnpacksToTooMuch() throws Exception {
        Path file = folder.resolve("bomb.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (long written = 0; written <= Limits.UNPACKED_BYTES; written += 1 << 20) {
                zip.write(new byte[1 << 20]);
            }
        }
        assertRefused(file, "unpacks to more than 500 MB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void aListWithTooManyRows(String format) throws Exception {
        Table.Builder<Integer> table = Table.of(
                        "Parts", IntStream.range(0, Limits.ROWS + 200).boxed().toList())
                .text("item", "item", i -> "P" + i / 20);
        VersionOne.BASE.forEach(
                field -> table.number(field.id(), field.id(), NumberStyle.PLAIN, i -> i * 20 + field.ordinal()));
        Path file = folder.resolve("long." + format);
        TableFiles.write(List.of(table.build()), file);

        assertRefused(file, "more than 400000 rows");
    }

    @ParameterizedTest
    @CsvSource({
        "50001, 0, more than 50000 items",
        "1, 1001, more than 1000 bases",
        "401, 1000, more than 400000 bases in all"
    })
    void aScenarioWithTooManyParts(int items, int bases, String message) throws Exception {
        String item = "{\"bases\": [" + String.join(",", Collections.nCopies(bases, "{}")) + "]}";
        assertRefused(
                Files.writeString(
                        folder.resolve("many.imes"),
                        "{\"formatVersion\": 1, \"items\": [" + String.join(",", Collections.nCopies(items, item))
                                + "]}"),
                message);
    }

    @Test
    void aListWhoseSitesAcrossComeToTooManyRows() throws Exception {
        String sites =
                IntStream.range(0, 20).mapToObj(i -> "S" + i + " on hand").collect(joining(","));
        Stream<String> rows =
                IntStream.rangeClosed(0, Limits.ROWS / 20).mapToObj(i -> "P" + i + ",9000,30" + ",1".repeat(20));

        assertRefused(
                Files.write(
                        folder.resolve("across.csv"),
                        Stream.concat(Stream.of("P/N,MTBUR (FH),TAT (days)," + sites), rows)
                                .toList()),
                "more than 400000");
    }

    @Test
    void unknownColumnsTakeNoMemory() throws Exception {
        Path file = folder.resolve("wide.csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("Part,Installed,Failure rate per year,TAT (days)"
                    + IntStream.range(0, 300).mapToObj(i -> ",Z" + i).collect(joining()) + "\n");
            for (int i = 0; i < 20_000; i++) {
                out.write("P" + i + ",4,1,30" + (",x" + i).repeat(300) + "\n");
            }
        }

        assertThat(Processes.run(
                                List.of("-Xmx128m"),
                                "convert",
                                file.toString(),
                                folder.resolve("out.imes").toString())
                        .status())
                .isZero();
    }
}
