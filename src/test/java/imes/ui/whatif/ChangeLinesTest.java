package imes.ui.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import imes.analysis.Comparison;
import imes.presentation.ComparisonTables;
import imes.presentation.Table;
import imes.tables.Field;
import imes.testing.Fixtures;
import org.junit.jupiter.api.Test;

class ChangeLinesTest {
    @Test
    void aFigureThatChangesShowsBothSides() {
        Comparison lower = new Comparison(
                "Baseline",
                Fixtures.solve(Fixtures.table1()),
                "What-if",
                Fixtures.solve(Fixtures.with(Fixtures.table1(), Field.MIN_FILL_RATE, 0.9)));

        Table lines = ChangeLines.of(new ComparisonTables(lower).allResults());

        assertThat(Fixtures.shown(lines, "sparesAfter")).containsExactly("8 → 7", "7 → 6");
        assertThat(Fixtures.shown(lines, "fillRateAfter").get(0)).isEqualTo("95.5% → 90.5%");
    }
}
