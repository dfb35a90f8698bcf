package imes.result;

import imes.model.Scenario;
import imes.model.ScenarioInfo;
import imes.model.TargetMeasure;
import imes.model.Ties;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The answers for a scenario's items, in its order.
 *
 * @param others the answers for {@link Scenario#others}, which no total counts
 */
public record Result(ScenarioInfo info, Method method, List<ItemResult> items, List<ItemResult> others) {
    public Result {
        items = List.copyOf(items);
        others = List.copyOf(others);
    }

    public Result(ScenarioInfo info, Method method, List<ItemResult> items) {
        this(info, method, items, List.of());
    }

    /** From an answer for each of {@link Scenario#all}. */
    public static Result of(Scenario scenario, Method method, List<ItemResult> all) {
        int asked = scenario.items().size();
        return new Result(scenario.info(), method, all.subList(0, asked), all.subList(asked, all.size()));
    }

    /** The items, then the others. */
    public List<ItemResult> all() {
        return others.isEmpty()
                ? items
                : Stream.concat(items.stream(), others.stream()).toList();
    }

    /** The plans of the items that have one. */
    public List<Plan> plans() {
        return items.stream().flatMap(item -> item.plan().stream()).toList();
    }

    /** Only the items that have a plan. The rest still send work to their shops. */
    public Result planned() {
        return new Result(
                info,
                method,
                items.stream().filter(item -> item.plan().isPresent()).toList(),
                Stream.concat(
                                others.stream(),
                                items.stream()
                                        .filter(item -> item.plan().isEmpty()
                                                && !Ties.physical(item.part()).isEmpty()))
                        .toList());
    }

    /** As {@link Scenario#withFamilies}. */
    public Result withFamilies() {
        List<ItemResult> relatives = Ties.relatives(items, others, ItemResult::part);
        if (relatives.isEmpty()) {
            return this;
        }
        Set<String> moved = relatives.stream().map(item -> item.item().name()).collect(Collectors.toSet());
        return new Result(
                info,
                method,
                Stream.concat(items.stream(), relatives.stream()).toList(),
                others.stream()
                        .filter(item -> !moved.contains(item.item().name()))
                        .toList());
    }

    /** With every item but the first among the others. */
    public Result firstAlone() {
        return new Result(info, method, items.subList(0, 1), all().subList(1, all().size()));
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

    /** Whether every target is for the share of time with a spare on the shelf. */
    public boolean countsOnlyShelves() {
        return items.stream()
                .flatMap(item -> item.item().objective().terms().stream())
                .allMatch(terms -> terms.measure() == TargetMeasure.SHELF);
    }

    /** The inputs that were answered. */
    public Scenario scenario() {
        return new Scenario(
                info,
                items.stream().map(ItemResult::item).toList(),
                others.stream().map(ItemResult::item).toList());
    }

    /** The inputs with each plan's stock, or the stock owned where there is no plan. */
    public Scenario stocked() {
        return scenario().withAll(all().stream().map(ItemResult::stocked).toList());
    }

    /** The shared shops that the items use. */
    public List<ShopResult> shops() {
        return ShopResult.of(this);
    }

    /** Each shared shop that cannot keep up, once. */
    public List<Caution.SharedOverload> overloads() {
        return items.stream()
                .flatMap(item -> item.overloads().stream())
                .distinct()
                .toList();
    }
    /** The classes that have a target. */
    public List<ClassResult> classes() {
        return items.stream()
                .flatMap(item -> item.inClass().stream())
                .distinct()
                .toList();
    }
}
