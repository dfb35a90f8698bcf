package imes.optimize.solver;

import imes.model.Limits;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Chooses channels where no bound holds: one shop at a time gains or loses a channel, while that lowers the cost. */
public final class ChannelDescent {
    private ChannelDescent() {}

    /** Each shop's channels at the start, and the fewest that it may have. */
    public record Range(int start, int fewest) {
        /** Starts from the square-root rule of staffing. */
        public static Range forWork(double work, int fewest) {
            return new Range(Math.max(fewest, (int) Math.ceil(work + Math.sqrt(work))), fewest);
        }
    }

    /** {@code cost} is infinite where there is no plan; channels are then added everywhere, a few times. */
    public static <T> T search(List<Range> shops, Function<int[], T> solve, ToDoubleFunction<T> cost, WorkLimit limit) {
        int[] channels = shops.stream().mapToInt(Range::start).toArray();
        T best = solve.apply(channels);
        for (int tries = 0; tries < 4 && Double.isInfinite(cost.applyAsDouble(best)); tries++) {
            Arrays.setAll(channels, i -> Math.min(Limits.CHANNELS, channels[i] + 1 + channels[i] / 4));
            best = solve.apply(channels);
        }
        for (int shop = 0, settled = 0; settled < channels.length; shop = (shop + 1) % channels.length) {
            int before = channels[shop];
            for (int step = -1; step <= 1 && channels[shop] == before; step += 2) {
                while (channels[shop] + step >= shops.get(shop).fewest
                        && channels[shop] + step <= Limits.CHANNELS
                        && !limit.mustStop()) {
                    channels[shop] += step;
                    T tried = solve.apply(channels);
                    if (cost.applyAsDouble(tried) >= cost.applyAsDouble(best) * (1 - 1e-6)) {
                        channels[shop] -= step;
                        break;
                    }
                    best = tried;
                }
            }
            settled = channels[shop] == before ? settled + 1 : 1;
        }
        return best;
    }
}
