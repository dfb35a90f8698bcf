package imes.analysis.time;

import imes.model.TimedItem;
import imes.result.PurchaseOrder;
import imes.result.Schedule;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;

/** One line of the list of what to order. */
public record Order(TimedItem item, PurchaseOrder purchase) {

    /** The earliest first. */
    static List<Order> of(Schedule schedule) {
        return schedule.items().stream()
                .flatMap(part -> part.orders().stream().map(order -> new Order(part.item(), order)))
                .sorted(Comparator.comparingInt(order -> order.purchase.orderIn()))
                .toList();
    }

    /** An order that was due before the horizon is placed in its first month. */
    public int placedIn() {
        return Math.max(0, purchase.orderIn());
    }

    public int quantity() {
        return purchase.quantity();
    }

    /** Of all its units; NaN if the part has no price. */
    public double price() {
        return quantity() * item.part().unitPrice().orElse(Double.NaN);
    }

    public boolean isLate() {
        return purchase.isLate();
    }

    /** Whether the part cannot be ordered in any later month. */
    public boolean isLast() {
        OptionalInt last = item.purchasing().lastOrder();
        return last.isPresent() && placedIn() >= last.getAsInt();
    }

    /** Whether it comes at once only because no lead time is stated. A last order before the horizon is on hand anyway. */
    public boolean lacksLeadTime() {
        return item.purchasing().leadTime().isEmpty()
                && item.purchasing().lastOrder().orElse(0) >= 0;
    }
}
