package imes.presentation;

import static imes.testing.Fixtures.assertExact;
import static imes.testing.Fixtures.solve;
import static imes.testing.Fixtures.table1;
import static imes.testing.Fixtures.with;
import static org.assertj.core.api.Assertions.assertThat;

import imes.analysis.Comparison;
import imes.analysis.SiteResult;
import imes.optimize.solver.SolverOptions;
import imes.tables.Field;
import imes.testing.Fixtures;
import imes.testing.LogSpaceModel;
import imes.wording.Units;
import imes.work.Progress;
import org.junit.jupiter.api.Test;

class ExplanationTest {
    @Test
    void aTriedLevelShowsItsEffectOnTheOtherBases() {
        Comparison tried = Comparison.withLevel(
                Fixtures.inputs(table1()), solve(table1()), SolverOptions.EXACT, "Base 1", 3, Progress.NONE);

        assertExact(tried.after().totalCost(), LogSpaceModel.cost(table1(), 3, 7), "cost");
        assertThat(Fixtures.shown(new ComparisonTables(tried).results(), "site"))
                .containsExactly("Base 1", "Base 2");
        assertThat(tried.pairs().get(1).after(SiteResult::fillRate))
                .isGreaterThan(tried.pairs().get(1).before(SiteResult::fillRate));
        assertThat(new ComparisonTables(tried).summary()).contains("Spares: 15 → 10 (-5)", "Missed targets: 0 → 1");
    }

    @Test
    void aLevelExplainsItself() {
        assertThat(Explanation.of(solve(table1()).items().get(0), 0, Fixtures.UNITS))
                .contains(
                        "Base 1 needs 8 spares to meet its 95% target",
                        "90.5% and save "
                                + Units.rough(LogSpaceModel.cost(table1(), 8, 7) - LogSpaceModel.cost(table1(), 7, 7)),
                        "its own, at 39% load");
        assertThat(Explanation.of(
                        solve(with(table1(), Field.MIN_FILL_RATE, 0)).items().get(0), 1, Fixtures.UNITS))
                .contains("4 spares because that costs least", "the depot");
    }
}
