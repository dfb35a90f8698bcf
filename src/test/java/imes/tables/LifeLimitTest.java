package imes.tables;

import static imes.testing.Fixtures.assertExact;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import imes.testing.Fixtures;
import imes.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LifeLimitTest {
    private static Draft draft(String stated) {
        return Fixtures.draft("""
                {"formatVersion": 3, "defaults": {"minFillRate": 0.95},
                 "items": [{"name": "Blower", %s, "depot": {"turnaround": "60 days"},
                            "bases": [{"name": "Home", "operating": 40, "hoursRun": 2000}]}]}""".formatted(stated));
    }

    private static double mtbur(Draft draft) {
        return 2000 / draft.toScenario().items().get(0).part().point(0).failureRate();
    }

    @Test
    void aUnitStaysForTheShorterOfItsLifeAndTheLimit() {
        assertExact(mtbur(draft("\"mtbur\": 5000, \"lifeLimit\": 1000")), 5000 * (1 - Math.exp(-0.2)), "MTBUR");
        assertExact(mtbur(draft("\"failureRate\": 0, \"lifeLimit\": 1000")), 1000, "one that never fails");
    }

    @Test
    void ofTwoLimitsTheOneThatComesFirstCounts() {
        assertExact(
                mtbur(draft("\"mtbur\": 5000, \"lifeLimit\": 3000, \"calendarLimit\": \"6 months\"")),
                5000 * (1 - Math.exp(-0.2)),
                "MTBUR");
    }

    @Test
    void aRateFromAHistoryHoldsTheLimitAlreadyEvenUnderAWhatIf() {
        Draft draft = draft("\"lifeLimit\": 1000, \"history\": {\"removals\": 100, \"unitHours\": 90450}");
        Adjustment doubled = new Adjustment(Field.FAILURE_RATE, Optional.empty(), Adjustment.Mode.FACTOR, 2);

        assertExact(mtbur(draft), 900, "MTBUR");
        assertExact(mtbur(Inputs.of(draft).adjusted(List.of(doubled)).draft()), 450, "at twice the rate");
    }

    @ParameterizedTest
    @CsvSource({"hours, 1000, 1000", "FH, 1000, 1000", "months, 6, 1000", "days, 365, 2000"})
    void aListsLimitCountsRunningHoursOrTheCalendar(String unit, int limit, double hours, @TempDir Path folder)
            throws IOException {
        Path list = Files.writeString(
                folder.resolve("parts.csv"),
                "Part number,Installed,Hours run per year,MTBUR (hours),Life limit (%s),TAT (days),Target\nB,40,2000,5000,%d,60,95%%\n"
                        .formatted(unit, limit));
        Run.imes("convert", list, folder.resolve("parts.imes")).succeeded();

        assertExact(mtbur(Fixtures.draft(folder.resolve("parts.imes"))), 5000 * (1 - Math.exp(-hours / 5000)), unit);
    }

    @Test
    void aLimitInHoursNeedsTheHoursRun() {
        Draft draft = draft("\"failureRate\": 1, \"lifeLimit\": 1000")
                .change(
                        Place.row("Blower", "Home"),
                        row -> row.edit().clear(Field.HOURS_RUN).build());

        assertThatThrownBy(draft::toScenario).hasMessageContaining("a life limit in hours needs it");
    }
}
