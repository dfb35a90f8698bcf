package imes.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import imes.model.Scenario;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.Plan;
import imes.testing.BruteForce;
import imes.testing.Cases;
import imes.testing.Fixtures;
import imes.work.Progress;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CombinedCurveTest {
    @Test
    void belowThePlanEachTotalIsSplitBetweenTheItemsAtTheLeastCost() {
        Scenario scenario = new Cases(3).targets(0).catalogue(2, 1);
        CostCurve curve = CombinedCurve.of(
                Planner.solve(scenario, SolverOptions.EXACT, Progress.NONE), SolverOptions.EXACT, Progress.NONE);
        List<double[]> costs = scenario.items().stream()
                .map(item -> BruteForce.plans(item, 60).mapToDouble(Plan::cost).toArray())
                .toList();

        assertThat(curve.points().stream()
                        .filter(point -> point.spares() < curve.best().spares()))
                .hasSizeGreaterThan(4)
                .allSatisfy(point -> Fixtures.assertExact(
                        point.cost(),
                        IntStream.rangeClosed(0, point.spares())
                                .mapToDouble(first -> costs.get(0)[first] + costs.get(1)[point.spares() - first])
                                .min()
                                .orElseThrow(),
                        point.spares() + " spares"));
    }
}
