package imes.model;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A valid planning problem.
 *
 * @param others items that are not being asked about, but share a class's target, a shop or a family with those that are
 */
public record Scenario(ScenarioInfo info, List<Item> items, List<Item> others) {
    public Scenario {
        items = List.copyOf(items);
        others = List.copyOf(others);
    }

    public Scenario(ScenarioInfo info, List<Item> items) {
        this(info, items, List.of());
    }

    /** The items, then the others. */
    public List<Item> all() {
        return others.isEmpty()
                ? items
                : Stream.concat(items.stream(), others.stream()).toList();
    }

    /** With a replacement for each of {@link #all}. Sub-parts follow any change in their parents' rates. */
    public Scenario withAll(List<Item> replacement) {
        List<Item> all = Families.linked(replacement);
        return new Scenario(info, all.subList(0, items.size()), all.subList(items.size(), all.size()));
    }

    /** With the parents and sub-parts of its items among the items, since the cost of one alone says little. */
    public Scenario withFamilies() {
        List<Item> relatives = Ties.relatives(items, others, Item::part);
        if (relatives.isEmpty()) {
            return this;
        }
        Set<String> moved = relatives.stream().map(Item::name).collect(Collectors.toSet());
        return new Scenario(
                info,
                Stream.concat(items.stream(), relatives.stream()).toList(),
                others.stream().filter(item -> !moved.contains(item.name())).toList());
    }

    public Scenario withItems(List<Item> replacement) {
        return new Scenario(info, replacement, others);
    }

    public Scenario map(UnaryOperator<Item> change) {
        return withAll(all().stream().map(change).toList());
    }

    /** What the items' costs stand for. Items with none do not count. */
    public CostBasis costBasis() {
        return items.stream()
                .map(Item::costBasis)
                .filter(basis -> basis != CostBasis.NONE)
                .findFirst()
                .orElse(CostBasis.RUNNING_COST);
    }

    /** Every base's name, in order of first appearance. The same name in two items is the same base. */
    public List<String> baseNames() {
        return items.stream()
                .flatMap(item -> item.part().bases().stream())
                .map(StockPoint::name)
                .distinct()
                .toList();
    }

    /** The bases, and then the sites that only stock parts for others. */
    public List<String> siteNames() {
        Stream<String> stores = items.stream()
                .flatMap(item -> item.part().points().stream())
                .filter(StockPoint::isStore)
                .map(StockPoint::name);
        return Stream.concat(baseNames().stream(), stores).distinct().toList();
    }
}
