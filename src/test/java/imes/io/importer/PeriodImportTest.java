package imes.io.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.history.History;
import imes.history.PeriodLength;
import imes.history.Periods;
import imes.history.Removal;
import imes.model.CalendarUnit;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Gathering;
import imes.tables.PeriodHistories;
import imes.testing.Fixtures;
import imes.testing.Run;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Logs and lists by period keep their counts by period, by base and by date. */
class PeriodImportTest extends WithCommands {
    private static final String TWO_YEARS = "|--value|logFrom=2024-01|--value|logTo=2025-12";

    /** 36,500 unit hours a year at Alder, and half as many at Birch. */
    @BeforeEach
    void writeParts() {
        write(
                "parts.csv",
                "Part,Site,Installed,Hours run per year,TAT (days)\nPump,Birch,5,3650,30\nPump,Alder,10,3650,30");
    }

    private String joined(String list) {
        write("more.csv", list.replace("/", "\n"));
        return "parts.csv|--with|more.csv";
    }

    private Draft updated(String list, String flags) {
        write("later.csv", list.replace("/", "\n"));
        return convert("later.csv|--update|out.imes" + flags);
    }

    private static History history(Draft draft) {
        return PeriodHistories.of(draft.items().get(0)).orElseThrow();
    }

    private static String counts(Draft draft) {
        return history(draft).all().counts().stream().map(String::valueOf).collect(Collectors.joining(" "));
    }

    private static double hours(Draft draft) {
        return stated(draft, Field.HISTORY_HOURS).get(0);
    }

    @Test
    void aLogKeepsItsDatesAndQuantitiesEvenWithoutTables() {
        run("convert|batches-parts.csv|batches-log.csv|out.imes" + TWO_YEARS).succeeded();
        History history = history(Fixtures.draft(folder.resolve("out.imes")));

        assertThat(history.periods()).isEqualTo(Periods.of(LocalDate.of(2024, 1, 1), PeriodLength.MONTH, 24));
        assertThat(history.all().counts()).startsWith(4, 4, 0, 4, 0, 8);
        assertThat(history.all().log()).startsWith(new Removal(LocalDate.of(2024, 1, 10), 4));
        assertThat(counts(convert("rising-parts.csv|--with|rising-log.csv" + TWO_YEARS)))
                .startsWith("1 0 0 1 0 1 0 1");
        assertThat(counts(convert("periods-across.csv"))).isEqualTo("0 1 0 0 2 0 1 0 0 1 0 1");
    }

    @Test
    void aLogKeepsItsSitesAndThoseThatAreNotPlanned() {
        Draft draft = convert(
                joined("Removal date,Part,Site,Qty/2024-01-03,Pump,alder,2/2024-01-09,Pump,Closed,1/2024-01-20,Pump,,1")
                        + "|--value|logFrom=2024-01-01|--value|logTo=2024-01-20");

        assertThat(history(draft).periods())
                .isEqualTo(new Periods(LocalDate.of(2024, 1, 1), PeriodLength.WEEK, LocalDate.of(2024, 1, 21)));
        assertThat(counts(draft)).isEqualTo("2 1 1");
        assertThat(history(draft).byBase()).containsOnlyKeys("Alder", "Closed");
        assertThat(history(draft).byBase().get("Alder").log())
                .containsExactly(new Removal(LocalDate.of(2024, 1, 3), 2));
        assertThat(stated(draft, Field.BASE_HISTORY_HOURS)).containsExactly(1000.0, 2000.0);
        assertThat(draft.toScenario().baseNames())
                .containsExactly("Birch", "Alder")
                .isEqualTo(draft.baseNames());
    }

    @Test
    void anInferredPeriodSpansTheDaysOfItsHours() {
        Draft draft = convert(joined("Removal date,Part/2024-01-05,Pump/2024-05-01,Pump/2024-09-02,Pump"));

        assertThat(history(draft).periods())
                .isEqualTo(new Periods(LocalDate.of(2023, 9, 6), PeriodLength.MONTH, LocalDate.of(2025, 1, 2)));
        assertThat(hours(draft)).isEqualTo(484 * 150.0);
    }

    @Test
    void tooManyDatesLeaveTheCounts() {
        String rows = IntStream.range(0, 3000)
                .mapToObj(i -> "/" + LocalDate.of(2024, 1, 1).plusDays(i % 700) + ",Pump")
                .collect(Collectors.joining());
        Run run = run("convert|" + joined("Removal date,Part" + rows) + "|out.xlsx" + TWO_YEARS)
                .succeeded();
        History history = history(convert("out.xlsx"));

        assertThat(run.errors()).contains("more dates than a cell holds");
        assertThat(history.all().total()).isEqualTo(3000);
        assertThat(history.all().log()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Part,2024-11,2024-12,2025-01/Pump,1,0,2; 2024-11-01; MONTH",
                "Part,Jan 25,Dec 24,Nov 24/Pump,2,0,1; 2024-11-01; MONTH",
                "Part,01.11.2024,01.12.2024,01.01.2025/Pump,1,0,2; 2024-11-01; MONTH",
                "Part,Q4 2024,Q1 2025,Q2 2025/Pump,1,0,2; 2024-10-01; QUARTER",
                "Part,2020-W52,2020-W53,2021-W01/Pump,1,0,2; 2020-12-21; WEEK",
                "Part,2024-03-03,2024-03-10,2024-03-17/Pump,1,0,2; 2024-03-03; WEEK",
                "Part,2024,2023,2022/Pump,2,0,1; 2022-01-01; YEAR",
                ",2024,,2025/Part,Nov,Dec,Jan/Pump,1,0,2; 2024-11-01; MONTH",
                "Part,Site,2024-11,2024-12,2025-01/Pump,Alder,1,0,1/Pump,Birch,0,0,1; 2024-11-01; MONTH",
                "Part,Month,Qty/Pump,2025-01,2/Pump,2024-11,1; 2024-11-01; MONTH",
                "Part,Month,Removals/Pump,Nov 2024,1/Pump,Dec 2024,0/Pump,Jan 2025,2; 2024-11-01; MONTH",
                "Part,Period,Demand/Pump,202411,1/Pump,202501,2; 2024-11-01; MONTH",
                "Part,Month,Usage/Pump,2024-11-01,1/Pump,2025-01-01,1/Pump,2025-01-15,1; 2024-11-01; MONTH",
                "Part,Year,Month,Quantity/Pump,2024,11,1/Pump,2025,1,2; 2024-11-01; MONTH",
                "Part,Site,Week,Qty/Pump,Alder,2024-W02,1/Pump,Birch,2024-W04,2; 2024-01-08; WEEK",
                "Part,Quarter,Qty/Pump,2024-Q4,1/Pump,2025-Q2,2; 2024-10-01; QUARTER",
                "Part,Year,Qty/Pump,2022,1/Pump,2024,2; 2022-01-01; YEAR"
            })
    void periodsArePlacedOnTheCalendar(String list, LocalDate from, PeriodLength length) {
        Draft draft = convert(joined(list));

        assertThat(history(draft).periods()).isEqualTo(Periods.of(from, length, 3));
        assertThat(counts(draft)).isEqualTo("1 0 2");
        assertThat(history(draft).all().log()).isEmpty();
        assertThat(hours(draft)).isCloseTo(54_750 * 3 * length.in(CalendarUnit.YEAR), within(0.5));
    }

    @Test
    void zerosForMonthsThatHaveNotBegunAreLeftOut() {
        YearMonth now = YearMonth.now(ZoneId.systemDefault());
        String months = IntStream.rangeClosed(-2, 2)
                .mapToObj(step -> now.plusMonths(step).toString())
                .collect(Collectors.joining(","));
        assertThat(counts(convert(joined("Part," + months + "/Pump,4,5,3,0,0"))))
                .isEqualTo("4 5 3");
    }

    @Test
    void datesThatAllStartAMonthAreMonths() {
        assertThat(counts(convert(joined(
                        "Part,Date,Qty/Pump,2024-01-01,1/Pump,2024-02-01,0/Pump,2024-03-01,5/Pump,2024-04-01,2"))))
                .isEqualTo("1 0 5 2");
    }

    @Test
    void periodsWithNoYearAreTheLatestThatHaveEndedUnlessAStartIsGiven() {
        String lists = joined("Part,Nov,Dec,Jan/Pump,1,0,2");
        LocalDate today = LocalDate.now(ZoneId.systemDefault());
        Periods assumed = history(convert(lists)).periods();

        assertThat(assumed.from().getMonthValue()).isEqualTo(11);
        assertThat(assumed.end()).isBeforeOrEqualTo(today.plusDays(1)).isAfter(today.minusYears(1));
        assertThat(run("evaluate|" + lists + "|--min-fill-rate|0.9").errors()).contains("name no year");
        assertThat(history(convert(lists + "|--value|logFrom=2021-11"))
                        .periods()
                        .from())
                .isEqualTo("2021-11-01");
        assertThat(history(convert(lists + "|--value|logTo=2021-01-15")).periods())
                .isEqualTo(new Periods(LocalDate.of(2020, 11, 1), PeriodLength.MONTH, LocalDate.of(2021, 1, 16)));
        assertThat(refusal(lists + "|--value|logFrom=2021-03")).contains("is not in the earliest period");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Part,2024-01,2024-02,2024-03/Pump,1,,0; row 2, column C",
                "Part,Month,Qty/Pump,2024-01,1/Pump,2024-03,0; the month from 2024-02-01"
            })
    void aBlankBesideZerosIsAskedAbout(String list, String place) {
        assertThat(refusal(joined(list))).contains(place, "--blank-periods not-recorded");
        assertThat(hours(convert(joined(list) + "|--blank-periods|zero"))).isEqualTo(3 * 4562.5);

        Draft gap = convert(joined(list) + "|--blank-periods|not-recorded|--save-mapping|out.json");

        assertThat(history(gap).hours()).containsExactly(4562.5, 0.0, 4562.5);
        assertThat(convert(joined(list) + "|--mapping|out.json")).isEqualTo(gap);
    }

    @Test
    void aPivotTablesBlanksAreZerosWithANotice() {
        assertThat(run("convert|" + joined("Part,2024-01,2024-02,2024-03/Pump,1,,2") + "|out.imes")
                        .succeeded()
                        .errors())
                .contains("a blank period was taken to have no removal");
    }

    @Test
    void aSiteThatWasNotRecordedTakesOnlyItsOwnHoursAway() {
        Draft draft =
                convert(joined("Part,Site,2023,2024/Pump,Alder,,3/Pump,Birch,0,1") + "|--blank-periods|not-recorded");

        assertThat(history(draft).hours()).containsExactly(18_250.0, 54_750.0);
        assertThat(stated(draft, Field.BASE_HISTORY_HOURS)).containsExactly(36_500.0, 36_500.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Part,2024-01,2024-02/Pump,1,-1; \"-1\" is not allowed",
                "Part,Month,Qty/Pump,2024-01,1.5; \"1.5\" is not allowed",
                "Part,Month,Qty/Pump,2024-01,1/Pump,2024-14,1; \"2024-14\" is no month",
                "Part,Month,Qty/Pump,2024-01,1/Pump,,1; the period is missing"
            })
    void aBadCountOrPeriodIsNamed(String list, String message) {
        assertThat(refusal(joined(list))).contains(message);
    }

    @Test
    void countsWithNoHoursRunAreSetAgainstTheCalendar() {
        write("list.csv", "Part,Installed,TAT (days),2023,2024\nPump,10,30,4,5");

        assertThat(convert("list.csv")
                                .toScenario()
                                .items()
                                .get(0)
                                .part()
                                .point(0)
                                .failureRate()
                        * 10)
                .isBetween(4.0, 5.5);
        assertThat(hours(convert("list.csv"))).isEqualTo(2 * 10 * 8760.0);
    }

    @Test
    void aLaterListExtendsTheHistoryAndWinsWhereTheyOverlap() {
        convert(joined("Part,2024-01,2024-02,2024-03/Pump,1,2,3"));

        assertThat(counts(updated("Part,2024-03,2024-04/Pump,7,0", ""))).isEqualTo("1 2 7 0");
        assertThat(counts(updated("Part,Month,Qty/Pump,2023-12,9", ""))).isEqualTo("9 1 2 7 0");

        Draft logged = updated(
                "Removal date,Part/2024-04-10,Pump/2024-04-20,Pump/2024-05-02,Pump",
                "|--value|logFrom=2024-04-15|--value|logTo=2024-05-31");

        // April's count has no dates, so the log cannot replace half of it.
        assertThat(counts(logged)).isEqualTo("9 1 2 7 0 1");
        assertThat(hours(logged)).isCloseTo(5 * 4562.5 + 31 * 150, within(0.1));
        assertThat(counts(updated("Part,2025-03,2025-04/Pump,1,0", ""))).isEqualTo("1 0");
    }

    @Test
    void twoLogsGiveWhatOneWouldHave() {
        String first = "/2024-02-01,Pump,Alder/2024-11-30,Pump,Birch";
        String second = "/2025-01-01,Pump,Alder/2025-07-07,Pump,Alder";
        Draft whole = Gathering.all(convert(joined("Removal date,Part,Site" + first + second) + TWO_YEARS));
        convert(joined("Removal date,Part,Site" + first) + "|--value|logFrom=2024-01|--value|logTo=2024-12");

        assertThat(updated("Removal date,Part,Site" + second, "|--value|logFrom=2025-01|--value|logTo=2025-12"))
                .isEqualTo(whole);
    }

    @Test
    void anInferredStartTakesNoRemovalFromTheEarlierLog() {
        convert(joined("Removal date,Part/2024-02-01,Pump/2024-12-30,Pump")
                + "|--value|logFrom=2024-01|--value|logTo=2024-12");
        String later = "Removal date,Part/2025-01-05,Pump/2025-06-01,Pump/2025-12-01,Pump";
        Draft once = updated(later, "");

        assertThat(history(once).all().log()).hasSize(5);
        assertThat(history(updated(later, ""))).isEqualTo(history(once));
    }

    @Test
    void aFleetThatGrewBetweenTwoImportsGetsHoursByPeriod() {
        convert(joined("Part,2022,2023/Pump,1,2"));
        updated("Part,Site,Installed/Pump,Alder,25", "");

        assertThat(history(updated("Part,Year,Qty/Pump,2024,5", "")).hours())
                .containsExactly(54_750.0, 54_750.0, 109_500.0);
    }

    @Test
    void totalsAndPeriodsReplaceEachOther() {
        convert(joined("Part,Site,2022,2023/Pump,Alder,1,2"));
        Draft totals = updated("Part,Removals,Unit hours/Pump,7,52000", "");

        assertThat(totals.statedFields().stream().filter(Field::isOfHistory))
                .containsExactly(Field.HISTORY_REMOVALS, Field.HISTORY_HOURS);
        assertThat(stated(updated("Part,2022,2023/Pump,1,2", ""), Field.HISTORY_REMOVALS))
                .containsExactly(3.0);
    }
}
