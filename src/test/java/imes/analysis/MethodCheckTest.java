package imes.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.Sample;
import imes.presentation.MethodCheckTables;
import imes.presentation.Table;
import imes.result.Method;
import imes.testing.Fixtures;
import imes.work.Progress;
import java.util.List;
import org.junit.jupiter.api.Test;

class MethodCheckTest {
    @Test
    void theCheckMarksWhatAMethodReallyMisses() {
        Table table = new MethodCheckTables(
                        MethodCheck.of(
                                Sample.CONGESTED_DEPOT.read().toScenario(),
                                List.of(Method.EXACT, Method.METRIC),
                                Progress.NONE),
                        Fixtures.UNITS)
                .table();

        assertThat(Fixtures.shown(table, "verdict")).containsExactly("meets targets", "misses 5 targets");
        assertThat(Fixtures.shown(table, "cost"))
                .allMatch(cost -> cost.replace(",", "").matches("\\d{3}0+"));
    }
}
