package imes.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.Sample;
import imes.model.CostBasis;
import imes.model.ScenarioInfo;
import imes.presentation.MethodCheckTables;
import imes.presentation.Table;
import imes.result.Method;
import imes.wording.Units;
import imes.work.Progress;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MethodCheckTest {
    private static final Units UNITS = Units.of(ScenarioInfo.BLANK, CostBasis.RUNNING_COST);

    private static List<String> shown(Table table, String key) {
        return IntStream.range(0, table.rows())
                .mapToObj(row -> table.column(key).at(row).show())
                .toList();
    }

    @Test
    void theCheckMarksWhatAMethodReallyMisses() {
        Table table = new MethodCheckTables(
                        MethodCheck.of(
                                Sample.CONGESTED_DEPOT.read().toScenario(),
                                List.of(Method.EXACT, Method.METRIC),
                                Progress.NONE),
                        UNITS)
                .table();

        assertThat(shown(table, "verdict")).containsExactly("meets targets", "misses 5 targets");
    }
}
