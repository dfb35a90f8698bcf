package imes.analysis.time;

import imes.result.Course;
import imes.result.ItemSchedule;
import java.util.Optional;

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
}
