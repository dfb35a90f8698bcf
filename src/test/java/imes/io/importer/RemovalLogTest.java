package imes.io.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.io.importer.mapping.Mapping;
import imes.io.scenario.ScenarioFiles;
import imes.model.CalendarUnit;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.Place;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.testing.Run;
import imes.testing.Sheets;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RemovalLogTest extends WithLists {
    /** 20,000 unit hours a year of GX-10, and 10,000 of each of the others. */
    private static final Draft FLEET = Fixtures.draft("""
{'formatVersion': 2, 'defaults': {'minFillRate': 0.9, 'depot': {'turnaround': 0.1}}, 'fleets': [{'base': 'A', 'systems': 5, 'hoursRun': 2000}],
 'items': [{'name': 'GX-10', 'perSystem': 2, 'mtbur': 9000}, {'name': '0042', 'mtbur': 9000}, {'name': 'New'}]}
""");

    private static final Mapping YEAR =
            Mapping.AUTOMATIC.withValue("logFrom", "2025-01-01").withValue("logTo", "31 Dec 2025");

    private static List<Double> histories(Import read) {
        assertThat(read.faults()).isEmpty();
        return read.draft().items().stream()
                .flatMap(item -> Stream.of(Field.HISTORY_REMOVALS, Field.HISTORY_HOURS)
                        .map(field -> item.values().number(field, CalendarUnit.YEAR)))
                .toList();
    }

    @Test
    void aLogIsCountedAsItsUsersKeepIt() throws IOException {
        Import read = read(
                YEAR,
                Optional.of(FLEET),
                "Date;Part number;S/N;Station;Aircraft;Remarks",
                "13/02/2025;GX-10;a1;A;CS-TPA;leak",
                "13/02/2025;GX-10;A1;A;CS-TPA;entered twice",
                "01/06/2025;gx 10;a2;Elsewhere;CS-TPB;",
                "02/07/2025;42;;A;CS-TPB;",
                "02/07/2025;42;;A;CS-TPC;",
                "05/08/2025;ZZ-9;z;A;CS-TPA;",
                "05/08/2024;GX-10;a3;A;CS-TPA;",
                ";Total;;;;");

        assertThat(histories(read)).containsExactly(2.0, 20_000.0, 2.0, 10_000.0, 0.0, 10_000.0);
        assertThat(String.join("\n", read.notices()))
                .contains(
                        "Row 3: skipped, as the same unit",
                        "Row 6: the same part and day",
                        "not planned: ZZ-9",
                        "no removal of these, which counts in their favour: New",
                        "Left out 1 row");
        assertThat(Items.bases(read.draft().toScenario().items().get(2)).get(0).failureRate())
                .isEqualTo(2000 * 0.5 / 10_000);
    }

    @Test
    void withNoPeriodGivenItRunsOnPastItsFirstAndLastRemoval() {
        Path scenario = folder.resolve("fleet.imes");
        ScenarioFiles.write(FLEET, scenario);

        Run run = Run.imes("convert", Fixtures.path("cases/removal-history.csv"), scenario, "--update", scenario)
                .succeeded();

        // 242 days hold two gaps, and one more lies at each end.
        assertThat(run.errors()).contains("from 2024-01-05 to 2024-09-02", "484 days");
        FieldValues part = Fixtures.draft(scenario).items().get(0).values();
        assertThat(part.number(Field.HISTORY_REMOVALS, CalendarUnit.YEAR)).isEqualTo(3);
        assertThat(part.number(Field.HISTORY_HOURS, CalendarUnit.YEAR)).isCloseTo(20_000 * 484 / 365.0, within(0.1));
    }

    @Test
    void itAsksWhereDayAndMonthAreAmbiguous() throws IOException {
        String[] log = {"Removal date,P/N", "01/02/2025,GX-10", "01/11/2025,GX-10", "01/01/2025,New"};
        Mapping january = Mapping.AUTOMATIC.withValue("logFrom", "2025-01-01").withValue("logTo", "2025-01-31");

        assertThat(read(january, Optional.of(FLEET), log).questions())
                .singleElement()
                .asString()
                .contains("row 2", "day or the month first");
        assertThat(histories(read(january.with(Mapping.Option.MONTH_FIRST, true), Optional.of(FLEET), log)))
                .startsWith(2.0);
        assertThat(histories(read(january.with(Mapping.Option.DAY_FIRST, true), Optional.of(FLEET), log)))
                .startsWith(0.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "13/02/2025|02/13/2025|day or the month first",
                "25-01-03|25-11-20|may start with the year",
                "2021-01-03|2021-06-03|no removal lies between",
                "2025-01-03|unknown|\"unknown\" is no date"
            })
    void itAsksRatherThanGuesses(String first, String second, String question) throws IOException {
        assertThat(read(YEAR, Optional.of(FLEET), "Removal date,P/N", first + ",GX-10", second + ",GX-10")
                        .questions())
                .anyMatch(fault -> fault.advice().contains(question));
    }

    @Test
    void aLogAloneSaysWhatItNeeds() {
        assertThat(Run.imes("solve", Fixtures.path("cases/removal-history.csv")).refusal())
                .contains("it is a removal log", "--update");
    }

    @Test
    void aWorkbooksLogIsJoinedToItsPartsAndFleets() throws IOException {
        Path file = Sheets.write(
                folder.resolve("all.xlsx"),
                sheet -> sheet.range(1, 0, 2, 0).style().format("d-mmm-yy").set(),
                "#Parts",
                "P/N;TAT (days)",
                "GX-10;30",
                "#Fleet",
                "Station;Aircraft;FH per aircraft per year",
                "A;5;2000",
                "#Removals",
                "Removal date;P/N;Qty",
                "45700;GX-10;1",
                "45900;GX-10;3");

        assertThat(histories(Import.of(ListFiles.open(List.of(file), YEAR), YEAR, Optional.empty())))
                .containsExactly(4.0, 10_000.0);
    }

    @Test
    void countsComeWithTheirHours() throws IOException {
        assertThat(histories(read(
                        Mapping.AUTOMATIC,
                        Optional.of(FLEET),
                        "P/N,Removals,Unit hours",
                        "GX-10,7,52000",
                        "0042,0,900",
                        "New,1,4000")))
                .containsExactly(7.0, 52_000.0, 0.0, 900.0, 1.0, 4000.0);
    }

    @Test
    void aStockListWithADateIsNoLog() throws IOException {
        Import read = read(Mapping.AUTOMATIC, Optional.of(FLEET), "Date,P/N,Site,On hand", "2025-01-01,GX-10,A,3");

        assertThat(read.draft()).isEqualTo(FLEET.change(Place.row("GX-10", "A"), row -> row.with(Field.SPARES, 3)));
    }

    @Test
    void aDriftGetsAWarning() throws IOException {
        Stream<String> late =
                IntStream.range(0, 20).mapToObj(i -> LocalDate.of(2025, 12, 31).minusDays(6L * i) + ",GX-10");

        assertThat(read(
                                YEAR,
                                Optional.of(FLEET),
                                Stream.concat(Stream.of("Removal date,P/N"), late)
                                        .toArray(String[]::new))
                        .notices())
                .anyMatch(notice -> notice.startsWith("Removals rise") && notice.endsWith("GX-10."));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "13/02/2025;ZZ-9"})
    void aLogWithNoPlannedPartIsRefused(String row) throws IOException {
        Import read = read(YEAR, Optional.of(FLEET), "Date;Part number", row);

        assertThat(read.faults()).singleElement().asString().contains("no removal of any planned part");
        assertThat(read.draft()).isEqualTo(FLEET);
    }
}
