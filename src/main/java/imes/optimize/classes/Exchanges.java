package imes.optimize.classes;

import imes.model.Terms;
import imes.optimize.reach.Coverage;
import imes.optimize.solver.Task;
import imes.queueing.model.ServiceCurve;
import imes.queueing.model.ServiceCurves;
import imes.queueing.model.StockModel;
import imes.result.Plan;
import imes.result.ServiceLevel;
import imes.work.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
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
        boolean precedes(Chain<T> other) {
            return cost == other.cost ? unmet < other.unmet : cost < other.cost;
        }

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
            double least = Double.POSITIVE_INFINITY;
            for (Option<T> option : options) {
                least = Math.min(least, option.priced(price));
            }
            List<Chain<T>> efficient = List.of();
            for (Option<T> option : options) {
                double excess = option.priced(price) - least;
                if (excess <= slack) {
                    efficient = merged(efficient, extended(chains, option, excess, slack));
                }
            }
            chains = withLeastExcess(efficient, most);
        }
        return chains.stream().map(chain -> new Option<Supplier<List<T>>>(chain::values, chain.cost, chain.unmet));
    }

    private static <T> List<Chain<T>> extended(List<Chain<T>> chains, Option<T> option, double excess, double slack) {
        List<Chain<T>> longer = new ArrayList<>();
        for (Chain<T> chain : chains) {
            if (chain.excess + excess <= slack) {
                longer.add(new Chain<>(
                        chain,
                        option.value,
                        chain.cost + option.cost,
                        chain.unmet + option.unmet,
                        chain.excess + excess));
            }
        }
        return longer;
    }

    /** The chains of two lists that no other beats. Each list is cheapest first, and so is the result. */
    private static <T> List<Chain<T>> merged(List<Chain<T>> some, List<Chain<T>> others) {
        List<Chain<T>> efficient = new ArrayList<>(some.size() + others.size());
        double leastUnmet = Double.POSITIVE_INFINITY;
        for (int i = 0, j = 0; i < some.size() || j < others.size(); ) {
            boolean other =
                    i == some.size() || (j < others.size() && others.get(j).precedes(some.get(i)));
            Chain<T> next = other ? others.get(j++) : some.get(i++);
            if (next.unmet < leastUnmet) {
                efficient.add(next);
                leastUnmet = next.unmet;
            }
        }
        return efficient;
    }

    /** In their order. Of equals, the first are kept. */
    private static <T> List<Chain<T>> withLeastExcess(List<Chain<T>> chains, int most) {
        if (chains.size() <= most) {
            return chains;
        }
        double[] excesses = new double[chains.size()];
        Arrays.setAll(excesses, i -> chains.get(i).excess);
        Arrays.sort(excesses);
        double highest = excesses[most - 1];
        int equals = 1;
        while (equals < most && excesses[most - 1 - equals] == highest) {
            equals++;
        }
        List<Chain<T>> kept = new ArrayList<>(most);
        for (Chain<T> chain : chains) {
            if (chain.excess < highest || (chain.excess == highest && equals-- > 0)) {
                kept.add(chain);
            }
        }
        return kept;
    }

    /** The plans near one that might serve in its place, each measured by a model that is accurate there. */
    static List<Plan> near(Task task, Coverage coverage, Plan plan, double price, double slack, StockModel model) {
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
