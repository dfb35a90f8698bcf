package imes.io.importer;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.importer.mapping.Mapping;
import imes.io.importer.mapping.MappingFile;
import imes.model.CalendarUnit;
import imes.tables.Draft;
import imes.tables.Field;
import imes.testing.Fixtures;
import imes.testing.Sheets;
import java.io.IOException;
import org.dhatim.fastexcel.VisibilityState;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each guess about a list's layout, its question, and the answer that overrules it. */
class OverrulingTest extends WithCommands {
    private static final String YEAR = "|--value|logFrom=2025-01-01|--value|logTo=2025-12-31";

    @BeforeEach
    void writeParts() {
        write("parts.csv", PARTS);
    }

    private String joined(String stock) {
        write("more.csv", stock.replace("/", "\n"));
        return "parts.csv|--with|more.csv";
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Part,Site,On hand/PMP-8,Alder,2/PMP-8,Alder,2; rows are identical; --repeated-rows|add; 4",
                "Part,Site,On hand/PMP-8,Alder,2/PMP-8,Alder,2/PMP-8,Alder,1; rows are identical; --repeated-rows|once; 3",
                "Part,Site,Counted,On hand/PMP-8,Alder,May,2/PMP-8,Alder,June,3; stands in row 2 too; --repeated-rows|more.csv!first; 2",
                "Part,Site,Counted,On hand/PMP-8,Alder,May,2/PMP-8,Alder,June,3; stands in row 2 too; --keep|counted=june; 3",
                "Part,Site,Sign,On hand/PMP-8,Alder,+,5/PMP-8,Alder,out,2; stands in row 2 too; --subtract|Sign=out; 3",
                "Part,Site,Batch,On hand/PMP-8,Alder,a,1/PMP-8,Alder,b,2/PMP-8,Alder,,3; may be their subtotal; --leave-out|Batch=; 3",
                "Part,Site,Condition,Qty/PMP-8,Alder,SV,1/PMP-8,Alder,US,2/PMP-8,Alder,Scrap,9; may not be spares that you own; --leave-out|Condition=Scrap; 3",
                "Part,Site,Qty/PMP-8,Alder,7; column C (Qty); --sheet-use|more.csv=stock; 7",
                "Part,Alder,Birch,Total/PMP-8,6,,6; its header is a site; --sites|Alder..=spares; 6",
                "Part,Alder,Birch/PMP-8,6,; its header is a site; --sites|more.csv!B..C=spares; 6",
                "Part,Site,Serviceable,Repairable/PMP-8,Alder,1,2; may count more spares; --column|Repairable=otherStock; 3",
                "Part,Site,Serial number/PMP-8,Alder,1/PMP-8,Alder,2; whether they are spares; --sheet-use|more.csv=stock; 2",
                "Part,Site,On hand/PMP-8,Alder,1/Part,Site,Minimum/VLV-1,Birch,9; header of another list; --keep|more.csv!Part=PMP-8; 1",
                "Part,Site,As of,Bin,On hand/PMP-8,Alder,May,a,2/PMP-8,Alder,June,b,3; stands in row 2 too; --keep|As of=June; 3",
                "Part,Site,On hand,On loan/PMP-8,Alder,1,2; may count more spares; --column|On loan=otherStock; 3",
                "Part,Site,On hand/PMP-8,Alder,1/PMP-8 - Seal kit,Alder,9; but it starts with; --leave-out|more.csv!Part=PMP-8 - Seal kit; 1",
                "PMP-8,Alder,5; more.csv; --header|more.csv!none|--column|[A]=item|--column|[B]=base|--column|[C]=spares; 5",
                "Part,Site,On hand,Serviceable/PMP-8,Alder,5,7; it is not the sum; --column|more.csv!Serviceable=skip; 5"
            })
    void anAnswerSettlesTheQuestionAndIsKeptInAMapping(String list, String question, String answer, double owned) {
        assertThat(refusal(joined(list))).contains(question);

        Draft answered = convert(joined(list) + "|" + answer + "|--save-mapping|out.json");

        assertThat(stated(answered, Field.SPARES)).containsExactly(owned);
        assertThat(convert(joined(list) + "|--mapping|out.json")).isEqualTo(answered);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Part,Site,On hand,In repair,On order/PMP-8,Alder,1,2,4; 7",
                "Part,Site,On hand,Serviceable,Unserviceable,On order/PMP-8,Alder,3,1,2,4; 7",
                "Part,Site,Total owned,Spares owned,In repair/PMP-8,Alder,x,7,2; 7",
                "Material,Plant,Storage location,Unrestricted,Blocked,In transit/PMP-8,Alder,1,1,2,/pmp 8,alder,2,3,,1; 7",
                "Part,Site,Location,On hand,At shop,Reserved/PMP-8,Alder,R1,1,2,1/PMP-8,Alder,R2,4,,; 7",
                "Part,Site,Bin,On hand/PMP-8,Alder,a,3/,,b,4/PMP-8,Alder,Total,7; 7",
                "Part,Site,On hand,Being repaired/PMP-8,Alder,1 EA,6 pcs; 7",
                "Part,Site,Batch,On hand/PMP-8/,Alder,a,3/,Alder,b,4/*,,,7; 7",
                "Part,Site,Serial number,Condition/PMP-8,Alder,s1,SV/PMP-8,Alder,s2,US; 2"
            })
    void allThatIsOwnedCountsOnce(String list, double owned) {
        assertThat(stated(convert(joined(list)), Field.SPARES)).containsExactly(owned);
    }

    @Test
    void listsOfDifferentConditionsAddUp() {
        write("repairs.csv", "Part,Site,In repair\nPMP-8,Alder,2");

        assertThat(stated(convert(joined("Part,Site,On hand/PMP-8,Alder,2") + "|--with|repairs.csv"), Field.SPARES))
                .containsExactly(4.0);
        assertThat(run("convert|repairs.csv|out2.imes|--update|out.imes").refusal())
                .contains("would replace all that the scenario owns");
    }

    @Test
    void rowsByBatchDoNotMultiplyTheUnitsInstalled() {
        write("flat.csv", "Part,Batch,Installed,MTBF (days),TAT (days),On hand\nA,1,20,900,30,2\nA,2,20,900,30,2");
        Draft draft = convert("flat.csv");

        assertThat(stated(draft, Field.OPERATING)).containsExactly(20.0);
        assertThat(stated(draft, Field.SPARES)).containsExactly(4.0);
    }

    @Test
    void aBadCellAmongThoseThatAreAddedIsNamed() {
        assertThat(refusal(joined("Part,Site,Batch,On hand/PMP-8,Alder,a,1/PMP-8,Alder,b,two")))
                .contains("\"two (from D3)\" is not allowed");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSheetThatNamesAPlannedPartIsNeverDropped(boolean hidden) throws IOException {
        Sheets.write(
                folder.resolve("book.xlsx"),
                sheet -> sheet.setVisibilityState(hidden ? VisibilityState.HIDDEN : VisibilityState.VISIBLE),
                "#Parts",
                "Part;Installed;MTBF (days);TAT (days)",
                "A-1;10;900;30",
                "#Notes",
                "Made by;Planning;2025",
                "#Sheet3",
                "Part;Qty",
                "a1;4");

        assertThat(refusal("book.xlsx"))
                .contains("sheet \"Sheet3\": it names the part \"A-1\"")
                .doesNotContain("sheet \"Notes\"");
        assertThat(stated(convert("book.xlsx|--sheet-use|Sheet3=stock"), Field.SPARES))
                .containsExactly(4.0);
        assertThat(run("evaluate|book.xlsx|--sheet-use|sheet3=skip").succeeded().errors())
                .contains(
                        "Sheet3 has 2 rows, and was not read, as you left it out.",
                        "Notes has 1 row, and was not read");
        run("evaluate|book.xlsx|--sheet|Parts").succeeded();
    }

    @Test
    void theHeaderIsWhereTheUserSays() {
        write(
                "two.csv",
                "Part,Site,Installed,MTBF (days),TAT (days),Stock\nPart,Site,Installed,MTBF (days),TAT (weeks)\nA,N,10,900,2");

        assertThat(convert("two.csv|--header|2").toScenario())
                .isEqualTo(convert(write("one.csv", "Part,Site,Installed,MTBF (days),TAT (weeks)\nA,N,10,900,2")
                                .toString())
                        .toScenario());
    }

    @Test
    void periodsThatAreNoPlainRunAreAskedAbout() {
        String lists = joined("Part,Jan 2025,Feb 2025,Apr 2025/PMP-8,1,2,4");

        assertThat(refusal(lists)).contains("some periods are missing");
        Draft answered = convert(lists + "|--periods|Jan 2025..Apr 2025=month|--save-mapping|out.json");
        assertThat(stated(answered, Field.HISTORY_HOURS)).containsExactly(20 * 3000 / 4.0);
        assertThat(convert(lists + "|--mapping|out.json")).isEqualTo(answered);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "--keep|Sight=Alder; Did you mean \"Site\"?",
                "--keep|Site=Nowhere; every row below the header was left out",
                "--keep|Site; has no \"=\"",
                "--sheet-use|Stock=stock; no such sheet or file",
                "--sheet-use|parts.csv=spare; Enter one of: values, stock",
                "--sheet-use|skip; every sheet is left out",
                "--header|40; those rows are empty",
                "--header|3-1; names no header rows",
                "--sites|X..Y=spares; there are no such columns",
                "--sites|C..D=unitPrice; does not differ from site to site"
            })
    void anAnswerThatCannotApplyIsRefused(String flags, String message) {
        assertThat(refusal("parts.csv|" + flags)).contains(message);
    }

    @Test
    void aSavedMappingKeepsTheOrderOfDates() {
        Mapping mapping = Mapping.AUTOMATIC.with(Mapping.Option.MONTH_FIRST, true);
        MappingFile.write(mapping, folder.resolve("saved.json"));

        assertThat(MappingFile.read(folder.resolve("saved.json"))).isEqualTo(mapping);
        assertThat(Fixtures.json(folder.resolve("saved.json"))
                        .get("mappingVersion")
                        .asInt())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Part,Removal date,Code/PMP-8,2025-03-01,261/PMP-8,2025-04-01,101; may not all be removals; --keep|Code=261; 1",
                "Part,Removal date,Kind,Qty/PMP-8,2025-03-01,ISS,2/PMP-8,2025-04-01,REC,5; may not all be removals; --keep|Kind=ISS; 2",
                "Part,Removal date,Event/PMP-8,2025-03-01,OFF/PMP-8,2025-03-01,ON; may not all be removals; --keep|Event=OFF; 1",
                "Part,Removal date,Kind/PMP-8,2025-03-01,WO-ISS/PMP-8,2025-04-01,PO-RCPT; may not all be removals; --keep|Kind=WO-ISS; 1",
                "Part,Removal date,Movement type/PMP-8,2025-03-01,101; may not all be removals; --column|Movement type=skip; 1",
                "Part,Removal date/PMP-8,2025-03-01/,2025-04-01/,2025-05-01; have a date but no part; --leave-out|Part=; 1"
            })
    void aLogThatMayMiscountIsAskedAbout(String log, String question, String answer, double removals) {
        assertThat(refusal(joined(log) + YEAR)).contains(question);
        assertThat(stated(convert(joined(log) + YEAR + "|" + answer), Field.HISTORY_REMOVALS))
                .containsExactly(removals, 0.0);
    }

    @ParameterizedTest
    @CsvSource({
        "No. removed, 4, 1, 5",
        "TRANSQTY, 4, 1, 5",
        "Qty issued from stock, 4, 1, 5",
        "Qty, (4), (1), 5",
        "Amount, 4, 1, 5",
        "Amount, 400, 100, 2",
        "Balance, 4, 3, 2",
        "Order qty, 4, 1, 2",
        "Disposition, Repair, Return to vendor, 2",
        "Fault, Seal issue, Fuel transfer fault, 2",
        "Entry type, Manual, Automatic, 2"
    })
    void aLogCountsOnlyTheUnitsRemoved(String header, String first, String second, double removals) {
        String log = "Part,Removal date,%s/PMP-8,01-MAR-25 10.30.00.000000 AM,%s/PMP-8,2025-04-01,%s";

        assertThat(stated(convert(joined(log.formatted(header, first, second)) + YEAR), Field.HISTORY_REMOVALS))
                .containsExactly(removals, 0.0);
    }

    @Test
    void aListOfOneSitesStockMayNameItInItsTitle() {
        write("stock-birch.csv", "Part,Qty\nVLV-1,3");
        write("sites.csv", "Part,Site,Qty\nVLV-1,Birch,3");

        assertThat(convert("parts.csv|--with|stock-birch.csv"))
                .isEqualTo(convert("parts.csv|--with|sites.csv|--sheet-use|sites.csv=stock"));
    }

    @Test
    void aSheetOfSerialNumbersIsNeverDropped() {
        String table = "<table><tr><td>%s</table>";
        write(
                "both.html",
                (table.formatted(PARTS) + table.formatted("Part,Site,Serial number\nPMP-8,Alder,SN-A"))
                        .replace(",", "<td>")
                        .replace("\n", "<tr><td>"));

        assertThat(refusal("both.html")).contains("it names the part \"PMP-8\"");
    }

    @Test
    void nothingIsSaidToBeZeroWhileAQuestionIsOpen() {
        assertThat(refusal(joined("Part,Site,Qty/PMP-8,Alder,7"))).doesNotContain("taken as 0");
    }

    @Test
    void aStockCardCountsOnlyWhatWentOut() {
        String card = joined("Part,Date,In,Out/PMP-8,2025-03-01,7,/PMP-8,2025-04-01,,5/End of report");

        assertThat(stated(convert(card + YEAR), Field.HISTORY_REMOVALS)).containsExactly(5.0, 0.0);
    }

    @Test
    void yearsBesideTheRatesAreNoHistory() {
        write("flat.csv", "Part,Installed,MTBF (days),TAT (days),2024,2025\nA,20,900,30,5000,6000");

        assertThat(convert("flat.csv").states(Field.HISTORY_REMOVALS)).isFalse();
    }

    @Test
    void stockWhereNothingRunsIsPointedOut() {
        assertThat(run("evaluate|" + joined("Part,Site,On hand/PMP-8,Aldre,3"))
                        .succeeded()
                        .errors())
                .contains("No units run at Aldre");
    }

    @Test
    void aListThatIsJoinedToOurWorkbookMayHaveATotal() {
        run("convert|parts.csv|out1.xlsx|--tables").succeeded();
        write("more.csv", "Part,Site,On hand\npmp8,Alder,3\nZZ-1,Alder,2\nTotal,,5");

        assertThat(stated(convert("out1.xlsx|--with|more.csv"), Field.SPARES)).containsExactly(3.0);
    }

    @Test
    void aStockListOfNoPlannedPartIsAskedAbout() {
        assertThat(refusal(joined("Part,Site,On hand/ZZ-1,Alder,3"))).contains("names no part that the scenario plans");
    }

    @Test
    void aPartNumberWithADecimalPointIsNotAnotherPart() {
        write("flat.csv", "Part,Installed,MTBF (days),TAT (days)\n45120,20,900,30\n4512,20,900,30");
        write("more.csv", "Part,On hand\n4512.0,3");

        assertThat(convert("flat.csv|--with|more.csv")
                        .items()
                        .get(1)
                        .at("Store")
                        .number(Field.SPARES, CalendarUnit.DAY))
                .isEqualTo(3);
    }

    @Test
    void aFooterBelowPeriodsIsNoPart() {
        write(
                "flat.csv",
                "Part,Installed,Hours run per year,TAT (days),Jan 2025,Feb 2025\nA,20,3000,30,1,2\nEnd of report");

        assertThat(convert("flat.csv").items()).hasSize(1);
    }
}
