package imes.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The answer for one item.
 *
 * @param item the item as it was given, with the spares owned today
 * @param plan empty where the target is unreachable or the method refused; the warnings then say why
 * @param lowerBound no plan that meets the targets on the exact model costs less
 * @param bottlenecks the shops that keep an unreachable target out of reach
 * @param descent each stock that the paper's method passed through, first to last; empty for other methods
 */
public record ItemResult(
        Item item,
        Method method,
        Status status,
        Optional<Plan> plan,
        OptionalDouble lowerBound,
        List<String> warnings,
        List<Bottleneck> bottlenecks,
        List<Plan> descent) {
    public ItemResult {
        warnings = List.copyOf(warnings);
        bottlenecks = List.copyOf(bottlenecks);
        descent = List.copyOf(descent);
    }

    public static ItemResult of(Item item, Method method, Status status, Plan plan) {
        return new ItemResult(
                item, method, status, Optional.of(plan), OptionalDouble.empty(), List.of(), List.of(), List.of());
    }

    public static ItemResult without(Item item, Method method, Status status, List<String> reasons) {
        return new ItemResult(
                item, method, status, Optional.empty(), OptionalDouble.empty(), reasons, List.of(), List.of());
    }

    public static ItemResult blocked(Item item, Method method, List<Bottleneck> bottlenecks) {
        return new ItemResult(
                item,
                method,
                Status.UNREACHABLE,
                Optional.empty(),
                OptionalDouble.empty(),
                bottlenecks.stream().map(Bottleneck::explain).toList(),
                bottlenecks,
                List.of());
    }

    public ItemResult withLowerBound(double bound) {
        return new ItemResult(item, method, status, plan, OptionalDouble.of(bound), warnings, bottlenecks, descent);
    }

    public ItemResult withWarnings(List<String> more) {
        return more.isEmpty()
                ? this
                : new ItemResult(
                        item,
                        method,
                        status,
                        plan,
                        lowerBound,
                        Stream.concat(warnings.stream(), more.stream()).toList(),
                        bottlenecks,
                        descent);
    }

    public ItemResult withDescent(List<Plan> steps) {
        return new ItemResult(item, method, status, plan, lowerBound, warnings, bottlenecks, steps);
    }

    /** Whether the plan's measures come from an approximation. */
    public boolean approximate() {
        return plan.isPresent()
                && (!method.exact() || plan.get().stocked().depot().spares() > 0);
    }
}
