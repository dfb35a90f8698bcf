package imes.result;

import imes.model.Item;
import imes.model.Part;
import imes.model.Stock;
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

    /** The item as if it owned its plan's stock. */
    public Item stocked() {
        return item.with(stock());
    }

    public Part part() {
        return item.part();
    }

    /** The plan's stock or, if there is no plan, the stock that the item owns. */
    public Stock stock() {
        return plan.map(Plan::stock).orElse(item.owned());
    }

    public ItemResult withLowerBound(double bound) {
        return new ItemResult(item, method, status, plan, OptionalDouble.of(bound), cautions, descent);
    }

    public ItemResult withCautions(List<? extends Caution> more) {
        return more.isEmpty()
                ? this
                : withOnly(
                        Stream.<Caution>concat(cautions.stream(), more.stream()).toList());
    }

    /** With these cautions in place of its own. */
    public ItemResult withOnly(List<Caution> replacement) {
        return new ItemResult(item, method, status, plan, lowerBound, replacement, descent, inClass);
    }

    public ItemResult withClass(ClassResult whole) {
        return new ItemResult(item, method, status, plan, lowerBound, cautions, descent, Optional.of(whole));
    }

    public ItemResult withDescent(List<Plan> steps) {
        return new ItemResult(item, method, status, plan, lowerBound, cautions, steps);
    }

    /** Its cautions of one kind. */
    public <C extends Caution> List<C> cautions(Class<C> kind) {
        return cautions.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The shops that keep an unreachable target out of reach. */
    public List<Bottleneck> bottlenecks() {
        return cautions(Bottleneck.class);
    }

    /** Its shared shops that cannot keep up. */
    public List<Caution.SharedOverload> overloads() {
        return cautions(Caution.SharedOverload.class);
    }

    /** Whether the plan's measures come from an approximation. */
    public boolean approximate() {
        return plan.isPresent() && !plan.get().approximations().isEmpty();
    }

    public Optional<FixedLevels> fixedLevels() {
        return cautions(FixedLevels.class).stream().findFirst();
    }
}
