package imes.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What joins parts to one another. Two parts are joined if they have an equal tie. */
public final class Ties {
    private Ties() {}

    private record Inside(String subPart) {}

    /** Its class's target, its shared shops and its family. */
    public static List<Object> all(Item item) {
        return withShops(ofClassAndFamily(item), item.part());
    }

    public static List<Object> ofClassAndFamily(Item item) {
        List<Object> ties = family(item.part());
        item.objective().classTarget().ifPresent(target -> ties.add(target.name()));
        return ties;
    }

    /** Its shared shops and its family. */
    public static List<Object> physical(Part part) {
        return withShops(family(part), part);
    }

    private static List<Object> withShops(List<Object> ties, Part part) {
        part.shopUses().forEach(use -> ties.add(use.id()));
        return ties;
    }

    /** A family is the parts that sub-parts join. A part with no breakdown is a family by itself. */
    public static List<Object> family(Part part) {
        List<Object> ties = new ArrayList<>(0);
        part.breakdown().subParts().forEach(subPart -> ties.add(new Inside(subPart.name())));
        if (part.isSubPart()) {
            ties.add(new Inside(part.name()));
        }
        return ties;
    }

    /** The places of each family's parts. */
    public static List<List<Integer>> families(List<Part> parts) {
        return groups(IntStream.range(0, parts.size()).boxed().toList(), i -> family(parts.get(i)));
    }

    /** Of {@code others}, those that are in the family of one of {@code chosen}. */
    public static <T> List<T> relatives(List<T> chosen, List<T> others, Function<T, Part> part) {
        if (others.isEmpty()
                || chosen.stream().allMatch(each -> part.apply(each).breakdown().isEmpty())) {
            return List.of();
        }
        List<T> all = Stream.concat(chosen.stream(), others.stream()).toList();
        return families(all.stream().map(part).toList()).stream()
                .filter(family -> family.get(0) < chosen.size())
                .flatMap(List::stream)
                .filter(place -> place >= chosen.size())
                .sorted()
                .map(all::get)
                .toList();
    }

    /** Connected components, by union-find. The groups and their members keep the order given. */
    public static <T> List<List<T>> groups(List<T> members, Function<T, List<?>> ties) {
        int[] parent = IntStream.range(0, members.size()).toArray();
        Map<Object, Integer> firstWith = new HashMap<>();
        for (int i = 0; i < members.size(); i++) {
            for (Object tie : ties.apply(members.get(i))) {
                Integer first = firstWith.putIfAbsent(tie, i);
                if (first != null) {
                    parent[root(parent, i)] = root(parent, first);
                }
            }
        }
        Map<Integer, List<T>> components = new LinkedHashMap<>();
        for (int i = 0; i < members.size(); i++) {
            components
                    .computeIfAbsent(root(parent, i), root -> new ArrayList<>(1))
                    .add(members.get(i));
        }
        return List.copyOf(components.values());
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
