package imes.analysis.time;

import static imes.testing.Schedules.course;
import static imes.testing.Schedules.flat;
import static imes.testing.Schedules.held;
import static imes.testing.Schedules.planned;
import static imes.testing.Schedules.pump;
import static imes.testing.Schedules.timed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.model.Bounds;
import imes.model.ClassTarget;
import imes.model.Item;
import imes.model.Objective;
import imes.model.Purchasing;
import imes.model.Site;
import imes.model.TimedItem;
import imes.result.ItemSchedule;
import imes.result.PurchaseOrder;
import imes.result.Schedule;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.testing.Schedules;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class TimelineTest {
    private static final Site ALDER = Site.base("Alder");
    private static final Item PUMP = pump("'unitPrice': 1000,");

    private static Timeline of(ItemSchedule... parts) {
        return Timeline.of(Schedules.of(parts));
    }

    @Test
    void aBaseMissesItsTargetOnlyWhileItRunsThePart() {
        double[] service = {0.1, 0.95, 0.8, 0.7, 0.9, 0.85};
        ServiceCourse held = of(held(timed(PUMP, Purchasing.AT_ONCE, 0, 1, 1, 1, 1, 1), month -> service[month]))
                .held();

        assertThat(held.misses())
                .containsExactly(
                        new Miss("Pump", Optional.of("Alder"), 0.9, 2, 3, 0.8, 3, 0.7, Miss.Cause.NOT_PLANNED),
                        new Miss("Pump", Optional.of("Alder"), 0.9, 5, 5, 0.85, 5, 0.85, Miss.Cause.NOT_PLANNED));
        assertThat(Miss.targets(held.misses())).isEqualTo(1);
        assertThat(held.month(0).lowestFillRate()).isNaN();
        assertThat(held.whole().removalsMet()).isCloseTo(0.84, within(1e-12));
    }

    @Test
    void aClassIsJudgedByAllItsRemovalsEvenWhereOnePartIsChosen() {
        Optional<ClassTarget> target = Optional.of(new ClassTarget("A", 0.8, 2));
        Objective shared = PUMP.objective().map(terms -> terms.withTarget(0)).withClassTarget(target);
        Schedule both = Schedules.of(
                held(timed(PUMP.with(shared), Purchasing.AT_ONCE, 1, 1), month -> 1),
                held(timed(Fixtures.named(PUMP, "Valve").with(shared), Purchasing.AT_ONCE, 0.25, 3), month -> 0.6));

        assertThat(Timeline.of(both.only(List.of("Pump"))).held().misses())
                .singleElement()
                .satisfies(miss -> {
                    assertThat(miss.base()).isEmpty();
                    assertThat(miss.from()).isEqualTo(1);
                    assertThat(miss.reached()).isCloseTo(0.7, within(1e-12));
                });
    }

    @Test
    void eachMissOfThePlanHasItsCause() {
        TimedItem item = timed(
                PUMP.with(PUMP.owned().withLevel(0, 1)),
                new Purchasing(OptionalDouble.of(0.1), OptionalInt.empty(), List.of(new Purchasing.Delivery(0, 1, 4))),
                1,
                1,
                1,
                1,
                1,
                1,
                1,
                2);
        ItemSchedule neverShort = planned(
                item,
                course(item, month -> 2, month -> 0.5),
                List.of(new PurchaseOrder(ALDER, 1, -2, 0, 2)),
                List.of());
        Timeline timeline = of(new ItemSchedule(
                item, neverShort.held(), neverShort.planned(), neverShort.orders(), List.of(), List.of(), 4));

        assertThat(of(neverShort).shown().misses()).extracting(Miss::cause).doesNotContain(Miss.Cause.DELIVERY_DUE);
        assertThat(timeline.shown().misses())
                .extracting(Miss::cause)
                .containsExactly(Miss.Cause.LATE_ORDER, Miss.Cause.DELIVERY_DUE, Miss.Cause.OUT_OF_REACH);
        assertThat(timeline.missesTarget()).isTrue();
        assertThat(timeline.lateOrders()).hasSize(1);
        assertThat(timeline.withoutLeadTime()).isEmpty();
    }

    @Test
    void aMissWhereNothingChangesIsLeftFromTodaysStock() {
        TimedItem item = timed(PUMP, Purchasing.AT_ONCE, flat(3, 1));
        Timeline timeline = of(planned(item, course(item, month -> 2, month -> 0.8), List.of(), List.of()));

        assertThat(timeline.shown().misses()).extracting(Miss::cause).containsExactly(Miss.Cause.SETTLING);
        assertThat(timeline.missesTarget()).isTrue();
    }

    @Test
    void aMissKeepsItsCauseWhileTheServiceRecovers() {
        TimedItem item = timed(PUMP, Purchasing.AT_ONCE, flat(5, 1));
        double[] service = {0.1, 0.5, 0.7, 0.8, 0.95};
        Timeline timeline = of(planned(
                item,
                course(item, month -> 2, month -> service[month]),
                List.of(new PurchaseOrder(ALDER, 1, -1, 0, 1)),
                List.of()));

        assertThat(timeline.shown().misses())
                .containsExactly(new Miss("Pump", Optional.of("Alder"), 0.9, 0, 3, 0.1, 0, 0.1, Miss.Cause.LATE_ORDER));
    }

    @Test
    void aFixedLevelOverrulesItsTarget() {
        TimedItem item =
                timed(Items.withTerms(PUMP, terms -> terms.withLevels(Bounds.fixed(1))), Purchasing.AT_ONCE, 1, 1);
        Timeline timeline = of(planned(item, course(item, month -> 1, month -> 0.5), List.of(), List.of()));

        assertThat(timeline.shown().misses()).extracting(Miss::cause).containsExactly(Miss.Cause.FIXED_LEVEL);
        assertThat(timeline.missesTarget()).isFalse();
    }

    private static Timeline ordering(Item part) {
        TimedItem item = timed(part, Purchasing.AT_ONCE, flat(12, 1));
        return of(planned(
                item,
                course(item, month -> 2, month -> 0.95),
                List.of(
                        new PurchaseOrder(ALDER, 2, -9, 0, 3),
                        new PurchaseOrder(ALDER, 3, 5, 8, 8),
                        new PurchaseOrder(ALDER, 4, 6, 9, 9)),
                List.of()));
    }

    @Test
    void anOrderCountsInTheYearInWhichItIsPlaced() {
        Timeline timeline = ordering(pump("'unitPrice': 1000, 'scrapRate': 0.5, 'leadTime': 0.25,"));

        assertThat(timeline.years()).extracting(year -> year.spend().orders()).containsExactly(5000.0, 4000.0);
        Spend first = timeline.years().get(0).spend();
        assertThat(first.scrap()).isCloseTo(6000, within(1e-6));
        assertThat(first.totals().holding()).isCloseTo(120, within(1e-9));
        assertThat(first.totals().shortage()).as("which is not stated").isNaN();
        assertThat(timeline.withoutLeadTime()).containsExactly("Pump");
    }

    @Test
    void aPriceThatIsNotStatedIsNotZero() {
        Spend spend = ordering(pump("'scrapRate': 0.5, 'leadTime': 0.25,")).spend();

        assertThat(spend.orders()).isNaN();
        assertThat(spend.scrap()).isNaN();
        assertThat(spend.unpriced()).isEqualTo(9);
    }

    /** Each month the plan spares 0.95 × 1,200 of shortage and holds two spares for 20. The orders are 2,000, 3,000 and 4,000. */
    @Test
    void aPlanHasPaidBackOnceItsGainStaysAboveItsOrders() {
        assertThat(ordering(pump("'unitPrice': 1000, 'shortageCost': 14400,")).paidBackIn())
                .hasValue(8);
        assertThat(ordering(pump("'unitPrice': 2000, 'shortageCost': 14400,")).paidBackIn())
                .isEmpty();
    }

    private static ShopCourse depot(TimedItem item) {
        return of(held(item, month -> 1)).shops().get(0);
    }

    @Test
    void aPeakThatDrainsIsNoOverloadEvenAtTheHorizonsEnd() {
        TimedItem summer = timed(PUMP, Purchasing.AT_ONCE, 1, 1, 3, 3);
        ShopCourse shop = depot(new TimedItem(
                PUMP, summer.today(), summer.months(), Schedules.usage(PUMP, flat(11, 1)), Purchasing.AT_ONCE));

        assertThat(shop.peak().load()).isCloseTo(1.44, within(1e-12));
        assertThat(shop.overload()).isEmpty();
    }

    @Test
    void aLoadThatStaysIsAnOverloadFromItsFirstMonth() {
        assertThat(depot(timed(PUMP, Purchasing.AT_ONCE, 2.5, 0.5, 1, 5)).overload())
                .hasValueSatisfying(over -> {
                    assertThat(over.from()).isEqualTo(3);
                    assertThat(over.load()).isCloseTo(2.4, within(1e-12));
                    assertThat(over.channelsNeeded()).isEqualTo(3);
                });
    }

    @Test
    void aSharedShopHasTheWorkAndBacklogOfAllItsParts() {
        List<Item> items = Fixtures.draft("""
                {'formatVersion': 2, 'timeUnit': 'year', 'defaults': {'minFillRate': 0.9, 'failureRate': 1, 'depot': {'shop': 'Bench', 'repairRate': 50}},
                 'shops': [{'name': 'Bench', 'channels': 2}], 'fleets': [{'base': 'Alder', 'systems': 10}],
                 'items': [{'name': 'Pump'}, {'name': 'Valve'}]}
                """).toScenario().items();
        Schedule both = Schedules.of(
                held(timed(items.get(0), Purchasing.AT_ONCE, 1, 1), month -> 1),
                held(timed(items.get(1), Purchasing.AT_ONCE, 1, 4), month -> 1));

        assertThat(Timeline.of(both.only(List.of("Pump"))).shops())
                .singleElement()
                .satisfies(shop -> {
                    assertThat(shop.months().get(1).load()).isCloseTo(0.5, within(1e-12));
                    assertThat(shop.months().get(1).backlog()).isEqualTo(2);
                });
    }
}
