package imes.optimize.part;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.Sample;
import imes.model.Item;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.optimize.solver.Task;
import imes.queueing.model.StockModel;
import imes.result.Plan;
import imes.testing.Fixtures;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeptModelsTest {
    private final KeptModels models = new KeptModels();
    private final List<Task> tasks = Sample.SHARED_SHOPS.read().toScenario().all().stream()
            .map(item -> Task.of(item, SolverOptions.EXACT))
            .toList();
    private final Task inTraffic = Task.inTraffic(tasks).get(0);

    @Test
    void aRenewedModelIsFreshAndServesTheNextSearch() {
        StockModel first = models.of(inTraffic).get().model();

        StockModel renewed = models.renewed(inTraffic).get().model();

        assertThat(renewed).isNotSameAs(first);
        assertThat(models.of(inTraffic).get().model()).isSameAs(renewed);
    }

    @Test
    void otherTrafficGetsAnotherModel() {
        StockModel alone = models.of(tasks.get(0)).get().model();

        assertThat(models.of(inTraffic).get().model()).isNotSameAs(alone);
    }

    /** An empty stock needs a finer rule over the rates than these plans do. */
    @ParameterizedTest
    @CsvSource({"1, 3, 1, 2", "0.3, 40, 2, 8"})
    void aPoolWithUncertainRatesCostsTheSameWhenItsPlanIsEvaluated(
            double spread, int fleet, double rate, double otherRate) {
        Item item = Fixtures.draft("""
                {'formatVersion': 3, 'pools': [{'name': 'P', 'bases': ['A', 'B'], 'time': 0.01, 'loanCost': 10}],
                 'items': [{'name': 'I', 'rateSpread': %s, 'shortageCost': 1000, 'depot': {'repairRate': 10}, 'bases': [
                  {'name': 'A', 'operating': %s, 'failureRate': %s, 'holdingCost': 20, 'minFillRate': 0.95},
                  {'name': 'B', 'operating': 1, 'failureRate': %s, 'holdingCost': 10, 'fixedSpares': 2}]}]}""".formatted(spread, fleet, rate, otherRate))
                .toScenario()
                .items()
                .get(0);

        Plan plan = Planner.solve(item, SolverOptions.EXACT).plan().orElseThrow();

        Plan again = Planner.evaluate(item.with(plan.stock()), SolverOptions.EXACT)
                .plan()
                .orElseThrow();
        Fixtures.assertExact(plan.cost(), again.cost(), "cost");
    }
}
