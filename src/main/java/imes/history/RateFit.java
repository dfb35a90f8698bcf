package imes.history;

import imes.work.Cancellation;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;

/** Chooses a group's half-life, pooling and drift: those under which the last third of its removals were likeliest, given the rest. */
final class RateFit {
    private static final double[] HALF_LIVES = {Double.POSITIVE_INFINITY, 48, 24, 12, 6};
    private static final double[] POOLINGS = {0.5, 0.25, 1, 2, 4, 8};
    private static final double[] DRIFTS = {0, 0.1, 0.2, 0.35, 0.5, 0.75, 1};

    /** Unseen batches scatter the totals too. That is fitted alongside, so that it is not taken for drift. */
    private static final double[] WIDENINGS = {0, 2, 6, 20};

    /** A figure leaves its plain value only for this gain in log-likelihood, so a few parts do not move it by luck. */
    private static final double PENALTY = 2;

    /** Some parts start, stop or have one huge batch. Their totals may be nearly anything, and must not set the figures of the rest. */
    private static final double ODD_SHARE = 0.05;

    private static final double ODD_VARIANCE = 4;

    private final Trial trial;
    private final double[] removals;
    private final double[] months;

    /** For each part, the log-likelihood of its later total if it is one of the odd ones. */
    private final double[] odd;

    private final Map<Double, List<Peers.Evidence>> byHalfLife = new HashMap<>();
    private final Map<Tuning, Double> scores = new HashMap<>();

    private RateFit(Trial trial) {
        this.trial = trial;
        removals = IntStream.range(0, trial.size())
                .mapToDouble(trial::laterRemovals)
                .toArray();
        months =
                IntStream.range(0, trial.size()).mapToDouble(trial::laterMonths).toArray();
        odd = new double[removals.length];
        Arrays.setAll(odd, part -> {
            double mean = (trial.whole().get(part).total() + 0.5)
                    / trial.whole().get(part).exposure()
                    * months[part];
            return Math.log(ODD_SHARE) + logChance(removals[part], mean, ODD_VARIANCE * mean);
        });
    }

    static Tuning of(Trial trial) {
        RateFit fit = new RateFit(trial);
        Tuning best = Tuning.PLAIN;
        Tuning before;
        do {
            before = best;
            best = fit.bestOf(best, WIDENINGS, Tuning::withWidening);
            best = fit.bestOf(best, HALF_LIVES, Tuning::withHalfLife);
            best = trial.size() < Peers.FEWEST ? best : fit.bestOf(best, POOLINGS, Tuning::withPooling);
            best = fit.bestOf(best, DRIFTS, Tuning::withDrift);
        } while (!best.equals(before));
        return best.withWidening(0);
    }

    /** Of a negative binomial count whose variance ratio is 1 + {@code excess}, less the term that depends on the count alone. */
    private static double logChance(double count, double mean, double excess) {
        double shape = mean / excess;
        return (count == 0 ? 0 : Gamma.logGamma(shape + count) - Gamma.logGamma(shape))
                + count * Math.log(excess)
                - (shape + count) * Math.log1p(excess);
    }

    private Tuning bestOf(Tuning start, double[] values, BiFunction<Tuning, Double, Tuning> with) {
        Tuning best = start;
        for (double value : values) {
            Tuning other = with.apply(start, value);
            best = scores.computeIfAbsent(other, this::score) > scores.computeIfAbsent(best, this::score)
                    ? other
                    : best;
        }
        return best;
    }

    /** Each part's later total is taken as negative binomial, with the mean and the variance of its forecast. */
    private double score(Tuning tuning) {
        Cancellation.check();
        List<Peers.Evidence> learnt = byHalfLife.computeIfAbsent(
                tuning.halfLife(),
                halfLife -> trial.earlier().stream()
                        .map(Peers.of(trial.earlier(), halfLife)::evidence)
                        .toList());
        double sum = 0;
        for (int part = 0; part < removals.length; part++) {
            Forecast forecast = learnt.get(part).forecast(tuning);
            double mean = forecast.rate() * months[part];
            double usual = logChance(
                    removals[part], mean, forecast.varianceRatio() - 1 + mean * forecast.spread() * forecast.spread());
            sum += Math.max(usual, odd[part]) + Math.log1p(Math.exp(-Math.abs(usual - odd[part])));
        }
        int departures = (tuning.halfLife() == Tuning.PLAIN.halfLife() ? 0 : 1)
                + (tuning.pooling() == Tuning.PLAIN.pooling() ? 0 : 1)
                + (tuning.drift() == Tuning.PLAIN.drift() ? 0 : 1);
        return sum - PENALTY * departures;
    }
}
