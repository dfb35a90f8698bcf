package imes.presentation;

import static imes.testing.Schedules.course;
import static imes.testing.Schedules.flat;
import static imes.testing.Schedules.held;
import static imes.testing.Schedules.planned;
import static imes.testing.Schedules.pump;
import static imes.testing.Schedules.timed;
import static org.assertj.core.api.Assertions.assertThat;

import imes.analysis.time.Timeline;
import imes.model.Purchasing;
import imes.model.Site;
import imes.model.TimedItem;
import imes.result.PurchaseOrder;
import imes.testing.Fixtures;
import imes.testing.Schedules;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class ScheduleTextTest {
    private static final Site ALDER = Site.base("Alder");

    private static Timeline lateOrder(String fields) {
        TimedItem item = timed(
                pump(fields), new Purchasing(OptionalDouble.of(0.25), OptionalInt.empty(), List.of()), flat(12, 1));
        return Timeline.of(Schedules.of(planned(
                item,
                course(item, month -> month < 3 ? 0 : 2, month -> month < 3 ? 0.5 : 0.95),
                List.of(new PurchaseOrder(ALDER, 2, -3, 0, 3), new PurchaseOrder(ALDER, 1, 7, 10, 10)),
                List.of())));
    }

    @Test
    void aLateOrderIsNamedWithTheServiceUntilItComes() {
        Timeline timeline = lateOrder("'unitPrice': 1000,");
        ScheduleText text = new ScheduleText(timeline);

        assertThat(text.headline())
                .isEqualTo(
                        "Today's stock first misses a target in July 2027; the plan meets them all from October 2027");
        assertThat(text.summary())
                .contains(
                        "from July 2027 to September 2027, while late orders are on their way",
                        "50.0%",
                        "3 spares for 3,000 EUR: 2,000 in 2027 and 1,000 in 2028");
        assertThat(text.concerns())
                .singleElement()
                .asString()
                .contains("1 order is already late", "comes in October 2027");
        assertThat(text.note()).contains("approximate");
        assertThat(Fixtures.shown(new ScheduleTables(timeline).orders(), "orderIn"))
                .containsExactly("2027-04", "2028-02");
    }

    @Test
    void aSumWithNoPriceIsNotKnown() {
        Timeline timeline = lateOrder("");

        assertThat(new SpendText(timeline).orders()).contains("No price is stated for Pump");
        assertThat(Fixtures.shown(new ScheduleTables(timeline).years(), "spend"))
                .containsOnly("not known");
        assertThat(TotalRow.of(new ScheduleTables(timeline).years())).contains(Value.NOT_KNOWN);
    }

    @Test
    void anOverloadHasItsMonthAndItsCure() {
        Timeline timeline =
                Timeline.of(Schedules.of(held(timed(pump(""), Purchasing.AT_ONCE, 1, 2.5, 2.5), month -> 0.89999)));

        assertThat(new ScheduleText(timeline).concerns())
                .singleElement()
                .asString()
                .contains(
                        "shop for Pump at the depot",
                        "from August 2027",
                        "120%",
                        "2 repair benches in place of 1",
                        "17%");
        assertThat(new ScheduleCase(timeline).answers())
                .anyMatch(answer -> answer.text().contains("stays overloaded"));
        assertThat(new ScheduleText(timeline).today()).contains("just short of its target of 90%");
    }
}
