package imes.ui.schedule;

import imes.analysis.time.Order;
import imes.analysis.time.Timeline;
import imes.presentation.LastOrderText;
import imes.text.Words;
import imes.wording.MonthNames;
import java.util.stream.Stream;

/** A last order with no scrap to cover. There is no chance of running out to give, but the planner who typed the date wants a quantity. */
record BareLastOrder(String part, int month, Timeline timeline) {
    static Stream<BareLastOrder> of(Timeline timeline) {
        return timeline.schedule().items().stream()
                .filter(each -> each.planned().isPresent()
                        && each.item().firstUnreplaced().isEmpty())
                .flatMap(each -> each.item().purchasing().lastOrder().stream()
                        .mapToObj(month -> new BareLastOrder(each.item().name(), month, timeline)));
    }

    /** Whether the horizon goes on after the date. */
    boolean isSized() {
        return month + 1 < timeline.horizon().months();
    }

    int quantity() {
        return timeline.orders().stream()
                .filter(order -> order.isLast() && order.item().name().equals(part))
                .mapToInt(Order::quantity)
                .sum();
    }

    String summary() {
        MonthNames months = new MonthNames(timeline.horizon());
        String when = months.name(month);
        if (!isSized()) {
            return part + " can be ordered until " + when
                    + ". To size its last order, extend the horizon to the end of its life.";
        }
        return (quantity() == 0
                        ? part + " needs no last order in " + when
                        : "The last order of " + part + ", in " + when + ", is " + Words.count(quantity(), "unit"))
                + (month < 0 && quantity() > 0
                        ? ". That month is before the horizon, so the order is taken to be on hand at the start. "
                        : ". ")
                + LastOrderText.earlierOrders(timeline, part)
                + "That is with nothing scrapped until "
                + months.name(timeline.horizon().months() - 1)
                + ", since the part has no scrap rate. If some removals are scrapped, say what share.";
    }
}
