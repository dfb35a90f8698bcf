package imes.model;

import java.util.List;

/** Items that must be solved together. Two problems that are equal have the same answer, so answers can be cached by it. */
public record Problem(List<Item> items) {
    public Problem {
        items = List.copyOf(items);
    }

    /** Items share no shop and no target, so each is a problem of its own. */
    public static List<Problem> of(List<Item> items) {
        return items.stream().map(item -> new Problem(List.of(item))).toList();
    }
}
