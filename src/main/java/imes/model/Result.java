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

    /** Only the items that have a plan. Throws, with the reasons, if none has. */
    public Result planned() {
        List<ItemResult> planned =
                items.stream().filter(item -> item.plan().isPresent()).toList();
        if (planned.isEmpty()) {
            throw new InputException(items.stream()
                    .map(item -> new Problem(
                            "item " + Words.quote(item.item().name()),
                            "it has no plan. " + String.join(" ", item.warnings())))
                    .toList());
        }
        return new Result(heading, method, planned);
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
