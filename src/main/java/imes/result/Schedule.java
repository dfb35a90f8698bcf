package imes.result;

import imes.model.TimedScenario;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

    /** The items, then the others. */
    public List<ItemSchedule> all() {
        return Stream.concat(items.stream(), others.stream()).toList();
    }

    /** With the named parts as its items, and the rest among the others. */
    public Schedule only(Collection<String> names) {
        Map<Boolean, List<ItemSchedule>> named = all().stream()
                .collect(Collectors.partitioningBy(
                        part -> names.contains(part.item().name())));
        List<ItemSchedule> chosen = named.getOrDefault(true, List.of());
        List<ItemSchedule> rest = named.getOrDefault(false, List.of());
        return new Schedule(
                new TimedScenario(
                        scenario.info(),
                        scenario.horizon(),
                        chosen.stream().map(ItemSchedule::item).toList(),
                        rest.stream().map(ItemSchedule::item).toList()),
                chosen,
                rest);
    }
}
