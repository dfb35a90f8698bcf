package imes.result;

import imes.model.TimedItem;
import java.util.List;
import java.util.Optional;

/**
 * One part through a horizon. The orders, the moves and the deliveries that are due turn today's stock into the planned levels.
 *
 * @param held with today's stock, and the deliveries that are due; empty if the part is refused
 * @param planned empty if no plan was asked for, or there is none
 * @param cautions why a course is missing, and what the long-run plan of a part that never changes warns of
 * @param shortUntil the month after the last in which the plan has fewer spares than it needs, since they cannot come in time; 0 if
 *     there is none
 */
public record ItemSchedule(
        TimedItem item,
        Optional<Course> held,
        Optional<Course> planned,
        List<PurchaseOrder> orders,
        List<SpareMove> moves,
        List<Caution> cautions,
        int shortUntil) {
    public ItemSchedule {
        orders = List.copyOf(orders);
        moves = List.copyOf(moves);
        cautions = List.copyOf(cautions);
    }

    /** With no month in which it waits for spares. */
    public ItemSchedule(
            TimedItem item,
            Optional<Course> held,
            Optional<Course> planned,
            List<PurchaseOrder> orders,
            List<SpareMove> moves,
            List<Caution> cautions) {
        this(item, held, planned, orders, moves, cautions, 0);
    }
}
