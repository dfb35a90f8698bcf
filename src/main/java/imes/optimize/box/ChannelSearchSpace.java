package imes.optimize.box;

import imes.model.Limits;
import imes.model.Stock;
import imes.model.Terms;
import imes.optimize.reach.Reachability;
import imes.optimize.solver.Task;
import imes.queueing.model.ServiceCurves;
import imes.queueing.model.StockModel;
import imes.result.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Two coordinates for each base: first all the spares, then all the channels. A shop with no channel cost stays as it is. */
public final class ChannelSearchSpace implements SearchSpace {
    private static final int MOST_MORE_CHANNELS = 30;

    private final Task task;
    private final int count;
    private final Set<Integer> sizable;
    private final StockModel model;
    private final PointCache<ServiceCurves> passes = new PointCache<>();

    public ChannelSearchSpace(Task task, StockModel model) {
        this.task = task;
        this.model = model;
        count = task.part().root();
        sizable =
                IntStream.range(0, count).filter(task::choosesChannels).boxed().collect(Collectors.toSet());
    }

    @Override
    public int[] lowest() {
        return point(base -> task.levels(base).min(), base -> Reachability.fewestChannels(task, base));
    }

    @Override
    public int[] highest() {
        return point(base -> task.levels(base).max(), base -> Limits.CHANNELS);
    }

    private int[] point(IntUnaryOperator spares, IntUnaryOperator channels) {
        int[] point = new int[2 * count];
        for (int i = 0; i < count; i++) {
            point[i] = spares.applyAsInt(i);
            point[count + i] = sizable.contains(i) ? channels.applyAsInt(i) : 0;
        }
        return point;
    }

    @Override
    public Plan plan(int[] point) {
        return task.plan(model, stock(point), pass(point).measure(Arrays.copyOf(point, count)));
    }

    private ServiceCurves pass(int[] point) {
        return passes.get(point, key -> model.at(stock(key)).resizing(sizable));
    }

    private Stock stock(int[] point) {
        Stock stock = task.stock().withLevels(Arrays.copyOf(point, count));
        for (int base : sizable) {
            stock = stock.withChannels(base, OptionalInt.of(point[count + base]));
        }
        return stock;
    }

    @Override
    public @Nullable Relaxation relax(int[] low, int[] high) {
        ServiceCurves pass = pass(low);
        List<List<Option>> options = IntStream.range(0, count)
                .mapToObj(i -> options(pass, i, low, high))
                .toList();
        return options.stream().anyMatch(List::isEmpty) ? null : new Options(options);
    }

    /** A base's best spares for each number of channels, until not even an ample shop would repay one more. */
    private List<Option> options(ServiceCurves pass, int index, int[] low, int[] high) {
        Terms terms = task.objective().at(index);
        if (!sizable.contains(index)) {
            BestResponse only = BestResponse.of(terms, pass.base(index), low[index], high[index]);
            return only == null ? List.of() : List.of(new Option(0, 0, only));
        }
        BestResponse ample = BestResponse.of(terms, pass.base(index, OptionalInt.empty()), low[index], high[index]);
        if (ample == null) {
            return List.of();
        }
        double price = terms.channelCost().orElseThrow();
        List<Option> options = new ArrayList<>();
        double best = Double.POSITIVE_INFINITY;
        // With batches an ample shop's repairs take a fixed time, so a large shop need not come to serve as it does.
        int most = task.part().isLumpy()
                ? Math.min(high[count + index], low[count + index] + MOST_MORE_CHANNELS)
                : high[count + index];
        for (int channels = low[count + index];
                channels <= most && price * channels + ample.cost() < best * (1 - SearchResult.TIE);
                channels++) {
            BestResponse response =
                    BestResponse.of(terms, pass.base(index, OptionalInt.of(channels)), low[index], high[index]);
            if (response != null) {
                options.add(new Option(channels, price * channels, response));
                best = Math.min(best, price * channels + response.cost());
            }
        }
        // One last option bounds every larger shop from below, since those may need fewer spares.
        int next = options.isEmpty() ? Integer.MAX_VALUE : options.get(options.size() - 1).channels + 1;
        if (next <= high[count + index]) {
            options.add(new Option(next, Math.max(price * next, best - ample.cost()), ample));
        }
        return options;
    }

    private record Option(int channels, double price, BestResponse response) {
        double cost() {
            return price + response.cost();
        }
    }

    private static final class Options implements Relaxation {
        private final List<List<Option>> options;
        private final List<Option> minimizers;

        Options(List<List<Option>> options) {
            this.options = options;
            minimizers = options.stream().map(Options::minimizer).toList();
        }

        private static Option minimizer(List<Option> options) {
            Option minimizer = options.get(0);
            for (Option option : options) {
                minimizer = option.cost() < minimizer.cost() * (1 - SearchResult.TIE / 2) ? option : minimizer;
            }
            return minimizer;
        }

        @Override
        public double bound() {
            return minimizers.stream().mapToDouble(Option::cost).sum();
        }

        @Override
        public int[] minimizer() {
            return IntStream.concat(
                            minimizers.stream().mapToInt(option -> option.response.best()),
                            minimizers.stream().mapToInt(Option::channels))
                    .toArray();
        }

        @Override
        public int[] corner(double slack) {
            int[] corner = minimizer();
            int count = options.size();
            for (int i = 0; i < count; i++) {
                double limit = minimizers.get(i).cost() + slack;
                for (Option option : options.get(i)) {
                    if (option.cost() < limit) {
                        corner[i] = Math.min(corner[i], option.response.lowestUnder(limit - option.price));
                        corner[count + i] = Math.min(corner[count + i], option.channels);
                    }
                }
            }
            return corner;
        }

        @Override
        public double regret(int coordinate) {
            int base = coordinate % options.size();
            Option minimizer = minimizers.get(base);
            double cost = Double.POSITIVE_INFINITY;
            for (Option option : options.get(base)) {
                if (coordinate == base) {
                    cost = Math.min(cost, option.price + option.response.costBelow(minimizer.response.best()));
                } else if (option.channels < minimizer.channels) {
                    cost = Math.min(cost, option.cost());
                }
            }
            return Math.max(0, cost - minimizer.cost());
        }
    }
}
