package imes.optimize.box;

import static imes.testing.Fixtures.assertExact;
import static imes.testing.Fixtures.with;
import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.Sample;
import imes.model.Item;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.optimize.solver.Task;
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
import imes.testing.Seeds;
import org.junit.jupiter.api.Test;

class ChannelSearchSpaceTest {
    private static final SolverOptions SIZING = new SolverOptions(Method.EXACT, true);

    @Seeds
    void channelsAndSparesAreTheBestThatBruteForceFinds(int seed) {
        Item item = ItemEdit.of(new Cases(seed)
                        .fleets(2, 6)
                        .depotLoads(0.4, 1.2)
                        .shopLoadsUpTo(1.2)
                        .targets(0, 0.7)
                        .item(2))
                .with(Field.CHANNEL_COST, 4 + seed % 5 * 10)
                .with(Field.DEPOT_CHANNEL_COST, 5 + seed % 3 * 25)
                .toItem();

        ItemResult result = Planner.solve(item, SIZING);

        Plan best = BruteForce.cheapest(BruteForce.points(7, 7, 12)
                        .flatMap(channels -> BruteForce.plans(
                                Items.withChannels(item, channels[0] + 1, channels[1] + 1, channels[2] + 1), 14)))
                .orElseThrow();
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertExact(result.plan().orElseThrow().cost(), best.cost(), "cost");
    }

    @Test
    void sizingReachesATargetThatTodaysChannelsCannot() {
        Item item = with(Fixtures.firstItem(Sample.SPARE_OR_CHANNEL), Field.DEPOT_CHANNELS, 1);

        assertThat(Planner.solve(item, SolverOptions.EXACT).status()).isEqualTo(Status.UNREACHABLE);
        assertThat(Planner.solve(item, SIZING).status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void freeChannelsStopWhereTheyNoLongerHelp() {
        Item item = with(with(Fixtures.table1(), Field.CHANNEL_COST, 0), Field.DEPOT_CHANNEL_COST, 0);

        Plan plan = Planner.solve(item, SIZING).plan().orElseThrow();

        assertExact(
                plan.cost(),
                Planner.solve(
                                item.with(Task.of(item, new SolverOptions(Method.EXACT, true))
                                        .withChosenShopsAmple()
                                        .stock()),
                                SolverOptions.EXACT)
                        .plan()
                        .orElseThrow()
                        .cost(),
                "cost");
        assertThat(Items.depot(Items.stocked(plan)).channels().orElseThrow()).isLessThan(30);
    }

    @Test
    void channelCostsCountOnlyWhenChannelsAreChosen() {
        Item item = Fixtures.firstItem(Sample.SPARE_OR_CHANNEL);

        assertThat(Planner.solve(item, SolverOptions.EXACT).plan().orElseThrow().channelCost())
                .isZero();
        assertThat(Planner.evaluate(item, SIZING).plan().orElseThrow().channelCost())
                .isEqualTo(3 * 240_000 + 5 * 60_000);
    }
}
