package imes.optimize.time;

import static org.assertj.core.api.Assertions.assertThat;

import imes.model.Item;
import imes.model.Purchasing;
import imes.model.Site;
import imes.model.TimedItem;
import imes.result.PurchaseOrder;
import imes.result.SpareMove;
import imes.testing.Fixtures;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class ProvisionTest {
    private static final double MONTH = 1.0 / 12;
    private static final Site A = Site.base("A");
    private static final Site B = Site.base("B");
    private static final int[] NONE = new int[6];

    /** A owns 3 spares and B owns 1. */
    private static TimedItem item(double leadMonths, OptionalInt lastOrder, Purchasing.Delivery... due) {
        Item item = Fixtures.draft("""
                {"formatVersion": 3, "fleets": [{"base": "A", "systems": 6, "hoursRun": 2000}, {"base": "B", "systems": 6, "hoursRun": 2000}],
                 "items": [{"name": "Pump", "mtbur": 800, "depot": {"turnaround": "20 days"}, "bases": [{"name": "A", "spares": 3}, {"name": "B", "spares": 1}]}]}
                """).toScenario().items().get(0);
        return TimedItem.steady(
                item, 6, new Purchasing(OptionalDouble.of(leadMonths * MONTH), lastOrder, List.of(due)));
    }

    private static Provision of(TimedItem item, int[] atA, int[] atB) {
        return Provision.of(item, new Activity(item, List.of(item)), new int[][] {atA, atB, NONE}, MONTH, 0, 0);
    }

    private static int[] levels(Provision provision, int point) {
        return provision.stocks().stream().mapToInt(stock -> stock.level(point)).toArray();
    }

    @Test
    void keepsWhatOneSiteGivesUpUntilAnotherNeedsIt() {
        Provision provision =
                of(item(0, OptionalInt.empty()), new int[] {3, 1, 1, 1, 1, 0}, new int[] {1, 1, 1, 4, 4, 4});

        assertThat(levels(provision, 0)).containsExactly(3, 3, 3, 1, 1, 0);
        assertThat(provision.moves())
                .containsExactly(new SpareMove(A, Optional.of(B), 2, 3), new SpareMove(A, Optional.empty(), 1, 5));
        assertThat(provision.orders()).containsExactly(new PurchaseOrder(B, 1, 3, 3, 3));
    }

    @Test
    void ordersAWholeLeadTimeAheadAndSaysWhatIsLate() {
        Provision provision =
                of(item(2.5, OptionalInt.empty()), new int[] {3, 3, 3, 3, 3, 3}, new int[] {1, 3, 3, 3, 4, 4});

        assertThat(provision.orders())
                .containsExactly(new PurchaseOrder(B, 2, -2, 1, 3), new PurchaseOrder(B, 1, 1, 4, 4));
        assertThat(levels(provision, 1)).containsExactly(1, 1, 1, 3, 4, 4);
    }

    @Test
    void listsAnOrderThatComesOnlyAfterTheHorizon() {
        Provision provision =
                of(item(9, OptionalInt.empty()), new int[] {3, 3, 3, 3, 3, 3}, new int[] {1, 1, 2, 2, 2, 2});

        assertThat(provision.orders()).containsExactly(new PurchaseOrder(B, 1, -7, 2, 9));
    }

    @Test
    void buysNothingThatWouldComeAfterItsNeed() {
        Provision provision =
                of(item(4, OptionalInt.empty()), new int[] {3, 3, 3, 3, 3, 3}, new int[] {2, 2, 1, 1, 1, 1});

        assertThat(provision.orders()).isEmpty();
    }

    @Test
    void bringsLaterNeedsForwardToTheLastOrder() {
        Provision provision =
                of(item(1, OptionalInt.of(1)), new int[] {3, 3, 3, 3, 3, 3}, new int[] {1, 1, 1, 1, 2, 2});

        assertThat(provision.orders()).containsExactly(new PurchaseOrder(B, 1, 1, 4, 2));
        assertThat(levels(provision, 1)).containsExactly(1, 1, 2, 2, 2, 2);
    }

    @Test
    void waitsForWhatIsOnOrderAndDoesNotBuyItAgain() {
        Provision provision = of(
                item(0, OptionalInt.empty(), new Purchasing.Delivery(0, 2, 3)),
                new int[] {3, 3, 3, 3, 3, 3},
                new int[] {1, 1, 1, 1, 1, 1});

        assertThat(provision.orders()).isEmpty();
        assertThat(levels(provision, 0)).containsExactly(1, 1, 1, 3, 3, 3);
    }
}
