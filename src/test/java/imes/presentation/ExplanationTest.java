package imes.presentation;

import static imes.testing.Fixtures.assertExact;
import static imes.testing.Fixtures.solve;
import static imes.testing.Fixtures.table1;
import static imes.testing.Fixtures.with;
import static org.assertj.core.api.Assertions.assertThat;

import imes.analysis.Comparison;
import imes.analysis.Site;
import imes.model.CostBasis;
import imes.model.Item;
import imes.model.ScenarioInfo;
import imes.optimize.SolverOptions;
import imes.result.Plan;
import imes.tables.Field;
import imes.testing.Fixtures;
import imes.testing.LogSpaceModel;
import imes.text.Numbers;
import imes.wording.Units;
import imes.work.Progress;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExplanationTest {
    private static final Units UNITS = Units.of(ScenarioInfo.BLANK, CostBasis.RUNNING_COST);

    private static double cost(Item item, int... spares) {
        return new Plan(item.withSpares(spares), LogSpaceModel.measure(item.withSpares(spares))).cost();
    }

    private static List<String> shown(Table table, String key) {
        return IntStream.range(0, table.rows())
                .mapToObj(row -> table.column(key).at(row).show())
                .toList();
    }

    @Test
    void aTriedLevelShowsItsEffectOnTheOtherBases() {
        Comparison tried = Comparison.withLevel(
                Fixtures.inputs(table1()), solve(table1()), SolverOptions.EXACT, "Base 1", 3, Progress.NONE);

        assertExact(tried.after().totalCost(), cost(table1(), 3, 7), "cost");
        assertThat(shown(new ComparisonTables(tried).results(), "site")).containsExactly("Base 1", "Base 2");
        assertThat(tried.pairs().get(1).after(Site::fillRate))
                .isGreaterThan(tried.pairs().get(1).before(Site::fillRate));
        assertThat(new ComparisonTables(tried).summary()).contains("Spares: 15 → 10 (-5)", "Missed targets: 0 → 1");
    }

    @Test
    void aLevelExplainsItself() {
        assertThat(Explanation.of(solve(table1()).items().get(0), 0, UNITS))
                .contains(
                        "Base 1 needs 8 spares to meet its 95% target",
                        "90.5% and save " + Numbers.money(cost(table1(), 8, 7) - cost(table1(), 7, 7)),
                        "its own, at 39% load");
        assertThat(Explanation.of(
                        solve(with(table1(), Field.MIN_FILL_RATE, 0)).items().get(0), 1, UNITS))
                .contains("4 spares because that costs least", "the depot");
    }
}
