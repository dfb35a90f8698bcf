package imes.presentation;

import imes.analysis.time.LastOrder;
import imes.analysis.time.Order;
import imes.analysis.time.Timeline;
import imes.text.Numbers;
import imes.text.Words;
import imes.wording.MonthNames;

/** A last order in sentences. */
public record LastOrderText(LastOrder order, Timeline timeline) {

    /** The finding, short enough for a title. */
    public String headline() {
        return (order.quantity() == 0
                        ? "With no last order"
                        : "With a last order of " + Numbers.fixed(order.quantity(), 0))
                + ", the chance of running out is " + risk();
    }

    private String risk() {
        double chance = order.outcome().runOut();
        return chance < 0.0005 ? "negligible" : Numbers.percent(chance);
    }

    private boolean pricesShortage() {
        return order.item().item().objective().terms().stream().anyMatch(terms -> terms.shortageCost() > 0);
    }

    private boolean isPooled() {
        return order.item().part().depot().holdsStock()
                || order.item().part().bases().size() <= 1;
    }

    /** A last order, above all one of 0, must not be read as all that there is to buy. It ends in a space unless it is empty. */
    public static String earlierOrders(Timeline timeline, String part) {
        int units = timeline.orders().stream()
                .filter(each -> !each.isLast() && each.item().name().equals(part))
                .mapToInt(Order::quantity)
                .sum();
        return units == 0 ? "" : "The plan orders " + Words.count(units, "unit") + " before then. ";
    }

    public String summary() {
        MonthNames months = new MonthNames(timeline.horizon());
        LastOrder.Outcome outcome = order.outcome();
        String name = order.item().name();
        String what = order.quantity() == 0
                ? name + " cannot be ordered after " + months.name(order.month())
                        + (order.isPlanned() ? ", and the plan places no last order. " : ". ")
                : "The last order of " + name + ", in " + months.name(order.month()) + ", is "
                        + Words.count(order.quantity(), "unit")
                        + (Double.isNaN(outcome.price())
                                ? ""
                                : " for " + timeline.units().price(outcome.price()))
                        + (order.month() < 0 ? ", taken to be on hand at the start. " : ". ");
        return what + earlierOrders(timeline, name) + "That leaves " + Words.count(order.spares(), "spare")
                + " to cover the scrap until "
                + months.name(timeline.horizon().months() - 1) + ", which is "
                + NumberStyle.ROUGH.show(order.scrapped())
                + " units on average. The chance of running out is " + risk() + ", and "
                + NumberStyle.TENTHS.show(outcome.leftOver())
                + " are left over on average."
                + (isPooled()
                        ? ""
                        : " That counts all the bases' spares together. The depot holds no stock, so each base bears its own scrap, and may run out sooner.")
                + (order.quantity() > 0 && pricesShortage()
                        ? " The quantity also weighs the cost of shortage, so it may be more than the targets need."
                        : "")
                + (order.outlivesHorizon() ? " If the part must last longer, extend the horizon." : "");
    }
}
