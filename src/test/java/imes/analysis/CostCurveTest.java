package imes.analysis;

import static imes.testing.Fixtures.assertExact;
import static imes.testing.Fixtures.solve;
import static imes.testing.Fixtures.table1;
import static org.assertj.core.api.Assertions.assertThat;

import imes.testing.LogSpaceModel;
import org.junit.jupiter.api.Test;

class CostCurveTest {
    @Test
    void aBasesCurveHoldsItsOwnCostAndItsEffectOnTheOthers() {
        CostCurve curve = CostCurve.of(solve(table1()).items().get(0), 0);

        assertThat(curve.best().spares()).isEqualTo(8);
        assertThat(curve.highestInfeasible()).hasValue(7);
        assertThat(curve.today().orElseThrow().spares()).isZero();
        assertThat(curve.points())
                .hasSizeGreaterThan(12)
                .allSatisfy(point -> assertExact(
                        point.cost() - curve.best().cost() + point.elsewhere(),
                        LogSpaceModel.cost(table1(), point.spares(), 7) - LogSpaceModel.cost(table1(), 8, 7),
                        "change"));
    }
}
