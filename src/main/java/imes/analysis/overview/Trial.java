package imes.analysis.overview;

import imes.tables.Draft;
import java.util.List;
import java.util.stream.Stream;

/**
 * Changes that the tables state only because the planner is trying them. They are part of the plan, and no part of today.
 *
 * @param before the tables without them
 * @param changes their names, in the order in which they were tried
 */
public record Trial(Draft before, List<String> changes) {
    public Trial {
        changes = List.copyOf(changes);
    }

    public Trial and(String change) {
        return new Trial(
                before, Stream.concat(changes.stream(), Stream.of(change)).toList());
    }
}
