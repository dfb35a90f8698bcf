package imes.presentation;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.Sample;
import imes.testing.Fixtures;
import org.junit.jupiter.api.Test;

class ClassTablesTest {
    @Test
    void theGapReadsTheSameInTheTableAndInTheSummary() {
        ClassTables tables = new ClassTables(Fixtures.solve(Sample.NEW_FLEET.read()));

        assertThat(tables.summary())
                .contains("by more than "
                        + tables.classesToRead().column("gap").at(0).show());
    }
}
