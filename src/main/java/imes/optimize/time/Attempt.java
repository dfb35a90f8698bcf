package imes.optimize.time;

import static java.util.Objects.requireNonNull;

import imes.model.Stock;
import imes.model.TimedItem;
import imes.queueing.time.FollowedMonth;
import java.util.List;
import java.util.Map;

/**
 * Some needs, the stocks that they lead to, and what those deliver.
 *
 * @param followed for each family, at least the horizon's months
 * @param shortfall the sum of all that the targets are missed by in the horizon
 */
record Attempt(
        Needs needs,
        Map<String, List<Stock>> byItem,
        List<List<FollowedMonth>> followed,
        double cost,
        double shortfall,
        List<Tally.Miss> misses) {

    /** In each month. A point may hold more than it needs, for a later need elsewhere. */
    List<Stock> stocks(TimedItem item) {
        return requireNonNull(byItem.get(item.name()));
    }

    boolean beats(Attempt other) {
        return shortfall == other.shortfall ? cost < other.cost : shortfall < other.shortfall;
    }
}
