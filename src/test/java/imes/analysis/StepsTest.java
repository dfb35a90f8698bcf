package imes.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class StepsTest {
    @Test
    void stepsAreDecimalAndLimited() {
        assertThat(Steps.between(0.3, 0.1, 0.1)).containsExactly(0.3, 0.2, 0.1);
        assertThatThrownBy(() -> Steps.between(0, 1, 1e-9)).hasMessageContaining("the limit is 1000");
        assertThatThrownBy(() -> Steps.between(0, 1, 0)).hasMessageContaining("must not be 0");
    }
}
