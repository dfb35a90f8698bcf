package imes.optimize.box;

import static org.assertj.core.api.Assertions.assertThat;

import imes.model.Item;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.Plan;
import imes.testing.Fixtures;
import org.junit.jupiter.api.Test;

/** Pools whose first splits mislead the choice of a total. Each states as its own spares a good plan, which must be matched. */
class SplitSearchTest {
    @Test
    void aBaseGetsSparesThatPayOnlyTogether() {
        matchesItsOwnSpares("'bases': ['A', 'B'], 'time': 0, 'loanCost': 10", """
                'holdingCost': 20, 'shortageCost': 100, 'depot': {'repairRate': 5},
                'bases': [{'name': 'A', 'operating': 2, 'failureRate': 1, 'fixedSpares': 12, 'spares': 12},
                          {'name': 'B', 'operating': 10, 'failureRate': 2, 'spares': 6}]""");
    }

    @Test
    void aTotalGrowsWhereTheRuleOfThumbOverlooksACheapBase() {
        matchesItsOwnSpares("'bases': ['A', 'B', 'C', 'D', 'E', 'F'], 'time': 0.01, 'loanCost': 0", """
                'targetMeasure': 'protection', 'depot': {'repairRate': 12}, 'bases': [
                 {'name': 'A', 'operating': 1, 'failureRate': 2.67, 'timeToDepot': 0.02, 'holdingCost': 3, 'shortageCost': 100, 'minFillRate': 0.81,
                  'spares': 7},
                 {'name': 'B', 'operating': 2, 'failureRate': 1.83, 'baseRepairShare': 1, 'timeToDepot': 0.01, 'holdingCost': 20, 'shortageCost': 30,
                  'minFillRate': 0.9, 'channels': 4, 'repairRate': 3.011, 'spares': 0},
                 {'name': 'C', 'operating': 1, 'failureRate': 1.01, 'baseRepairShare': 0.7, 'timeToDepot': 0.02, 'timeFromDepot': 0.02, 'holdingCost': 20,
                  'shortageCost': 3000, 'minFillRate': 0.9, 'channels': 2, 'repairRate': 0.894, 'spares': 0},
                 {'name': 'D', 'operating': 20, 'failureRate': 2.59, 'timeToDepot': 0.01, 'holdingCost': 60, 'shortageCost': 100, 'minFillRate': 0.9,
                  'spares': 6},
                 {'name': 'E', 'operating': 5, 'failureRate': 2.12, 'timeToDepot': 0.02, 'holdingCost': 20, 'shortageCost': 3000, 'minFillRate': 0.9,
                  'spares': 4},
                 {'name': 'F', 'operating': 3, 'failureRate': 2.21, 'baseRepairShare': 0.3, 'holdingCost': 30, 'shortageCost': 3000, 'minFillRate': 0.9,
                  'channels': 4, 'repairRate': 2.983, 'spares': 3}]""");
    }

    @Test
    void aSecondDipInThePoolsCostIsFound() {
        matchesItsOwnSpares("'bases': ['A', 'B', 'C', 'D'], 'time': 0.01, 'loanCost': 100", """
                'targetMeasure': 'protection', 'depot': {'repairRate': 5}, 'bases': [
                 {'name': 'A', 'operating': 1, 'failureRate': 0.8, 'holdingCost': 30, 'minFillRate': 0.8, 'spares': 1},
                 {'name': 'B', 'operating': 2, 'failureRate': 2.57, 'baseRepairShare': 1, 'holdingCost': 30, 'minFillRate': 0.72, 'channels': 4,
                  'repairRate': 2.388, 'spares': 6},
                 {'name': 'C', 'operating': 3, 'failureRate': 2.47, 'baseRepairShare': 0.7, 'holdingCost': 20, 'minFillRate': 0.8, 'channels': 3,
                  'repairRate': 2.991, 'spares': 7},
                 {'name': 'D', 'operating': 2, 'failureRate': 2.26, 'timeFromDepot': 0.02, 'holdingCost': 20, 'minFillRate': 0.72, 'spares': 4}]""");
    }

    @Test
    void manySparesAtTheCheapestBaseMayProtectTheOthers() {
        matchesItsOwnSpares("'bases': ['A', 'B', 'C', 'D'], 'time': 0.002, 'loanCost': 0", """
                'targetMeasure': 'protection', 'depot': {'repairRate': 30}, 'bases': [
                 {'name': 'A', 'operating': 20, 'failureRate': 0.95, 'baseRepairShare': 0.7, 'timeToDepot': 0.05, 'holdingCost': 10, 'minFillRate': 0.95,
                  'channels': 4, 'repairRate': 5.101, 'spares': 0},
                 {'name': 'B', 'operating': 1, 'failureRate': 1.76, 'baseRepairShare': 0.7, 'timeToDepot': 0.05, 'timeFromDepot': 0.02, 'holdingCost': 3,
                  'minFillRate': 0.95, 'channels': 4, 'repairRate': 0.694, 'spares': 20},
                 {'name': 'C', 'operating': 1, 'failureRate': 0.34, 'baseRepairShare': 0.7, 'timeToDepot': 0.05, 'timeFromDepot': 0.02, 'holdingCost': 60,
                  'minFillRate': 0.855, 'channels': 2, 'repairRate': 0.251, 'spares': 0},
                 {'name': 'D', 'operating': 12, 'failureRate': 1.36, 'baseRepairShare': 0.3, 'timeToDepot': 0.02, 'holdingCost': 60, 'minFillRate': 0.855,
                  'channels': 4, 'repairRate': 2.005, 'spares': 0}]""");
    }

    @Test
    void aDearBaseGetsTheSparesThatProtectIt() {
        matchesItsOwnSpares("'bases': ['A', 'B'], 'time': 0.003, 'loanCost': 1", """
                'minFillRate': 0.99, 'targetMeasure': 'protection', 'depot': {'repairRate': 5},
                'bases': [{'name': 'A', 'operating': 5, 'failureRate': 2.85, 'holdingCost': 10, 'shortageCost': 3000, 'spares': 11},
                          {'name': 'B', 'operating': 8, 'failureRate': 1.46, 'holdingCost': 30, 'shortageCost': 400,
                           'baseRepairShare': 1, 'repairRate': 22, 'spares': 2}]""");
    }

    private static void matchesItsOwnSpares(String pool, String part) {
        Item item = Fixtures.draft("{'formatVersion': 3, 'pools': [{'name': 'P', %s}], 'items': [{'name': 'I', %s}]}"
                        .formatted(pool, part))
                .toScenario()
                .items()
                .get(0);
        Plan own = Planner.evaluate(item, SolverOptions.EXACT).plan().orElseThrow();

        Plan plan = Planner.solve(item, SolverOptions.EXACT).plan().orElseThrow();

        assertThat(own.missedTargets()).isZero();
        assertThat(plan.missedTargets()).isZero();
        assertThat(plan.cost()).isLessThanOrEqualTo(own.cost() * (1 + SearchResult.TIE));
    }
}
