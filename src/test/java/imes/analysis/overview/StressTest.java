package imes.analysis.overview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.analysis.Totals;
import imes.io.scenario.Sample;
import imes.model.Scenario;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.ItemResult;
import imes.result.Result;
import imes.tables.Adjustment;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Inputs;
import imes.testing.Fixtures;
import imes.work.Progress;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StressTest {

    @ParameterizedTest
    @CsvSource({"1, MTBUR, 0.75", "2, MTBUR, 1.25", "3, SHORTAGE_COST, 0.75", "4, SHORTAGE_COST, 1.25"})
    void eachCaseIsWhatTheChangedTablesGiveForTheSameTwoStocks(int row, Field field, double factor) {
        Draft draft = Sample.LENDING.read();
        Result plan = Fixtures.solve(draft);
        Scenario changed = Inputs.of(draft)
                .adjusted(List.of(new Adjustment(field, Optional.empty(), Adjustment.Mode.FACTOR, factor)))
                .toScenario();
        Result held = Planner.evaluate(
                changed, plan.items().stream().map(ItemResult::stock).toList(), SolverOptions.EXACT, Progress.NONE);

        Stress stress = Stress.of(
                        Overview.of(draft, plan, SolverOptions.EXACT, Progress.NONE),
                        SolverOptions.EXACT,
                        Progress.NONE)
                .get(row);

        assertThat(stress.gain()).isCloseTo(Fixtures.evaluate(changed).totalCost() - held.totalCost(), within(0.01));
        assertThat(stress.planned().missedTargets()).isEqualTo(Totals.of(held).missedTargets());
    }
}
