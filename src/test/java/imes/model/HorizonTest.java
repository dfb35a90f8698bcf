package imes.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import org.junit.jupiter.api.Test;

class HorizonTest {
    private final Horizon horizon = new Horizon(YearMonth.of(2027, 11), YearMonth.of(2029, 2));

    @Test
    void countsBothEnds() {
        assertThat(horizon.months()).isEqualTo(16);
    }

    @Test
    void numbersMonthsBeforeItBelowZero() {
        assertThat(horizon.indexOf(YearMonth.of(2026, 12))).isEqualTo(-11);
        assertThat(horizon.month(-11)).isEqualTo(YearMonth.of(2026, 12));
    }
}
