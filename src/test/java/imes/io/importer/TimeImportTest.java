package imes.io.importer;

import static org.assertj.core.api.Assertions.assertThat;

import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.ItemDraft;
import imes.testing.Fixtures;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeImportTest extends WithCommands {
    private static final String UPDATE = "plan.csv|--update|old.imes";

    @BeforeEach
    void writeScenario() {
        write("old.imes", """
                {"formatVersion": 3, "horizon": {"from": "2027-01", "to": "2029-12"},
                 "defaults": {"minFillRate": 0.9, "hoursRun": 2000},
                 "fleets": [{"base": "Alder", "type": "Prop", "systems": 10}, {"base": "Birch", "type": "Jet", "systems": 2},
                            {"base": "Alder", "type": "Prop", "from": "2027-09", "systems": 7}],
                 "items": [{"name": "Pump", "mtbur": 900, "depot": {"turnaround": "30 days"}}]}""");
    }

    private void plan(String rows) {
        write("plan.csv", rows.replace(" ~ ", "\n"));
    }

    private static List<String> fleets(Draft draft) {
        return draft.tables()
                .fleetsAndChanges()
                .map(row -> row.place().label() + " " + row.values())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Base,Type,From,Aircraft ~ Alder,Prop,Jan 2028,6 ~ Birch,Jet,2029-01,5
            Site,Effective date,Fleet size ~ Birch,15/01/2029,5 ~ alder,03/01/2028,6
            Aircraft,Month,Change ~ Prop,1/2028,-4 ~ Jet,Jan-29,+1 ~ Jet,Jan-29,+2
            Base,Year,Month,Deliveries,Retirements ~ Alder,2028,Jan,,4 ~ Birch,2029,Jan,3,
            Base,Quarter,Fleet ~ Alder,Q1 2028,6 ~ Birch,2029-Q1,5 ~ Birch,Q3 2031,9
            Fleet plan ~ Base,2026,2027,2028,2029,2030 ~ Alder,12,10,6,6,0 ~ Birch,1,2,2,5,5 ~ Total,13,12,8,11,5
            Base,Type,Today,Dec-27,Jan-28,Jan-29 ~ Alder,Prop,10,10,6, ~ Birch,Jet,2,2,2,5
            Base,FY27,FY28,FY29 ~ Alder,10,6,6 ~ Birch,2,2,5
            Base,Year,Month,Aircraft ~ Alder,2028,Jan 2028,6 ~ Birch,2029,2029-01-15,5
            Base,1Q28,2029E ~ Alder,6,6 ~ Birch,2,5
            Base,Type,2028,2029 ~ Alder,Prop,6,6 ~ Alder Total,,6,6 ~ Birch,Jet,2,5 ~ ,Subtotal,2,5 ~ Total fleet,,8,11
            Type,2028,2029 ~ Prop,6,6 ~ Jet,2,5 ~ All types,8,11
            Base,Delivery date,Fleet size ~ Alder,Jan 2028,6 ~ Birch,Jan 2029,5
            """)
    void everyLayoutGivesTheSameChangesInPlaceOfTheEarlierOnes(String rows) {
        plan(rows);

        assertThat(fleets(convert(UPDATE)))
                .containsExactly(
                        "Prop at Alder [systems=10]",
                        "Jet at Birch [systems=2]",
                        "Prop at Alder from 2028-01 [systems=6]",
                        "Jet at Birch from 2029-01 [systems=5]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Base,From,Aircraft ~ Alder,3/4/2028,6 | could mean March 2028 or April 2028
            Base,From,Aircraft ~ Alder,Mar 2028,6 ~ Alder,2028-03,8 | another size for March 2028 in row 2
            Base,From,Aircraft ~ Alder,soon,6 | is not a month
            Base,From,Aircraft ~ Alder,Mar 2028,+2 | looks like a change
            Base,From,Aircraft ~ Alder,Mar 2028,2.5 | is not allowed
            Base,From,Change ~ Birch,Mar 2028,-3 | has a fleet of 2 until then
            Base,From,To,Aircraft ~ Alder,Mar 2028,Jun 2028,6 | an end cannot be read
            Base,From,Qty ~ Alder,Mar 2028,6 | no column gives the fleets' sizes
            Deliveries ~ Base,2027,2028 ~ Alder,1,2 | they count arrivals or retirements
            Base,Delivery date,Aircraft ~ Alder,Mar 2028,2 | their number or the whole fleet's size
            Delivery schedule ~ Base,Month,Aircraft ~ Alder,Mar 2028,2 | their number or the whole fleet's size
            Base,Month,Event,Aircraft ~ Alder,Mar 2028,Retirement,2 | their number or the whole fleet's size
            Base,Month,Event,Change ~ Alder,Mar 2028,Retirement,2 | would be added to the fleet
            Base,Month,Change ~ Alder,Mar 2028,2 ~ Alder,,3 | this change has no month
            Base,FY27/28,FY28/29 ~ Alder,6,7 | "FY27/28" does not tell from which month
            Base,2027,YE2028 ~ Alder,6,7 | "YE2028" does not tell from which month
            Base,Quarter,Aircraft ~ Alder,Q1 FY28,6 | "Q1 FY28" does not tell from which month
            Fleet at year end ~ Base,2027,2028 ~ Alder,6,7 | a year is read as holding from January
            """)
    void whatIsUnclearIsAsked(String rows, String question) {
        plan(rows);

        assertThat(run("convert|plan.csv|out.imes|--update|old.imes").refusal()).contains(question);
    }

    @Test
    void aPlanBesideAListOfPartsGivesTodaysFleetAndAHorizon() {
        int year = YearMonth.now(ZoneId.systemDefault()).getYear() + 1;
        write("parts.csv", "Part,MTBUR (hours),TAT (days),Lead time (days),Target\nPump,900,30,60,90%");
        plan("Base,Type,Hours run per year,%d,%d ~ Alder,Prop,2000,10,- ~ Birch,Jet,3000,,4".formatted(year, year + 1));

        Draft draft = convert("parts.csv|--with|plan.csv");

        assertThat(fleets(draft))
                .containsExactly(
                        "Prop at Alder [systems=10, hoursRun=2000]",
                        "Jet at Birch [systems=0, hoursRun=3000]",
                        "Prop at Alder from " + (year + 1) + "-01 [systems=0]",
                        "Jet at Birch from " + (year + 1) + "-01 [systems=4]");
        assertThat(draft.toTimedScenario().items().get(0).purchasing().leadTime())
                .isPresent();
        assertThat(refusal("plan.csv")).contains("it is a fleet plan, which has no parts");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Base,From,Aircraft ~ Aldre,Mar 2028,6 | "Aldre" has no fleet so far
            Base,FY28,FY29 ~ Alder,6,7 | Took each financial year (FY) of the fleet plan to start in January
            Base,Today,2028 ~ Alder,11,12 | changed today's fleet
            Base,From,Aircraft ~ Alder,Mar 2028,12 ~ Alder,n/a,15 | changed today's fleet
            """)
    void aGuessIsPointedOut(String rows, String notice) {
        plan(rows);

        assertThat(run("convert|plan.csv|out.imes|--update|old.imes")
                        .succeeded()
                        .errors())
                .contains(notice)
                .doesNotContain("multiplier");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Base,2070,2071 ~ Alder,12,13
            Base,From,Aircraft ~ Alder,Jan 2070,11 ~ Alder,Feb 2070,12 ~ Alder,Jan 2071,13
            Base,From,Aircraft ~ Alder,Jan 2070,11 ~ Alder,Apr 2070,12 ~ Alder,Jan 2071,13
            Base,Month,Deliveries ~ Alder,Jan 2020,5 ~ Alder,Feb 2070,2 ~ Alder,Jan 2071,1
            """)
    void aChangeThatComesBeforeTheHorizonHoldsFromItsStart(String rows) {
        write("old.imes", """
                {"formatVersion": 3, "horizon": {"from": "2070-04", "to": "2071-12"},
                 "defaults": {"minFillRate": 0.9, "hoursRun": 2000}, "fleets": [{"base": "Alder", "systems": 10}],
                 "items": [{"name": "Pump", "mtbur": 900, "depot": {"turnaround": "30 days"}}]}""");
        plan(rows);

        assertThat(fleets(convert(UPDATE)))
                .containsExactly(
                        "Alder [systems=10]", "Alder from 2070-04 [systems=12]", "Alder from 2071-01 [systems=13]");
    }

    @Test
    void rowsThatAreSaidToSubtractRetireSystems() {
        plan("Base,Month,Event,Qty ~ Alder,Mar 2028,Retirement,2 ~ Birch,Mar 2028,Delivery,1");

        assertThat(fleets(convert(UPDATE + "|--column|Qty=fleetAdded|--subtract|Event=Retirement")))
                .contains("Prop at Alder from 2028-03 [systems=8]", "Jet at Birch from 2028-03 [systems=3]");
    }

    @Test
    void dueDatesAndLastOrdersAreRead() {
        write("stock.csv", """
                Part,Site,Serviceable,On order,Due date,Last time buy
                Pump,Alder,3,2,15/03/2027,30/06/2028
                Pump,Alder,,1,02/05/2027,30/06/2028
                Pump,Birch,1,0,,
                Pump,Depot,0,4,Jul 2027,""");

        ItemDraft pump = convert("stock.csv|--update|old.imes").items().get(0);

        assertThat(pump.allValues().map(FieldValues::toString))
                .containsExactly(
                        "[depotTurnaround=30 days, depotSpares=4, depotSparesDue=4 in 2027-07, mtbur=900, lastOrder=2028-06]",
                        "[spares=6, sparesDue=2 in 2027-03, 1 in 2027-05]",
                        "[spares=1]");
    }

    /** What is written as 2027-03-04 becomes a date cell, as it does when it is typed into a spreadsheet. */
    private void workbook(String... sheets) throws IOException {
        try (HSSFWorkbook book = new HSSFWorkbook();
                OutputStream out = Files.newOutputStream(folder.resolve("dates.xls"))) {
            CellStyle date = book.createCellStyle();
            date.setDataFormat(book.createDataFormat().getFormat("mm/dd/yy"));
            for (String text : sheets) {
                String[] rows = text.split(" ~ ", -1);
                Sheet sheet = book.createSheet(rows[0]);
                for (int i = 1; i < rows.length; i++) {
                    Row row = sheet.createRow(i - 1);
                    String[] values = rows[i].split(",", -1);
                    for (int j = 0; j < values.length; j++) {
                        if (values[j].matches("\\d{4}-\\d\\d-\\d\\d")) {
                            row.createCell(j).setCellValue(LocalDate.parse(values[j]));
                            row.getCell(j).setCellStyle(date);
                        } else {
                            row.createCell(j).setCellValue(values[j]);
                        }
                    }
                }
            }
            book.write(out);
        }
    }

    @Test
    void aSpreadsheetsDatesAreMonths() throws IOException {
        workbook("Plan ~ Base,Effective date,Fleet size ~ Alder,2028-03-04,6");
        assertThat(fleets(convert("dates.xls|--update|old.imes"))).contains("Prop at Alder from 2028-03 [systems=6]");

        workbook(
                "Stock ~ Part,Site,Serviceable,On order,Due date,Last time buy ~ Pump,Alder,3,2,2027-05-02,2028-06-07");
        assertThat(convert("dates.xls|--update|old.imes").items().get(0).allValues())
                .map(FieldValues::toString)
                .containsExactly(
                        "[depotTurnaround=30 days, mtbur=900, lastOrder=2028-06]",
                        "[spares=5, sparesDue=2 in 2027-05]");
    }

    @Test
    void theDayOfTheLatestPurchaseIsNoLastOrder() {
        write("parts.csv", "Part,Unit price,Last order\nPump,100,2021-05-17");

        assertThat(convert("parts.csv|--update|old.imes").states(Field.LAST_ORDER))
                .isFalse();
    }

    @Test
    void aFlatFileSaysWhatItDrops() {
        assertThat(run("convert|" + Fixtures.path("formats/version-3-time.imes") + "|out.csv")
                        .succeeded()
                        .errors())
                .contains(
                        "has lost the horizon, the fleet changes, the seasons, the last orders and the months in which spares are due",
                        "leaves out Fan and Blade");
    }
}
