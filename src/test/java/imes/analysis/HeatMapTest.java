package imes.analysis;

import static imes.testing.Fixtures.assertExact;
import static imes.testing.Fixtures.solve;
import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.Sample;
import imes.optimize.solver.SolverOptions;
import imes.result.Result;
import imes.testing.Fixtures;
import imes.work.Progress;
import java.util.Comparator;
import org.junit.jupiter.api.Test;

class HeatMapTest {
    @Test
    void noFeasiblePointOfTheCombinedCurveOrTheHeatMapBeatsThePlan() {
        Result result = solve(Fixtures.firstItem(Sample.CONGESTED_DEPOT));

        CostCurve curve = CombinedCurve.of(result, SolverOptions.EXACT, Progress.NONE);
        HeatMap map = HeatMap.of(result.items().get(0), 0, 3, Progress.NONE);

        assertThat(curve.points())
                .extracting(CostCurve.Point::spares)
                .isSorted()
                .doesNotHaveDuplicates();
        assertExact(
                curve.points().stream()
                        .filter(CostCurve.Point::feasible)
                        .mapToDouble(CostCurve.Point::cost)
                        .min()
                        .orElseThrow(),
                result.totalCost(),
                "curve");
        assertThat(map.cells().stream()
                        .filter(HeatMap.Cell::feasible)
                        .min(Comparator.comparingDouble(HeatMap.Cell::cost)))
                .hasValue(map.best());
        assertThat(map.cells())
                .anyMatch(cell -> !cell.feasible() && cell.cost() < map.best().cost());
    }
}
