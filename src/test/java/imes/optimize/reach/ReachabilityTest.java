package imes.optimize.reach;

import static imes.testing.Fixtures.table1;
import static imes.testing.Fixtures.with;
import static org.assertj.core.api.Assertions.assertThat;

import imes.model.Item;
import imes.model.Limits;
import imes.optimize.Planner;
import imes.optimize.box.BoxSearch;
import imes.optimize.box.SearchLimit;
import imes.optimize.box.SearchResult;
import imes.optimize.box.SpareSearchSpace;
import imes.optimize.solver.SolverOptions;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.queueing.model.Meter;
import imes.result.Bottleneck;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Result;
import imes.result.Status;
import imes.tables.Field;
import imes.testing.BruteForce;
import imes.testing.Cases;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.testing.LogSpaceModel;
import imes.testing.Seeds;
import imes.wording.Warnings;
import imes.work.Progress;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class ReachabilityTest {
    private static Status status(Item item) {
        return Planner.solve(item, SolverOptions.EXACT).status();
    }

    @Test
    void namesTheShopAndItsCureWhileOtherItemsSolve() {
        Item choked = with(table1(), Field.CHANNELS, 1);

        Result result = Planner.solve(Fixtures.scenarioOf(choked, table1()), SolverOptions.EXACT, Progress.NONE);

        assertThat(result.items()).extracting(ItemResult::status).containsExactly(Status.UNREACHABLE, Status.OPTIMAL);
        assertThat(Warnings.of(result.items().get(0)).get(0))
                .contains("The shop at Base 1 is the bottleneck", "156%", "Give it 2 repair benches");
    }

    @Seeds
    void theCureIsTheFewestChannelsThatWork(int seed) {
        Item item = new Cases(seed)
                .fleets(2, 8)
                .depotLoads(1.5, 3)
                .targets(0.6, 0.8)
                .item(2);
        Bottleneck bottleneck =
                Reachability.bottlenecks(Task.of(item, SolverOptions.EXACT)).get(0);

        Item larger = item.with(item.owned()
                .withChannels(
                        item.part().indexOf(bottleneck.site()).orElseThrow(),
                        OptionalInt.of(bottleneck.channelsNeeded())));
        Plan cured = Planner.solve(larger, SolverOptions.EXACT).plan().orElseThrow();

        assertThat(Items.plan(Items.stocked(cured), LogSpaceModel.measure(Items.stocked(cured)))
                        .missedTargets())
                .isZero();
        assertThat(BruteForce.cheapest(
                        BruteForce.plans(with(item, Field.DEPOT_CHANNELS, bottleneck.channelsNeeded() - 1), 40)))
                .isEmpty();
    }

    @Seeds
    void theCeilingAndTheRateAreSharp(int seed) {
        Item item =
                new Cases(seed).fleets(2, 8).depotLoads(1.1, 1.4).targets(0.95).item(2);
        Bottleneck bottleneck =
                Reachability.bottlenecks(Task.of(item, SolverOptions.EXACT)).get(0);

        assertThat(status(with(item, Field.MIN_FILL_RATE, bottleneck.ceiling() - 0.01)))
                .isIn(Status.OPTIMAL, Status.FEASIBLE);
        assertThat(status(with(item, Field.DEPOT_REPAIR_RATE, bottleneck.rateNeeded() * 1.02)))
                .isIn(Status.OPTIMAL, Status.FEASIBLE);
        assertThat(BruteForce.cheapest(
                        BruteForce.plans(with(item, Field.MIN_FILL_RATE, bottleneck.ceiling() + 0.001), 80)))
                .isEmpty();
    }

    @Test
    void aSpentBudgetNeverPassesForAnUnreachableTarget() {
        Item item = new Cases(1).depotLoads(1, 1).targets(0.93).item(4);

        Task task = Task.of(item, SolverOptions.EXACT);

        SearchResult result = BoxSearch.search(
                new SpareSearchSpace(task, task.model(), Limits.SPARES),
                task.objective(),
                new SearchLimit(WorkLimit.forParts(1), new Meter(), 3, Double.POSITIVE_INFINITY));

        Item stocked = Items.stocked(result.best().orElseThrow());
        assertThat(Items.plan(stocked, LogSpaceModel.measure(stocked)).missedTargets())
                .isZero();
    }

    @Test
    void saysWhenTheStockWouldPassTheLimit() {
        ItemResult result = Planner.solve(with(table1(), Field.TIME_TO_DEPOT, 1e5), SolverOptions.EXACT);

        assertThat(result.status()).isEqualTo(Status.UNREACHABLE);
        assertThat(Warnings.of(result).get(0)).contains("more than 50000 spares", "same time unit");
    }
}
