package imes.analysis.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.model.Scenario;
import imes.optimize.budget.Budget;
import imes.result.Method;
import imes.testing.FamilyEnumeration;
import imes.testing.Fixtures;
import imes.testing.NetworkCases;
import imes.testing.Seeds;
import imes.work.Progress;
import org.junit.jupiter.api.Test;

class FamilyBudgetTest {
    private static Scenario tiny(int seed) {
        return new NetworkCases(seed, NetworkCases.Feature.HUBS, NetworkCases.Feature.SUB_PARTS)
                .tiny()
                .toScenario();
    }

    @Seeds
    void aBudgetLeavesWithinTwoPercentOfTheFewestBackorders(int seed) {
        Scenario scenario = tiny(seed);
        double money = (1.37 + 0.83 * (seed % 6))
                * scenario.items().get(0).part().unitPrice().orElseThrow();
        Allocation bought = Frontier.of(scenario, Method.EXACT, Budget.AFRESH, Progress.NONE)
                .forBudget(money);

        assertThat(bought.point().spend())
                .isLessThanOrEqualTo(money)
                .isCloseTo(
                        bought.purchases().stream()
                                .mapToDouble(Allocation.Purchase::price)
                                .sum(),
                        within(1e-6));
        assertThat(bought.point().expectedBackorders())
                .isLessThanOrEqualTo(1.02 * FamilyEnumeration.fewestBackorders(bought.plan(), money));
    }

    @Seeds
    void sparesThatMayMoveAreAllKeptAndServeNoWorseForNothing(int seed) {
        Scenario scenario = tiny(seed)
                .map(item -> item.with(item.owned().withLevel(item.part().size() - 1, 3)));
        Budget moving = new Budget(Budget.Start.OWNED_MOVABLE, Budget.Ranking.AVAILABILITY);
        Allocation moved =
                Frontier.of(scenario, Method.EXACT, moving, Progress.NONE).forBudget(0);

        assertThat(moved.purchases()).isEmpty();
        assertThat(moved.plan().plans().get(0).stock().total()).isEqualTo(3);
        assertThat(moved.point().expectedBackorders())
                .isLessThanOrEqualTo(Fixtures.evaluate(scenario).plans().get(0).expectedBackorders() + 1e-9);
    }

    @Test
    void aLargeFamilyAmongManySpendsNearlyAllOfASmallBudget() {
        Scenario scenario = new NetworkCases(1, NetworkCases.Feature.HUBS, NetworkCases.Feature.SUB_PARTS)
                .catalogue(26, 6, false)
                .toScenario();
        Allocation bought = Frontier.of(scenario, Method.EXACT, Budget.AFRESH, Progress.NONE)
                .forBudget(3_000_000);
        assertThat(bought.point().spend()).isBetween(2_980_000.0, 3_000_000.0);
    }
}
