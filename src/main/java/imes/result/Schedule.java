package imes.result;

import imes.model.TimedScenario;
import java.util.List;

/**
 * The answer for a horizon.
 *
 * @param items one for each of the scenario's items
 * @param others one for each of its others, whose units count in shared shops and classes
 */
public record Schedule(TimedScenario scenario, List<ItemSchedule> items, List<ItemSchedule> others) {
    public Schedule {
        items = List.copyOf(items);
        others = List.copyOf(others);
    }
}
