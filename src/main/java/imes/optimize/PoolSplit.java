package imes.optimize;

import imes.model.Base;
import imes.model.Limits;
import imes.queueing.model.PoolCurve;
import imes.result.ServiceLevel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;

/** Chooses where each total of one pool sits: first by a rule of thumb, then by moving spares while that pays. */
final class PoolSplit {
    private final List<Base> members;
    private final double target;
    private final int fewest;
    private final Map<Integer, int[]> chosen = new HashMap<>();

    /** A split's distance below the target, and its cost. */
    private record Score(double shortfall, double cost) {
        boolean beats(Score other) {
            return shortfall == other.shortfall
                    ? cost < other.cost * (1 - SearchResult.TIE)
                    : shortfall < other.shortfall;
        }
    }

    PoolSplit(List<Base> members) {
        this.members = members;
        target = members.stream().mapToDouble(Base::minFillRate).max().orElseThrow();
        fewest = members.stream().mapToInt(Base::fewestSpares).sum();
    }

    int fewest() {
        return fewest;
    }

    /** With at most so many at each base whose level is not fixed. */
    int most(int each) {
        return Math.min(
                Math.max(fewest, Limits.SPARES),
                members.stream()
                        .mapToInt(base -> base.fixedSpares().orElse(each))
                        .sum());
    }

    /** Infinite where the total misses the target. */
    double cost(PoolCurve curve, int total) {
        if (curve.merged(total).fillRate() < target) {
            return Double.POSITIVE_INFINITY;
        }
        Score score = score(curve, split(curve, total));
        if (score.shortfall > 0) {
            score = score(curve, improve(curve, split(curve, total)));
        }
        return score.shortfall > 0 ? Double.POSITIVE_INFINITY : score.cost;
    }

    /** No split of this total or more costs less. */
    double floor(int total) {
        return members.stream()
                        .mapToDouble(base -> base.holdingCost() * base.fewestSpares())
                        .sum()
                + (total - fewest)
                        * members.stream()
                                .filter(base -> base.fixedSpares().isEmpty())
                                .mapToDouble(Base::holdingCost)
                                .min()
                                .orElse(0);
    }

    int[] split(PoolCurve curve, int total) {
        return chosen.computeIfAbsent(total, any -> byChanceOfBorrowing(curve, total));
    }

    /** Moves one spare at a time, in place, until no move is better. */
    int[] improve(PoolCurve curve, int[] split) {
        Score best = score(curve, split);
        int pairs = split.length * split.length;
        for (int move = 0, sinceGain = 0; sinceGain < pairs; move = (move + 1) % pairs, sinceGain++) {
            int from = move / split.length;
            int to = move % split.length;
            if (from != to && split[from] > 0 && isFree(from) && isFree(to)) {
                split[from]--;
                split[to]++;
                Score score = score(curve, split);
                if (score.beats(best)) {
                    best = score;
                    sinceGain = 0;
                } else {
                    split[from]++;
                    split[to]--;
                }
            }
        }
        return split;
    }

    /** Each spare goes where a Poisson pipeline is likeliest to need it, weighted by what a loan costs there. */
    private int[] byChanceOfBorrowing(PoolCurve curve, int total) {
        int count = members.size();
        int[] split = members.stream().mapToInt(Base::fewestSpares).toArray();
        double[] away =
                IntStream.range(0, count).mapToDouble(i -> curve.away(i, total)).toArray();
        double[] gains = new double[count];
        Arrays.setAll(gains, i -> gain(members.get(i), away[i], split[i]));
        for (int placed = fewest; placed < total; placed++) {
            int best = -1;
            for (int i = 0; i < count; i++) {
                best = isFree(i) && (best < 0 || gains[i] > gains[best]) ? i : best;
            }
            gains[best] = gain(members.get(best), away[best], ++split[best]);
        }
        return split;
    }

    /** Where loans are free, a token cost still spreads the spares. */
    private static double gain(Base base, double away, int spares) {
        double loan = base.loanCost()
                + base.shortageCost() * base.pool().orElseThrow().time()
                + 1e-6 * base.holdingCost();
        return base.demand() * loan * (spares == 0 ? 1 : Gamma.regularizedGammaP(spares, away)) - base.holdingCost();
    }

    private boolean isFree(int member) {
        return members.get(member).fixedSpares().isEmpty();
    }

    private Score score(PoolCurve curve, int[] split) {
        List<ServiceLevel> service = curve.at(split);

        return new Score(Math.max(0, target - service.get(0).fillRate()), ServiceLevel.cost(service, members, split));
    }
}
