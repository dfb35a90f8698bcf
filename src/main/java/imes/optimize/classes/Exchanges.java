package imes.optimize.classes;

import imes.model.Terms;
import imes.optimize.reach.Coverage;
import imes.optimize.solver.Task;
import imes.queueing.model.Meter;
import imes.queueing.model.ServiceCurve;
import imes.queueing.model.ServiceCurves;
import imes.queueing.model.StockModel;
import imes.result.Plan;
import imes.result.ServiceLevel;
import imes.work.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Picks one option from each of several lists, keeping the combinations that no other beats in both cost and unmet demand. */
final class Exchanges {
    /** Levels tried on each side of a plan's. */
    private static final int REACH = 4;

    private static final int MOST_NEAR = 40;

    private Exchanges() {}

    record Option<T>(T value, double cost, double unmet) {
        double priced(double price) {
            return cost + price * unmet;
        }
    }

    /** {@code excess} is the priced cost above the least possible. */
    private record Chain<T>(
            @Nullable Chain<T> before, @Nullable T value, double cost, double unmet, double excess) {
        List<T> values() {
            Deque<T> values = new ArrayDeque<>();
            for (Chain<T> link = this; link != null && link.value != null; link = link.before) {
                values.addFirst(link.value);
            }
            return List.copyOf(values);
        }
    }

    /**
     * Cheapest first. A combination whose priced cost is {@code slack} above the least cannot beat the plan in hand, and is
     * dropped; of the rest, the {@code most} with the least priced cost go on.
     */
    static <T> Stream<Option<Supplier<List<T>>>> combine(
            List<List<Option<T>>> lists, double price, double slack, int most) {
        List<Chain<T>> chains = List.of(new Chain<>(null, null, 0, 0, 0));
        for (List<Option<T>> options : lists) {
            Cancellation.check();
            double least = options.stream()
                    .mapToDouble(option -> option.priced(price))
                    .min()
                    .orElse(0);
            List<Chain<T>> longer = chains.stream()
                    .flatMap(chain -> options.stream()
                            .map(option -> new Chain<>(
                                    chain,
                                    option.value,
                                    chain.cost + option.cost,
                                    chain.unmet + option.unmet,
                                    chain.excess + option.priced(price) - least)))
                    .filter(chain -> chain.excess <= slack)
                    .sorted(Comparator.<Chain<T>>comparingDouble(Chain::cost).thenComparingDouble(Chain::unmet))
                    .toList();
            List<Chain<T>> efficient = new ArrayList<>();
            for (Chain<T> chain : longer) {
                if (efficient.isEmpty() || chain.unmet < efficient.get(efficient.size() - 1).unmet) {
                    efficient.add(chain);
                }
            }
            chains = efficient.stream()
                    .sorted(Comparator.comparingDouble(Chain::excess))
                    .limit(most)
                    .toList();
        }
        return chains.stream()
                .sorted(Comparator.comparingDouble(Chain::cost))
                .map(chain -> new Option<Supplier<List<T>>>(chain::values, chain.cost, chain.unmet));
    }

    /** The plans near one that might serve in its place, each measured. */
    static List<Plan> near(Task task, Coverage coverage, Plan plan, double price, double slack, Meter meter) {
        StockModel model = task.with(plan.stock()).model(meter);
        ServiceCurves curves = model.at(plan.stock());
        List<List<Option<Integer>>> levels = new ArrayList<>();
        for (int i = 0; i < plan.size(); i++) {
            Terms terms = task.objective().at(i);
            ServiceCurve curve = curves.base(i);
            List<Option<Integer>> options = new ArrayList<>();
            for (int level = plan.spares(i) - REACH; level <= plan.spares(i) + REACH; level++) {
                if (terms.levels().allows(level)) {
                    ServiceLevel service = curve.at(level);
                    double unmet = coverage.demand(task, i) * (1 - service.demandFillRate());
                    if (service.satisfies(terms)) {
                        options.add(new Option<>(level, service.cost(terms, level), unmet));
                    }
                }
            }
            levels.add(options);
        }
        return combine(levels, price, slack, MOST_NEAR)
                .map(option ->
                        option.value.get().stream().mapToInt(Integer::intValue).toArray())
                .map(spares -> task.plan(model, plan.stock().withLevels(spares)))
                .filter(other -> other.satisfies(task.objective()))
                .toList();
    }
}
