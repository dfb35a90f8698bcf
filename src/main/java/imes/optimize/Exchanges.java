package imes.optimize;

import imes.model.Base;
import imes.model.Item;
import imes.queueing.ItemModel;
import imes.queueing.StockModels;
import imes.queueing.model.ServiceCurve;
import imes.queueing.model.ServiceCurves;
import imes.result.Method;
import imes.result.Plan;
import imes.work.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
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
    static List<Plan> near(Plan plan, Method method, double price, double slack) {
        Item item = plan.stocked();
        ItemModel model = StockModels.of(method, item);
        ServiceCurves curves = model.at(item.spares());
        List<List<Option<Integer>>> levels = IntStream.range(0, plan.size())
                .mapToObj(i -> {
                    Base base = item.bases().get(i);
                    ServiceCurve curve = curves.base(i);
                    return IntStream.rangeClosed(
                                    Math.max(base.fewestSpares(), base.spares() - REACH),
                                    Math.min(base.mostSpares(), base.spares() + REACH))
                            .filter(level -> base.fixedSpares().isPresent()
                                    || curve.at(level).meets(base))
                            .mapToObj(level -> new Option<>(
                                    level,
                                    curve.at(level).cost(base, level),
                                    base.demand() * (1 - curve.at(level).demandFillRate())))
                            .toList();
                })
                .toList();
        return combine(levels, price, slack, MOST_NEAR)
                .map(option ->
                        option.value.get().stream().mapToInt(Integer::intValue).toArray())
                .map(spares -> new Plan(item.withSpares(spares), model.measure(spares), plan.paysForChannels()))
                .filter(other -> IntStream.range(0, other.size())
                        .allMatch(i -> other.meetsTarget(i)
                                || item.bases().get(i).fixedSpares().isPresent()))
                .toList();
    }
}
