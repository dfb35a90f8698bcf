package imes.analysis.time;

import imes.model.Stock;
import imes.result.Course;
import imes.result.ItemSchedule;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Which stock a figure is of. */
public enum Stocking {
    /** Today's, with the deliveries that are due. */
    HELD,
    /** The plan's. A part that has no plan keeps today's stock, so that both cover the same parts. */
    PLANNED;

    /** Empty for a part that is refused. */
    public Optional<Course> of(ItemSchedule part) {
        return this == HELD ? part.held() : part.planned().or(part::held);
    }

    /** One for each month. A part that is refused keeps what it has on hand. */
    List<Stock> levels(ItemSchedule part) {
        return of(part).map(course ->
                        course.months().stream().map(Course.Month::stock).toList())
                .orElseGet(() -> IntStream.range(0, part.item().months().size())
                        .mapToObj(part.item()::onHand)
                        .toList());
    }
}
