package imes.optimize.time;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import imes.model.TimedScenario;
import imes.result.ItemSchedule;
import imes.testing.Fixtures;
import imes.testing.TimeCases;
import imes.work.Progress;
import java.util.DoubleSummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScheduleReferenceTest {
    @ParameterizedTest
    @ValueSource(strings = {"season", "season-busy-depot"})
    void followsTodaysStockAsAnIndependentSimulationDoes(String name) {
        TimedScenario scenario = Fixtures.draft(Fixtures.path("reference/network/" + name + ".imes"))
                .toTimedScenario();
        JsonNode months = Fixtures.json(Fixtures.path("reference/network/" + name + ".expected.json"))
                .get("months");

        ItemSchedule schedule = Scheduler.hold(scenario, Progress.NONE).items().get(0);

        DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        for (int month = 0; month < months.size(); month++) {
            for (JsonNode row : months.get(month).at("/items/0/bases")) {
                int base =
                        schedule.item().part().indexOf(row.get("name").asText()).orElseThrow();
                double fill = schedule.held()
                        .orElseThrow()
                        .month(month)
                        .service()
                        .get(base)
                        .fillRate();
                errors.accept(Math.abs(fill - row.get("fillRate").asDouble()));
            }
        }
        assertThat(errors.getCount()).isGreaterThanOrEqualTo(54);
        assertThat(errors.getAverage()).isLessThan(0.005);
        assertThat(errors.getMax()).isLessThan(0.02);
    }

    @Test
    void keepsAnOwnedSpareAtTheDepotWhereThatSavesOneAtABase() {
        assertThat(new ScheduleEnumeration(new TimeCases(4, TimeCases.Kind.AMPLE).tiny(), 1).excess())
                .isZero();
    }

    @ParameterizedTest
    @EnumSource(names = {"AMPLE", "BUSY", "OVERLOADED"})
    void plansSmallCasesAsWellAsEnumerationDoes(TimeCases.Kind kind) {
        for (int seed = 0; seed < 3; seed++) {
            assertThat(new ScheduleEnumeration(new TimeCases(seed, kind).tiny(), 1).excess())
                    .as("seed %d", seed)
                    .isLessThan(0.02);
        }
    }
}
