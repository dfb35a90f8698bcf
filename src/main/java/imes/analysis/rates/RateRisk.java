package imes.analysis.rates;

import static java.util.Objects.requireNonNull;

import imes.model.Scenario;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.ClassResult;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Result;
import imes.tables.Inputs;
import imes.work.Progress;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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
        Scenario given = inputs.toScenario();
        Result claimed =
                Planner.solve(given.map(item -> item.with(item.part().withCertainRates(1))), options, progress);
        Result delivered = Planner.evaluate(
                given, claimed.all().stream().map(ItemResult::stock).toList(), options, Progress.NONE);
        Map<String, Integer> places = IntStream.range(0, given.items().size())
                .boxed()
                .filter(i -> claimed.items().get(i).plan().isPresent())
                .collect(Collectors.toMap(i -> given.items().get(i).name(), i -> i));
        return new RateRisk(result.planned().items().stream()
                .filter(item -> item.item().part().isUncertain()
                        && places.containsKey(item.item().name()))
                .map(item -> {
                    int place = requireNonNull(places.get(item.item().name()));
                    return new Part(
                            item.plan().orElseThrow(),
                            claimed.items().get(place).plan().orElseThrow(),
                            delivered.items().get(place).plan().orElseThrow(),
                            item.inClass().map(ClassResult::price).orElse(0.0));
                })
                .sorted(Comparator.comparingDouble(part -> -part.worthOfCertainty()))
                .toList());
    }
}
