package imes.optimize;

import static imes.testing.Fixtures.assertExact;
import static org.assertj.core.api.Assertions.assertThat;

import imes.model.Item;
import imes.optimize.solver.SolverOptions;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Plan;
import imes.result.Status;
import imes.tables.Field;
import imes.testing.BruteForce;
import imes.testing.Cases;
import imes.testing.Fixtures;
import imes.testing.ItemEdit;
import imes.testing.Items;
import imes.testing.LogSpaceModel;
import imes.testing.Seeds;
import imes.wording.Warnings;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FixedLevelsTest {
    private static Item fixed(Item item, String base, int level) {
        return ItemEdit.of(item)
                .change(Field.FIXED_SPARES, base::equals, row -> row.with(Field.FIXED_SPARES, level))
                .toItem();
    }

    @Seeds
    void theRestIsTheBestThatBruteForceFinds(int seed) {
        int level = seed % 9;
        Item item = fixed(
                new Cases(seed)
                        .fleets(2, 6)
                        .depotLoads(0.5, 0.9)
                        .shopLoadsUpTo(0.6)
                        .item(3),
                "Base 2",
                level);
        double best = BruteForce.points(24, 24)
                .map(free -> Items.withSpares(item, new int[] {free[0], level, free[1]}))
                .map(stocked -> Items.plan(stocked, LogSpaceModel.measure(stocked)))
                .filter(plan -> plan.meetsTarget(0) && plan.meetsTarget(2))
                .mapToDouble(Plan::cost)
                .min()
                .orElseThrow();

        for (Method method : List.of(Method.EXACT, Method.ENUMERATION)) {
            ItemResult result = Planner.solve(item, SolverOptions.of(method));

            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertExact(result.plan().orElseThrow().cost(), best, method.key());
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyMethodKeepsTheLevel(Method method) {
        for (int level : new int[] {0, 3, 12}) {
            Plan plan = Planner.solve(fixed(Fixtures.table1(), "Base 1", level), SolverOptions.of(method))
                    .plan()
                    .orElseThrow();

            assertThat(plan.spares(0)).isEqualTo(level);
            assertThat(plan.meetsTarget(1)).isTrue();
        }
    }

    @Test
    void itSaysWhatTheLevelCostsAndWhichTargetItMisses() {
        ItemResult low = Planner.solve(fixed(Fixtures.table1(), "Base 1", 7), SolverOptions.EXACT);
        ItemResult high = Planner.solve(fixed(Fixtures.table1(), "Base 1", 9), SolverOptions.EXACT);

        assertExact(
                high.fixedLevels().orElseThrow().extraCost(),
                LogSpaceModel.cost(Fixtures.table1(), 9, 7) - LogSpaceModel.cost(Fixtures.table1(), 8, 7),
                "extra cost");
        assertThat(Warnings.of(high).get(0)).contains("25.56 more", "No target is missed");
        assertThat(Warnings.of(low).get(0)).contains("21.46 less", "Base 1 (90.5% against 95%)");
    }

    @Test
    void aLevelOverrulesATargetThatCannotBeReached() {
        Item choked = ItemEdit.of(Fixtures.table1())
                .change(Field.CHANNELS, "Base 1"::equals, row -> row.with(Field.CHANNELS, 1))
                .toItem();
        assertThat(Planner.solve(choked, SolverOptions.EXACT).status()).isEqualTo(Status.UNREACHABLE);

        ItemResult result = Planner.solve(fixed(choked, "Base 1", 4), SolverOptions.EXACT);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.fixedLevels().orElseThrow().extraCost()).isNaN();
    }

    @ParameterizedTest
    @CsvSource({"0, OPTIMAL", "2, FEASIBLE"})
    void theDepotsLevelCanBeFixedAndAtZeroTheProofStands(int level, Status status) {
        ItemResult result = Planner.solve(
                ItemEdit.of(Fixtures.table1())
                        .with(Field.DEPOT_HOLDING_COST, 5)
                        .with(Field.DEPOT_FIXED_SPARES, level)
                        .toItem(),
                SolverOptions.EXACT);

        assertThat(Items.depot(Items.stocked(result.plan().orElseThrow())).spares())
                .isEqualTo(level);
        assertThat(result.status()).isEqualTo(status);
    }

    @Test
    void channelsAreSizedAroundIt() {
        Item item = fixed(Fixtures.with(Fixtures.table1(), Field.CHANNEL_COST, 20), "Base 1", 2);
        double best = BruteForce.points(7, 7, 15)
                .map(point -> Items.withSpares(Items.withChannels(item, point[0] + 1, point[1] + 1), 2, point[2]))
                .map(stocked -> Items.plan(stocked, LogSpaceModel.measure(stocked), true))
                .filter(plan -> plan.meetsTarget(1))
                .mapToDouble(Plan::cost)
                .min()
                .orElseThrow();

        assertExact(
                Planner.solve(item, new SolverOptions(Method.EXACT, true))
                        .plan()
                        .orElseThrow()
                        .cost(),
                best,
                "cost");
    }
}
