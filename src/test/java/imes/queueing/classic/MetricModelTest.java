package imes.queueing.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.io.scenario.Sample;
import imes.model.Item;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Plan;
import imes.result.Status;
import imes.tables.Field;
import imes.testing.Cases;
import imes.testing.Fixtures;
import imes.testing.ItemEdit;
import imes.testing.Items;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MetricModelTest {
    @Test
    void metricUnderstocksABusyDepot() {
        Item item = Fixtures.firstItem(Sample.CONGESTED_DEPOT);

        ItemResult result = Planner.solve(item, SolverOptions.of(Method.METRIC));

        Plan claimed = result.plan().orElseThrow();
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(claimed.missedTargets()).isZero();
        assertThat(Items.spares(Items.stocked(claimed))).isEqualTo(Items.spares(item));
        assertThat(Planner.evaluate(Items.stocked(claimed), SolverOptions.EXACT)
                        .plan()
                        .orElseThrow()
                        .missedTargets())
                .isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource({"METRIC, 0.4055", "VARI_METRIC, 0.4815"})
    void meetsRossettisBackorders(Method method, double backorders) {
        Item item = ItemEdit.of(new Cases(1).item(4))
                .with(Field.OPERATING, 45)
                .with(Field.FAILURE_RATE, 1)
                .with(Field.BASE_REPAIR_SHARE, 0.3)
                .with(Field.REPAIR_RATE, 365 / 30.0)
                .with(Field.TIME_TO_DEPOT, 0)
                .with(Field.TIME_FROM_DEPOT, 10 / 365.0)
                .with(Field.SPARES, 4)
                .with(Field.DEPOT_REPAIR_RATE, 365 / 60.0)
                .with(Field.DEPOT_HOLDING_COST, 1)
                .with(Field.DEPOT_SPARES, 16)
                .toItem();

        assertThat(Planner.evaluate(item, SolverOptions.of(method))
                        .plan()
                        .orElseThrow()
                        .service())
                .allSatisfy(service -> assertThat(service.expectedBackorders()).isCloseTo(backorders, within(0.00005)));
    }
}
