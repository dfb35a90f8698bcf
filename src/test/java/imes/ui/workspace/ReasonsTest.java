package imes.ui.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ReasonsTest {
    @Test
    void aReasonThatManyPartsShareIsGivenOnce() {
        assertThat(Reasons.gathered(
                        "part A: no price.\npart B: no plan.\npart C: no price.\npart D: no price.\nmend them."))
                .isEqualTo("Part A, and 2 more like it: no price.\nPart B: no plan.\nMend them.");
    }
}
