package imes.optimize.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.model.Stock;
import imes.model.TargetMeasure;
import imes.model.TimedItem;
import imes.model.TimedScenario;
import imes.model.Usage;
import imes.result.Course;
import imes.simulation.Estimate;
import imes.simulation.HorizonSimulator;
import imes.simulation.RepairTimes;
import imes.simulation.SimulatedCourse;
import imes.simulation.SimulationOptions;
import imes.testing.Horizons;
import imes.testing.TimeCases;
import imes.testing.TimeCases.Kind;
import imes.work.Progress;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Cases that are so unlike the long run that its formulas would be wrong by several points. */
class FollowedAccuracyTest {
    private static final double AIM = 0.02;
    private static final double AIM_IN_AN_OVERLOAD = 0.04;

    @Test
    void letsOrdersPileUpOnceTheLastOrderIsUsedUp() {
        assertFollowsTheSimulator(new TimeCases(201, Kind.LAST_ORDER).next(), AIM);
    }

    @Test
    void endsABatchAtTheLastUnitOfAFleetThatHasShrunk() {
        assertFollowsTheSimulator(new TimeCases(210, Kind.BATCHES).next(), AIM);
    }

    /** The shop is overloaded by the peak, which reaches it three months late. */
    @Test
    void sendsAShopItsWorkOnlyOnceTheSubPartsHaveCome() {
        TimedScenario scenario = Horizons.of(
                """
                {"formatVersion": 3, "defaults": {"holdingRate": 0.2, "timeToDepot": "2 days", "timeFromDepot": "2 days"},
                 "fleets": [{"base": "A", "systems": 20, "hoursRun": 2000}],
                 "items": [{"name": "Unit", "unitPrice": 5000, "mtbur": 1500, "depot": {"channels": 1, "repairTime": "7 days"},
                            "bases": [{"name": "A", "spares": 10}], "subParts": [{"name": "Card", "share": 0.9}]},
                           {"name": "Card", "unitPrice": 2000, "scrapRate": 1, "leadTime": "3 months"}]}
                """,
                10,
                (month, base, stated) ->
                        month >= 1 && month < 4 ? new Usage.Running(40, stated.failureRate()) : stated);

        assertFollowsTheSimulator(scenario, AIM_IN_AN_OVERLOAD);
    }

    /** Units in a long repair were sent when more, or fewer, positions were empty than now. */
    @Test
    void remembersThatAShortageSlowedTheRemovals() {
        double[] season = {1.3, 1.5, 1.5, 1.5, 0.7, 0.7, 0.7};
        TimedScenario scenario = Horizons.of(
                """
                {"formatVersion": 3, "defaults": {"holdingRate": 0.2, "timeToDepot": "2 days", "timeFromDepot": "2 days"},
                 "fleets": [{"base": "A", "systems": 16, "hoursRun": 3450}],
                 "items": [{"name": "Unit", "unitPrice": 5000, "mtbur": 1000, "depot": {"turnaround": "45 days"},
                            "bases": [{"name": "A", "spares": 9}]}]}
                """,
                season.length,
                (month, base, stated) ->
                        month < 0 ? stated : new Usage.Running(16, season[month] * stated.failureRate()));

        assertFollowsTheSimulator(scenario, AIM);
    }

    @Test
    void feelsALoweredLevelAsABusyDepotGivesUpItsUnits() {
        TimedScenario scenario = Horizons.of("""
                {"formatVersion": 3, "defaults": {"holdingRate": 0.2, "timeToDepot": "4 days", "timeFromDepot": "2 days"},
                 "fleets": [{"base": "A", "systems": 20, "hoursRun": 2000}, {"base": "B", "systems": 20, "hoursRun": 2000}],
                 "items": [{"name": "Pump", "unitPrice": 1000, "mtbur": 1500,
                            "depot": {"channels": 1, "repairTime": "5.5 days", "holdsStock": true, "spares": 8},
                            "bases": [{"name": "A", "spares": 3}, {"name": "B", "spares": 3}]}]}
                """, 3, Horizons.NONE);
        Stock owned = scenario.items().get(0).item().owned();

        assertFollowsTheSimulator(scenario, List.of(List.of(owned, owned.withLevel(2, 2), owned.withLevel(2, 2))), AIM);
    }

    private static void assertFollowsTheSimulator(TimedScenario scenario, double aim) {
        assertFollowsTheSimulator(scenario, Horizons.owned(scenario), aim);
    }

    private static void assertFollowsTheSimulator(TimedScenario scenario, List<List<Stock>> levels, double aim) {
        List<Course> courses = Scheduler.follow(scenario, levels, Progress.NONE);
        List<SimulatedCourse> seen = HorizonSimulator.run(
                scenario, levels, new SimulationOptions(1, RepairTimes.EXPONENTIAL, 0.003, 20_000_000), Progress.NONE);
        for (int part = 0; part < courses.size(); part++) {
            for (int base = 0; base < seen.get(part).item().part().root(); base++) {
                assertFollows(courses.get(part), seen.get(part), base, aim);
            }
        }
    }

    private static void assertFollows(Course course, SimulatedCourse seen, int base, double aim) {
        TimedItem item = seen.item();
        TargetMeasure measure = item.item().objective().at(base).measure();
        for (int month = 0; month < course.months().size(); month++) {
            if (item.usage(month).at(base).operating() > 0) {
                Estimate simulated = seen.month(month).bases().get(base).of(measure);
                assertThat(course.month(month).service().get(base).of(measure))
                        .as("%s at base %d in month %d", item.name(), base, month)
                        .isCloseTo(simulated.mean(), within(aim + simulated.halfWidth()));
            }
        }
    }
}
