package imes.analysis;

import static imes.testing.Fixtures.assertExact;
import static imes.testing.Fixtures.solve;
import static imes.testing.Fixtures.table1;
import static imes.testing.Fixtures.with;
import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.Sample;
import imes.model.CalendarUnit;
import imes.model.ScenarioInfo;
import imes.optimize.solver.SolverOptions;
import imes.presentation.ComparisonTables;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Inputs;
import imes.tables.Place;
import imes.tables.Renaming;
import imes.testing.Fixtures;
import imes.work.Progress;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    @Test
    void aComparisonListsOnlyWhatDiffersWhateverTheTimeUnit() {
        Draft other = Sample.KIM_TABLE_1
                .read()
                .change(Place.item("Engine"), values -> values.with(Field.DEPOT_CHANNELS, 2))
                .withInfo(new ScenarioInfo("", "", "", CalendarUnit.DAY));

        Comparison comparison =
                Comparison.with("Other", Inputs.of(other), solve(table1()), SolverOptions.EXACT, Progress.NONE);

        assertThat(Fixtures.shown(new ComparisonTables(comparison).inputs(), "input"))
                .containsExactly("Depot benches");
        assertExact(
                comparison.before().totalCost(),
                solve(with(table1(), Field.DEPOT_CHANNELS, 2)).totalCost(),
                "cost");
    }

    @Test
    void aComparisonListsWhatDiffersInThePools() {
        Draft plan = Sample.LENDING.read();
        String pool = plan.tables().pools().get(0).name();
        Draft other = Renaming.row(
                plan.change(Place.pool(pool), values -> values.with(Field.LOAN_COST, 1)),
                Place.pool(pool),
                Place.pool("Other"));

        Comparison comparison =
                Comparison.with("Other", Inputs.of(other), solve(plan), SolverOptions.EXACT, Progress.NONE);

        assertThat(Fixtures.shown(new ComparisonTables(comparison).inputs(), "input"))
                .containsOnly("Loan cost", "Pool");
    }
}
