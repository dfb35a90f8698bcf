package imes.optimize.part;

import static org.assertj.core.api.Assertions.assertThat;

import imes.model.Item;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.Caution;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.testing.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FreeSparesTest {
    /**
     * At most 4 units are away on average. A Poisson count with that mean exceeds 20 with a chance below 10⁻⁸, so neither a shelf of its
     * own nor one for the whole pool needs more than that.
     */
    private static final int MOST_OF_USE = 2 * 20;

    @ParameterizedTest
    @CsvSource({"0, 0", "0, 100", "1, 0"})
    void aPoolsFreeBaseGetsNoEndlessStockForTheOthers(double failureRate, double shortageCost) {
        Item item = Fixtures.draft("""
                {'formatVersion': 3, 'pools': [{'name': 'P', 'bases': ['A', 'B', 'C'], 'time': 0.003}],
                 'items': [{'name': 'I', 'depot': {'repairRate': 10}, 'bases': [
                  {'name': 'A', 'operating': 10, 'failureRate': 1, 'holdingCost': 0, 'shortageCost': 100},
                  {'name': 'B', 'operating': 10, 'failureRate': 2, 'holdingCost': 20, 'shortageCost': 100},
                  {'name': 'C', 'operating': 10, 'failureRate': %s, 'holdingCost': 0, 'shortageCost': %s}]}]}""".formatted(failureRate, shortageCost))
                .toScenario()
                .items()
                .get(0);

        ItemResult result = Planner.solve(item, SolverOptions.EXACT);

        Plan plan = result.plan().orElseThrow();
        Item lavish = item.with(plan.stock().withLevel(2, 200));
        assertThat(plan.stock().total()).isLessThanOrEqualTo(MOST_OF_USE);
        assertThat(plan.cost()
                        - Planner.evaluate(lavish, SolverOptions.EXACT)
                                .plan()
                                .orElseThrow()
                                .cost())
                .isLessThan(0.01);
        assertThat(result.cautions()).contains(new Caution.FreeSpares("C"));
    }
}
