package imes.tables;

import static imes.testing.Fixtures.assertExact;
import static org.assertj.core.api.Assertions.assertThat;

import imes.analysis.rates.RateHistory;
import imes.io.scenario.ScenarioFiles;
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
import org.junit.jupiter.params.provider.ValueSource;

class HistoriesTest {
    private static final Draft FAN = Fixtures.draft(Fixtures.path("advice/history-scale.imes"));
    private static final Draft UNSTATED = FAN.change(Place.item("Fan"), values -> values.without(Field.MTBUR));

    @TempDir
    Path folder;

    private static Draft scaled(Draft draft, Field field, Optional<String> base, double factor) {
        return Inputs.of(draft)
                .adjusted(List.of(new Adjustment(field, base, Adjustment.Mode.FACTOR, factor)))
                .draft();
    }

    private static Draft twiceAtOslo(Draft draft) {
        return scaled(draft, Field.FAILURE_RATE, Optional.of("Oslo"), 2);
    }

    private static void assertRates(Draft draft, double oslo, double bergen) {
        double[] rates = Drivers.values(
                Inputs.of(Flattening.of(draft.toScenario())), Field.FAILURE_RATE, Optional.empty(), Optional.empty());
        assertExact(rates[0], oslo, "Oslo");
        assertExact(rates[1], bergen, "Bergen");
    }

    @Test
    void moreCyclesRaiseTheRateInFull() {
        Draft brake = Fixtures.draft(Fixtures.path("advice/history-cycles.imes"));

        assertRates(brake, 1.25, 1.25);
        assertRates(scaled(brake, Field.CYCLES_RUN, Optional.empty(), 1.5), 1.875, 1.875);
    }

    @Test
    void oneBaseDoublesAndTheOtherStays() {
        assertRates(twiceAtOslo(FAN), 1.25, 0.625);
        assertRates(twiceAtOslo(UNSTATED), 2 * 2500 * 40.5 / 160_000, 2500 * 40.5 / 160_000);
    }

    @Test
    void theHistoryShowsWhatItDid() {
        for (Draft draft : List.of(FAN, UNSTATED)) {
            assertThat(RateHistory.of(Inputs.of(twiceAtOslo(draft))).parts())
                    .usingRecursiveComparison()
                    .ignoringFields("belief.correction")
                    .withComparatorForType(Double::compare, Double.class)
                    .isEqualTo(RateHistory.of(Inputs.of(draft)).parts());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"imes", "xlsx"})
    void anAppliedWhatIfIsSaved(String format) {
        for (Draft draft : List.of(twiceAtOslo(FAN), twiceAtOslo(UNSTATED))) {
            ScenarioFiles.write(draft, folder.resolve("applied." + format));

            Draft opened = Fixtures.opened(folder.resolve("applied." + format));
            assertThat(opened.items()).isEqualTo(draft.items());
            assertThat(opened.toScenario()).isEqualTo(draft.toScenario());
        }
    }

    @Test
    void aWhatIfThatLeavesTheMtburAloneNeedsNoNewerFormat() {
        assertThat(scaled(FAN, Field.HOURS_RUN, Optional.of("Oslo"), 1.5).states(Field.HISTORY_MTBUR))
                .isFalse();
        assertThat(scaled(UNSTATED, Field.MTBUR, Optional.empty(), 1)).isEqualTo(UNSTATED);
    }

    @Test
    void aSliderStartsFromTheRateThatIsPlannedFor() {
        Draft worse = FAN.change(Place.item("Fan"), values -> values.with(Field.HISTORY_REMOVALS, 81));

        assertThat(Drivers.values(Inputs.of(worse), Field.MTBUR, Optional.empty(), Optional.empty()))
                .containsExactly(2000, 2000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Part,historyRemovals,historyUnitHours\nFan,3,9000",
                "Part,Removal date\nFan,2025-01-20\nFan,2025-09-25"
            })
    void aNewHistoryIsSetAgainstTodaysRates(String list) throws IOException {
        Path applied = folder.resolve("applied.imes");
        Path updated = folder.resolve("updated.imes");
        ScenarioFiles.write(twiceAtOslo(FAN), applied);

        Run.imes("convert", Files.writeString(folder.resolve("list.csv"), list), updated, "--update", applied)
                .succeeded();

        assertThat(Fixtures.draft(applied).states(Field.HISTORY_MTBUR)).isTrue();
        assertThat(Fixtures.draft(updated).states(Field.HISTORY_MTBUR)).isFalse();
    }
}
