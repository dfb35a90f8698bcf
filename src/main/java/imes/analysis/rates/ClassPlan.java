package imes.analysis.rates;

import imes.model.ClassTarget;
import imes.model.Item;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.Plan;
import imes.result.Result;
import imes.tables.Draft;
import imes.tables.ItemDraft;
import imes.text.Numbers;
import imes.work.Progress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The plan if each class had one target in place of its parts' own. That target is the mean of theirs, weighted by their
 * removals. The parts that have no class count as one.
 *
 * @param before the same parts under their own targets
 */
public record ClassPlan(List<Plan> before, List<Plan> after) {

    /** Empty where no class has two such parts, or some part would have no plan. */
    static Optional<ClassPlan> of(Draft draft, Result result, SolverOptions options, Progress progress) {
        Map<String, String> classes =
                draft.items().stream().collect(Collectors.toMap(ItemDraft::name, ItemDraft::className));
        Map<String, ClassTarget> targets = new HashMap<>();
        result.plans().stream()
                .map(Plan::item)
                .filter(item -> item.objective().classTarget().isEmpty() && promised(item) > 0)
                .collect(Collectors.groupingBy(item -> classes.getOrDefault(item.name(), "")))
                .forEach((name, items) -> {
                    double mean =
                            items.stream().mapToDouble(ClassPlan::promised).sum()
                                    / items.stream()
                                            .mapToDouble(item -> item.part().demand())
                                            .sum();
                    ClassTarget target = new ClassTarget(name, Numbers.rounded(mean, 6), items.size());
                    items.stream().filter(item -> items.size() > 1).forEach(item -> targets.put(item.name(), target));
                });
        if (targets.isEmpty()) {
            return Optional.empty();
        }
        Result planned = result.planned();
        Result shared = Planner.solve(
                planned.scenario()
                        .map(item -> Optional.ofNullable(targets.get(item.name()))
                                .map(target -> item.with(item.objective()
                                        .map(terms -> terms.withTarget(0))
                                        .withClassTarget(Optional.of(target))))
                                .orElse(item)),
                options.toCompare(),
                progress);
        return Optional.of(new ClassPlan(planned.plans(), shared.plans()))
                .filter(both -> both.before.size() == both.after.size());
    }

    /** The removals that its targets ask to be met. */
    private static double promised(Item item) {
        return IntStream.range(0, item.part().root())
                .mapToDouble(base -> item.part().point(base).demand()
                        * item.objective().at(base).minFillRate())
                .sum();
    }

    public double saving() {
        return fall(Plan::cost);
    }

    /** NaN if some part has no price. */
    public double lessStock() {
        return fall(plan -> plan.stock().total() * plan.part().unitPrice().orElse(Double.NaN));
    }

    /** The parts that have spares now, and would have none. */
    public long leftBare() {
        return IntStream.range(0, before.size())
                .filter(i -> before.get(i).stock().total() > 0
                        && after.get(i).stock().total() == 0)
                .count();
    }

    private double fall(ToDoubleFunction<Plan> figure) {
        return before.stream().mapToDouble(figure).sum()
                - after.stream().mapToDouble(figure).sum();
    }
}
