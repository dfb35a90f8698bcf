package imes.io.importer;

import static org.assertj.core.api.Assertions.assertThat;

import imes.tables.Field;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Columns and rows that look as if they count spares or removals, and may not. A slash ends a row. */
class DoubtfulCountsTest extends WithCommands {
    private static final String YEAR = "|--value|logFrom=2025-01-01|--value|logTo=2025-12-31";

    @BeforeEach
    void writeParts() {
        write("parts.csv", PARTS);
    }

    private String joined(String list) {
        write("more.csv", list.replace('/', '\n').replace("N\nA", "N/A"));
        return "parts.csv|--with|more.csv";
    }

    private String told(String arguments) {
        return run("evaluate|" + arguments).succeeded().errors();
    }

    @Test
    void aPartsOnlyRowIsAskedAboutThoughItsNumberIsInASkippedColumn() {
        String part = PARTS.lines().toList().get(1).split(",")[0];

        assertThat(run("evaluate|" + joined("Part number,Site,On hand,Weight/" + part + ",,,4/Other,Store,2,1"))
                        .refusal())
                .contains("row 2", "its numbers are all in skipped columns");
    }

    private double total(String arguments, Field field) {
        return stated(convert(arguments), field).stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "On hand,Blocked; 3,1; 2,0; 5; may be a flag",
                "On hand,Blocked; 3,2; 2,0; 7; Added up",
                "Unrestricted,Blocked; 3,1; 2,0; 6; Added up",
                "On hand,Blocked qty; 3,1; 2,0; 6; Added up",
                "On hand,Inspection; 3,500; 2,1200; 5; Skipped column F",
                "Serviceable,Inspection; 3,2; 2,0; 7; Added up",
                "Inspection,Restricted; 500,1; 1200,0; 0; Skipped column E",
                "On hand,Usable; 3,2; 0,1; 3; to include column F",
                "On order,Remark; 3,x; 2,y; 5; Counted column E (On order) among the spares owned",
                "On hand,Owner; 3,Customer; 2,Us; 5; although column F (Owner) has \"Customer\""
            })
    void aColumnBesideTheRatesChangesNoStockUnsaid(
            String headers, String first, String second, double owned, String notice) {
        write(
                "flat.csv",
                "Part,Installed,MTBF (days),TAT (days),%s\nA,20,900,30,%s\nB,20,900,30,%s"
                        .formatted(headers, first, second));

        assertThat(total("flat.csv", Field.SPARES)).isEqualTo(owned);
        assertThat(told("flat.csv")).contains(notice);
    }

    @Test
    void whatLooksLikeAFlagCountsIfTheUserSaysSo() {
        assertThat(total(
                        joined("Part,Site,On hand,Blocked/PMP-8,Alder,3,1") + "|--column|Blocked=otherStock",
                        Field.SPARES))
                .isEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Part,Site,On hand/PMP-8,Alder,2/PMP-8,Birch,1/PMP-8,All sites,3; may be the totals; --leave-out|Site=All sites; 3",
                "Part,Site,On hand/PMP-8,Alder,2/PMP-8,ALL,3; may be the totals; --keep|Site=Alder,ALL; 5",
                "Part,Site,Batch,On hand,On order/PMP-8,Alder,A,2,5/PMP-8,Alder,B,1,5; their total, repeated; --repeated-rows|once; 8",
                "Part,Site,Batch,On hand,On order/PMP-8,Alder,A,2,5/PMP-8,Alder,B,1,5; their total, repeated; --repeated-rows|add; 13",
                "Part,Site,On hand,Qty at repair vendor/PMP-8,Alder,2,4; may count more spares; --column|Qty at repair vendor=inRepair; 6",
                "Part,Site,Status,On hand/PMP-8,Alder,Stock,2/PMP-8,Alder,Min level,4; may not be spares; --leave-out|Status=Min level; 2",
                "Part,Site,Serial number,Condition/PMP-8,Alder,S1,SV/PMP-8,Birch,S1,US; stands in row 2 too; --leave-out|Condition=US; 1"
            })
    void stockThatMayCountTwiceOrNotAtAllIsAskedAbout(String list, String question, String answer, double owned) {
        assertThat(refusal(joined(list))).contains(question);
        assertThat(total(joined(list) + "|" + answer, Field.SPARES)).isEqualTo(owned);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Part,Site,Batch,On hand,On order/PMP-8,Alder,A,2,5/PMP-8,Alder,B,1,0; 8",
                "Part,Site,On hand,Condition/PMP-8,Alder,2,SV/VLV-1,Birch,0,Installed; 2"
            })
    void stockThatCannotMiscountRaisesNoQuestion(String list, double owned) {
        assertThat(total(joined(list), Field.SPARES)).isEqualTo(owned);
    }

    @Test
    void scrapAmongTheRowsOfAPartsListIsAskedAbout() {
        write(
                "flat.csv",
                "Part,Installed,MTBF (days),TAT (days),Condition,On hand\nA,20,900,30,SV,2\nA,20,900,30,Scrap,4");

        assertThat(refusal("flat.csv")).contains("may not be spares that you own");
    }

    @Test
    void listsOfStockOffTheShelfAddUpThoughTheirNumbersAgree() {
        for (String name : new String[] {"stock", "quarantine", "in-transit", "repair-orders"}) {
            write(name + ".csv", "Part,Site,Qty\nPMP-8,Alder,2");
        }

        assertThat(total(
                        "parts.csv|--with|stock.csv|--with|quarantine.csv|--with|in-transit.csv|--with|repair-orders.csv|--sheet-use|repair-orders.csv=stock",
                        Field.SPARES))
                .isEqualTo(8);
    }

    @Test
    void stockThatTwoListsAgreeOnIsSaidToCountOnce() {
        write("stock.csv", "Part,Site,Qty\nPMP-8,Alder,2");

        assertThat(told(joined("Part,Site,On hand/PMP-8,Alder,2") + "|--with|stock.csv"))
                .contains("it was counted once", "It owns 2 spares");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Amount; 1; 250; 900; 3; Skipped column C",
                "Count; 1; 2; 3; 3; Skipped column C",
                "Count; 2; 1; 2; 5; may mean something else",
                "Landing count; 4; 6; 1; 3; Skipped column C",
                "Issued; 20250302; 20250402; 20250502; 3; Skipped column C",
                "Issued; 2; 2; 4; 8; may mean something else",
                "Usage; 410; 1; 620; 3; Skipped column C",
                "Serial number,Units; S1,4; S2,4; S3,4; 3; Skipped column D",
                "TC; A1; B7; A1; 3; whatever they have in column C (TC): \"A1\" and \"B7\""
            })
    void aLogSaysWhatItMadeOfADoubtfulColumn(
            String header, String first, String second, String third, double removals, String notice) {
        String log = joined("Part,Removal date,%s/PMP-8,2025-03-01,%s/PMP-8,2025-04-01,%s/PMP-8,2025-05-01,%s"
                        .formatted(header, first, second, third))
                + YEAR;

        assertThat(total(log, Field.HISTORY_REMOVALS)).isEqualTo(removals);
        assertThat(told(log)).contains(notice);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Part,Site,Removal date/PMP-8,Alder,2025-03-01/PMP-8,Cedar,2025-04-01; true",
                "Part,Site,Jan 2025,Feb 2025/PMP-8,Alder,1,0/PMP-8,Cedar,0,1; false"
            })
    void removalsWhereNothingRunsArePointedOut(String list, boolean dated) {
        assertThat(told(joined(list) + (dated ? YEAR : ""))).contains("Counted the removals at Cedar too");
    }

    @Test
    void aListThatIsNamedAfterTheDepotHoldsItsStock() {
        write("depot-stock.csv", "Part,On hand\nPMP-8,2");

        assertThat(total("parts.csv|--with|depot-stock.csv", Field.DEPOT_SPARES))
                .isEqualTo(2);
        assertThat(told("parts.csv|--with|depot-stock.csv|--column|On hand=spares@Alder"))
                .doesNotContain("from the headers");
        assertThat(total("parts.csv|--with|depot-stock.csv|--column|On hand=spares@Alder", Field.SPARES))
                .isEqualTo(2);
    }

    @Test
    void stockThatIsAddedToAReportIsNoPartOfIt() {
        String table = "<table><caption>%s</caption><tr><td>%s</table>";
        String report = table.formatted("Summary", "Part,Spares\nPMP-8,9")
                + table.formatted("Parts", "Part,Installed,MTBF (days),TAT (days)\nPMP-8,20,900,30")
                + table.formatted("Scenario", "timeUnit,scenarioName\nday,Mine");
        write("report.html", report.replace(",", "<td>").replace("\n", "<tr><td>"));
        write(
                "added.html",
                (report + table.formatted("Count", "Part,On hand\nPMP-8,3"))
                        .replace(",", "<td>")
                        .replace("\n", "<tr><td>"));

        assertThat(told("report.html")).contains("Summary has 2 rows, and was not read, as it is part of a report");
        assertThat(refusal("added.html")).contains("sheet \"Count\": it names the part");
    }

    @Test
    void aFillerIsNoSerialNumber() {
        assertThat(total(
                        joined("Part,Removal date,Serial number/PMP-8,2025-03-01,N/A/PMP-8,2025-03-01,N/A") + YEAR,
                        Field.HISTORY_REMOVALS))
                .isEqualTo(2);
    }

    @Test
    void aPartThatIsNotPlannedMayBeIssuedInFractions() {
        assertThat(told(joined("Part,Removal date,Qty/PMP-8,2025-03-01,2/OIL,2025-03-01,0.5") + YEAR))
                .contains("1 left out as belonging to a part that is not planned", "2 removals");
    }

    @Test
    void aReversalOfNothingIsNotSaidToBeSubtracted() {
        assertThat(told(joined("Part,Removal date,Mvt/PMP-8,2025-03-01,261/VLV-1,2025-04-01,262") + YEAR
                        + "|--subtract|Mvt=262"))
                .contains("1 read and 1 left out as having no removal to reverse (row 3)", "1 removal in");
    }

    @Test
    void receiptsAmongPeriodsAreAskedAbout() {
        String list = joined("Part,Measure,Jan 2025,Feb 2025/PMP-8,Issues,1,2/VLV-1,Receipts,4,4");

        assertThat(refusal(list)).contains("may not all be removals");
        assertThat(total(list + "|--keep|Measure=Issues", Field.HISTORY_REMOVALS))
                .isEqualTo(3);
    }
}
