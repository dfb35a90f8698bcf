package imes.model;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Items that must be solved together. Two problems that are equal have the same answer, so answers can be cached by it. */
public record Problem(List<Item> items) {
    public Problem {
        items = List.copyOf(items);
    }

    /** A class's target, a shared shop or a sub-part joins items; every other item is a problem of its own. */
    public static List<Problem> of(List<Item> items) {
        return joined(items, Ties::all);
    }

    /** The items whose units meet, in shops or as parents and sub-parts, directly or through others. */
    public static List<Problem> interacting(List<Item> items) {
        return joined(items, item -> Ties.physical(item.part()));
    }

    /** Whether other items may bear on this one's plan. */
    public static boolean isTied(Item item) {
        return !Ties.all(item).isEmpty();
    }

    /** Of {@code candidates}, those that must be solved with any of {@code items}. */
    public static List<Item> companions(List<Item> items, List<Item> candidates) {
        Set<String> names = items.stream().map(Item::name).collect(Collectors.toSet());
        return of(candidates).stream()
                .filter(problem -> problem.items.stream().anyMatch(item -> names.contains(item.name())))
                .flatMap(problem -> problem.items.stream())
                .filter(item -> !names.contains(item.name()))
                .toList();
    }

    /** Of one name alone, since hashing every base of a catalogue would hold up the window. */
    @Override
    public int hashCode() {
        return items.get(0).name().hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Problem problem && items.equals(problem.items);
    }

    public boolean usesShops() {
        return items.stream().anyMatch(item -> !item.part().shopUses().isEmpty());
    }

    private static List<Problem> joined(List<Item> items, Function<Item, List<?>> ties) {
        return Ties.groups(items, ties).stream().map(Problem::new).toList();
    }
}
