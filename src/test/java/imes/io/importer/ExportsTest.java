package imes.io.importer;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.Sample;
import imes.io.scenario.ScenarioFiles;
import imes.tables.Draft;
import imes.tables.Field;
import imes.testing.Run;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Exports of the kinds that ERP systems write. All their data is invented. */
class ExportsTest extends WithCommands {
    private static final String PERIOD = "|--value|logFrom=2024-01-01|--value|logTo=2025-12-31";

    private List<String> planned(String arguments, String field) {
        return run("solve|" + arguments + "|--min-fill-rate|0.95|--format|json")
                .succeeded()
                .json()
                .get("items")
                .valueStream()
                .flatMap(item -> item.get("bases").valueStream())
                .map(base -> base.get(field).asText())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "numeric-rows.xlsx; spares; 3 3 4",
                "deep-header.csv|--column|Stock code=item|--column|Fitted=operating|--column|Life=mtbur:year|--column|Repair=depotTurnaround:week; spares; 2 3",
                "exposure-unit.csv|--column|Failures=historyRemovals|--column|Days in service=historyUnitHours:day; spares; 4",
                "exposure-unit.csv|--column|Failures=historyRemovals|--column|Days in service=historyUnitHours; spares; 4",
                "one-store-demand.csv|--column|Demand=siteRemovals:year; spares; 5",
                "stock-rows-parts.csv|--with|stock-rows.csv; owned; 4",
                "stock-by-condition.csv; owned; 4",
                "web-export.xls; spares; 4",
                "export.mhtml; spares; 4",
                "stock-across.xlsx; owned; 3 2 2 1"
            })
    void givesThePlan(String arguments, String field, String expected) {
        assertThat(planned(arguments, field)).containsExactly(expected.split(" "));
    }

    @Test
    void aStockSheetWithSitesAcrossIsJoinedAndAccountedFor() {
        Run run = run("solve|stock-across.xlsx|--min-fill-rate|0.95|--format|json")
                .succeeded();

        assertThat(run.json()
                        .get("actions")
                        .valueStream()
                        .filter(action -> action.get("kind").asText().equals("buy"))
                        .mapToInt(action -> action.get("quantity").asInt())
                        .sum())
                .isEqualTo(3);
        assertThat(run.errors())
                .contains(
                        "Holdings has 3 rows: 1 in the header and 2 read.",
                        "2 parts at 2 sites",
                        "It owns 8 spares, worth 201,000.");
    }

    @Test
    void aHeaderMayBeMergedDownOverTwoRows() {
        Draft draft = convert("tall-header.xlsx");

        assertThat(draft.baseNames()).containsExactly("Alder", "Birch");
        assertThat(draft.statedFields()).contains(Field.DEPOT_TURNAROUND, Field.TIME_FROM_DEPOT, Field.MIN_FILL_RATE);
    }

    @Test
    void aQualifiedHeaderIsMatchedOrAskedAbout() {
        String list = "Part,Installed,MTBF (days),TAT (days),%s\nA,10,900,30,0.95";

        assertThat(convert("qualified-header.csv").states(Field.MIN_FILL_RATE)).isTrue();
        assertThat(refusal(
                        write("a.csv", list.formatted("Customer service level")).toString()))
                .contains("looks like minFillRate");
        assertThat(convert(write("b.csv", list.formatted("Achieved fill rate")).toString())
                        .states(Field.MIN_FILL_RATE))
                .isFalse();
    }

    @Test
    void aTargetThatAFlagGivesIsNotSaidToBeZero() {
        write("odd.csv", "Part,Installed,MTBF (days),TAT (days),Colour\nA,10,900,30,red");

        assertThat(run("solve|odd.csv|--min-fill-rate|0.95|--set|shortageCost=5")
                        .errors())
                .contains("taken as 0: time to depot");
    }

    @Test
    void daysInServiceCountOnlyTheHoursRun() {
        write("a.csv", "Part,Installed,Hours run per year,TAT (days),Number of removals,Days\nA,10,2190,30,4,100");

        assertThat(stated(convert("a.csv|--column|Days=historyUnitHours:day"), Field.HISTORY_HOURS))
                .containsExactly(600.0);
    }

    @ParameterizedTest
    @CsvSource({
        "Installed=operating:year, has no unit of time",
        "Unit price=unitPrice@Alder, the same at every site",
        "Site=base:percent, is no number"
    })
    void aUnitThatCannotApplyIsRefused(String column, String message) {
        write("parts.csv", PARTS);

        assertThat(refusal("parts.csv|--column|" + column)).contains(message);
    }

    @Test
    void positionsAddUp() {
        assertThat(stated(convert("positions.csv"), Field.OPERATING)).containsExactly(10.0);
    }

    @Test
    void anUpdateReadsAnErpsStockAndAsksIfItRecognisesNothing() {
        write("odd.csv", "Material,Plant,Frei\nPMP-8,Alder,4");
        write("other.csv", "Material,Plant,On hand\nZZ-1,Alder,4");

        assertThat(stated(convert("erp-stock.csv|--update|stock-rows-parts.csv"), Field.SPARES))
                .containsExactly(4.0);
        assertThat(run("convert|erp-stock.csv|out2.imes|--update|out.imes")
                        .succeeded()
                        .errors())
                .contains("Changes 0 parts", "Only the stock on hand");
        assertThat(run("convert|odd.csv|out2.imes|--update|out.imes").refusal()).contains("column C (Frei)");
        assertThat(run("convert|other.csv|out2.imes|--update|out.imes").refusal())
                .contains("names no part that the scenario plans");
    }

    @Test
    void aLogOfMixedMovementsIsAskedAboutUntilItsRowsAreChosen() {
        String log = "mixed-parts.csv|--with|mixed-log.csv|--column|Posting Date=removalDate" + PERIOD;
        String answered = log + "|--keep|Movement type=261|--subtract|Movement type=262";

        assertThat(refusal(log)).contains("column B (Movement type)", "\"101\", \"261\", \"262\" and \"321\"");
        assertThat(refusal(log + "|--subtract|Movement type=262")).contains("column B (Movement type)");
        assertThat(stated(convert(answered), Field.HISTORY_REMOVALS)).containsExactly(3.0);
        assertThat(run("evaluate|" + answered).errors())
                .contains("13 rows: 1 in the header, 4 read, 1 subtracted and 7 left out", "3 removals");
    }

    @Test
    void aLogsQuantityCounts() {
        assertThat(stated(convert("quantity-parts.csv|--with|quantity-log.csv" + PERIOD), Field.HISTORY_REMOVALS))
                .containsExactly(18.0);
    }

    @Test
    void aLogOfOnePartTakesItsNameFromAValue() {
        run("convert|one-part-parts.csv|out1.imes|--tables|--value|mtbur:year=4")
                .succeeded();

        assertThat(stated(
                        convert("one-part-log.csv|--update|out1.imes|--value|item=CYL-1" + PERIOD),
                        Field.HISTORY_REMOVALS))
                .containsExactly(5.0);
    }

    @Test
    void monthsAcrossAreAHistory() {
        Draft draft = convert("periods-across.csv");

        assertThat(stated(draft, Field.HISTORY_REMOVALS)).containsExactly(6.0);
        assertThat(stated(draft, Field.HISTORY_HOURS)).containsExactly(50 * 3000.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "log-1904.xlsx; from 2025-01-10 to 2025-12-06",
                "log-postgres.csv; from 2025-01-10 to 2025-12-06",
                "log-pm.csv|--month-first; from 2025-01-02 to 2025-03-11",
                "log-yyddd.csv; from 2024-07-10 to 2025-06-05",
                "log-zero-date.xlsx; row 14, column B (Removal date)"
            })
    void aLogsDatesAreRead(String log, String message) {
        ScenarioFiles.write(Sample.NEW_FLEET.read(), folder.resolve("fleet.imes"));

        assertThat(run("convert|" + log + "|out.imes|--update|fleet.imes").errors())
                .contains(message);
    }

    @Test
    void uncalculatedFormulasAreBadCells() {
        assertThat(refusal("xlsxwriter-formulas.xlsx"))
                .contains("row 2, column F", "row 3, column D", "never calculated");
    }
}
