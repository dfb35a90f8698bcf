package imes.optimize.solver;

import imes.model.Limits;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;

/** Chooses channels where no bound holds: one shop at a time gains or loses a channel, while that lowers the cost. */
public final class ChannelDescent<T> {
    private static final int MOST_RAISES = 4;

    private final List<Range> shops;
    private final Trial<T> trial;
    private final Function<T, Score> score;
    private final WorkLimit limit;
    private final Set<String> tried = new HashSet<>();
    private int[] channels;
    private T best;

    private ChannelDescent(List<Range> shops, Trial<T> trial, Function<T, Score> score, WorkLimit limit) {
        this.shops = shops;
        this.trial = trial;
        this.score = score;
        this.limit = limit;
        channels = shops.stream().mapToInt(Range::start).toArray();
        tried.add(Arrays.toString(channels));
        best = trial.solve(channels, Optional.empty(), limit);
    }

    /** Plans with some channels, within a limit. */
    @FunctionalInterface
    public interface Trial<T> {
        /** {@code best} is the best trial so far, which this one may start from. */
        T solve(int[] channels, Optional<T> best, WorkLimit limit);
    }

    /** Each shop's channels at the start, the fewest that it may have, and today's. */
    public record Range(int start, int fewest, int today) {
        /** Starts from the square-root rule of staffing. */
        public static Range forWork(double work, int fewest, OptionalInt today) {
            int start = Math.max(fewest, (int) Math.ceil(work + Math.sqrt(work)));
            return new Range(start, fewest, Math.max(fewest, today.orElse(start)));
        }
    }

    /** How good a trial is. A plan for one more part outweighs all else, and a class that meets its target any cost. */
    public record Score(long unplanned, long missedClasses, double cost) {
        boolean beats(Score other) {
            if (unplanned != other.unplanned) {
                return unplanned < other.unplanned;
            }
            return missedClasses == other.missedClasses
                    ? cost < other.cost * (1 - 1e-6)
                    : missedClasses < other.missedClasses;
        }

        boolean fallsShort() {
            return unplanned + missedClasses > 0;
        }
    }

    /** While a part has no plan or a class misses its target, channels are first added everywhere, a few times. */
    public static <T> T search(List<Range> shops, Trial<T> trial, Function<T, Score> score, WorkLimit limit) {
        return new ChannelDescent<>(shops, trial, score, limit).run();
    }

    private T run() {
        int[] more = channels.clone();
        for (int tries = 0;
                tries < MOST_RAISES && score.apply(best).fallsShort() && (tries == 0 || !limit.mustStop());
                tries++) {
            Arrays.setAll(more, i -> Math.min(Limits.CHANNELS, more[i] + 1 + more[i] / 4));
            adoptIfBetter(more.clone());
        }
        for (int shop = 0, settled = 0; settled < channels.length; shop = (shop + 1) % channels.length) {
            settled = walk(shop, -1) || walk(shop, 1) ? 1 : settled + 1;
        }
        // A descent can end in a dip that is worse than leaving the shops as they are.
        int[] today = shops.stream().mapToInt(Range::today).toArray();
        if (!tried.contains(Arrays.toString(today)) && !limit.mustStop()) {
            adoptIfBetter(today);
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
        if (!tried.add(Arrays.toString(other))) {
            return false;
        }
        Score known = score.apply(best);
        Optional<T> found = known.fallsShort()
                ? Optional.of(trial.solve(other, Optional.of(best), limit))
                : limit.trial(known.cost, left -> trial.solve(other, Optional.of(best), left));
        if (found.isEmpty() || !score.apply(found.get()).beats(known)) {
            return false;
        }
        best = found.get();
        channels = other;
        return true;
    }
}
