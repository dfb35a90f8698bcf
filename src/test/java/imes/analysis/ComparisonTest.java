package imes.analysis;

import static imes.testing.Fixtures.assertExact;
import static imes.testing.Fixtures.solve;
import static imes.testing.Fixtures.table1;
import static imes.testing.Fixtures.with;
import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.Sample;
import imes.model.CalendarUnit;
import imes.model.Item;
import imes.model.ScenarioInfo;
import imes.optimize.SolverOptions;
import imes.presentation.ComparisonTables;
import imes.presentation.Table;
import imes.result.Plan;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Inputs;
import imes.tables.Place;
import imes.testing.LogSpaceModel;
import imes.work.Progress;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ComparisonTest {

    private static double cost(Item item, int... spares) {
        return new Plan(item.withSpares(spares), LogSpaceModel.measure(item.withSpares(spares))).cost();
    }

    private static List<String> shown(Table table, String key) {
        return IntStream.range(0, table.rows())
                .mapToObj(row -> table.column(key).at(row).show())
                .toList();
    }

    @Test
    void aComparisonListsOnlyWhatDiffersWhateverTheTimeUnit() {
        Draft other = Sample.KIM_TABLE_1
                .read()
                .change(Place.item("Engine"), values -> values.with(Field.DEPOT_CHANNELS, 2))
                .withInfo(new ScenarioInfo("", "", "", CalendarUnit.DAY));

        Comparison comparison =
                Comparison.with("Other", Inputs.of(other), solve(table1()), SolverOptions.EXACT, Progress.NONE);

        assertThat(shown(new ComparisonTables(comparison).inputs(), "input")).containsExactly("Depot channels");
        assertExact(
                comparison.before().totalCost(),
                solve(with(table1(), Field.DEPOT_CHANNELS, 2)).totalCost(),
                "cost");
    }
}
