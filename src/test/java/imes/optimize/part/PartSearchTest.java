package imes.optimize.part;

import static org.assertj.core.api.Assertions.assertThat;

import imes.model.Item;
import imes.model.Limits;
import imes.optimize.box.BoxSearch;
import imes.optimize.box.SearchLimit;
import imes.optimize.box.SearchResult;
import imes.optimize.box.SpareSearchSpace;
import imes.optimize.reach.UncertainReach;
import imes.optimize.solver.SolverOptions;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.queueing.model.Meter;
import imes.queueing.model.StockModel;
import imes.result.Plan;
import imes.tables.Field;
import imes.testing.Cases;
import imes.testing.Fixtures;
import imes.work.Progress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PartSearchTest {
    /** The first search uses all of this. */
    private static final long WORK = 80_000_000;

    /** The accuracy of an average over rates. */
    private static final double QUADRATURE = 1e-5;

    /** In these cases the first plan calls for a finer model, and so for a second search. */
    @ParameterizedTest
    @ValueSource(ints = {1, 40, 49})
    void aSecondSearchWithNoWorkLeftDoesNotLoseACheaperPlan(int seed) {
        Item certain =
                new Cases(seed).fleets(10, 40).depotLoads(0.9, 0.99).targets(0).item(3);
        Task task = Task.of(Fixtures.with(certain, Field.RATE_SPREAD, 0.3), SolverOptions.EXACT);
        Meter meter = new Meter();

        SearchResult found = new PartSearch(task.model(meter), meter, Progress.NONE).best(task, WorkLimit.of(WORK));

        double cost = costAfresh(task, found.best().orElseThrow());
        assertThat(cost).isLessThanOrEqualTo(costAfresh(task, firstPlan(task)) * (1 + QUADRATURE));
        assertThat(found.cost()).isBetween(cost * (1 - QUADRATURE), cost * (1 + QUADRATURE));
    }

    private static Plan firstPlan(Task task) {
        Meter meter = new Meter();
        StockModel model =
                task.model(meter).accurateAt(task.stock().withLevels(new UncertainReach(task).likelyLevels()));
        SearchLimit limit = new SearchLimit(WorkLimit.of(WORK), meter, SearchLimit.TO_PROVE, Double.POSITIVE_INFINITY);
        return BoxSearch.search(new SpareSearchSpace(task, model, Limits.SPARES), task.objective(), limit)
                .best()
                .orElseThrow();
    }

    private static double costAfresh(Task task, Plan plan) {
        return task.plan(task.with(plan.stock()).model(), plan.stock()).cost();
    }
}
