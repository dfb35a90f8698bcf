package imes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import imes.model.Limits;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.testing.Run;
import imes.testing.Sheets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertCommandTest {
    private static final String HEADER =
            "item;base;operating;failureRate;baseRepairShare;holdingCost;shortageCost;depotRepairRate";

    @TempDir
    Path folder;

    @Test
    void aForgottenOutputDoesNotOverwriteTheLastList() throws IOException {
        Path parts = Files.write(folder.resolve("parts.csv"), List.of(HEADER, "Pump;North;12;2;0;100;900;80"));
        Path fleets = Files.writeString(folder.resolve("fleets.csv"), "base;operating");
        Path stock = Files.writeString(folder.resolve("stock.csv"), "item;base;spares");

        assertThat(Run.imes("convert", parts, fleets, stock).refusal()).contains("stock.csv", "would be overwritten");
        assertThat(stock).hasContent("item;base;spares");
    }

    @Test
    void aSavedMappingReadsTheListAgain() throws IOException {
        Path list =
                Files.write(folder.resolve("list.csv"), List.of(HEADER + ";Lead", "Pump;North;12;2;0;100;900;80;7"));
        Path mapping = folder.resolve("mapping.json");
        Path first = folder.resolve("first.imes");
        Path second = folder.resolve("second.imes");

        Run.imes(
                        "convert",
                        list,
                        first,
                        "--column",
                        "Lead=timeFromDepot:day",
                        "--time-unit",
                        "year",
                        "--save-mapping",
                        mapping)
                .succeeded();
        Run.imes("convert", list, second, "--mapping", mapping).succeeded();

        assertThat(second).hasSameTextualContentAs(first);
        assertThat(Fixtures.json(second).findValue("timeFromDepot").asDouble() * 365)
                .isBetween(6.99, 7.01);
    }

    @Test
    void ofTwoLikeSheetsOneMustBeNamed() throws IOException {
        Path book = Sheets.write(
                folder.resolve("years.xlsx"),
                sheet -> {},
                "#2025",
                HEADER,
                "Pump;North;12;2;0;100;900;80",
                "#Draft",
                HEADER,
                "Pump;North;15;2;0;100;900;80");
        Path out = folder.resolve("out.imes");

        assertThat(Run.imes("convert", book, out).refusal()).contains("several sheets", "2025, Draft");
        assertThat(Run.imes("convert", book, out, "--sheet", "Final").refusal())
                .contains("no such sheet", "2025, Draft");
        Run.imes("convert", book, out, "--sheet", "draft").succeeded();

        assertThat(Items.bases(Fixtures.scenario(out).items().get(0)).get(0).operating())
                .isEqualTo(15);
    }

    @Test
    void aListOfTooManyItemsIsRefusedAtTheRowThatPassesTheLimit() throws IOException {
        Path list = Files.write(
                folder.resolve("long.csv"),
                Stream.concat(
                                Stream.of(HEADER),
                                IntStream.range(0, Limits.ITEMS + 9)
                                        .mapToObj(i -> "P" + i + ";North;12;2;0;100;900;80"))
                        .toList());

        assertThat(Run.imes("convert", list, folder.resolve("out.imes")).refusal())
                .contains("row " + (Limits.ITEMS + 2), "Split the list");
    }

    @Test
    void aFittedPriorIsSavedAndNeedsHistory() {
        Path out = folder.resolve("fitted.imes");

        assertThat(Run.imes("convert", "sample-scenarios/kim-table-1.imes", out, "--fit-prior")
                        .refusal())
                .contains("--fit-prior");
        assertThat(out).doesNotExist();
        Run.imes("convert", "sample-scenarios/new-fleet.imes", out, "--fit-prior")
                .succeeded();

        assertThat(Fixtures.json(out).at("/defaults/rateFactor").asDouble()).isBetween(1.285, 1.295);
    }
}
