package imes.tables;

import static imes.tables.TimedScenarioTest.draft;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import imes.testing.Fixtures;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeFaultsTest {
    private static final String PUMP = "{\"name\": \"Pump\", \"mtbur\": 1000}";
    private static final String GROWS = "{\"base\": \"Alder\", \"from\": \"2027-03\", \"systems\": 12}";

    private static String json(String text) {
        return text.replace('`', '"');
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {`base`: `Alder`, `from`: `2026-12`, `systems`: 4} | fleet at `Alder` from 2026-12: this is before the horizon, which starts in January 2027
            {`base`: `Alder`, `from`: `Jan 2028`, `systems`: 4} | from 2028-01: this is after the horizon, which ends in December 2027
            {`base`: `Alder`, `from`: `3/4/2027`, `systems`: 4} | could mean March 2027 or April 2027
            {`base`: `alder`, `from`: `2027-03`, `systems`: 4} | Did you mean `Alder`?
            {`base`: `Birch`, `from`: `2027-03`, `hoursRun`: 900} | systems: the value is missing, and no earlier row has this base and type
            {`base`: `Birch`, `from`: `2027-03`, `systems`: 4} | fleet at `Birch` from 2027-03, hoursRun: the value is missing
            {`base`: `Alder`, `type`: `Jet`, `from`: `2027-03`, `systems`: 4} | fleet `Jet` at `Alder` from 2027-03, hoursRun: the value is missing
            {`base`: `Elm`, `type`: `Jet`, `systems`: 0}, {`base`: `Elm`, `from`: `2027-03`, `systems`: 4} | it names no type
            """)
    void aFaultInAFleetChangeStopsTheScheduleAndNotTodaysPlan(String row, String message) {
        Draft draft = draft(json(row), PUMP);

        assertThatThrownBy(draft::toTimedScenario).hasMessageContaining(json(message));
        assertThat(Inputs.of(draft).notices()).anyMatch(notice -> notice.startsWith("No schedule can be made yet"));
        assertThat(draft.toScenario()).isEqualTo(draft(GROWS, PUMP).toScenario());
    }

    @Test
    void twoRowsForOneMonthAreRefusedHoweverTheyAreSpelt() {
        assertThatThrownBy(draft(GROWS + ", " + GROWS.replace("2027-03", "15 March 2027"), PUMP)::toTimedScenario)
                .hasMessageContaining("from 2027-03: this fleet has two rows for one month");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [1, 1, 1] | it has 3 factors, but a season needs one for each month
            [] | it has 0 factors
            [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, -1] | factor 12, `-1`, is not allowed
            [80, 80, 90, 100, 110, 130, 140, 140, 110, 90, 80, 80] | such as 1.4 or 140%
            `Jul +0.4` | each month needs one factor
            `Jun-Aug 1.4, Jul 2` | each month needs one factor
            """)
    void aBadSeasonIsNamed(String season, String message) {
        Draft draft = draft(json("{`base`: `Birch`, `systems`: 1, `hoursRun`: 9, `season`: " + season + "}"), PUMP);

        assertThatThrownBy(draft::toTimedScenario)
                .hasMessageContaining("fleet at \"Birch\", season")
                .hasMessageContaining(json(message));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SEASON | Nov-Feb 80%, July: 1,4 | 0.8 0.8 1 1 1 1 1.4 1 1 1 0.8 0.8
            SEASON | 1 1 1 1 1 1,125 1 1 1 1 1 0 | 1 1 1 1 1 1.125 1 1 1 1 1 0
            SEASON | Jun-Aug +40%, Dec -25% | 1 1 1 1 1 1.4 1.4 1.4 1 1 1 0.75
            SEASON | 1,1,1,1,1,1.5,1,1,1,1,1,1 | 1 1 1 1 1 1.5 1 1 1 1 1 1
            DUE | 1 in Jun 2027, 2 on March 15, 2027; 1 in 3/2027 | 3 in 2027-03, 1 in 2027-06
            LAST_ORDER | Mar 27 | 2027-03
            """)
    void aCellIsReadAsTypedAndWrittenInOneForm(Field field, String typed, String written) {
        Cell cell = CellText.read(field, typed, Locale.GERMANY).orElseThrow();

        assertThat(CellText.editable(field, cell)).isEqualTo(written);
        assertThat(CellText.read(field, written, Locale.US)).contains(cell);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026-06 | horizon, to: the horizon ends in June 2026, before it starts in January 2027
            2057-01 | the limit is 30 years. End it in December 2056 or earlier
            '' | horizon, to: the value is missing, but a horizon needs both ends
            """)
    void aBadHorizonIsNamed(String to, String message) {
        Draft draft =
                draft(GROWS, PUMP).change(Place.DEFAULTS, values -> values.typed(Field.HORIZON_TO, to, Locale.US));

        assertThat(draft.horizon()).isEmpty();
        assertThatThrownBy(draft::toTimedScenario).hasMessageContaining(message);
        assertThat(Inputs.of(draft).notices()).anyMatch(notice -> notice.startsWith("No schedule can be made yet"));
    }

    @Test
    void whatIsDatedNeedsAHorizon() {
        Draft draft = draft(GROWS, PUMP)
                .change(
                        Place.DEFAULTS,
                        values -> values.without(Field.HORIZON_FROM).without(Field.HORIZON_TO));

        assertThatThrownBy(draft::toTimedScenario).hasMessageContaining("horizon: it is missing");
        assertThat(Inputs.of(draft).notices())
                .anyMatch(notice -> notice.startsWith("There is no horizon, so the fleet changes have no effect"));
    }

    @Test
    void noMoreCanBeDueThanIsOwned() {
        Draft draft = draft(
                GROWS,
                json(
                        "{`name`: `Pump`, `mtbur`: 1000, `bases`: [{`name`: `Alder`, `spares`: 1, `due`: `2 in 2027-05`}]}"));

        assertThatThrownBy(draft::toTimedScenario)
                .hasMessageContaining("base \"Alder\", due: more spares are due (2) than are owned (1)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            `systems`: 12 | `mtbur`: 900, `bases`: [{`name`: `Alder`, `operating`: 7}] | The units running that are stated for Pump
            `season`: `Jul 2` | `failureRate`: 2 | The failure rate that is stated for Pump
            `hoursRun`: 900 | `mtbur`: 900, `hoursRun`: 300 | The hours or cycles that are stated for Pump
            `hoursRun`: 900 | `mcbur`: 900, `cyclesRun`: 300 | The removals of Pump go by cycles
            `season`: `Jul 5` | `mtbur`: 900 | At its peak, the season of Alder
            """)
    void whatADatedRowCannotReachIsTold(String change, String part, String notice) {
        Draft draft = draft(
                json("{`base`: `Alder`, `from`: `2027-03`, " + change + "}"), json("{`name`: `Pump`, " + part + "}"));

        assertThat(Inputs.of(draft).notices())
                .filteredOn(each -> !each.startsWith("No holding cost"))
                .singleElement()
                .asString()
                .startsWith(notice);
    }

    @Test
    void aFleetThatIsAllStillToComeHasOnlyASchedule() {
        Draft draft = Fixtures.draft(json("""
                {`formatVersion`: 3, `horizon`: {`from`: `2027-01`, `to`: `2027-03`},
                 `fleets`: [{`base`: `Alder`, `from`: `2027-02`, `systems`: 3}],
                 `items`: [{`name`: `Pump`, `depot`: {`turnaround`: 0.1}, `bases`: [{`name`: `Alder`, `failureRate`: 2}]}]}"""));

        assertThatThrownBy(draft::toScenario).hasMessageContaining("no fleet is fitted with Pump yet");
        assertThat(draft.toTimedScenario().items().get(0).months())
                .extracting(usage -> usage.demand())
                .isEqualTo(List.of(0.0, 6.0, 6.0));
    }
}
