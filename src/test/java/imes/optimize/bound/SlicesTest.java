package imes.optimize.bound;

import static org.assertj.core.api.Assertions.assertThat;

import imes.model.Item;
import imes.optimize.solver.SolverOptions;
import imes.optimize.solver.Task;
import imes.queueing.exact.DepotCoupling;
import imes.queueing.exact.ExactModel;
import imes.result.Plan;
import imes.testing.BruteForce;
import imes.testing.Cases;
import imes.testing.Fixtures;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Against every plan of a box. The slices are so coarse that each holds many plans. */
class SlicesTest {
    private static final int BASES = 5;
    private static final int WIDTH = 4;
    private static final double ROUNDING = 1e-10;

    static IntStream seeds() {
        return IntStream.range(0, 24);
    }

    private record Case(Task task, LevelBox box, DepotCoupling coupling, Loads loads, List<Plan> plans) {
        static Case of(int seed) {
            Item item = new Cases(seed)
                    .fleets(2, 12)
                    .depotLoads(0.7, seed % 3 == 0 ? 1.6 : 1)
                    .targets(0, 0, 0.1)
                    .item(BASES);
            Task task = Task.of(seed % 4 == 0 ? Fixtures.scrapping(item, 0.1, 0.3) : item, SolverOptions.EXACT);
            ExactModel model = (ExactModel) task.model();
            int[] low = IntStream.range(0, BASES).map(i -> 1 + (seed + i) % 3).toArray();
            LevelBox box = new LevelBox(
                    low, IntStream.of(low).map(level -> level + WIDTH - 1).toArray());
            DepotCoupling coupling = model.coupling(task.stock().withLevels(box.highest()));
            List<Plan> plans = BruteForce.points(
                            IntStream.of(low).map(any -> WIDTH - 1).toArray())
                    .map(above -> IntStream.range(0, BASES)
                            .map(i -> low[i] + above[i])
                            .toArray())
                    .map(levels -> task.plan(model, task.stock().withLevels(levels)))
                    .toList();
            return new Case(task, box, coupling, Loads.of(box, coupling, task.objective(), low, 4 + seed), plans);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noPlanGivesABaseLessCongestionThanItsSlice(int seed) {
        Case given = Case.of(seed);
        double[][][] least = new double[BASES][given.loads.most() + 1][];
        new LeastCongestion(given.loads, given.coupling).forEach((base, load, slopes) -> least[base][load] = slopes);
        double highestShare = 0;
        for (Plan plan : given.plans) {
            double[][] met = given.coupling.congestion(plan.stock().levels(BASES));
            int load = IntStream.range(0, BASES)
                    .map(i -> given.loads.of(i, plan.spares(i)))
                    .sum();
            for (int base = 0; base < BASES; base++) {
                double[] slopes = least[base][load - given.loads.of(base, plan.spares(base))];
                for (int owed = 0; owed < slopes.length; owed++) {
                    highestShare = Math.max(highestShare, slopes[owed] / met[base][owed]);
                }
            }
        }
        assertThat(highestShare).isBetween(0.999, 1 + ROUNDING);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noPlanUnderACostIsDropped(int seed) {
        Case given = Case.of(seed);
        List<Plan> allowed = given.plans.stream()
                .filter(plan -> plan.missedTargets() == 0)
                .sorted(Comparator.comparingDouble(Plan::cost))
                .toList();
        LeastCosts slices =
                new Slices(given.loads, given.coupling, given.task.objective(), Double.MAX_VALUE).leastCosts();
        assertThat(slices.bound())
                .isLessThanOrEqualTo(
                        allowed.isEmpty() ? Double.MAX_VALUE : allowed.get(0).cost() * (1 + ROUNDING));
        for (Plan plan : allowed) {
            int[] levels = plan.stock().levels(BASES);
            assertThat(slices.under(plan.cost() * (1 + ROUNDING)).nearest(levels))
                    .isEqualTo(levels);
        }
    }
}
