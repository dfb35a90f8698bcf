package imes.optimize.reach;

import static org.assertj.core.api.Assertions.assertThat;

import imes.model.Item;
import imes.model.TargetMeasure;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.optimize.solver.Task;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Plan;
import imes.result.Status;
import imes.simulation.Estimate;
import imes.simulation.RepairTimes;
import imes.simulation.SimulationOptions;
import imes.simulation.Simulator;
import imes.tables.Field;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.testing.Seeds;
import imes.wording.Warnings;
import imes.work.Progress;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchReachTest {
    /** One base, whose own shop or the depot has one channel. */
    private static Item item(
            int fleet, double ratio, double load, String measure, double target, boolean atDepot, int channels) {
        String shop = "\"channels\": %s, \"repairTime\": %s".formatted(channels, load / fleet);
        return Fixtures.draft("""
                {"formatVersion": 3, "defaults": {"holdingCost": 1, "minFillRate": %s, "targetMeasure": "%s"},
                 "items": [{"name": "Brake", "varianceRatio": %s, "depot": {%s},
                            "bases": [{"name": "Store", "operating": %s, "failureRate": 1, %s}]}]}""".formatted(
                                target,
                                measure,
                                ratio,
                                atDepot ? shop : "",
                                fleet,
                                atDepot ? "\"spares\": 0" : "\"baseRepairShare\": 1, " + shop))
                .toScenario()
                .items()
                .get(0);
    }

    @Seeds
    void aTargetThatSomeStockMeetsIsNeverCalledUnreachable(int seed) {
        SplittableRandom random = new SplittableRandom(seed).split();
        int fleet = (int) (3 * Math.pow(40, random.nextDouble()));
        double ratio = 1 + 0.05 * Math.pow(600, random.nextDouble());
        double load = 1 + 0.02 * Math.pow(50, random.nextDouble());
        TargetMeasure measure = TargetMeasure.values()[seed % 3];
        Item any = item(fleet, ratio, load, measure.key(), 0.5, seed % 2 == 0, 1);
        double best = IntStream.iterate(1, level -> level < 1_000, level -> 1 + level * 5 / 4)
                .mapToDouble(level -> Items.measure(Method.EXACT, Items.withSpares(any, level))
                        .get(0)
                        .of(measure))
                .max()
                .orElseThrow();

        Item asking = item(fleet, ratio, load, measure.key(), best - 1e-6, seed % 2 == 0, 1);

        assertThat(Reachability.bottlenecks(Task.of(asking, SolverOptions.EXACT)))
                .isEmpty();
    }

    @Test
    void sizedShopsKeepUpWithBatches() {
        Item item = Fixtures.with(
                Fixtures.with(Fixtures.with(Fixtures.table1(), Field.VARIANCE_RATIO, 8), Field.CHANNEL_COST, 30),
                Field.DEPOT_CHANNEL_COST,
                30);

        Plan sized = Planner.solve(item, new SolverOptions(Method.EXACT, true))
                .plan()
                .orElseThrow();

        assertThat(sized.missedTargets()).isZero();
        assertThat(sized.stock().hasChannelsOf(item.owned())).isFalse();
        assertThat(IntStream.range(0, item.part().size()))
                .allMatch(point -> item.part().load(point, sized.stock()) < 1);
    }

    @Test
    void batchesCanMeetATargetThatSingleRemovalsCannot() {
        Item single = item(20, 1, 1.1, "removals", 0.65, false, 1);
        Item lumpy = item(20, 12, 1.1, "removals", 0.65, false, 1);

        assertThat(Planner.solve(single, SolverOptions.EXACT).status()).isEqualTo(Status.UNREACHABLE);
        Plan plan = Planner.solve(lumpy, SolverOptions.EXACT).plan().orElseThrow();
        Estimate met = Simulator.run(
                        List.of(Items.stocked(plan)),
                        new SimulationOptions(1, RepairTimes.EXPONENTIAL, 0.01, 5_000_000),
                        Progress.NONE)
                .get(0)
                .bases()
                .get(0)
                .demandFillRate();
        assertThat(met.mean() + met.halfWidth()).isGreaterThan(0.65);
    }

    @ParameterizedTest
    @CsvSource({
        "100, 2, true, UNREACHABLE",
        "100, 2, false, UNREACHABLE",
        "10, 8, true, REFUSED",
        "10, 8, false, REFUSED"
    })
    void anOverloadEndsWithTheChannelsThatCureIt(int fleet, double ratio, boolean atDepot, Status status) {
        ItemResult result = Planner.solve(item(fleet, ratio, 1.5, "removals", 0.95, atDepot, 1), SolverOptions.EXACT);

        assertThat(result.status()).isEqualTo(status);
        assertThat(Warnings.of(result.cautions().get(0)))
                .contains("is offered 150% of its capacity", "Give it 2 repair benches");
        assertThat(Planner.solve(item(fleet, ratio, 1.5, "removals", 0.95, atDepot, 2), SolverOptions.EXACT)
                        .plan())
                .isPresent();
    }
}
