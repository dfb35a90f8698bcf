package imes.model;

import java.util.List;
import java.util.function.UnaryOperator;

/** A valid planning problem. Only a class's target ties its items to one another. */
public record Scenario(ScenarioInfo info, List<Item> items) {
    public Scenario {
        items = List.copyOf(items);
    }

    public Scenario withItems(List<Item> replacement) {
        return new Scenario(info, replacement);
    }

    public Scenario map(UnaryOperator<Item> change) {
        return withItems(items.stream().map(change).toList());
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
                .flatMap(item -> item.bases().stream())
                .map(Base::name)
                .distinct()
                .toList();
    }
}
