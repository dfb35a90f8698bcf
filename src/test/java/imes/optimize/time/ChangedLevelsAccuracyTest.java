package imes.optimize.time;

import static imes.optimize.time.FollowedAccuracyTest.assertFollowsTheSimulator;
import static org.assertj.core.api.Assertions.assertThat;

import imes.model.Stock;
import imes.model.TimedScenario;
import imes.model.Usage;
import imes.result.Course;
import imes.result.ItemSchedule;
import imes.result.Plan;
import imes.testing.Fixtures;
import imes.testing.Horizons;
import imes.work.Progress;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Levels that change while the bases are short of spares. */
class ChangedLevelsAccuracyTest {
    private static final double AIM = 0.015;

    /** Bases A and B, over six months. */
    private static TimedScenario scenario(int atA, int atB, String defaults, String item) {
        return Fixtures.draft("""
                {'formatVersion': 3, 'horizon': {'from': '2027-05', 'to': '2027-10'},
                 'defaults': {'holdingRate': 0.2, 'timeToDepot': '4 days', 'timeFromDepot': '10 days' %s},
                 'fleets': [{'base': 'A', 'systems': %d, 'hoursRun': 2000}, {'base': 'B', 'systems': %d, 'hoursRun': 2000}],
                 'items': [{'name': 'Pump', 'unitPrice': 1000, %s}]}
                """.formatted(defaults, atA, atB, item).replace('\'', '"'))
                .toTimedScenario();
    }

    private static String owning(int a, int b, int depot, String shop) {
        return "'depot': {'holdsStock': true, 'spares': %d %s}, 'bases': [{'name': 'A', 'spares': %d}, {'name': 'B', 'spares': %d}]"
                .formatted(depot, shop, a, b);
    }

    /** The levels of A, B and the depot from the second month on. */
    private static void assertFollows(TimedScenario scenario, int... levels) {
        Stock owned = scenario.items().get(0).item().owned();
        List<Stock> months = IntStream.range(0, 6)
                .mapToObj(month -> month == 0 ? owned : owned.withLevels(levels))
                .toList();
        assertFollowsTheSimulator(scenario, List.of(months), AIM);
    }

    @Test
    void keepsConsumablesOnOrderWhileADepotGivesUpItsLastSpares() {
        assertFollows(
                scenario(30, 10, "", "'mtbur': 8000, 'scrapRate': 1, 'leadTime': '180 days', " + owning(2, 1, 3, "")),
                4,
                2,
                0);
    }

    @Test
    void givesUpANewRepairThatOvertakesAScrappedUnit() {
        assertFollows(
                scenario(
                        16,
                        16,
                        "",
                        "'mtbur': 4000, 'scrapRate': 0.1, 'leadTime': '270 days', "
                                + owning(0, 0, 3, ", 'turnaround': '20 days'")),
                2,
                1,
                0);
    }

    /** The replacements that A ordered are still its own when it has closed, so B waits no longer than before. */
    @Test
    void keepsAClosedBasesScrapApartOnceADepotHasGivenUpItsStock() {
        TimedScenario scenario =
                Horizons.of("""
                {"formatVersion": 3, "defaults": {"holdingRate": 0.2, "timeToDepot": "2 days", "timeFromDepot": "3 days"},
                 "fleets": [{"base": "A", "systems": 40, "hoursRun": 2000}, {"base": "B", "systems": 14, "hoursRun": 2000}],
                 "items": [{"name": "Pump", "unitPrice": 1000, "mtbur": 4000, "scrapRate": 0.2, "leadTime": "220 days",
                            "depot": {"holdsStock": true, "turnaround": "15 days", "spares": 1}}]}
                """, 8, (month, base, stated) -> base == 0 && month >= 3 ? Usage.Running.NONE : stated);
        Stock moved = scenario.items().get(0).item().owned().withLevels(new int[] {0, 1, 0});

        assertFollowsTheSimulator(scenario, List.of(Collections.nCopies(8, moved)), 0.02);
    }

    @Test
    void sendsADepotsFirstSparesStraightToTheBasesThatWait() {
        assertFollows(
                scenario(30, 16, "", "'mtbur': 2500, 'scrapRate': 1, 'leadTime': '270 days', " + owning(5, 4, 0, "")),
                6,
                4,
                25);
    }

    @Test
    void givesUpABasesSparesAtOnceWhenItsDepotFillsAllItsOrders() {
        assertFollows(
                scenario(30, 16, "", "'mtbur': 1500, " + owning(8, 6, 2, ", 'turnaround': '150 days'")), 3, 2, 34);
    }

    @Test
    void sendsAllTheRepairsThatWaitedIntoTheShopWhenTheirSubPartsCome() {
        TimedScenario scenario = Horizons.of("""
                {"formatVersion": 3, "defaults": {"holdingRate": 0.2, "timeToDepot": "3 days", "timeFromDepot": "1 day"},
                 "fleets": [{"base": "A", "systems": 100, "hoursRun": 2000}],
                 "items": [{"name": "Unit", "unitPrice": 5000, "mtbur": 5000, "depot": {"channels": 1, "repairTime": "4 days"},
                            "bases": [{"name": "A", "spares": 4}], "subParts": [{"name": "Card", "share": 0.8}]},
                           {"name": "Card", "unitPrice": 200, "depot": {"holdsStock": true, "turnaround": "45 days"}}]}
                """, 3, Horizons.NONE);
        Stock cards = scenario.items().get(1).item().owned().withLevel(0, 9);

        assertFollowsTheSimulator(
                scenario,
                List.of(Collections.nCopies(3, scenario.items().get(0).item().owned()), Collections.nCopies(3, cards)),
                0.02);
    }

    @Test
    void remembersThatASmallFleetCouldNotPutManyUnitsAway() {
        assertFollows(
                scenario(3, 6, "", "'mtbur': 1000, 'scrapRate': 1, 'leadTime': '180 days', " + owning(1, 0, 0, "")),
                5,
                7,
                0);
    }

    @Test
    void remembersThatTooWhereTheUnitsAreInTheDepotsShop() {
        assertFollows(scenario(3, 6, "", "'mtbur': 1500, " + owning(0, 0, 0, ", 'turnaround': '90 days'")), 3, 4, 0);
    }

    @Test
    void forgetsAShortageAfterOneLeadTimeInAnySeason() {
        String season = ", 'season': " + Arrays.toString(new double[] {1, 1, 1, 1, 1.3, 1.3, 1.3, 1.3, 0.6, 0.6, 1, 1});
        assertFollows(
                scenario(
                        16,
                        30,
                        season,
                        "'mtbur': 1500, 'scrapRate': 1, 'leadTime': '120 days', " + owning(0, 0, 0, "")),
                10,
                17,
                0);
    }

    @Test
    void showsTheLongRunOfAPartThatNeverChangesOnlyOnceItsShortageIsNoLongerFelt() {
        TimedScenario scenario = scenario(
                3, 6, ", 'minFillRate': 0.8", "'mtbur': 1000, " + owning(0, 0, 0, ", 'turnaround': '90 days'"));
        Plan longRun = Fixtures.solve(scenario.items().get(0).item()).plans().get(0);

        Course course =
                Scheduler.plan(scenario, Progress.NONE).items().get(0).planned().orElseThrow();

        assertThat(course.months()).allMatch(month -> month.stock().equals(longRun.stock()));
        assertThat(course.month(0).service().get(0).fillRate())
                .isGreaterThan(longRun.service().get(0).fillRate() + 0.03);
        assertThat(course.month(5).service()).isEqualTo(longRun.service());
        assertThat(course.followed()).isTrue();
        assertFollowsTheSimulator(
                scenario,
                List.of(course.months().stream().map(Course.Month::stock).toList()),
                AIM);
    }

    @Test
    void buysNothingForOneMonthWhenADepotGetsItsFirstSpares() {
        String season = ", 'minFillRate': 0.9, 'season': [1, 1, 1, 1, 1, 1, 1, 1, 1, 1.05, 1, 1]";

        ItemSchedule plan = Scheduler.plan(
                        scenario(40, 12, season, "'mtbur': 1500, " + owning(0, 0, 0, ", 'turnaround': '60 days'")),
                        Progress.NONE)
                .items()
                .get(0);

        assertThat(plan.planned().orElseThrow().month(0).stock().level(2)).isPositive();
        assertThat(plan.moves()).as("releases").noneMatch(move -> move.to().isEmpty());
    }

    @Test
    void sharesADepotsFirstSpareByTheOrdersThatCameBeforeIt() {
        assertFollows(
                scenario(30, 16, "", "'mtbur': 1500, 'scrapRate': 1, 'leadTime': '180 days', " + owning(12, 5, 0, "")),
                11,
                5,
                1);
    }
}
