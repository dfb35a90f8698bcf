package imes.analysis.rates;

import imes.analysis.Comparison;
import imes.analysis.Replanning;
import imes.model.Item;
import imes.model.Scenario;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.ClassResult;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Result;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The plan against one that takes the believed rates for certain, for the items whose rates are not. Better data is worth most for the first.
 *
 * @param subPartProtection what holding the further spares of their sub-parts costs
 */
public record RateRisk(List<Row> parts, double subPartProtection) {
    /**
     * One item.
     *
     * @param claimed the plan for certain rates, as it would be if they were
     * @param delivered the same stock, under the uncertain ones
     * @param price that its class sets on unmet demand; else 0
     * @param worthOfCertainty what knowing this one rate to be the believed one would save; NaN where the limit of work left it out, or a class then meets a target that it misses now
     */
    public record Row(Plan planned, Plan claimed, Plan delivered, double price, double worthOfCertainty) {
        /** What holding the further spares costs. */
        public double protection() {
            return planned.holdingCost() - claimed.holdingCost();
        }

        /** A guess at the worth of certainty, which only sets the order in which the items are solved again. */
        private double likelyWorth() {
            return planned.cost() - claimed.cost() + price * (planned.unmetDemand() - claimed.unmetDemand());
        }
    }

    /** {@code mostWork} is as {@link Replanning#each} takes it. */
    public static RateRisk of(Result result, SolverOptions options, long mostWork, Progress progress) {
        Scenario given = result.scenario();
        Result claimed = Planner.solve(given.map(RateRisk::certain), options.toCompare(), progress.part(0, 2));
        Result delivered = Planner.evaluate(
                given, claimed.all().stream().map(ItemResult::stock).toList(), options, Progress.NONE);
        List<Row> rows = new ArrayList<>();
        double subPartProtection = 0;
        for (int i = 0; i < result.items().size(); i++) {
            ItemResult item = result.items().get(i);
            List<Plan> plans = Stream.of(
                            item, claimed.items().get(i), delivered.items().get(i))
                    .flatMap(each -> each.plan().stream())
                    .toList();
            if (item.part().isSubPart() && plans.size() == 3) {
                subPartProtection += plans.get(0).holdingCost() - plans.get(1).holdingCost();
            }
            if (item.part().isUncertain() && plans.size() == 3) {
                rows.add(new Row(
                        plans.get(0),
                        plans.get(1),
                        plans.get(2),
                        item.inClass().map(ClassResult::price).orElse(0.0),
                        Double.NaN));
            }
        }
        rows.sort(Comparator.comparingDouble(row -> -row.likelyWorth()));
        List<Optional<Comparison>> known = Replanning.of(result, progress)
                .each(
                        rows.stream()
                                .map(row ->
                                        Replanning.Change.of(row.planned.item().name(), RateRisk::certain))
                                .toList(),
                        mostWork,
                        progress.part(1, 2));
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            rows.set(
                    i,
                    new Row(
                            row.planned,
                            row.claimed,
                            row.delivered,
                            row.price,
                            known.get(i)
                                    .filter(change -> change.classShift().isEmpty())
                                    .map(change -> change.fall(Plan::cost))
                                    .orElse(Double.NaN)));
        }
        rows.sort(Comparator.comparingDouble(row -> -row.worthOfCertainty));
        return new RateRisk(List.copyOf(rows), subPartProtection);
    }

    private static Item certain(Item item) {
        return item.with(item.part().withCertainRates(1));
    }
}
