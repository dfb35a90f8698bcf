package imes.analysis.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.io.scenario.Sample;
import imes.optimize.solver.SolverOptions;
import imes.result.Result;
import imes.tables.Adjustment;
import imes.tables.Field;
import imes.tables.Inputs;
import imes.testing.Fixtures;
import imes.work.Progress;
import java.util.List;
import org.junit.jupiter.api.Test;

class LumpinessTest {
    private static final Inputs TRAMS = Inputs.of(Sample.REMOVAL_HISTORY.read());
    private static final Result PLAN = Fixtures.solve(TRAMS.draft());
    private static final Lumpiness LUMPINESS = Lumpiness.of(TRAMS.draft(), PLAN, SolverOptions.EXACT, Progress.NONE);

    private static double costWith(Adjustment... changes) {
        return Fixtures.solve(TRAMS.adjusted(List.of(changes)).draft()).totalCost();
    }

    @Test
    void theCostOfBatchesIsTheDifferenceOfTwoSolves() {
        assertThat(LUMPINESS.parts().stream()
                        .mapToDouble(Lumpiness.Row::extraCost)
                        .sum())
                .isPositive()
                .isCloseTo(PLAN.totalCost() - costWith(Adjustment.set(Field.VARIANCE_RATIO, 1)), within(1e-6));
    }

    @Test
    void soIsWhatOneTargetForEachClassSaves() {
        assertThat(LUMPINESS.classPlan().orElseThrow().saving())
                .isPositive()
                .isCloseTo(
                        PLAN.totalCost()
                                - costWith(
                                        Adjustment.set(Field.MIN_FILL_RATE, 0),
                                        Adjustment.set(Field.GROUP_FILL_RATE, 0.95)),
                        within(1e-6));
    }
}
