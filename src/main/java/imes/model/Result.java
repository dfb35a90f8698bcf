package imes.model;

import java.util.List;

/** The answers for a scenario's items, in its order. */
public record Result(Heading heading, Method method, List<ItemResult> items) {
    public Result {
        items = List.copyOf(items);
    }

    /** The plans of the items that have one. */
    public List<Plan> plans() {
        return items.stream().flatMap(item -> item.plan().stream()).toList();
    }

    /** Of the items that have a plan. */
    public double totalCost() {
        return plans().stream().mapToDouble(Plan::cost).sum();
    }

    public long count(Status status) {
        return items.stream().filter(item -> item.status() == status).count();
    }

    /** The inputs that were answered. */
    public Scenario scenario() {
        return new Scenario(heading, items.stream().map(ItemResult::item).toList());
    }
}
