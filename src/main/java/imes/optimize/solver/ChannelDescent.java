package imes.optimize.solver;

import imes.model.Limits;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Chooses channels where no bound holds: one shop at a time gains or loses a channel, while that lowers the cost. */
public final class ChannelDescent<T> {
    private static final int MOST_RAISES = 4;

    private final List<Range> shops;
    private final BiFunction<int[], WorkLimit, T> solve;
    private final Function<T, Score> score;
    private final WorkLimit limit;
    private int[] channels;
    private T best;

    private ChannelDescent(
            List<Range> shops, BiFunction<int[], WorkLimit, T> solve, Function<T, Score> score, WorkLimit limit) {
        this.shops = shops;
        this.solve = solve;
        this.score = score;
        this.limit = limit;
        channels = shops.stream().mapToInt(Range::start).toArray();
        best = solve.apply(channels, limit);
    }

    /** Each shop's channels at the start, and the fewest that it may have. */
    public record Range(int start, int fewest) {
        /** Starts from the square-root rule of staffing. */
        public static Range forWork(double work, int fewest) {
            return new Range(Math.max(fewest, (int) Math.ceil(work + Math.sqrt(work))), fewest);
        }
    }

    /** How good a trial is. A plan for one more part outweighs any cost. */
    public record Score(long unplanned, double cost) {
        boolean beats(Score other) {
            return unplanned == other.unplanned ? cost < other.cost * (1 - 1e-6) : unplanned < other.unplanned;
        }
    }

    /** {@code solve} plans with some channels, within a limit. While a part has no plan, channels are first added everywhere, a few times. */
    public static <T> T search(
            List<Range> shops, BiFunction<int[], WorkLimit, T> solve, Function<T, Score> score, WorkLimit limit) {
        return new ChannelDescent<>(shops, solve, score, limit).run();
    }

    private T run() {
        int[] more = channels.clone();
        for (int tries = 0;
                tries < MOST_RAISES && score.apply(best).unplanned > 0 && (tries == 0 || !limit.mustStop());
                tries++) {
            Arrays.setAll(more, i -> Math.min(Limits.CHANNELS, more[i] + 1 + more[i] / 4));
            adoptIfBetter(more.clone());
        }
        for (int shop = 0, settled = 0; settled < channels.length; shop = (shop + 1) % channels.length) {
            settled = walk(shop, -1) || walk(shop, 1) ? 1 : settled + 1;
        }
        return best;
    }

    /** Returns whether the shop's channels have changed. */
    private boolean walk(int shop, int step) {
        int before = channels[shop];
        int[] next;
        do {
            next = channels.clone();
            next[shop] += step;
        } while (next[shop] >= shops.get(shop).fewest
                && next[shop] <= Limits.CHANNELS
                && !limit.mustStop()
                && adoptIfBetter(next));
        return channels[shop] != before;
    }

    private boolean adoptIfBetter(int[] other) {
        Score known = score.apply(best);
        Optional<T> tried = known.unplanned > 0
                ? Optional.of(solve.apply(other, limit))
                : limit.trial(known.cost, left -> solve.apply(other, left));
        if (tried.isEmpty() || !score.apply(tried.get()).beats(known)) {
            return false;
        }
        best = tried.get();
        channels = other;
        return true;
    }
}
