package imes.optimize;

import imes.model.Base;
import imes.model.Item;
import imes.result.Caution;
import imes.result.ItemResult;
import imes.result.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Plans around the levels that the planner has decided on. A fixed level overrules its base's target. */
final class FixedLevels {
    private FixedLevels() {}

    static ItemResult solve(Item item, Function<Item, ItemResult> solver) {
        ItemResult found = solver.apply(item.withBases(item.bases().stream()
                .map(base -> base.fixedSpares().isPresent() ? base.withTarget(0) : base)
                .toList()));
        List<Caution> cautions = new ArrayList<>(found.cautions());
        cautions.remove(Caution.General.NOTHING_ASKS_FOR_STOCK);
        Optional<Plan> plan = found.plan().map(each -> FreeSpares.unpriced(each, item));
        plan.ifPresent(chosen -> cautions.add(
                0,
                caution(
                        chosen,
                        chosen.cost()
                                - solver.apply(item.withoutFixedLevels())
                                        .plan()
                                        .map(Plan::cost)
                                        .orElse(Double.NaN))));
        return new ItemResult(
                item,
                found.method(),
                found.status(),
                plan,
                found.lowerBound(),
                cautions,
                found.descent().stream()
                        .map(step -> FreeSpares.unpriced(step, item))
                        .toList());
    }

    static Caution caution(Plan plan, double extraCost) {
        List<Base> bases = plan.stocked().bases();
        return new Caution.FixedLevels(
                plan.stocked().fixedLevels(),
                extraCost,
                IntStream.range(0, plan.size())
                        .filter(i -> !plan.meetsTarget(i))
                        .mapToObj(i -> new Caution.FixedLevels.Miss(
                                bases.get(i).name(),
                                plan.service().get(i).fillRate(),
                                bases.get(i).minFillRate()))
                        .toList());
    }
}
