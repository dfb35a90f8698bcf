package imes.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class HorizonCheckChartTest {
    @Test
    void theTitleGivesTheFurthestMonthRoundedUp() {
        List<Dot> computed = List.of(new Dot(0, 0.95, ""), new Dot(1, 0.90, ""));
        List<Dot> simulated = List.of(new Dot(0, 0.955, ""), new Dot(1, 0.8879, ""));

        assertThat(HorizonCheckChart.agreement(computed, simulated)).contains("within 1.3 points");
    }

    @Test
    void withNoMonthItClaimsNoAgreement() {
        assertThat(HorizonCheckChart.agreement(List.of(), List.of())).startsWith("No month has");
    }
}
