package imes.history;

import static org.assertj.core.api.Assertions.assertThat;

import imes.model.CalendarUnit;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PeriodsTest {
    private static final Periods CUT_SHORT =
            new Periods(LocalDate.of(2024, 1, 1), PeriodLength.MONTH, LocalDate.of(2024, 4, 16));

    @Test
    void aLastPeriodThatIsCutShortCountsByItsDays() {
        assertThat(CUT_SHORT.size()).isEqualTo(4);
        assertThat(CUT_SHORT.observed(2)).isEqualTo(1);
        assertThat(CUT_SHORT.observed(3)).isEqualTo(0.5);
        assertThat(CUT_SHORT.span(CalendarUnit.MONTH)).isEqualTo(3.5);
    }

    @ParameterizedTest
    @EnumSource(PeriodLength.class)
    void everyDayLiesInItsPeriod(PeriodLength length) {
        Periods periods = Periods.of(LocalDate.of(2023, 1, 31), length, 40);
        assertThat(periods.size()).isEqualTo(40);
        periods.from()
                .minusYears(1)
                .datesUntil(periods.end())
                .forEach(day -> assertThat(day)
                        .isAfterOrEqualTo(periods.start(periods.indexOf(day)))
                        .isBefore(periods.start(periods.indexOf(day) + 1)));
    }

    @Test
    void aLogIsCountedByPeriod() {
        Tally tally = Tally.of(
                CUT_SHORT,
                List.of(
                        new Removal(LocalDate.of(2024, 4, 15), 1),
                        new Removal(LocalDate.of(2024, 2, 29), 4),
                        new Removal(LocalDate.of(2024, 2, 1), 2)));
        assertThat(tally.counts()).containsExactly(0, 6, 0, 1);
        assertThat(tally.log()).extracting(Removal::quantity).containsExactly(2, 4, 1);
    }
}
