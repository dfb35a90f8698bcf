package imes.optimize.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import imes.model.Purchasing;
import imes.model.Scenario;
import imes.model.Stock;
import imes.model.TargetMeasure;
import imes.model.TimedItem;
import imes.model.TimedScenario;
import imes.model.Usage;
import imes.result.Course;
import imes.result.ItemSchedule;
import imes.result.SpareMove;
import imes.simulation.Estimate;
import imes.simulation.HorizonSimulator;
import imes.simulation.RepairTimes;
import imes.simulation.SimulatedCourse;
import imes.simulation.SimulationOptions;
import imes.testing.Fixtures;
import imes.testing.Horizons;
import imes.testing.TimeCases;
import imes.testing.TimeCases.Kind;
import imes.work.Progress;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

    /** The shop's queue is often longer than three systems and one spare could account for. */
    @Test
    void leavesASmallFleetWholeWhileALongQueueIsGivenUp() {
        TimedScenario scenario = Horizons.of("""
                {"formatVersion": 3, "defaults": {"holdingRate": 0.2, "timeFromDepot": "2 days"},
                 "fleets": [{"base": "A", "systems": 3, "hoursRun": 2000}],
                 "items": [{"name": "Pump", "unitPrice": 9000, "mtbur": 12000,
                            "depot": {"channels": 1, "repairTime": 1.6, "spares": 24}, "bases": [{"name": "A", "spares": 12}]}]}
                """, 3, Horizons.NONE);
        Stock lowered = scenario.items().get(0).item().owned().withLevel(0, 1).withLevel(1, 0);

        assertFollowsTheSimulator(scenario, List.of(Collections.nCopies(3, lowered)), AIM);
    }

    /** Two like bases with so many systems, and a depot that holds stock. */
    private static String twoBases(int systems, String item, String depot, String a, String b) {
        return """
                {"formatVersion": 3, "defaults": {"holdingRate": 0.2, "timeToDepot": "4 days", "timeFromDepot": "2 days"},
                 "fleets": [{"base": "A", "systems": %1$d, "hoursRun": 2000}, {"base": "B", "systems": %1$d, "hoursRun": 2000}],
                 "items": [{"name": "Pump", "unitPrice": 1000, %2$s, "depot": {"holdsStock": true, %3$s},
                            "bases": [{"name": "A", %4$s}, {"name": "B", %5$s}]}]}
                """.formatted(systems, item, depot, a, b).replace('\'', '"');
    }

    @Test
    void letsOnlyNewOrdersWaitWhileALargeStockIsGivenUp() {
        TimedScenario scenario = Horizons.of(
                twoBases(20, "'mtbur': 1500", "'turnaround': '45 days', 'spares': 14", "'spares': 4", "'spares': 4"),
                4,
                Horizons.NONE);
        Stock owned = scenario.items().get(0).item().owned();
        Stock lowered = owned.withLevel(2, 2);

        assertFollowsTheSimulator(scenario, List.of(List.of(owned, lowered, lowered, lowered)), AIM);
    }

    /** The depot's shop is so slow that one lowering is not over when the next comes. */
    @Test
    void addsUpTheLoweringsOfSeveralMonths() {
        TimedScenario scenario = Horizons.of(
                twoBases(
                        10,
                        "'mtbur': 4000",
                        "'channels': 1, 'repairTime': '30 days', 'spares': 6",
                        "'spares': 3",
                        "'spares': 3"),
                8,
                Horizons.NONE);
        Stock owned = scenario.items().get(0).item().owned();
        List<Stock> levels = IntStream.of(6, 4, 3, 2, 1, 1, 1, 1)
                .mapToObj(level -> owned.withLevel(2, level))
                .toList();

        assertFollowsTheSimulator(scenario, List.of(levels), AIM);
    }

    /** Its units that are still away when it opens again leave no position empty. */
    @Test
    void opensABaseAgainWithItsSystemsWhole() {
        TimedScenario scenario = Horizons.of(
                twoBases(20, "'mtbur': 2500", "'turnaround': '90 days'", "'spares': 5", "'spares': 5"),
                4,
                (month, base, stated) -> base == 0 && month == 1 ? Usage.Running.NONE : stated);
        Stock owned = scenario.items().get(0).item().owned();
        Stock reopened = owned.withLevel(0, 2);
        List<List<Stock>> levels = List.of(List.of(owned, owned.withLevel(0, 0), reopened, reopened));

        Course course = Scheduler.follow(scenario, levels, Progress.NONE).get(0);
        SimulatedCourse seen = simulated(scenario, levels).get(0);

        assertFollows(course, seen, 0, AIM);
        for (int month = 2; month < 4; month++) {
            assertThat(course.month(month).service().get(0).expectedBackorders())
                    .isCloseTo(
                            seen.month(month)
                                    .bases()
                                    .get(0)
                                    .expectedBackorders()
                                    .mean(),
                            withinPercentage(15));
        }
    }

    /** The hub's own units reach the depot 18 days sooner than those of its base. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "'spares': 2, 'turnaround': '14 days'",
                "'spares': 2, 'channels': 4, 'repairTime': '14 days'",
                "'turnaround': '14 days'"
            })
    void followsAFleetThatArrivesAtAHub(String depot) {
        TimedScenario scenario =
                Fixtures.draft("""
                {'formatVersion': 3, 'horizon': {'from': '2027-01', 'to': '2027-03'},
                 'defaults': {'holdingRate': 0.2, 'hoursRun': 1000, 'timeToDepot': '4 days', 'timeFromDepot': '4 days'},
                 'bases': [{'name': 'Hub'}, {'name': 'B', 'supplier': 'Hub', 'timeToDepot': '18 days'}],
                 'fleets': [{'base': 'Hub', 'from': '2027-02', 'systems': 19}, {'base': 'B', 'systems': 27}],
                 'items': [{'name': 'Unit', 'unitPrice': 1000, 'mtbur': 750, 'depot': {'holdsStock': true, %s},
                            'bases': [{'name': 'Hub', 'spares': 4}, {'name': 'B', 'spares': 5}]}]}
                """.formatted(depot).replace('\'', '"')).toTimedScenario();

        assertFollowsTheSimulator(scenario, 0.015);
    }

    @Test
    void makesADistantBaseWaitForItsOwnSlowUnits() {
        assertFollowsTheSimulator(
                Horizons.of(
                        twoBases(
                                20,
                                "'mtbur': 1500",
                                "'turnaround': '20 days', 'spares': 5",
                                "'spares': 2",
                                "'spares': 3, 'timeToDepot': '60 days'"),
                        7,
                        (month, base, stated) ->
                                month >= 1 && month < 5 ? new Usage.Running(20, 1.4 * stated.failureRate()) : stated),
                AIM);
    }

    @Test
    void followsAShortageThroughALeadTimeOfYears() {
        assertFollowsTheSimulator(
                Horizons.of(
                        twoBases(
                                6,
                                "'mtbur': 1500, 'scrapRate': 1, 'leadTime': '24 months'",
                                "'spares': 16",
                                "'spares': 8",
                                "'spares': 8"),
                        40,
                        (month, base, stated) -> month >= 3 ? new Usage.Running(9, stated.failureRate()) : stated),
                AIM);
    }

    /** The orders that wait were placed over many months, while some fleets grew and others shrank. */
    @Test
    void dividesALongQueueByTheOrdersThatReallyCame() {
        assertFollowsTheSimulator(new TimeCases(304, Kind.LAST_ORDER).next(), 0.015);
    }

    /** A closes after a year and B after two. With no depot stock, only their leftovers can lessen the last order for C. */
    @Test
    void passesOnWhatABaseHasLeftOfALastOrder() {
        Scenario today = Fixtures.draft("""
                {"formatVersion": 3, "defaults": {"minFillRate": 0.9, "timeToDepot": "4 days", "timeFromDepot": "2 days"},
                 "fleets": [{"base": "A", "systems": 20, "hoursRun": 2000}, {"base": "B", "systems": 12, "hoursRun": 2000},
                            {"base": "C", "systems": 6, "hoursRun": 2000}],
                 "items": [{"name": "Card", "unitPrice": 900, "mtbur": 1000, "scrapRate": 0.4, "leadTime": "30 days",
                            "depot": {"holdsStock": false, "turnaround": "20 days"}}]}
                """).toScenario();
        TimedScenario scenario = Horizons.of(
                today,
                36,
                (month, base, stated) -> month >= 12 * (base + 1) ? Usage.Running.NONE : stated,
                new Purchasing(OptionalDouble.of(30.0 / 365), OptionalInt.of(-1), List.of()));

        ItemSchedule plan = Scheduler.plan(scenario, Progress.NONE).items().get(0);
        Course course = plan.planned().orElseThrow();
        List<Stock> levels = course.months().stream().map(Course.Month::stock).toList();

        assertThat(levels.get(12).level(0)).isZero();
        assertThat(levels.get(24).level(1)).isZero();
        assertThat(plan.moves())
                .filteredOn(move -> move.to().isPresent())
                .extracting(SpareMove::month)
                .containsOnly(12, 24);
        assertThat(course.months())
                .allMatch(month -> month.service().stream().allMatch(base -> base.fillRate() >= 0.9));
        assertThat(course.month(35).service().get(2).fillRate())
                .as("no more is bought than the last month needs")
                .isLessThan(0.93);
        assertFollowsTheSimulator(scenario, List.of(levels), 0.01);
    }

    /** What was on order before the depot's first spares came is still awaited. */
    @Test
    void countsTheConsumablesOnOrderWhenADepotGetsItsFirstSpares() {
        TimedScenario scenario = Fixtures.draft("""
                {"formatVersion": 3, "horizon": {"from": "2027-01", "to": "2027-05"}, "defaults": {"holdingRate": 0.2},
                 "fleets": [{"base": "A", "systems": 500, "hoursRun": 20}],
                 "items": [{"name": "Seal", "unitPrice": 90, "mtbur": 1000, "scrapRate": 1, "leadTime": "6 months",
                            "depot": {"holdsStock": true}, "bases": [{"name": "A", "spares": 3}]}]}
                """).toTimedScenario();
        Stock stocked = scenario.items().get(0).item().owned().withLevel(1, 3);

        Course course = Scheduler.follow(scenario, List.of(Collections.nCopies(5, stocked)), Progress.NONE)
                .get(0);

        // Five units are on order on average, against six spares in all.
        assertThat(course.followed()).isTrue();
        assertThat(course.months())
                .allSatisfy(month -> assertThat(month.service().get(0).fillRate())
                        .isCloseTo(new PoissonDistribution(5).cumulativeProbability(5), within(0.002)));
    }

    private static List<SimulatedCourse> simulated(TimedScenario scenario, List<List<Stock>> levels) {
        return HorizonSimulator.run(
                scenario, levels, new SimulationOptions(1, RepairTimes.EXPONENTIAL, 0.003, 20_000_000), Progress.NONE);
    }

    private static void assertFollowsTheSimulator(TimedScenario scenario, double aim) {
        assertFollowsTheSimulator(scenario, Horizons.owned(scenario), aim);
    }

    static void assertFollowsTheSimulator(TimedScenario scenario, List<List<Stock>> levels, double aim) {
        List<Course> courses = Scheduler.follow(scenario, levels, Progress.NONE);
        List<SimulatedCourse> seen = simulated(scenario, levels);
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
