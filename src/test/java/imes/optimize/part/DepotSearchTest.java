package imes.optimize.part;

import static imes.testing.Fixtures.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import imes.model.Item;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Status;
import imes.tables.Field;
import imes.testing.BruteForce;
import imes.testing.Cases;
import imes.testing.Fixtures;
import imes.testing.ItemEdit;
import imes.testing.Items;
import imes.testing.Seeds;
import imes.wording.Warnings;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DepotSearchTest {
    @ParameterizedTest
    @CsvSource({"0.1, 20, 0, 1, 4.77", "0.1, 5, 1, 0, 3.02", "1, 20, 4, 4, 13.01", "1, 20, 5, 3, 12.02"})
    void meetsAxsatersCosts(double demand, double penalty, int depotStock, int baseStock, double cost) {
        Item item = ItemEdit.of(new Cases(1).item(4))
                .with(Field.OPERATING, 5000)
                .with(Field.FAILURE_RATE, demand / 5000)
                .with(Field.BASE_REPAIR_SHARE, 0)
                .with(Field.TIME_TO_DEPOT, 0)
                .with(Field.TIME_FROM_DEPOT, 1)
                .with(Field.HOLDING_COST, 1)
                .with(Field.SHORTAGE_COST, penalty + 1)
                .with(Field.SPARES, baseStock)
                .with(Field.DEPOT_REPAIR_RATE, 1)
                .with(Field.DEPOT_HOLDING_COST, 1)
                .with(Field.DEPOT_SPARES, depotStock)
                .toItem();

        Plan plan = Planner.evaluate(
                        item.with(item.owned().withChannels(item.part().root(), OptionalInt.empty())),
                        SolverOptions.EXACT)
                .plan()
                .orElseThrow();

        assertThat(plan.cost() - 2 * 4 * demand).isCloseTo(cost, within(0.01));
    }

    @Seeds
    void theDepotsStockIsTheBestThatBruteForceFinds(int seed) {
        Item item = with(
                new Cases(seed).fleets(3, 10).targets(0, 0.8).item(2), Field.DEPOT_HOLDING_COST, 10 + seed % 4 * 7);

        ItemResult result = Planner.solve(item, SolverOptions.EXACT);

        Plan best = BruteForce.cheapest(IntStream.rangeClosed(0, 22)
                        .boxed()
                        .flatMap(stock -> BruteForce.plans(with(item, Field.DEPOT_SPARES, stock), 14)))
                .orElseThrow();
        assertThat(result.plan().orElseThrow().cost()).isCloseTo(best.cost(), withinPercentage(0.1));
        assertThat(result.plan().orElseThrow().missedTargets()).isZero();
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.lowerBound()).isEmpty();
        assertThat(Warnings.of(result)).anyMatch(warning -> warning.startsWith("Approximate"));
    }

    @Test
    void freeDepotStockStopsWhereItNoLongerHelps() {
        Plan plan = Planner.solve(with(Fixtures.table1(), Field.DEPOT_HOLDING_COST, 0), SolverOptions.EXACT)
                .plan()
                .orElseThrow();

        assertThat(Items.depot(Items.stocked(plan)).spares()).isBetween(10, 40);
    }
}
