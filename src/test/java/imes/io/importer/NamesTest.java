package imes.io.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import imes.io.importer.mapping.Mapping;
import imes.io.scenario.ScenarioFiles;
import imes.model.Scenario;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Place;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.testing.PointView;
import imes.testing.Run;
import imes.testing.Sheets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamesTest {
    @TempDir
    Path folder;

    private static Path list(String name) {
        return Fixtures.path("cases/" + name);
    }

    private static Draft read(String name) {
        return Import.of(ListFiles.open(List.of(list(name)), Mapping.AUTOMATIC), Mapping.AUTOMATIC, Optional.empty())
                .draft();
    }

    @Test
    void severalFilesAreJoinedByPartAndSite() throws IOException {
        Path parts = Files.write(
                folder.resolve("parts.csv"), List.of("P/N;QPA;MTBUR (FH);TAT (days)", "A;2;3500;30", "B;1;2000;10"));
        Path sites = Files.write(
                folder.resolve("sites.csv"),
                List.of("Station,Aircraft,FH per aircraft per year", "DEN,14,2800", "BOI,5,2100"));
        Path stock =
                Files.write(folder.resolve("stock.csv"), List.of("Part number,Site,On hand", "b,BOI,4", "A,den,3"));

        Scenario scenario = ScenarioFiles.read(List.of(stock, sites, parts), Mapping.AUTOMATIC, read -> {})
                .toScenario();

        assertThat(scenario.items())
                .flatExtracting(Items::bases)
                .extracting(PointView::name, PointView::operating, PointView::failureRate, PointView::spares)
                .containsExactly(
                        tuple("DEN", 28, 0.8, 3),
                        tuple("BOI", 10, 0.6, 0),
                        tuple("DEN", 14, 1.4, 0),
                        tuple("BOI", 5, 1.05, 4));
    }

    @Test
    void aRowForEachTypeGivesFleetsAndUnitsFitted() throws IOException {
        Path file = Files.write(
                folder.resolve("types.csv"),
                List.of(
                        "P/N;Station;Aircraft type;Aircraft;QPA;FH per aircraft per year;MTBUR (FH);TAT (days)",
                        "A;DEN;Jet;2;4;3000;500;30",
                        "A;DEN;Prop;4;1;1500;500;30"));

        assertThat(Items.bases(Fixtures.scenario(file).items().get(0)))
                .extracting(PointView::operating, PointView::failureRate)
                .containsExactly(tuple(12, 5.0));
    }

    @Test
    void nextMonthsFileChangesItsOwnTableAndNothingElse() throws IOException {
        Draft open = Fixtures.mixedFleet();

        assertThat(updated(open, "Part;Site;On hand", "P-4;Birch;9"))
                .isEqualTo(open.change(Place.row("P-4", "Birch"), row -> row.with(Field.SPARES, 9)));
        assertThat(updated(open, "Station;Aircraft type;Aircraft", "Alder;Jet;5"))
                .isEqualTo(open.change(Place.fleet("Alder", "Jet"), row -> row.with(Field.SYSTEMS, 5)));
        assertThat(updated(open, "P/N;Unit price", "P-2;60000"))
                .isEqualTo(open.change(Place.item("P-2"), row -> row.with(Field.UNIT_PRICE, 60_000)));
    }

    private Draft updated(Draft open, String... lines) throws IOException {
        Import read = Import.of(
                ListFiles.open(List.of(Files.write(folder.resolve("next.csv"), List.of(lines))), Mapping.AUTOMATIC),
                Mapping.AUTOMATIC,
                Optional.of(open));
        assertThat(read.faults()).isEmpty();
        return read.draft();
    }

    @Test
    void aBlankThatBecomesOneAndSitesThatLookAlikeGetANotice() throws IOException {
        Path file = Files.write(
                folder.resolve("odd.csv"),
                List.of(
                        "Part,Site,Aircraft,QPA,Failure rate per year,TAT (days)",
                        "A,DEN,10,2,1,30",
                        "B,DEN.,10,,1,30"));

        assertThat(Run.imes("evaluate", file).succeeded().errors())
                .contains("Row 3: no units per system are given", "\"DEN\" and \"DEN.\" as two different bases");
    }

    @ParameterizedTest
    @ValueSource(strings = {"PUMP", "Pump.", "Ｐｕｍｐ"})
    void partsThatLookAlikeGetANotice(String name) throws IOException {
        Path file = Files.write(
                folder.resolve("alike.csv"),
                List.of("Part,Site,Aircraft,Failure rate per year,TAT (days)", "Pump,A,10,1,30", name + ",B,10,1,30"));

        assertThat(Run.imes("evaluate", file).succeeded().errors()).contains(name + "\" as two different parts");
    }

    @ParameterizedTest
    @CsvSource({"13, A B", "12, A B Total"})
    void inOurOwnWorkbookARowCalledTotalIsSkippedOnlyIfItAddsUp(int systems, String bases) throws IOException {
        Path file = Sheets.write(
                folder.resolve("own.xlsx"),
                sheet -> {},
                "#Scenario",
                "scenarioName;timeUnit",
                "Ours;year",
                "#Fleets",
                "Base;Systems",
                "A;8",
                "B;5",
                "Total;" + systems,
                "#Parts",
                "Part;Failure rate (per year);Depot turnaround (days)",
                "Pump;1;30");

        assertThat(Run.json("evaluate", file).at("/items/0/bases").findValuesAsText("name"))
                .containsExactly(bases.split(" "));
    }
}
