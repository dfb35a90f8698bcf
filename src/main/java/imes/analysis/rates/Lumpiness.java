package imes.analysis.rates;

import imes.analysis.savings.Saving;
import imes.analysis.savings.Savings;
import imes.model.Scenario;
import imes.model.StockPoint;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Result;
import imes.tables.Draft;
import imes.tables.Inputs;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What it costs that removals come in batches: the plan against one for single removals at the same rates.
 *
 * @param parts the lumpy ones that have a plan either way, and the sub-parts whose plans change with them, the costliest first
 * @param classPlan empty where no two parts with targets of their own could share one
 */
public record Lumpiness(Result result, List<Row> parts, Optional<Saving> classPlan) {

    /**
     * One part.
     *
     * @param single the plan if it were removed one at a time
     * @param delivered that plan's stock, under the batches
     */
    public record Row(Plan planned, Plan single, Plan delivered) {

        public double extraSpares() {
            return planned.stock().total() - single.stock().total();
        }

        /** NaN with no price. */
        public double extraValue() {
            return extraSpares() * planned.part().unitPrice().orElse(Double.NaN);
        }

        public double extraCost() {
            return planned.cost() - single.cost();
        }
    }

    private static boolean followsBatches(Plan planned, Plan single) {
        return planned.part().isSubPart() && !planned.stock().equals(single.stock());
    }

    /** {@code draft} gives the parts' classes. */
    public static Lumpiness of(Draft draft, Result result, SolverOptions options, Progress progress) {
        Scenario given = result.scenario();
        Result single = Planner.solve(
                given.map(item -> item.with(item.part().map(StockPoint::withSingleRemovals))),
                options.toCompare(),
                progress.part(0, 2));
        Result delivered = Planner.evaluate(
                given, single.all().stream().map(ItemResult::stock).toList(), options, Progress.NONE);
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < result.items().size(); i++) {
            List<Plan> plans = Stream.of(
                            result.items().get(i),
                            single.items().get(i),
                            delivered.items().get(i))
                    .flatMap(each -> each.plan().stream())
                    .toList();
            if (plans.size() == 3 && (plans.get(0).part().isLumpy() || followsBatches(plans.get(0), plans.get(1)))) {
                rows.add(new Row(plans.get(0), plans.get(1), plans.get(2)));
            }
        }
        rows.sort(Comparator.comparingDouble(row -> -row.extraCost()));
        return new Lumpiness(
                result,
                List.copyOf(rows),
                rows.isEmpty()
                        ? Optional.empty()
                        : Savings.ofClassTargets(Inputs.of(draft), result, options, progress.part(1, 2)));
    }
}
