package imes.optimize.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.analysis.time.LastOrderChoices;
import imes.analysis.time.Timeline;
import imes.model.TimedScenario;
import imes.presentation.ScheduleTables;
import imes.result.Schedule;
import imes.testing.Fixtures;
import imes.work.Progress;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;

/** Plans in which a base closes after a last order, and the depot holds no stock. */
class SuccessionPlanTest {
    private static Timeline plan(String json) {
        return Timeline.of(Scheduler.plan(Fixtures.draft(json).toTimedScenario(), Progress.NONE));
    }

    /** C will be passed the scrap of B, and with it B's spares. So it can lend B its own from the start. */
    @Test
    void aSuccessorGivesUpTheSparesThatOnlyTheClosedBasesScrapWouldNeed() {
        Timeline timeline = plan("""
                {"formatVersion": 3, "horizon": {"from": "2027-01", "to": "2028-06"},
                 "defaults": {"minFillRate": 0.9, "timeToDepot": "4 days", "timeFromDepot": "2 days", "holdingRate": 0.2},
                 "fleets": [{"base": "B", "systems": 11, "hoursRun": 2000}, {"base": "B", "from": "2027-12", "systems": 0},
                            {"base": "C", "systems": 5, "hoursRun": 2000}, {"base": "C", "from": "2028-01", "systems": 0}],
                 "items": [{"name": "Card", "unitPrice": 1000, "mtbur": 1000, "scrapRate": 0.4, "leadTime": "1 month",
                            "lastOrder": "2027-08", "depot": {"holdsStock": false, "turnaround": "20 days"},
                            "bases": [{"name": "C", "spares": 8}]}]}
                """);

        assertThat(timeline.lateOrders()).isEmpty();
        assertThat(timeline.missesTarget()).isFalse();
    }

    /** Under a class's target, a level takes all that it will need when the last order comes. */
    @Test
    void aSuccessorInAClassIsNotBoughtSparesForTheClosedBasesScrap() {
        Timeline timeline = plan("""
                {"formatVersion": 3, "horizon": {"from": "2027-01", "to": "2028-06"}, "defaults": {"holdingRate": 0.2},
                 "classes": [{"name": "K", "groupFillRate": 0.95}],
                 "fleets": [{"base": "A", "systems": 10, "hoursRun": 2000},
                            {"base": "B", "systems": 10, "hoursRun": 2000}, {"base": "B", "from": "2028-01", "systems": 0}],
                 "items": [{"name": "Seal", "class": "K", "unitPrice": 90, "mtbur": 2000, "scrapRate": 1, "leadTime": "1 month",
                            "lastOrder": "2026-12", "depot": {"holdsStock": false}}]}
                """);

        // 25 are scrapped on average. Bases that each cover their own scrap to the end need 36.
        assertThat(timeline.spend().bought()).isBetween(26L, 35L);
        assertThat(timeline.moves()).isNotEmpty().noneMatch(Timeline.Move::isRelease);
        assertThat(timeline.missesTarget()).isFalse();
    }

    /** The smaller last order would count on two spares that come four months after C needs them. */
    @Test
    void aClosedBaseKeepsItsSparesIfPassingThemOnWouldMissATarget() {
        Timeline timeline = plan("""
                {"formatVersion": 3, "horizon": {"from": "2027-01", "to": "2028-12"},
                 "defaults": {"minFillRate": 0.95, "timeToDepot": "4 days", "timeFromDepot": "2 days", "holdingRate": 0.2},
                 "fleets": [{"base": "A", "systems": 5, "hoursRun": 2000}, {"base": "A", "from": "2028-02", "systems": 0},
                            {"base": "B", "systems": 3, "hoursRun": 2000}, {"base": "B", "from": "2028-09", "systems": 0},
                            {"base": "C", "systems": 4, "hoursRun": 2000}],
                 "items": [{"name": "Card", "unitPrice": 1000, "mtbur": 2000, "scrapRate": 0.4, "leadTime": "3 months",
                            "lastOrder": "2026-10", "varianceRatio": 2, "rateSpread": 0.3,
                            "depot": {"holdsStock": false, "repairTime": "5 days", "channels": 2},
                            "bases": [{"name": "B", "spares": 5, "fixedSpares": 8, "due": ["2 in 2028-05"]},
                                      {"name": "C", "spares": 2}]}]}
                """);

        assertThat(timeline.shown().misses()).isEmpty();
    }

    /** C is passed the scrap of A, so it must also get A's share of a larger order, although B has more spares. */
    @Test
    void aLargerLastOrderReachesTheSuccessor() {
        TimedScenario scenario = Fixtures.draft("""
                {"formatVersion": 3, "horizon": {"from": "2027-01", "to": "2028-12"},
                 "defaults": {"minFillRate": 0.9, "holdingRate": 0.2},
                 "fleets": [{"base": "A", "systems": 10, "hoursRun": 2000}, {"base": "A", "from": "2028-01", "systems": 0},
                            {"base": "B", "systems": 1, "hoursRun": 2000},
                            {"base": "C", "from": "2028-01", "systems": 5, "hoursRun": 2000}],
                 "items": [{"name": "Seal", "unitPrice": 90, "mtbur": 2000, "scrapRate": 1, "leadTime": "1 month",
                            "lastOrder": "2026-12", "depot": {"holdsStock": false},
                            "bases": [{"name": "B", "spares": 40, "fixedSpares": 40}]}]}
                """).toTimedScenario();
        Schedule schedule = Scheduler.plan(scenario, Progress.NONE);

        LastOrderChoices choices =
                LastOrderChoices.of(schedule, Timeline.of(schedule).lastOrders().get(0), Progress.NONE);

        // The order is all that A and C have. By the middle of the last month they have scrapped 10 + 5 × 11.5 ÷ 12 on
        // average.
        LastOrderChoices.Choice largest = choices.choices().get(8);
        assertThat(largest.lowestFillRate())
                .isCloseTo(
                        new PoissonDistribution(10 + 5 * 11.5 / 12)
                                .cumulativeProbability(largest.outcome().quantity() - 1),
                        within(0.01));
    }

    /** B has the most removals to come when A closes. C opens then, and A has more spares than both need. */
    @Test
    void onlyTheMoveToTheSuccessorDependsOnWhatScrapHasLeft() {
        Timeline timeline = plan("""
                {"formatVersion": 3, "horizon": {"from": "2027-01", "to": "2028-02"},
                 "defaults": {"minFillRate": 0.9, "holdingRate": 0.2},
                 "fleets": [{"base": "A", "systems": 30, "hoursRun": 2000}, {"base": "A", "from": "2028-01", "systems": 0},
                            {"base": "B", "from": "2028-01", "systems": 4, "hoursRun": 2000},
                            {"base": "C", "from": "2028-01", "systems": 2, "hoursRun": 2000}],
                 "items": [{"name": "Card", "unitPrice": 1000, "mtbur": 1000, "scrapRate": 0.1, "leadTime": "1 month",
                            "lastOrder": "2026-12", "depot": {"holdsStock": false, "turnaround": "60 days"}}]}
                """);
        String inFull = "In full; take any that are missing from B";

        assertThat(Fixtures.shown(new ScheduleTables(timeline).moves(), "to")).containsExactly("B", "C", "");
        assertThat(Fixtures.shown(new ScheduleTables(timeline).moves(), "note"))
                .containsExactly("Or as many as scrap has left", inFull, inFull);
        Timeline.Move release = timeline.moves().get(2);
        assertThat(release.units()).isEqualTo(release.move().quantity());
    }
}
