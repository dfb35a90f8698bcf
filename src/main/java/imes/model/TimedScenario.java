package imes.model;

import java.util.List;
import java.util.stream.Stream;

/**
 * A valid planning problem over a horizon.
 *
 * @param others parts that are not being asked about, but share a class's target, a shop or a family with those that are
 */
public record TimedScenario(ScenarioInfo info, Horizon horizon, List<TimedItem> items, List<TimedItem> others) {
    public TimedScenario {
        items = List.copyOf(items);
        others = List.copyOf(others);
    }

    public TimedScenario(ScenarioInfo info, Horizon horizon, List<TimedItem> items) {
        this(info, horizon, items, List.of());
    }

    /** The items, then the others. */
    public List<TimedItem> all() {
        return Stream.concat(items.stream(), others.stream()).toList();
    }

    /** In time units. */
    public double monthLength() {
        return CalendarUnit.MONTH.in(info.timeUnit());
    }
}
