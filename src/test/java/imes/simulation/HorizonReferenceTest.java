package imes.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import imes.model.Horizon;
import imes.model.Purchasing;
import imes.model.Scenario;
import imes.model.TimedItem;
import imes.model.TimedScenario;
import imes.testing.Fixtures;
import imes.testing.NetworkCases;
import imes.testing.NetworkCases.Feature;
import imes.work.Progress;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole horizons, against an independent simulation and against the long run. */
class HorizonReferenceTest {
    private static final SimulationOptions OPTIONS =
            new SimulationOptions(7, RepairTimes.EXPONENTIAL, 0.004, 20_000_000);

    private static final Map<String, Function<Simulated.AtBase, Estimate>> FIGURES = Map.of(
            "fillRate", Simulated.AtBase::fillRate,
            "demandFillRate", Simulated.AtBase::demandFillRate,
            "expectedBackorders", Simulated.AtBase::expectedBackorders);

    @ParameterizedTest
    @ValueSource(strings = {"season", "season-busy-depot"})
    void matchesAnIndependentSimulation(String name) {
        TimedScenario scenario = Fixtures.draft(Fixtures.path("reference/network/" + name + ".imes"))
                .toTimedScenario();

        SimulatedCourse seen =
                HorizonSimulator.hold(scenario, OPTIONS, Progress.NONE).get(0);

        JsonNode months = Fixtures.json(Fixtures.path("reference/network/" + name + ".expected.json"))
                .get("months");
        assertThat(seen.months()).hasSize(months.size());
        for (int month = 0; month < months.size(); month++) {
            for (JsonNode row : months.get(month).at("/items/0/bases")) {
                int base = seen.item().part().indexOf(row.get("name").asText()).orElseThrow();
                for (String key : FIGURES.keySet()) {
                    assertAgree(
                            FIGURES.get(key).apply(seen.month(month).bases().get(base)),
                            new Estimate(
                                    row.get(key).asDouble(),
                                    row.get(key + "HalfWidth").asDouble()),
                            key + " in month " + month + " of " + row);
                }
            }
        }
    }

    /** With hubs the long run has fixed times too. It counts the removals that are met, which a horizon works out from the shelf. */
    @ParameterizedTest
    @EnumSource(names = {"SUB_PARTS", "SHARED_SHOPS", "UNCERTAIN_RATES", "POOLS", "BATCHES"})
    void aHorizonInWhichNothingChangesIsTheLongRun(Feature feature) {
        Scenario scenario = Fixtures.solve(new NetworkCases(1, Feature.HUBS, feature)
                        .loads(0.3, 0.5)
                        .next())
                .stocked();
        List<TimedItem> steady = scenario.items().stream()
                .map(item -> TimedItem.steady(item, 6, Purchasing.AT_ONCE))
                .toList();
        Horizon horizon = new Horizon(YearMonth.of(2027, 1), YearMonth.of(2027, 6));

        List<SimulatedCourse> seen =
                HorizonSimulator.hold(new TimedScenario(scenario.info(), horizon, steady), OPTIONS, Progress.NONE);

        List<Simulated> longRun = Simulator.run(scenario.items(), OPTIONS, Progress.NONE);
        assertThat(longRun.get(0).bases()).isNotEmpty();
        for (int i = 0; i < seen.size(); i++) {
            for (int base = 0; base < longRun.get(i).bases().size(); base++) {
                for (String key : FIGURES.keySet()) {
                    for (int month : new int[] {0, 5}) {
                        assertAgree(
                                FIGURES.get(key)
                                        .apply(seen.get(i).month(month).bases().get(base)),
                                FIGURES.get(key).apply(longRun.get(i).at(base)),
                                key + " of part " + i + " at base " + base + " in month " + month);
                    }
                }
            }
        }
    }

    private static void assertAgree(Estimate seen, Estimate other, String what) {
        assertThat(seen.mean()).as(what).isCloseTo(other.mean(), within(2 * (seen.halfWidth() + other.halfWidth())));
    }
}
