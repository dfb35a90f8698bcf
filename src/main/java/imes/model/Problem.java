package imes.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Items that must be solved together. Two problems that are equal have the same answer, so answers can be cached by it. */
public record Problem(List<Item> items) {
    public Problem {
        items = List.copyOf(items);
    }

    /** The items of a class with a target are one problem, and every other item is its own. */
    public static List<Problem> of(List<Item> items) {
        List<List<Item>> problems = new ArrayList<>();
        Map<String, List<Item>> classes = new HashMap<>();
        for (Item item : items) {
            List<Item> members = item.classTarget()
                    .map(target -> classes.computeIfAbsent(target.name(), name -> new ArrayList<>()))
                    .orElseGet(ArrayList::new);
            if (members.isEmpty()) {
                problems.add(members);
            }
            members.add(item);
        }
        return problems.stream().map(Problem::new).toList();
    }
}
