package imes.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class NumbersTest {
    @Test
    void aShareBelowOneNeverReadsAsAHundredPercent() {
        assertThat(Numbers.percent(0.99999)).isEqualTo("99.9%");
        assertThat(Numbers.percent(1)).isEqualTo("100.0%");
    }
}
