package imes.analysis.rates;

import static java.util.Objects.requireNonNull;

import imes.model.ClassTarget;
import imes.model.Item;
import imes.optimize.Planner;
import imes.optimize.SolverOptions;
import imes.result.ClassResult;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Result;
import imes.tables.Inputs;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The plan against one that takes the believed rates for certain, for the items whose rates are not. Better data is worth most for the first. */
public record RateRisk(List<Part> parts) {
    /**
     * One item.
     *
     * @param claimed the plan for certain rates, as it would be if they were
     * @param delivered the same stock, under the uncertain ones
     * @param price that its class sets on unmet demand; else 0
     */
    public record Part(Plan planned, Plan claimed, Plan delivered, double price) {
        /** What holding the further spares costs. */
        public double protection() {
            return planned.holdingCost() - claimed.holdingCost();
        }

        /** What knowing the rate to be the believed one would save. */
        public double worthOfCertainty() {
            return planned.cost() - claimed.cost() + price * (planned.unmetDemand() - claimed.unmetDemand());
        }
    }

    public static RateRisk of(Inputs inputs, Result result, SolverOptions options, Progress progress) {
        Map<String, Plan> certain =
                Planner.solve(inputs.toScenario().map(RateRisk::certain), options, progress).plans().stream()
                        .collect(Collectors.toMap(plan -> plan.stocked().name(), plan -> plan));
        List<ItemResult> uncertain = result.planned().items().stream()
                .filter(item -> item.item().isUncertain()
                        && certain.containsKey(item.item().name()))
                .toList();
        return new RateRisk(Parallel.ALL_PROCESSORS
                .map(
                        uncertain,
                        (item, part) -> {
                            Plan claimed =
                                    requireNonNull(certain.get(item.item().name()));
                            Item stocked = item.item()
                                    .withoutSurplus()
                                    .withBases(claimed.stocked().bases())
                                    .withDepot(claimed.stocked().depot());
                            return new Part(
                                    item.plan().orElseThrow(),
                                    claimed,
                                    Planner.evaluate(stocked, options).plan().orElseThrow(),
                                    item.inClass().map(ClassResult::price).orElse(0.0));
                        },
                        Progress.NONE)
                .stream()
                .sorted(Comparator.comparingDouble(part -> -part.worthOfCertainty()))
                .toList());
    }

    private static Item certain(Item item) {
        return item.withCertainRates(1)
                .withClassTarget(item.classTarget()
                        .map(target -> new ClassTarget(
                                target.name(),
                                target.fillRate(),
                                target.size(),
                                target.others().stream().map(RateRisk::certain).toList())));
    }
}
