package imes.result;

import imes.model.Scenario;
import imes.model.ScenarioInfo;
import java.util.List;

/** The answers for a scenario's items, in its order. */
public record Result(ScenarioInfo info, Method method, List<ItemResult> items) {
    public Result {
        items = List.copyOf(items);
    }

    /** The plans of the items that have one. */
    public List<Plan> plans() {
        return items.stream().flatMap(item -> item.plan().stream()).toList();
    }

    /** Only the items that have a plan. */
    public Result planned() {
        return new Result(
                info,
                method,
                items.stream().filter(item -> item.plan().isPresent()).toList());
    }

    /** Of the items that have a plan. */
    public double totalCost() {
        return plans().stream().mapToDouble(Plan::cost).sum();
    }

    public double replacementSpend() {
        return plans().stream().mapToDouble(Plan::replacementSpend).sum();
    }

    public long count(Status status) {
        return items.stream().filter(item -> item.status() == status).count();
    }

    /** The inputs that were answered. */
    public Scenario scenario() {
        return new Scenario(info, items.stream().map(ItemResult::item).toList());
    }

    /** The classes that have a target. */
    public List<ClassResult> classes() {
        return items.stream()
                .flatMap(item -> item.inClass().stream())
                .distinct()
                .toList();
    }
}
