package imes.analysis.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import imes.optimize.Planner;
import imes.optimize.budget.Budget;
import imes.optimize.solver.SolverOptions;
import imes.result.Method;
import imes.result.Result;
import imes.testing.Fixtures;
import imes.text.InputException;
import imes.work.Progress;
import org.junit.jupiter.api.Test;

class OverloadedShopTest {
    private static Frontier withBenches(int benches) {
        String tables = """
                {'formatVersion': 2, 'defaults': {'minFillRate': 0.9, 'holdingRate': 0.2}, 'fleets': [{'base': 'A', 'systems': 12}],
                 'shops': [{'name': 'Heavy', 'channels': BENCHES}],
                 'items': [{'name': 'G', 'unitPrice': 5000, 'failureRate': 1, 'depot': {'repairRate': 20, 'shop': 'Heavy'}},
                           {'name': 'P', 'unitPrice': 800, 'failureRate': 1, 'depot': {'repairRate': 20, 'shop': 'Heavy'}}]}
                """.replace("BENCHES", String.valueOf(benches));
        Result plan = Planner.solve(Fixtures.draft(tables).toScenario(), SolverOptions.of(Method.EXACT), Progress.NONE);
        return BudgetCurve.around(plan, Budget.AFRESH, Progress.NONE).frontier();
    }

    @Test
    void aBudgetIsRefusedUntilTheSharedShopHasTheBenchesThatItNames() {
        assertThatThrownBy(() -> withBenches(1))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("Heavy", "120%", "2 repair benches");

        Frontier cured = withBenches(2);
        assertThat(cured.forBudget(30_000).point().availability())
                .isGreaterThan(cured.forBudget(0).point().availability());
    }
}
