package imes.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Items that must be solved together. Two problems that are equal have the same answer, so answers can be cached by it. */
public record Problem(List<Item> items) {
    public Problem {
        items = List.copyOf(items);
    }

    /** A class's target or a shared shop joins items; every other item is a problem of its own. */
    public static List<Problem> of(List<Item> items) {
        return joined(items, Problem::ties);
    }

    /** The items that meet in shops, directly or through others. */
    public static List<Problem> byShop(List<Item> items) {
        return joined(
                items, item -> item.part().shopUses().stream().map(ShopUse::id).toList());
    }

    /** Whether other items may bear on this one's plan. */
    public static boolean isTied(Item item) {
        return !ties(item).isEmpty();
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

    private static List<Object> ties(Item item) {
        List<Object> ties = new ArrayList<>(0);
        item.objective().classTarget().ifPresent(target -> ties.add(target.name()));
        item.part().shopUses().forEach(use -> ties.add(use.id()));
        return ties;
    }

    /** Connected components, by union-find. Problems and their items keep the order given. */
    private static List<Problem> joined(List<Item> items, Function<Item, List<?>> ties) {
        int[] parent = IntStream.range(0, items.size()).toArray();
        Map<Object, Integer> firstWith = new HashMap<>();
        for (int i = 0; i < items.size(); i++) {
            for (Object tie : ties.apply(items.get(i))) {
                Integer first = firstWith.putIfAbsent(tie, i);
                if (first != null) {
                    parent[root(parent, i)] = root(parent, first);
                }
            }
        }
        Map<Integer, List<Item>> components = new LinkedHashMap<>();
        for (int i = 0; i < items.size(); i++) {
            components
                    .computeIfAbsent(root(parent, i), root -> new ArrayList<>(1))
                    .add(items.get(i));
        }
        return components.values().stream().map(Problem::new).toList();
    }

    private static int root(int[] parent, int index) {
        int root = index;
        while (parent[root] != root) {
            parent[root] = parent[parent[root]];
            root = parent[root];
        }
        return root;
    }
}
