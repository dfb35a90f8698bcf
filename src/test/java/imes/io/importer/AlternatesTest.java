package imes.io.importer;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.ScenarioFiles;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.ItemDraft;
import imes.testing.Fixtures;
import imes.testing.Sheets;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Superseded and interchangeable part numbers count as one part. */
class AlternatesTest extends WithCommands {
    private static final String SCENARIO = """
            {"formatVersion": %d, "defaults": {"minFillRate": 0.95},
             "fleets": [{"base": "Alder", "systems": 20, "hoursRun": 3000}],
             "items": [{"name": "PMP-8", "alternates": ["PMP-7", "0042"], "mtbur": 6000, "depot": {"turnaround": 0.1}},
                       {"name": "VLV-1", "alternates": [%s], "mtbur": 6000, "depot": {"turnaround": 0.1}}]}""";
    private static final String HEADER = "Part,Installed,MTBF (days),TAT (days),On hand,";

    private void list(String name, String rows) {
        write(name, rows.replace("/", "\n"));
    }

    @Test
    void stockAndRemovalsUnderAnyNumberCount() {
        write("fleet.imes", SCENARIO.formatted(3, ""));
        list("stock.csv", "Part,Site,On hand/PMP-8,Alder,1/pmp7,Alder,2/42,Alder,4/ZZ-1,Alder,8");
        list("log.csv", "Part,Removal date/PMP-8,2025-01-05/PMP-7,2025-03-01/0042,2025-06-01/ZZ-1,2025-07-01");

        Draft draft = convert("stock.csv|--with|log.csv|--update|fleet.imes");

        assertThat(stated(draft, Field.SPARES)).containsExactly(7.0);
        assertThat(stated(draft, Field.HISTORY_REMOVALS)).containsExactly(3.0, 0.0);
        assertThat(draft.items().get(0).alternates()).containsExactly("PMP-7", "0042");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Part,Alternates/PMP-8,\"PMP-7; PMP-6\"",
                "Part,Alternate PN/PMP-8,PMP-7/pmp-8,PMP-6/ZZ-1,ZZ-2",
                "Part,Alt part 1,Alt part 2/PMP-8,PMP-7,PMP-6/VLV-1,n.a.,-",
                "Old part number,New part number/PMP-7,PMP-8/PMP-6,PMP-7",
                "Part,Superseded by/PMP-7,PMP-8/PMP-6,PMP-7",
                "Part,Superseded by/PMP-8,PMP-7/PMP-7,PMP-6"
            })
    void aListMayNameTheOtherNumbers(String numbers) {
        write("parts.csv", PARTS);
        list("numbers.csv", numbers);
        list("stock.csv", "Part,Site,On hand/PMP-6,Alder,1/PMP-7,Alder,2/PMP-8,Alder,4");

        Draft draft = convert("stock.csv|--with|numbers.csv|--with|parts.csv");

        assertThat(draft.items())
                .extracting(ItemDraft::alternates)
                .containsExactly(List.of("PMP-7", "PMP-6"), List.of());
        assertThat(stated(draft, Field.SPARES)).containsExactly(7.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Superseded by/A,10,900,30,1,/B,,,,2,A; 10; 3",
                "Alternates/A,10,900,30,1,B/B,5,900,30,2,A; 15; 3",
                "Alternate part/A,10,900,30,1,B/A,10,900,30,1,C; 10; 1",
                "Alternate part/A,10,900,30,1,B/A,10,900,30,1,C/C,,,,2,; 10; 3"
            })
    void theRowsOfOnePartsNumbersAreOnePart(String rows, double installed, double owned) {
        list("flat.csv", HEADER + rows);
        Draft draft = convert("flat.csv");

        assertThat(draft.items()).extracting(ItemDraft::name).containsExactly("A");
        assertThat(stated(draft, Field.OPERATING)).containsExactly(installed);
        assertThat(stated(draft, Field.SPARES)).containsExactly(owned);
    }

    @Test
    void aGuessedColumnNeverJoinsPartsThatAreEachPlanned() {
        list("flat.csv", HEADER + "Alternate part/A,10,900,30,1,B/B,5,400,30,2,A");

        assertThat(convert("flat.csv").items()).extracting(ItemDraft::name).containsExactly("A", "B");
        assertThat(run("evaluate|flat.csv").errors()).contains("Did not use the other numbers of A and B");
        assertThat(refusal("flat.csv|--column|Alternate part=alternates")).contains("\"400\" disagrees with \"900\"");
    }

    @Test
    void stockUnderAnotherNumberInAnotherSheetAddsUp() throws IOException {
        Sheets.write(
                folder.resolve("book.xlsx"),
                sheet -> {},
                "#Parts",
                "Part;Installed;MTBF (days);TAT (days);On hand;Alternates",
                "A;10;900;30;2;B",
                "#Old stock",
                "Part;On hand",
                "B;2");

        assertThat(stated(convert("book.xlsx|--sheet|Parts|--sheet|Old stock"), Field.SPARES))
                .containsExactly(4.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "3; \"PMP-7\"; is an alternate of \"PMP-8\" too",
                "3; \"PMP-8\"; is a part of its own too",
                "2; ''; Change formatVersion to 3"
            })
    void aNumberStandsForOnePartOnly(int version, String alternates, String message) {
        write("fleet.imes", SCENARIO.formatted(version, alternates));

        assertThat(refusal("fleet.imes")).contains(message);
    }

    @Test
    void twoPlannedPartsCannotShareANumber() {
        list("flat.csv", HEADER + "Alternates/A,10,900,30,1,X/B,5,900,30,2,X");

        assertThat(refusal("flat.csv")).contains("would make one part of \"A\" and \"B\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"out2.imes", "out2.xlsx", "out2.csv"})
    void everyFormatKeepsThem(String file) {
        write("fleet.imes", SCENARIO.formatted(3, "\"V,1\", \"3\\\" valve\", \"=1+1\""));
        Draft draft = Fixtures.draft(folder.resolve("fleet.imes"));
        ScenarioFiles.write(draft, folder.resolve(file));

        run("convert|" + file + "|out.imes").succeeded();

        assertThat(Fixtures.draft(folder.resolve("out.imes")).items())
                .extracting(ItemDraft::alternates)
                .containsExactly(List.of("PMP-7", "0042"), List.of("V,1", "3\" valve", "=1+1"));
    }
}
