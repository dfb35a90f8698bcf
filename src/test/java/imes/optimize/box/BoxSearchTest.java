package imes.optimize.box;

import static org.assertj.core.api.Assertions.assertThat;

import imes.model.Item;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.optimize.solver.Task;
import imes.queueing.model.StockModel;
import imes.result.Plan;
import imes.tables.Field;
import imes.testing.Cases;
import imes.testing.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BoxSearchTest {
    private static final int BASES = 20;

    /** The limit allows only about thirty passes here, and single steps would take over a hundred. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void singleStepsGainLittleOnAPlanWhosePassesAreDear(int seed) {
        Item item =
                Fixtures.with(new Cases(seed).depotLoads(0.97, 0.99).targets(0).item(BASES), Field.RATE_SPREAD, 1.2);
        Plan plan = Planner.solve(item, SolverOptions.EXACT.toCompare()).plan().orElseThrow();
        Task task = Task.of(item, SolverOptions.EXACT).with(plan.stock());
        StockModel model = task.model();
        Plan best = plan;
        for (int move = 0; move < 4 * BASES; move++) {
            int base = move % BASES;
            int level = Math.max(0, best.spares(base) + (move / BASES % 2 == 0 ? -1 : 1));
            Plan tried = task.plan(model, best.stock().withLevel(base, level));
            best = tried.cost() < best.cost() ? tried : best;
        }
        assertThat(plan.cost()).isLessThan(1.005 * best.cost());
    }
}
