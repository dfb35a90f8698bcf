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
 */
public record ItemSchedule(
        TimedItem item,
        Optional<Course> held,
        Optional<Course> planned,
        List<PurchaseOrder> orders,
        List<SpareMove> moves,
        List<Caution> cautions) {
    public ItemSchedule {
        orders = List.copyOf(orders);
        moves = List.copyOf(moves);
        cautions = List.copyOf(cautions);
    }
}
