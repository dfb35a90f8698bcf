package imes.optimize.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import imes.model.Bounds;
import imes.model.Item;
import imes.model.TargetMeasure;
import imes.optimize.solver.SolverOptions;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.result.Plan;
import imes.tables.Field;
import imes.testing.BruteForce;
import imes.testing.Cases;
import imes.testing.Fixtures;
import imes.work.Progress;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class NarrowingTest {
    private static final int MOST = 21;

    static IntStream seeds() {
        return IntStream.range(0, 36);
    }

    /** The goal is above the best cost, so only the bound's own validity keeps it below. */
    @ParameterizedTest
    @MethodSource("seeds")
    void theBoundIsCloseToTheCheapestOfAllPlansAndNeverAboveIt(int seed) {
        Item item = small(seed);
        Plan best = BruteForce.cheapest(BruteForce.plans(item, MOST)
                        .filter(plan -> IntStream.range(0, 3)
                                .allMatch(i -> item.objective().at(i).levels().allows(plan.spares(i)))))
                .orElseThrow();
        assertThat(IntStream.of(best.stock().levels(3))).allMatch(level -> level < MOST);
        Task task = Task.of(item, SolverOptions.EXACT);
        for (Task start : new Task[] {task, task.with(best.stock())}) {
            assertThat(Narrowing.toward(1.05 * best.cost(), start, WorkLimit.forParts(1)))
                    .isBetween(0.98 * best.cost(), best.cost() * (1 + 1e-10));
        }
    }

    /** Two bases, as each plan is measured at dozens of rates. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void withUncertainRatesTheBoundIsNeverAboveTheCheapestOfAllPlans(int seed) {
        Item certain = new Cases(seed)
                .fleets(2, 8)
                .depotLoads(0.8, 1.3)
                .targets(0, seed < 4 ? 0 : 0.2)
                .item(2);
        Item item = Fixtures.with(certain, Field.RATE_SPREAD, 0.1 + 0.4 * (seed % 4));
        Plan best = BruteForce.cheapest(BruteForce.plans(item, MOST)).orElseThrow();
        assertThat(IntStream.of(best.stock().levels(2))).allMatch(level -> level < MOST);
        Task task = Task.of(item, SolverOptions.EXACT).with(best.stock());
        double cost = task.plan(task.model(), best.stock()).cost();
        assertThat(Narrowing.toward(1.05 * cost, task, WorkLimit.forParts(1))).isBetween(0.8 * cost, cost * (1 + 1e-5));
    }

    private static Item small(int seed) {
        Cases cases = new Cases(seed).fleets(2, 8).depotLoads(0.85, 0.99);
        return switch (seed % 6) {
            case 0 -> cases.targets(0).item(3);
            case 1 -> cases.targets(0).depotLoads(1, 1.5).item(3);
            case 2 -> Fixtures.scrapping(cases.targets(0, 0.5).item(3), 0.05, 0.5);
            case 3 -> withFixedLevel(cases.targets(0).item(3));
            case 4 -> Fixtures.with(cases.targets(0).item(3), Field.BASE_REPAIR_SHARE, 0.3);
            default ->
                Fixtures.with(
                        cases.targets(0, 0.4, 0.6).item(3),
                        Field.TARGET_MEASURE,
                        seed / 6 % TargetMeasure.values().length);
        };
    }

    private static Item withFixedLevel(Item item) {
        return item.with(item.objective()
                .with(i -> i == 1
                        ? item.objective().at(i).withLevels(Bounds.fixed(6))
                        : item.objective().at(i)));
    }

    @ParameterizedTest
    @ValueSource(longs = {3_000_000, 10_000_000, 100_000_000})
    void itKeepsToItsLimit(long work) {
        WorkLimit limit = WorkLimit.of(work);
        assertThat(Narrowing.toward(20_000, large(), limit)).isLessThan(20_000);
        assertThat(limit.spent()).isBetween(1L, work);
    }

    @ParameterizedTest
    @ValueSource(longs = {100_000_000, 1_000_000_000, 2_000_000_000})
    void itKeepsToItsLimitWithUncertainRates(long work) {
        WorkLimit limit = WorkLimit.of(work);
        Task task = Task.of(Fixtures.with(large().item(), Field.RATE_SPREAD, 1.2), SolverOptions.EXACT);
        assertThat(Narrowing.toward(20_000, task, limit)).isLessThan(20_000);
        assertThat(limit.spent()).isLessThanOrEqualTo(work);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.98, 1.4})
    void itCanBeCancelled(double load) {
        Task task = Task.of(new Cases(1).depotLoads(load, load).targets(0).item(20), SolverOptions.EXACT);
        WorkLimit limit = WorkLimit.forParts(1).reportingTo(new Progress() {
            @Override
            public void at(double share) {}

            @Override
            public void spent(long work) {
                // Only a round takes this much.
                if (work > 10_000_000) {
                    Thread.currentThread().interrupt();
                }
            }
        });
        try {
            assertThatThrownBy(() -> Narrowing.toward(20_000, task, limit)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    private static Task large() {
        return Task.of(new Cases(1).depotLoads(0.98, 0.98).targets(0).item(20), SolverOptions.EXACT);
    }
}
