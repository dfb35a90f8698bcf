package imes.optimize.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import imes.model.Purchasing;
import imes.model.Scenario;
import imes.model.Stock;
import imes.model.TimedScenario;
import imes.model.Usage;
import imes.result.Course;
import imes.result.Plan;
import imes.simulation.Estimate;
import imes.simulation.HorizonSimulator;
import imes.simulation.RepairTimes;
import imes.simulation.SimulatedCourse;
import imes.simulation.SimulationOptions;
import imes.testing.Fixtures;
import imes.testing.Horizons;
import imes.testing.TimeCases;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;

class FollowedCourseTest {
    private static final String BUSY_DEPOT = """
            {"formatVersion": 3, "defaults": {"holdingRate": 0.2, "minFillRate": 0.9},
             "bases": [{"name": "A", "baseRepairShare": 0.3, "repairTime": "6 days", "channels": 1, "timeToDepot": "2 days", "timeFromDepot": "3 days"},
                       {"name": "B", "timeToDepot": "1 days", "timeFromDepot": "2 days"}],
             "fleets": [{"base": "A", "systems": 6, "hoursRun": 2000}, {"base": "B", "systems": 10, "hoursRun": 2000}],
             "items": [{"name": "Pump", "unitPrice": 1000, "mtbur": 800, "scrapRate": 0.1, "leadTime": "60 days",
                        "depot": {"channels": 2, "repairTime": "20 days"},
                        "bases": [{"name": "A", "spares": 4}, {"name": "B", "spares": 6}]}]}
            """;

    private static final String ONE_STORE = """
            {"formatVersion": 3, "defaults": {"minFillRate": 0.95, "targetMeasure": "protection"},
             "fleets": [{"base": "A", "systems": 5000, "hoursRun": 4}],
             "items": [{"name": "Card", "unitPrice": 900, "mtbur": 1000, "scrapRate": 1, "leadTime": "0.25 years",
                        "bases": [{"name": "A", "spares": 9}]}]}
            """;

    private static List<Course> follow(TimedScenario scenario) {
        return Scheduler.follow(scenario, Horizons.owned(scenario), Progress.NONE);
    }

    @Test
    void staysAtTheExactLongRunWhileNothingChanges() {
        Plan exact = Fixtures.evaluate(Fixtures.draft(BUSY_DEPOT).toScenario())
                .plans()
                .get(0);

        Course course = follow(Horizons.of(BUSY_DEPOT, 12, Horizons.NONE)).get(0);

        assertThat(exact.approximations()).isEmpty();
        for (Course.Month month : course.months()) {
            for (int base = 0; base < 2; base++) {
                assertThat(month.service().get(base).fillRate())
                        .isCloseTo(exact.service().get(base).fillRate(), within(2e-4));
                assertThat(month.service().get(base).expectedBackorders())
                        .isCloseTo(exact.service().get(base).expectedBackorders(), withinPercentage(0.5));
            }
            assertThat(month.scrapped()).isCloseTo(exact.scrapped() / 12, withinPercentage(0.1));
        }
    }

    @Test
    void reachesTheNewLongRunAfterAChange() {
        Scenario after = Fixtures.draft(BUSY_DEPOT).toScenario();
        Plan exact = Fixtures.evaluate(after).plans().get(0);

        Course course = follow(Horizons.of(
                        BUSY_DEPOT,
                        120,
                        (month, base, stated) -> month < 0 ? new Usage.Running(3, stated.failureRate()) : stated))
                .get(0);

        assertThat(course.month(1).service().get(1).fillRate())
                .isGreaterThan(exact.service().get(1).fillRate() + 0.1);
        assertThat(course.month(119).service().get(1).fillRate())
                .isCloseTo(exact.service().get(1).fillRate(), within(2e-4));
    }

    /** With a vast fleet and a fixed lead time, the units away are Poisson with the removals of the last lead time as their mean. */
    @Test
    void fillsAFixedLeadTimeAsTheFlowChanges() {
        Course course = follow(Horizons.of(
                        ONE_STORE,
                        5,
                        (month, base, stated) -> month < 0 ? stated : new Usage.Running(10_000, stated.failureRate())))
                .get(0);

        for (int month = 0; month < 5; month++) {
            double fill = 0;
            for (int i = 0; i < 100; i++) {
                double mean = 5 + 5 * Math.min(1, (month + (i + 0.5) / 100) / 3);
                fill += new PoissonDistribution(mean).cumulativeProbability(8) / 100;
            }
            assertThat(course.month(month).service().get(0).fillRate())
                    .as("month %d", month)
                    .isCloseTo(fill, within(0.002));
        }
    }

    /** Until the shelf is empty no position is, so a small fleet runs out just as a Poisson count says. */
    @Test
    void countsScrapThatIsNeverReplaced() {
        Scenario today = Fixtures.draft(ONE_STORE
                        .replace("5000, \"hoursRun\": 4", "4, \"hoursRun\": 5000")
                        .replace("\"spares\": 9", "\"spares\": 40"))
                .toScenario();
        Purchasing ended = new Purchasing(OptionalDouble.of(0.25), OptionalInt.of(-1), List.of());

        Course course = follow(Horizons.of(today, 24, Horizons.NONE, ended)).get(0);

        double protection = 0;
        for (int i = 0; i < 100; i++) {
            protection += new PoissonDistribution(20 * (23 + (i + 0.5) / 100) / 12).cumulativeProbability(40) / 100;
        }
        assertThat(course.month(23).service().get(0).protection()).isCloseTo(protection, within(0.001));
    }

    @Test
    void asksNothingOfABaseWithNoFleet() {
        Course course = follow(Horizons.of(
                        BUSY_DEPOT, 6, (month, base, stated) -> base == 0 && month >= 2 ? Usage.Running.NONE : stated))
                .get(0);

        assertThat(course.month(2).service().get(0)).isEqualTo(Course.Month.NO_FLEET);
        assertThat(course.month(5).service().get(1).fillRate())
                .isGreaterThan(course.month(1).service().get(1).fillRate());
        assertThat(course.month(5).points().get(2).backlog())
                .isLessThan(course.month(1).points().get(2).backlog());
    }

    /** The parent's repairs that waited for a new card are still in its shop when the first spare cards come. */
    @Test
    void feelsNewSubPartsOnlyOnceTheirParentsAreRepaired() {
        TimedScenario scenario = Horizons.of("""
                {"formatVersion": 3, "defaults": {"holdingRate": 0.2, "timeToDepot": "3 days", "timeFromDepot": "2 days"},
                 "fleets": [{"base": "A", "systems": 8, "hoursRun": 2000}],
                 "items": [{"name": "Unit", "unitPrice": 5000, "mtbur": 4000, "depot": {"turnaround": "15 days"},
                            "bases": [{"name": "A", "spares": 1}], "subParts": [{"name": "Card", "share": 0.5}]},
                           {"name": "Card", "unitPrice": 2000, "scrapRate": 1, "leadTime": "2 months"}]}
                """, 4, Horizons.NONE);
        List<List<Stock>> levels = new ArrayList<>(Horizons.owned(scenario));
        Stock none = levels.get(1).get(0);
        Stock two = none.withLevel(scenario.items().get(1).part().root(), 2);
        levels.set(1, List.of(none, two, two, two));

        assertFollowsTheSimulator(scenario, levels);
    }

    /** A fleet that grows allows longer queues, which must not revive counts that were all but ruled out a month before. */
    @Test
    void staysSmoothWhileAFleetGrowsBesideAClosedBase() {
        TimedScenario scenario = new TimeCases(105, TimeCases.Kind.OVERLOADED).next();

        assertFollowsTheSimulator(scenario, Horizons.owned(scenario));
    }

    /** The base below cannot be short of seven spares, however rare the counts that the hub's former level would allow. */
    @Test
    void chargesNoLongQueueToABaseWhoseHubClosesAndGivesUpItsStock() {
        TimedScenario scenario =
                Horizons.of("""
                {"formatVersion": 3,
                 "defaults": {"holdingRate": 0.2, "timeToDepot": 0, "timeFromDepot": "2 days", "depot": {"holdsStock": true}},
                 "bases": [{"name": "A", "baseRepairShare": 0.7, "turnaround": "8 days"}, {"name": "B", "supplier": "A"}],
                 "fleets": [{"base": "A", "systems": 10, "hoursRun": 2500}, {"base": "B", "systems": 1, "hoursRun": 2500}],
                 "items": [{"name": "Pump", "unitPrice": 15000, "mtbur": 1500, "depot": {"turnaround": "90 days", "spares": 1},
                            "bases": [{"name": "B", "spares": 6}]}]}
                """, 4, (month, base, stated) -> base == 0 && month >= 1 ? Usage.Running.NONE : stated);
        Stock owned = scenario.items().get(0).item().owned();
        List<Stock> levels = List.of(
                owned.withLevels(3, 5, 2),
                owned.withLevels(2, 6, 1),
                owned.withLevels(0, 7, 1),
                owned.withLevels(0, 7, 1));

        Course course =
                Scheduler.follow(scenario, List.of(levels), Progress.NONE).get(0);

        assertThat(course.months())
                .allSatisfy(
                        month -> assertThat(month.service().get(1).fillRate()).isGreaterThan(0.999));
    }

    private static void assertFollowsTheSimulator(TimedScenario scenario, List<List<Stock>> levels) {
        Course course = Scheduler.follow(scenario, levels, Progress.NONE).get(0);
        SimulatedCourse seen = HorizonSimulator.run(
                        scenario,
                        levels,
                        new SimulationOptions(1, RepairTimes.EXPONENTIAL, 0.004, 10_000_000),
                        Progress.NONE)
                .get(0);
        for (int month = 0; month < course.months().size(); month++) {
            Estimate simulated = seen.month(month).bases().get(0).fillRate();
            assertThat(course.month(month).service().get(0).fillRate())
                    .as("month %d", month)
                    .isCloseTo(simulated.mean(), within(0.02 + simulated.halfWidth()));
        }
    }
}
