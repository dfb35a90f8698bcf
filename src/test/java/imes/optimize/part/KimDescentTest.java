package imes.optimize.part;

import static imes.testing.Fixtures.table1;
import static imes.testing.Fixtures.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import imes.io.scenario.Sample;
import imes.model.Item;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Plan;
import imes.result.Status;
import imes.tables.Field;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.testing.Printed;
import imes.wording.Warnings;
import imes.work.Progress;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The paper's method and the industry's, against published figures. */
class KimDescentTest {
    private static final SolverOptions KIM = SolverOptions.of(Method.KIM);

    @ParameterizedTest
    @CsvSource({
        "0.95, 8, 7, 238.90, 235.36", "0.90, 7, 6, 219.16, 209.76", "0.85, 7, 6, 219.16, 209.76",
                "0.80, 6, 5, 209.39, 194.05",
        "0.75, 6, 5, 209.39, 194.05", "0.70, 6, 5, 209.39, 194.05", "0.65, 6, 5, 209.39, 194.05",
                "0.60, 6, 5, 209.39, 194.05"
    })
    void kimGivesHisTable2(double target, int first, int second, double firstCost, double secondCost) {
        Plan plan = Planner.solve(with(table1(), Field.MIN_FILL_RATE, target), KIM)
                .plan()
                .orElseThrow();

        assertThat(Items.spares(Items.stocked(plan))).containsExactly(first, second);
        assertThat(plan.cost(0)).isCloseTo(firstCost, withinPercentage(1));
        assertThat(plan.cost(1)).isCloseTo(secondCost, withinPercentage(1));
    }

    @Test
    void kimGivesHisTable4() {

        List<Plan> plans = Planner.solve(Sample.KIM_TABLE_3.read().toScenario(), KIM, Progress.NONE)
                .plans();

        for (int item = 0; item < 3; item++) {
            for (int base = 0; base < 5; base++) {
                assertThat(plans.get(item).cost(base)).isCloseTo(Printed.COSTS[item][base], withinPercentage(3));
            }
        }
    }

    @Test
    void kimDescendsOneSpareAtATime() {
        ItemResult result = Planner.solve(Fixtures.firstItem(Sample.CONGESTED_DEPOT), KIM);

        List<Plan> steps = result.descent();
        assertThat(steps).hasSizeGreaterThan(1).endsWith(result.plan().orElseThrow());
        for (int i = 1; i < steps.size(); i++) {
            assertThat(steps.get(i).stock().total())
                    .isEqualTo(steps.get(i - 1).stock().total() - 1);
            assertThat(steps.get(i).cost()).isLessThan(steps.get(i - 1).cost());
            assertThat(steps.get(i).missedTargets()).isZero();
        }
    }

    @Test
    void kimRefusesAnOverloadedShopAndOffersTheExactMethod() {
        ItemResult result = Planner.solve(with(table1(), Field.DEPOT_CHANNELS, 1), KIM);

        assertThat(result.status()).isEqualTo(Status.REFUSED);
        assertThat(Warnings.of(result).get(0)).contains("step 1", "the depot", "181%", "exact method");
    }

    @Test
    void kimSaysThatItHoldsNoDepotStock() {
        Item item = Fixtures.firstItem(Sample.DEPOT_STOCK);

        assertThat(Warnings.of(Planner.solve(item, KIM))).anyMatch(warning -> warning.contains("holds no depot stock"));
        assertThat(Planner.evaluate(with(item, Field.DEPOT_SPARES, 2), KIM).status())
                .isEqualTo(Status.REFUSED);
    }
}
