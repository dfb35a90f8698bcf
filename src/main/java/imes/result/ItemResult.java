package imes.result;

import imes.model.Item;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The answer for one item.
 *
 * @param item the item as it was given, with the spares owned today
 * @param plan empty where the target is unreachable or the method refused; the cautions then say why
 * @param lowerBound no plan that meets the targets on the exact model costs less
 * @param descent each stock that the paper's method passed through, first to last; empty for other methods
 * @param inClass what its class gets, if that has a target
 */
public record ItemResult(
        Item item,
        Method method,
        Status status,
        Optional<Plan> plan,
        OptionalDouble lowerBound,
        List<Caution> cautions,
        List<Plan> descent,
        Optional<ClassResult> inClass) {
    public ItemResult(
            Item item,
            Method method,
            Status status,
            Optional<Plan> plan,
            OptionalDouble lowerBound,
            List<Caution> cautions,
            List<Plan> descent) {
        this(item, method, status, plan, lowerBound, cautions, descent, Optional.empty());
    }

    public ItemResult {
        cautions = List.copyOf(cautions);
        descent = List.copyOf(descent);
    }

    public static ItemResult of(Item item, Method method, Status status, Plan plan) {
        return new ItemResult(item, method, status, Optional.of(plan), OptionalDouble.empty(), List.of(), List.of());
    }

    public static ItemResult without(Item item, Method method, Status status, List<? extends Caution> reasons) {
        return new ItemResult(
                item, method, status, Optional.empty(), OptionalDouble.empty(), List.copyOf(reasons), List.of());
    }

    /** The item with its plan's stock or, if it has no plan, the stock that it owns. */
    public Item stocked() {
        return plan.map(Plan::stocked).orElse(item);
    }

    /** The same answer, for the item as it was given. */
    public ItemResult withItem(Item given) {
        return new ItemResult(given, method, status, plan, lowerBound, cautions, descent, inClass);
    }

    public ItemResult withLowerBound(double bound) {
        return new ItemResult(item, method, status, plan, OptionalDouble.of(bound), cautions, descent);
    }

    public ItemResult withCautions(List<Caution> more) {
        return more.isEmpty()
                ? this
                : new ItemResult(
                        item,
                        method,
                        status,
                        plan,
                        lowerBound,
                        Stream.concat(cautions.stream(), more.stream()).toList(),
                        descent,
                        inClass);
    }

    public ItemResult withClass(ClassResult whole) {
        return new ItemResult(item, method, status, plan, lowerBound, cautions, descent, Optional.of(whole));
    }

    public ItemResult withDescent(List<Plan> steps) {
        return new ItemResult(item, method, status, plan, lowerBound, cautions, steps);
    }

    /** The shops that keep an unreachable target out of reach. */
    public List<Bottleneck> bottlenecks() {
        return cautions.stream()
                .filter(Bottleneck.class::isInstance)
                .map(Bottleneck.class::cast)
                .toList();
    }

    /** Its shared shops that cannot keep up. */
    public List<Caution.SharedOverload> overloads() {
        return cautions.stream()
                .filter(Caution.SharedOverload.class::isInstance)
                .map(Caution.SharedOverload.class::cast)
                .toList();
    }
    /** Whether the plan's measures come from an approximation. */
    public boolean approximate() {
        return plan.isPresent()
                && (!method.exact()
                        || stocked().depot().spares() > 0
                        || stocked().lends()
                        || stocked().sharesShop());
    }

    public Optional<Caution.FixedLevels> fixedLevels() {
        return cautions.stream()
                .filter(Caution.FixedLevels.class::isInstance)
                .map(Caution.FixedLevels.class::cast)
                .findFirst();
    }
}
