package imes.optimize.reach;

import static org.assertj.core.api.Assertions.assertThat;

import imes.model.Item;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.Bottleneck;
import imes.result.Caution;
import imes.result.ItemResult;
import imes.result.ServiceLevel;
import imes.result.Status;
import imes.tables.Field;
import imes.testing.Cases;
import imes.testing.Fixtures;
import imes.testing.ItemEdit;
import imes.testing.LogSpaceModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UncertainReachTest {
    private static Item item(int bases, double load, double spread, double target) {
        return ItemEdit.of(new Cases(3)
                        .fleets(6, 8)
                        .depotLoads(load, load)
                        .shopLoadsUpTo(0.12)
                        .targets(target)
                        .item(bases))
                .with(Field.RATE_SPREAD, spread)
                .toItem();
    }

    @ParameterizedTest
    @CsvSource({"1, 0.8, 0.5, 0.9", "2, 0.8, 0.6, 0.95", "2, 0.6, 1, 0.95"})
    void noStockPassesTheCeilingAndTheCureWorks(int bases, double load, double spread, double target) {
        Item item = item(bases, load, spread, target);

        ItemResult result = Planner.solve(item, SolverOptions.EXACT);

        Bottleneck shop = result.bottlenecks().get(0);
        assertThat(result.status()).isEqualTo(Status.UNREACHABLE);
        assertThat(LogSpaceModel.measureUncertain(Fixtures.with(item, Field.SPARES, 60)).stream()
                        .mapToDouble(ServiceLevel::fillRate)
                        .min()
                        .orElseThrow())
                .isLessThan(shop.ceiling());
        assertThat(Planner.solve(Fixtures.with(item, Field.DEPOT_CHANNELS, shop.channelsNeeded()), SolverOptions.EXACT)
                        .status())
                .isEqualTo(Status.OPTIMAL);
    }

    @Test
    void whereNeitherArgumentDecidesItSaysOnlyThatNoPlanWasFound() {
        Item item = item(4, 0.75, 0.4, 0.93);

        ItemResult result = Planner.solve(item, SolverOptions.EXACT);

        assertThat(result.status()).isEqualTo(Status.REFUSED);
        Caution.MayOverload doubt = (Caution.MayOverload) result.cautions().get(0);
        assertThat(Planner.solve(Fixtures.with(item, Field.DEPOT_CHANNELS, doubt.channelsNeeded()), SolverOptions.EXACT)
                        .status())
                .isEqualTo(Status.OPTIMAL);
    }
}
