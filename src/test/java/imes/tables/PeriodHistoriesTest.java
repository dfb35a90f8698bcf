package imes.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import imes.history.History;
import imes.history.PeriodLength;
import imes.history.Periods;
import imes.history.Removal;
import imes.io.importer.mapping.Mapping;
import imes.io.scenario.ScenarioFiles;
import imes.io.scenario.ScenarioReader;
import imes.io.scenario.ScenarioWriter;
import imes.model.CalendarUnit;
import imes.model.StockPoint;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeriodHistoriesTest {
    private static final String WHOLE = """
        'history': {'from': '2024-01', 'to': '2024-04-15', 'counts': [0, 1, 0, 4], 'hours': [100, 0.125, 0, 1200.5],
                    'dates': ['2024-02-29', '2024-04-01 x3', '2024-04-15'], 'period': 'month', 'removals': 5, 'unitHours': 1300.625},
        'bases': [{'name': 'Oslo', 'history': {'counts': [0, 0, 0, 3], 'dates': ['2024-04-01 x3'], 'unitHours': 900, 'mtbur': 'none'}},
                  {'name': 'Closed', 'history': {'counts': [0, 1, 0, 0]}}]""";

    static Draft draft(String part) throws IOException {
        return draft(", 'hoursRun': 1200", part);
    }

    private static Draft draft(String hours, String part) throws IOException {
        return ScenarioReader.read(new StringReader(
                ("{'formatVersion': 3, 'defaults': {'minFillRate': 0.9}, 'fleets': [{'base': 'Oslo', 'systems': 10"
                                + hours + "}], 'items': [{'name': 'Pump', 'depot': {'turnaround': '30 days'}, " + part
                                + "}]}")
                        .replace('\'', '"')));
    }

    private static History history(Draft draft) {
        return PeriodHistories.of(draft.items().get(0)).orElseThrow();
    }

    private static Belief belief(Draft draft) {
        Resolver resolver = new Resolver(draft);
        return Belief.of(
                        resolver.depot(draft.items().get(0)),
                        resolver.running(draft.items().get(0)))
                .orElseThrow();
    }

    @Test
    void readsEveryField() throws IOException {
        History history = history(draft(WHOLE));

        assertThat(history.periods())
                .isEqualTo(new Periods(LocalDate.of(2024, 1, 1), PeriodLength.MONTH, LocalDate.of(2024, 4, 16)));
        assertThat(history.all().counts()).containsExactly(0, 1, 0, 4);
        assertThat(history.all().log().get(1)).isEqualTo(new Removal(LocalDate.of(2024, 4, 1), 3));
        assertThat(history.hours()).containsExactly(100.0, 0.125, 0.0, 1200.5);
        assertThat(history.byBase().get("Closed").counts()).containsExactly(0, 1, 0, 0);
        assertThat(draft(WHOLE).toScenario().items().get(0).part().bases())
                .extracting(StockPoint::name)
                .containsExactly("Oslo");
    }

    @Test
    void writesBackWhatItRead() throws IOException {
        ItemDraft item = draft(WHOLE).items().get(0);
        History history = history(draft(WHOLE));

        assertThat(PeriodHistories.with(item, history, Double.NaN)).isEqualTo(item);
        assertThat(PeriodHistories.of(PeriodHistories.with(PeriodHistories.without(item), history, Double.NaN)))
                .contains(history);
    }

    @ParameterizedTest
    @CsvSource({"a.imes", "a.xlsx"})
    void opensWholeAgain(String name, @TempDir Path folder) throws IOException {
        Draft draft = draft(WHOLE);
        ScenarioFiles.write(draft, folder.resolve(name));

        assertThat(ScenarioFiles.read(List.of(folder.resolve(name)), Mapping.AUTOMATIC, read -> {})
                        .items())
                .isEqualTo(draft.items());
    }

    @Test
    void writesASeriesOnOneLineAndKeepsABadOne() throws IOException {
        Draft draft = draft("'history': {'from': '2024-01', 'counts': [0, 1.0, 2], 'hours': [1, null, -3]}");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ScenarioWriter.write(draft, out);
        String text = out.toString(StandardCharsets.UTF_8);

        assertThat(text).contains("\"formatVersion\": 3", "\"counts\": [0, 1, 2]");
        assertThat(ScenarioReader.read(new StringReader(text))).isEqualTo(draft);
    }

    @Test
    void aFlatListSaysThatItLosesTheHistory(@TempDir Path folder) throws IOException {
        assertThat(ScenarioFiles.write(draft(WHOLE), folder.resolve("a.csv")))
                .singleElement()
                .asString()
                .contains("the histories by period");
    }

    @Test
    void derivesThePartsCountsFromItsBasesAndTheirDates() throws IOException {
        History history = history(
                draft(
                        "'history': {'from': '2024-01', 'period': 'quarter', 'to': '2024-09'}, 'bases': [{'name': 'Oslo', 'history': {'dates': ['2024-08-01 x2']}}, {'name': 'Bergen', 'history': {'dates': ['2024-01-05']}}]"));

        assertThat(history.all().counts()).containsExactly(1, 0, 2);
        assertThat(history.all().log()).extracting(Removal::quantity).containsExactly(1, 2);
    }

    @Test
    void setsCountsAloneAgainstTodaysFleetOrTheCalendar() throws IOException {
        String counts = "'history': {'from': '2024-01', 'counts': [0, 1, 0, 2, 0, 0]}";

        assertThat(belief(draft(counts)).removals()).isEqualTo(3);
        assertThat(belief(draft(counts)).unitHours()).isCloseTo(10 * 1200 / 2.0, within(1e-6));
        assertThat(belief(draft("", counts)).unitHours())
                .isCloseTo(10 * CalendarUnit.YEAR.in(CalendarUnit.HOUR) / 2, within(1e-6));
        assertThat(rate(draft("", counts))).isCloseTo(rate(draft(counts)), within(1e-9));
        assertThatThrownBy(draft("", "'mtbur': 500, " + counts)::toScenario).hasMessageContaining("an MTBUR needs it");
    }

    private static double rate(Draft draft) {
        return draft.toScenario().items().get(0).part().point(0).failureRate();
    }

    @Test
    void aRowOfHistoryDoesNotMakeThePartRunThere() throws IOException {
        Draft draft = draft(
                "'history': {'from': '2024-01'}, 'bases': [{'name': 'Oslo', 'history': {'counts': [1]}}, {'name': 'Bergen', 'operating': 2, 'failureRate': 1, 'hoursRun': 100}]");

        assertThat(draft.toScenario().items().get(0).part().bases())
                .extracting(StockPoint::name)
                .containsExactly("Bergen");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        'from': '2024-01', 'counts': [0, -1]                    | history, counts: value 2, "-1", is not allowed
        'from': '2024-01', 'counts': [0, 1.5]                   | value 2, "1.5", is not allowed
        'from': '2024-01', 'counts': [0, null, 1]               | value 2 is missing
        'from': '2024-01', 'counts': '0, , 1'                   | value 2 is missing
        'from': '2024-01', 'counts': '0 1,5'                    | value 2, "1,5", is not allowed
        'from': '2024-01', 'counts': []                         | counts: the value is missing
        'counts': [1]                                           | from: the value is missing
        'from': '2024-13', 'counts': [1]                        | "2024-13" is not allowed. Enter a month such as
        'from': '2024-01', 'counts': [1], 'period': 'day'       | week, month, quarter or year
        'from': '2024-01', 'counts': [1, 2], 'removals': 4      | it is 4, but the counts add up to 3
        'from': '2024-01', 'counts': [1, 2], 'hours': [5]       | it has 1 value, but the history has 2 months
        'from': '2024-01', 'counts': [1, 2], 'hours': [5, 0]    | the month from 2024-02-01 has 0 hours
        'from': '2024-01', 'counts': [0], 'hours': [0]          | nothing was observed
        'from': '2024-01', 'counts': [1], 'hours': [5], 'unitHours': 6 | it is 6, but the periods' hours add up to 5
        'from': '2024-01', 'counts': [1, 2], 'to': '2024-01-20' | which runs from 2024-02-01 to 2024-02-29
        'from': '2024-01', 'counts': [1], 'to': '2023-01-20'    | before the history starts
        'from': '2024-01', 'dates': ['2024-01-05']              | dates alone do not say when
        'from': '2024-01', 'counts': [1], 'dates': ['2024-02-01'] | 2024-02-01 is outside the history
        'from': '2024-01', 'counts': [1], 'dates': ['2024-01-09 x2'] | they give 2 removals in the month from 2024-01-01, but the counts have 1
        'from': '2024-01', 'counts': [1]}, 'bases': [{'name': 'Oslo', 'history': {'counts': [2]}}], 'fittedTo': { | but its bases have 2
        'from': '2024-01', 'counts': [1]}, 'bases': [{'name': 'Oslo', 'history': {'counts': [0, 0]}}], 'fittedTo': { | base "Oslo", history, counts: it has 2 values
        """)
    void namesEachFault(String history, String message) throws IOException {
        Draft draft = draft("'history': {" + history + "}");

        assertThatThrownBy(draft::toScenario).hasMessageContaining(message);
        assertThat(PeriodHistories.of(draft.items().get(0))).isEmpty();
    }

    @Test
    void noWhatIfChangesThePeriods() {
        assertThatThrownBy(() -> new Adjustment(Field.HISTORY_COUNTS, Optional.empty(), Adjustment.Mode.FACTOR, 2))
                .hasMessageContaining("a what-if cannot change");
    }
}
