package imes.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import imes.result.Plan;
import imes.testing.Fixtures;
import imes.testing.Removals;
import java.util.Arrays;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrialStoreTest {

    @ParameterizedTest
    @CsvSource({"0.4, 1, 0.5", "6, 4, 0.3", "10, 15, 1", "40, 300, 0.8", "400, 3, 0.2"})
    void itsLevelsAreCloseToTheEngines(double away, double ratio, double spread) {
        Plan plan = Fixtures.solve(Fixtures.draft(String.format(Locale.ROOT, """
                        {'formatVersion': 3, 'items': [{'name': 'P', 'rateSpread': %s, 'varianceRatio': %s, 'targetMeasure': 'removals',
                          'depot': {'turnaround': 1}, 'bases': [{'name': 'S', 'operating': 50000, 'failureRate': %.9f, 'minFillRate': 0.95}]}]}""", spread, ratio, away / 50_000)))
                .plans()
                .get(0);
        TrialStore.Level level = TrialStore.levels(away, ratio, spread, 0.95)[0];
        assertThat(level.spares()).isCloseTo(plan.spares(0), withinPercentage(3));
        assertThat(level.promised()).isCloseTo(plan.served(0), within(0.005));
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "1, 3", "1, 7", "2, 4", "3, 11", "3, 40"})
    void itCountsTheUnitsMetAsAWalkThroughThemWould(int periodsAway, int spares) {
        int[] counts = {3, 0, 9, 2, 2, 0, 0, 12, 5, 1};
        int met = 0;
        for (int period = 4; period < counts.length; period++) {
            for (int unit = 0; unit < counts[period]; unit++) {
                double away = unit
                        + Arrays.stream(counts, period - periodsAway + 1, period)
                                .sum()
                        + counts[period - periodsAway] * (1 - (unit + 0.5) / counts[period]);
                met += away < spares - 0.5 ? 1 : 0;
            }
        }
        assertThat(TrialStore.met(new Counts(Removals.monthly(counts), 0), 4, periodsAway, spares))
                .isEqualTo(met);
    }
}
