package imes.analysis.network;

import static imes.testing.Fixtures.assertExact;
import static imes.testing.Fixtures.solve;
import static imes.testing.Fixtures.table1;
import static imes.testing.Fixtures.with;
import static org.assertj.core.api.Assertions.assertThat;

import imes.analysis.Replanning;
import imes.io.scenario.Sample;
import imes.model.Item;
import imes.optimize.solver.SolverOptions;
import imes.tables.Field;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.work.Progress;
import org.junit.jupiter.api.Test;

class ShopValuesTest {
    @Test
    void oneMoreChannelAndPoolingAreValuedByPlanningAgain() {
        Item item = Fixtures.firstItem(Sample.DEPOT_STOCK);

        ShopValues values =
                ShopValues.of(solve(item, table1()), SolverOptions.EXACT, Replanning.WHEN_ASKED, Progress.NONE);

        assertExact(
                values.channels().get(0).saving(),
                solve(item).totalCost()
                        - solve(with(item, Field.DEPOT_CHANNELS, 9)).totalCost(),
                "saving");
        assertThat(values.channels()).hasSize(4);
        assertThat(values.pooling()).singleElement().satisfies(pooling -> {
            assertThat(Items.depot(Items.stocked(pooling.unpooled())).spares()).isZero();
            assertThat(pooling.saving()).isGreaterThan(0.05 * pooling.unpooled().cost());
        });
    }
}
