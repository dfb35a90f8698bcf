package imes.analysis;

import static imes.testing.Fixtures.assertExact;
import static imes.testing.Fixtures.solve;
import static imes.testing.Fixtures.table1;
import static org.assertj.core.api.Assertions.assertThat;

import imes.model.Item;
import imes.result.Plan;
import imes.testing.LogSpaceModel;
import org.junit.jupiter.api.Test;

class CostCurveTest {

    private static double cost(Item item, int... spares) {
        return new Plan(item.withSpares(spares), LogSpaceModel.measure(item.withSpares(spares))).cost();
    }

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
                        cost(table1(), point.spares(), 7) - cost(table1(), 8, 7),
                        "change"));
    }
}
