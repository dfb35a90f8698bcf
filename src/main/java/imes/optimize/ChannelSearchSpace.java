package imes.optimize;

import imes.model.Base;
import imes.model.Item;
import imes.model.Limits;
import imes.queueing.ItemModel;
import imes.queueing.model.ServiceCurves;
import imes.result.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Two coordinates for each base: first all the spares, then all the channels. A shop with no channel cost stays as it is. */
final class ChannelSearchSpace implements SearchSpace {
    private final Item item;
    private final int count;
    private final ItemModel model;
    private final PointCache<ServiceCurves> passes = new PointCache<>();
    private long work;

    ChannelSearchSpace(Item item, ItemModel model) {
        this.item = item;
        count = item.bases().size();
        this.model = model;
    }

    @Override
    public int[] lowest() {
        return point(Base::fewestSpares, base -> Reachability.fewestChannels(item, base));
    }

    @Override
    public int[] highest() {
        return point(Base::mostSpares, base -> Limits.CHANNELS);
    }

    private int[] point(ToIntFunction<Base> spares, ToIntFunction<Base> channels) {
        int[] point = new int[2 * count];
        for (int i = 0; i < count; i++) {
            Base base = item.bases().get(i);
            point[i] = spares.applyAsInt(base);
            point[count + i] = base.channelsSizable() ? channels.applyAsInt(base) : 0;
        }
        return point;
    }

    @Override
    public long work() {
        return work;
    }

    Plan plan(int[] point) {
        int[] spares = Arrays.copyOf(point, count);
        List<OptionalInt> shops = shops(point);
        List<Base> bases = IntStream.range(0, count)
                .mapToObj(i -> item.bases().get(i).with(spares[i], shops.get(i)))
                .toList();
        return new Plan(item.withBases(bases), pass(point).measure(spares), true);
    }

    private ServiceCurves pass(int[] point) {
        return passes.get(point, key -> model.at(Arrays.copyOf(key, count), shops(key)));
    }

    private List<OptionalInt> shops(int[] point) {
        return IntStream.range(0, count)
                .mapToObj(i -> shop(i, point[count + i]))
                .toList();
    }

    private OptionalInt shop(int index, int channels) {
        Base base = item.bases().get(index);
        return base.channelsSizable() ? OptionalInt.of(channels) : base.channels();
    }

    @Override
    public @Nullable Relaxation relax(int[] low, int[] high) {
        ServiceCurves pass = pass(low);
        long before = model.work();
        List<List<Option>> options = IntStream.range(0, count)
                .mapToObj(i -> options(pass, i, low, high))
                .toList();
        work += model.work() - before;
        return options.stream().anyMatch(List::isEmpty) ? null : new Options(options);
    }

    /** A base's best spares for each number of channels, until not even an ample shop would repay one more. */
    private List<Option> options(ServiceCurves pass, int index, int[] low, int[] high) {
        Base base = item.bases().get(index);
        double price = base.channelsSizable() ? base.channelCost().orElseThrow() : 0;
        List<Option> options = new ArrayList<>();
        BestResponse ample = BestResponse.of(
                base,
                pass.base(index, base.channelsSizable() ? OptionalInt.empty() : base.channels()),
                low[index],
                high[index]);
        double best = Double.POSITIVE_INFINITY;
        for (int channels = low[count + index];
                ample != null
                        && channels <= high[count + index]
                        && price * channels + ample.cost() < best * (1 - SearchResult.TIE);
                channels++) {
            BestResponse response = base.channelsSizable()
                    ? BestResponse.of(base, pass.base(index, shop(index, channels)), low[index], high[index])
                    : ample;
            if (response != null) {
                options.add(new Option(channels, price * channels, response));
                best = Math.min(best, price * channels + response.cost());
            }
        }
        // One last option bounds every larger shop from below, since those may need fewer spares.
        int next = options.isEmpty() ? Integer.MAX_VALUE : options.get(options.size() - 1).channels + 1;
        if (ample != null && next <= high[count + index]) {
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
