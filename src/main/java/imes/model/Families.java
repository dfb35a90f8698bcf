package imes.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Works out the removals of sub-parts, which follow from their parents' repairs. */
public final class Families {
    private final Map<String, Part> given = new HashMap<>();
    private final Map<String, Part> linked = new HashMap<>();

    private Families(List<Part> parts) {
        parts.forEach(part -> given.put(part.name(), part));
    }

    /** A factor for each base of each part, both by their places. */
    @FunctionalInterface
    public interface RateFactors {
        double of(int part, int base);
    }

    /** The parts of a family with their bases' failure rates scaled, and the sub-parts' removals with them. */
    public static List<Part> withRates(List<Part> family, RateFactors factors) {
        List<Part> scaled = new ArrayList<>();
        for (Part part : family) {
            List<StockPoint> points = new ArrayList<>(part.points());
            for (int base = 0; base < part.root(); base++) {
                StockPoint point = part.point(base);
                points.set(
                        base,
                        point.withFleet(point.operating(), factors.of(scaled.size(), base) * point.failureRate()));
            }
            scaled.add(part.withPoints(points));
        }
        return linkedParts(scaled);
    }

    /** A sub-part's removals in one time unit, at each site that repairs one of its parents. */
    public static Map<Site, Double> removals(String subPart, List<Part> parents) {
        Map<Site, Double> removals = new LinkedHashMap<>();
        for (Part parent : parents) {
            double share = parent.breakdown().share(subPart);
            for (int point = 0; point < parent.size(); point++) {
                if (share * parent.repairs(point) > 0) {
                    removals.merge(parent.point(point).site(), share * parent.repairs(point), Double::sum);
                }
            }
        }
        return removals;
    }

    /** The items, with each sub-part's removals brought up to date. One that lacks a parent here stays as it is. */
    public static List<Item> linked(List<Item> items) {
        if (items.stream().noneMatch(item -> item.part().isSubPart())) {
            return items;
        }
        Families families = new Families(items.stream().map(Item::part).toList());
        List<Item> current = new ArrayList<>();
        for (Item item : items) {
            Part part = families.linked(item.part());
            current.add(part.equals(item.part()) ? item : item.with(part));
        }
        return current;
    }

    /** The named parts and all that are inside them, at any depth. */
    public static Set<String> withSubParts(Collection<String> names, List<Item> items) {
        Families families = new Families(items.stream().map(Item::part).toList());
        Set<String> all = new HashSet<>(names);
        Deque<String> waiting = new ArrayDeque<>(names);
        while (!waiting.isEmpty()) {
            for (SubPart inside : requireNonNull(families.given.get(waiting.remove()))
                    .breakdown()
                    .subParts()) {
                if (all.add(inside.name())) {
                    waiting.add(inside.name());
                }
            }
        }
        return all;
    }

    /** As {@link #linked(List)}, for the facts alone. */
    public static List<Part> linkedParts(List<Part> parts) {
        if (parts.size() == 1) {
            return List.copyOf(parts);
        }
        Families families = new Families(parts);
        return parts.stream().map(families::linked).toList();
    }

    private Part linked(Part part) {
        Part known = linked.get(part.name());
        if (known != null) {
            return known;
        }
        List<Part> parents = new ArrayList<>();
        for (String name : part.breakdown().parents()) {
            Part parent = given.get(name);
            if (parent == null) {
                return part;
            }
            parents.add(linked(parent));
        }
        Part current = parents.isEmpty() ? part : part.withRemovals(removals(part.name(), parents));
        linked.put(part.name(), current);
        return current;
    }
}
