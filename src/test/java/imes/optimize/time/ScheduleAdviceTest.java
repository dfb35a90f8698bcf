package imes.optimize.time;

import static org.assertj.core.api.Assertions.assertThat;

import imes.analysis.time.Miss;
import imes.analysis.time.Order;
import imes.analysis.time.Timeline;
import imes.model.Site;
import imes.presentation.LastOrderText;
import imes.presentation.ScheduleText;
import imes.result.ItemSchedule;
import imes.result.Schedule;
import imes.result.SpareMove;
import imes.testing.Fixtures;
import imes.testing.TimeCases;
import imes.work.Progress;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a plan advises where fleets come and go, and spares cannot come in time. */
class ScheduleAdviceTest {
    private static Schedule plan(String tables) {
        return Scheduler.plan(
                Fixtures.draft(("""
                        {'formatVersion': 3, 'horizon': {'from': '2027-01', 'to': '2027-12'},
                         'defaults': {'holdingRate': 0.2, 'hoursRun': 2000, 'timeFromDepot': '3 days',
                                      'depot': {'holdsStock': true, 'turnaround': '30 days'}},
                        """ + tables + "}").replace('\'', '"')).toTimedScenario(), Progress.NONE);
    }

    private static int[] levels(ItemSchedule part, Site site) {
        int point = part.item().part().indexOf(site).orElseThrow();
        return part.planned().orElseThrow().months().stream()
                .mapToInt(month -> month.stock().level(point))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"BUSY, 113", "SUB_PARTS, 119"})
    void mendsATargetThatTheRoundsOfTheSearchLeaveMissed(TimeCases.Kind kind, int seed) {
        Schedule schedule = Scheduler.plan(new TimeCases(seed, kind).next(), Progress.NONE);

        assertThat(Timeline.of(schedule).shown().misses()).noneMatch(miss -> miss.cause() == Miss.Cause.OUT_OF_REACH);
    }

    /** The search counts on a card in January, which cannot come in time. The class feels its lack in the two months after. */
    @Test
    void mendsAClassThatMissesItsTargetOnceNoSpareIsAwaited() {
        Schedule schedule = plan("""
                'classes': [{'name': 'Go', 'groupFillRate': 0.93, 'timeToDepot': '20 days', 'timeFromDepot': '15 days'}],
                'fleets': [{'base': 'A', 'systems': 1}, {'base': 'B', 'systems': 1, 'season': 'Feb-Mar 0'},
                           {'base': 'B', 'from': '2027-01', 'systems': 2}],
                'items': [{'name': 'Pump', 'class': 'Go', 'unitPrice': 9000, 'mtbur': 12000, 'depot': {'turnaround': '90 days'}},
                          {'name': 'Radio', 'class': 'Go', 'unitPrice': 500, 'mtbur': 1500, 'depot': {'turnaround': '10 days'},
                           'bases': [{'name': 'A', 'spares': 1}], 'subParts': [{'name': 'Card', 'share': 0.6}]},
                          {'name': 'Card', 'unitPrice': 300, 'leadTime': '2 months'}]""");

        assertThat(Timeline.of(schedule).shown().misses()).isEmpty();
    }

    /** The surplus has kept every system running, so the shop's queue is longer than the plan would let it grow. */
    @Test
    void keepsSomeOfASurplusUntilItsBacklogHasCleared() {
        Schedule schedule = plan("""
                'fleets': [{'base': 'A', 'systems': 10}],
                'items': [{'name': 'Pump', 'unitPrice': 900, 'mtbur': 12000, 'minFillRate': 0.8, 'timeFromDepot': '15 days',
                           'depot': {'channels': 1, 'repairTime': 0.51}, 'bases': [{'name': 'A', 'spares': 12}]}]""");
        ItemSchedule pump = schedule.items().get(0);
        Timeline timeline = Timeline.of(schedule);

        int longRun = Fixtures.solve(pump.item().item()).items().get(0).stock().level(0);

        assertThat(timeline.shown().misses()).isEmpty();
        assertThat(levels(pump, Site.base("A"))[0]).isStrictlyBetween(longRun, 12);
        assertThat(pump.orders()).isEmpty();
    }

    /** Repairs have waited for the cards, and are still to be made when those come. */
    @Test
    void saysWhyTodaysPlanMissesATargetAtFirst() {
        Timeline timeline = Timeline.of(plan("""
                'fleets': [{'base': 'A', 'systems': 30}],
                'items': [{'name': 'Unit', 'unitPrice': 90000, 'mtbur': 1500, 'minFillRate': 0.9, 'subParts': [{'name': 'Card', 'share': 0.9}]},
                          {'name': 'Card', 'unitPrice': 200, 'depot': {'turnaround': '120 days'}}]"""));

        assertThat(timeline.shown().misses()).extracting(Miss::cause).containsExactly(Miss.Cause.SETTLING);
        assertThat(new ScheduleText(timeline).plan())
                .contains("while the backlog from today's stock clears", "keep or borrow more spares");
    }

    @Test
    void emptiesABaseInTheMonthInWhichItCloses() {
        ItemSchedule pump = plan("""
                'fleets': [{'base': 'A', 'systems': 6}, {'base': 'A', 'from': '2027-04', 'systems': 0},
                           {'base': 'B', 'from': '2027-10', 'systems': 6}],
                'items': [{'name': 'Pump', 'unitPrice': 1000, 'mtbur': 1500, 'minFillRate': 0.9, 'depot': {'holdsStock': false},
                           'bases': [{'name': 'A', 'spares': 3}]}]""").items().get(0);

        assertThat(pump.moves()).containsExactly(new SpareMove(Site.base("A"), Optional.of(Site.base("B")), 3, 3));
    }

    @Test
    void holdsNothingBeforeThePartsFirstFleetOrAfterItsLast() {
        ItemSchedule card = plan("""
                'fleets': [{'base': 'A', 'from': '2027-05', 'systems': 6}, {'base': 'A', 'from': '2027-10', 'systems': 0}],
                'items': [{'name': 'Card', 'unitPrice': 1000, 'mtbur': 1500, 'minFillRate': 0.9, 'scrapRate': 0.3,
                           'leadTime': '2 months', 'lastOrder': '2027-06'}]""").items().get(0);

        assertThat(card.orders()).isNotEmpty().noneMatch(order -> order.neededIn() < 4);
        assertThat(levels(card, Site.DEPOT)).startsWith(0, 0, 0, 0).endsWith(0, 0, 0);
        assertThat(levels(card, Site.base("A"))).endsWith(0, 0, 0);
    }

    @Test
    void lendsTheSparesOfABaseWithNoFleetYetWhileAnOrderIsLate() {
        ItemSchedule pump = plan("""
                'fleets': [{'base': 'A', 'systems': 6}, {'base': 'B', 'from': '2027-10', 'systems': 6}],
                'items': [{'name': 'Pump', 'unitPrice': 1000, 'mtbur': 1500, 'minFillRate': 0.9, 'leadTime': '4 months',
                           'depot': {'holdsStock': false}, 'bases': [{'name': 'B', 'spares': 3}]}]""").items().get(0);

        assertThat(levels(pump, Site.base("A"))).containsOnly(3);
    }

    @Test
    void releasesNothingWhileAnotherPartOfTheClassIsShort() {
        Schedule schedule = plan("""
                'classes': [{'name': 'Go', 'groupFillRate': 0.93}],
                'fleets': [{'base': 'A', 'systems': 6}, {'base': 'A', 'from': '2027-12', 'systems': 7}],
                'items': [{'name': 'Pump', 'class': 'Go', 'unitPrice': 1000, 'mtbur': 1500, 'leadTime': '5 months'},
                          {'name': 'Valve', 'class': 'Go', 'unitPrice': 9000, 'mtbur': 4000, 'bases': [{'name': 'A', 'spares': 6}]}]""");

        assertThat(schedule.items().get(1).moves())
                .filteredOn(move -> move.to().isEmpty())
                .extracting(SpareMove::month)
                .startsWith(5);
    }

    @Test
    void ordersNothingForASeasonWithNoRemovals() {
        Timeline timeline = Timeline.of(plan("""
                'fleets': [{'base': 'A', 'systems': 6, 'season': 'Jan-Apr 0'}],
                'items': [{'name': 'Pump', 'unitPrice': 1000, 'mtbur': 1500, 'minFillRate': 0.9, 'leadTime': '3 months'}]"""));

        assertThat(timeline.held().firstMiss().orElseThrow().from()).isEqualTo(4);
        assertThat(timeline.orders())
                .isNotEmpty()
                .noneMatch(order -> order.purchase().neededIn() < 4);
        assertThat(timeline.missesTarget()).isFalse();
    }

    @Test
    void warnsThatBasesBearTheirOwnScrapWhereTheDepotHoldsNoStock() {
        Timeline timeline = Timeline.of(plan("""
                'fleets': [{'base': 'A', 'systems': 6}, {'base': 'B', 'systems': 6}],
                'items': [{'name': 'Card', 'unitPrice': 1000, 'mtbur': 1500, 'minFillRate': 0.9, 'scrapRate': 0.3,
                           'leadTime': '1 month', 'lastOrder': '2027-06', 'depot': {'holdsStock': false}}]"""));

        assertThat(new LastOrderText(timeline.lastOrders().get(0), timeline).summary())
                .contains("each base bears its own scrap");
    }

    @Test
    void saysThatScrapAfterALastOrderCountsTowardsTheLimit() {
        ItemSchedule card = plan("""
                'fleets': [{'base': 'A', 'systems': 3000}],
                'items': [{'name': 'Card', 'unitPrice': 1000, 'mtbur': 1500, 'minFillRate': 0.9, 'scrapRate': 1,
                           'leadTime': '1 day', 'lastOrder': '2027-01'}]""").items().get(0);

        assertThat(ScheduleText.warnings(card)).singleElement().asString().endsWith("a shorter horizon may help.");
    }

    @Test
    void keepsNoSurplusAtAClosedBaseOfAPool() {
        ItemSchedule pump = plan("""
                'pools': [{'name': 'North', 'bases': ['A', 'B'], 'time': '1 day'}],
                'fleets': [{'base': 'A', 'systems': 6}, {'base': 'A', 'from': '2027-04', 'systems': 0},
                           {'base': 'B', 'systems': 2}, {'base': 'B', 'from': '2027-10', 'systems': 20}],
                'items': [{'name': 'Pump', 'unitPrice': 1000, 'mtbur': 1500, 'minFillRate': 0.9, 'depot': {'holdsStock': false},
                           'bases': [{'name': 'A', 'spares': 5}]}]""").items().get(0);

        assertThat(levels(pump, Site.base("A"))).endsWith(new int[9]);
    }

    @Test
    void ordersNothingThatWouldComeAfterItsBaseHasClosed() {
        ItemSchedule card = plan("""
                'fleets': [{'base': 'A', 'systems': 6}, {'base': 'B', 'systems': 6}, {'base': 'B', 'from': '2027-07', 'systems': 0}],
                'items': [{'name': 'Card', 'unitPrice': 1000, 'mtbur': 1500, 'minFillRate': 0.9, 'scrapRate': 0.3,
                           'leadTime': '8 months', 'lastOrder': '2027-02', 'depot': {'holdsStock': false}}]""").items().get(0);

        assertThat(card.orders()).isNotEmpty().allMatch(order -> order.to().equals(Site.base("A")));
    }

    /** In the month after the peak, the search's corrected view of the pool levels off below 100%. */
    @Test
    void endsTheSearchForAClassWhoseServiceLevelsOff() {
        Schedule schedule = plan("""
                'classes': [{'name': 'Go', 'groupFillRate': 0.93}], 'pools': [{'name': 'North', 'bases': ['A', 'B'], 'time': '1 day'}],
                'fleets': [{'base': 'A', 'systems': 14, 'season': 'Jun 3'}, {'base': 'B', 'systems': 6, 'season': 'Jun 3'}],
                'items': [{'name': 'Pump', 'class': 'Go', 'unitPrice': 40000, 'mtbur': 1500, 'timeToDepot': '3 days', 'timeFromDepot': 0,
                           'bases': [{'name': 'A', 'spares': 5}, {'name': 'B', 'spares': 6, 'fixedSpares': 0}]}]""");

        assertThat(Timeline.of(schedule).planned().orElseThrow().misses()).isEmpty();
    }

    /** A third of the class's removals are at a base with no spare. The valve's pipeline holds 0.07 units, so one spare meets 93%. */
    @Test
    void letsTheRestOfAClassMeetItsTargetWhereAFixedLevelPutsItOutOfReach() {
        Timeline timeline = Timeline.of(plan("""
                'classes': [{'name': 'Go', 'groupFillRate': 0.85}],
                'fleets': [{'base': 'A', 'systems': 6}, {'base': 'A', 'from': '2027-07', 'systems': 7}],
                'items': [{'name': 'Pump', 'class': 'Go', 'unitPrice': 1000, 'mtbur': 12000, 'depot': {'holdsStock': false},
                           'bases': [{'name': 'A', 'fixedSpares': 0}]},
                          {'name': 'Valve', 'class': 'Go', 'unitPrice': 9000, 'mtbur': 6000, 'leadTime': '2 months',
                           'depot': {'holdsStock': false, 'turnaround': '8 days'}}]"""));

        assertThat(levels(timeline.schedule().items().get(1), Site.base("A")))
                .startsWith(0, 0, 1)
                .endsWith(1);
        assertThat(timeline.orders()).singleElement().matches(order -> order.quantity() == 1);
        assertThat(timeline.shown().misses()).extracting(Miss::cause).containsExactly(Miss.Cause.FIXED_LEVEL);
    }

    @Test
    void givesANewBaseItsFirstSpareFromTheDepotWhileOrdersAreLate() {
        ItemSchedule pump = plan("""
                'fleets': [{'base': 'A', 'systems': 30}, {'base': 'B', 'from': '2027-03', 'systems': 30}],
                'items': [{'name': 'Pump', 'unitPrice': 1000, 'mtbur': 1500, 'minFillRate': 0.9, 'leadTime': '8 months',
                           'depot': {'spares': 3}, 'bases': [{'name': 'A', 'spares': 2}]}]""").items().get(0);

        assertThat(Arrays.copyOfRange(levels(pump, Site.base("B")), 2, 8)).containsOnly(1);
        assertThat(Arrays.copyOfRange(levels(pump, Site.DEPOT), 2, 8)).containsOnly(2);
    }

    /** The cheaper plan pools the bases' spares at the depot, and needs one more there. */
    @ParameterizedTest
    @CsvSource({"4", "3"})
    void putsOffMovesThatWouldMissATargetBeforeALateOrderComes(int systemsInDecember) {
        Timeline timeline = Timeline.of(plan("""
                'fleets': [{'base': 'A', 'systems': 4}, {'base': 'B', 'systems': 4}, {'base': 'B', 'from': '2027-12', 'systems': %d}],
                'items': [{'name': 'Pump', 'unitPrice': 19000, 'holdingRate': 0.18, 'perSystem': 3, 'hoursRun': 2200, 'mtbur': 2000,
                           'minFillRate': 0.92, 'leadTime': '3 months', 'scrapRate': 0.4, 'shortageCost': 300000,
                           'depot': {'turnaround': '25 days', 'spares': 5},
                           'bases': [{'name': 'A', 'spares': 2, 'timeToDepot': '1 day', 'timeFromDepot': '1 day'},
                                     {'name': 'B', 'spares': 2, 'timeToDepot': '3 days', 'timeFromDepot': '2 days'}]}]""".formatted(systemsInDecember)));

        assertThat(timeline.orders()).anyMatch(Order::isLate);
        assertThat(timeline.shown().misses()).noneMatch(miss -> miss.from() < 3);
        assertThat(timeline.moves()).isNotEmpty().allMatch(each -> each.move().month() >= 3);
    }

    @Test
    void blamesTheLateOrderWhileABaseLacksItsFixedLevel() {
        Timeline timeline = Timeline.of(plan("""
                'fleets': [{'base': 'A', 'systems': 6}],
                'items': [{'name': 'Pump', 'unitPrice': 1000, 'mtbur': 1500, 'minFillRate': 0.9, 'leadTime': '2 months',
                           'bases': [{'name': 'A', 'fixedSpares': 5}]}]"""));

        assertThat(timeline.shown().misses()).extracting(Miss::cause).containsExactly(Miss.Cause.LATE_ORDER);
        assertThat(timeline.missesTarget()).isTrue();
    }

    @Test
    void meetsAClassTargetThatNeedsSparesForAHubsOwnFleet() {
        Timeline timeline = Timeline.of(plan("""
                'classes': [{'name': 'Go', 'groupFillRate': 0.93, 'timeToDepot': '3 days', 'timeFromDepot': '5 days'}],
                'bases': [{'name': 'A'}, {'name': 'B', 'supplier': 'A'}, {'name': 'C'}, {'name': 'D'}],
                'fleets': [{'base': 'A', 'from': '2027-03', 'systems': 10, %1$s},
                           {'base': 'B', 'systems': 10, %1$s}, {'base': 'B', 'from': '2027-01', 'systems': 5},
                           {'base': 'C', 'systems': 10, %1$s}, {'base': 'C', 'from': '2027-04', 'systems': 20},
                           {'base': 'D', 'systems': 6, %1$s}, {'base': 'D', 'from': '2027-06', 'systems': 3}],
                'items': [{'name': 'Valve', 'class': 'Go', 'unitPrice': 15000, 'mtbur': 9600, 'depot': {'holdsStock': false},
                           'bases': [{'name': 'A', 'spares': 6}, {'name': 'D', 'spares': 6}]},
                          {'name': 'Pump', 'class': 'Go', 'unitPrice': 60000, 'mtbur': 3200,
                           'depot': {'holdsStock': false, 'channels': 1, 'repairTime': '12 days'},
                           'bases': [{'name': 'B', 'spares': 3}, {'name': 'C', 'spares': 1}]}]""".formatted("'season': 'Dec 0, Jan 0, Jul 2'")));

        assertThat(timeline.shown().misses()).isEmpty();
        // The hub has half as many systems as C.
        ItemSchedule pump = timeline.schedule().items().get(1);
        assertThat(levels(pump, Site.base("A"))[8]).isLessThanOrEqualTo(levels(pump, Site.base("C"))[8]);
    }

    @Test
    void saysThatNoOrderComesBeforeTheFleetHasGone() {
        Timeline timeline = Timeline.of(plan("""
                'fleets': [{'base': 'A', 'systems': 6}, {'base': 'A', 'from': '2027-05', 'systems': 0}],
                'items': [{'name': 'Pump', 'unitPrice': 1000, 'mtbur': 1500, 'minFillRate': 0.9, 'leadTime': '6 months'}]"""));

        assertThat(timeline.shown().misses()).extracting(Miss::cause).containsExactly(Miss.Cause.LEAD_TIME);
        assertThat(new ScheduleText(timeline).summary())
                .contains("because no order could come while it is needed")
                .endsWith("The plan orders no spare.");
    }
}
