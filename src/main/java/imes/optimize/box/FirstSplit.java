package imes.optimize.box;

import imes.model.StockPoint;
import imes.model.Terms;
import imes.queueing.model.Split;
import imes.queueing.stages.Weights;
import imes.work.Cancellation;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Rules of thumb that divide one total of a pool among its bases, with no measuring. */
record FirstSplit(List<StockPoint> members, List<Terms> terms, int total) {
    /** Where loans are free, this share of the holding cost still spreads the spares. */
    private static final double TOKEN = 1e-6;

    private static final double UNLIKELY = 1e-9;

    /** Dynamic programming takes the square of its steps, so it places a large total in at most so many equal lots. */
    private static final int MOST_LOTS = 256;

    /** The rule is trusted to know the loans that a spare saves to within this factor. */
    private static final double FAR_MORE = 3;

    /** A figure of a member that has so many spares. */
    @FunctionalInterface
    private interface ByLevel {
        double of(int member, int spares);
    }

    /** In proportion to the bases' removals. */
    int[] byRemovals() {
        return oneByOne(lowest(), (member, spares) -> members.get(member).demand() / (spares + 0.5));
    }

    /** {@code away} gives each member's mean number of units away. */
    Borrowing borrowing(IntToDoubleFunction away) {
        return new Borrowing(
                IntStream.range(0, members.size()).mapToDouble(away).toArray());
    }

    /** Takes a base to borrow whenever all its own spares are away. */
    final class Borrowing {
        /** By member and level, the chance of that with a Poisson pipeline. */
        private final double[][] usually = new double[members.size()][];

        /** The same while the pool has one spare left, which is when a loan can cost a removal. */
        private final double[][] whenTight = new double[members.size()][];

        private final double[] loanCosts = new double[members.size()];

        private Borrowing(double[] away) {
            double all = Arrays.stream(away).sum();
            for (int i = 0; i < away.length; i++) {
                Terms own = terms.get(i);
                StockPoint base = members.get(i);
                double time = base.pool().orElseThrow().time();
                loanCosts[i] = base.demand() * (own.loanCost() + own.shortageCost() * time + TOKEN * own.holdingCost());
                usually[i] = atLeast(Weights.poisson(away[i]));
                whenTight[i] = atLeast(binomial(Math.max(0, total - 1), away[i] / (all + UNLIKELY)));
            }
        }

        /**
         * The split that costs least in holding and loans. A surcharge on the loans of a tight pool raises its fill rate at the expense
         * of that cost. At a surcharge of 1, a spare that saves all the loans of an average base pays for itself.
         */
        int[] cheapest(double surcharge) {
            double holding = terms.stream().mapToDouble(Terms::holdingCost).sum();
            double demand = members.stream().mapToDouble(StockPoint::demand).sum();
            double extra = demand == 0 ? 0 : surcharge * holding / demand;
            return leastSum((member, spares) ->
                    cost(member, spares) + extra * members.get(member).demand() * at(whenTight[member], spares));
        }

        /** The level at which a member's own holding and loans cost least, whatever the total. */
        int cheapestLevel(int member) {
            int best = 0;
            for (int level = 1; level < usually[member].length; level++) {
                best = cost(member, level) < cost(member, best) ? level : best;
            }
            return best;
        }

        /** Whether its extra holding cost is far more than all the loans that it saves. */
        boolean isPlainlyDearer(int[] other, int[] split) {
            double holding = 0;
            double saved = 0;
            for (int i = 0; i < split.length; i++) {
                holding += (other[i] - split[i]) * terms.get(i).holdingCost();
                saved += loanCosts[i] * Math.max(0, at(usually[i], split[i]) - at(usually[i], other[i]));
            }
            return holding > FAR_MORE * saved;
        }

        private double cost(int member, int spares) {
            return spares * terms.get(member).holdingCost() + loanCosts[member] * at(usually[member], spares);
        }

        /** Each spare goes where it is likeliest to be needed. This overlooks no base, as {@link #cheapest} may. */
        int[] even() {
            return oneByOne(
                    lowest(),
                    (member, spares) -> loanCosts[member] * at(usually[member], spares)
                            - terms.get(member).holdingCost());
        }
    }

    private static Weights binomial(int trials, double chance) {
        return Weights.fromRatios(count -> (trials - count) * chance / (1 - chance) / (count + 1), trials, UNLIKELY);
    }

    private static double[] atLeast(Weights count) {
        double[] chances = new double[count.last() + 2];
        for (int level = count.last(); level >= 0; level--) {
            chances[level] = chances[level + 1] + count.at(level);
        }
        return chances;
    }

    private static double at(double[] chances, int level) {
        return chances[Math.min(level, chances.length - 1)];
    }

    /** By dynamic programming, because a base's first few spares save it hardly any loans and its later ones many. */
    private int[] leastSum(ByLevel cost) {
        int[] split = lowest();
        int free = total - Split.total(split);
        int lot = 1 + free / MOST_LOTS;
        int lots = free / lot;
        int[][] chosen = new int[split.length][lots + 1];
        double[] least = new double[lots + 1];
        Arrays.fill(least, 1, least.length, Double.POSITIVE_INFINITY);
        int cheapest = cheapestToHold();
        double dumping = lot * terms.get(cheapest).holdingCost();
        for (int member = 0; member < split.length; member++) {
            Cancellation.check();
            double[] next = new double[lots + 1];
            Arrays.fill(next, Double.POSITIVE_INFINITY);
            int most = terms.get(member).levels().isFixed() ? 0 : lots;
            // A level is of no use if a lower one costs less, with the difference held at the cheapest member.
            double toBeat = Double.POSITIVE_INFINITY;
            for (int taken = 0; taken <= most; taken++, toBeat += dumping) {
                double own = cost.of(member, split[member] + taken * lot);
                if (own > toBeat * (1 + UNLIKELY) && member != cheapest) {
                    continue;
                }
                toBeat = Math.min(toBeat, own);
                for (int sum = taken; sum <= lots; sum++) {
                    if (least[sum - taken] + own < next[sum]) {
                        next[sum] = least[sum - taken] + own;
                        chosen[member][sum] = taken;
                    }
                }
            }
            least = next;
        }
        for (int member = split.length - 1, left = lots; member >= 0; left -= chosen[member--][left]) {
            split[member] += lot * chosen[member][left];
        }
        return oneByOne(split, (member, spares) -> cost.of(member, spares) - cost.of(member, spares + 1));
    }

    /** Of the members whose level is not fixed, if there are any. */
    private int cheapestToHold() {
        int cheapest = 0;
        for (int member = 1; member < terms.size(); member++) {
            Terms own = terms.get(member);
            Terms best = terms.get(cheapest);
            boolean better = best.levels().isFixed() || own.holdingCost() < best.holdingCost();
            cheapest = better && !own.levels().isFixed() ? member : cheapest;
        }
        return cheapest;
    }

    private int[] lowest() {
        return terms.stream().mapToInt(each -> each.levels().min()).toArray();
    }

    /** Fills a split up to the total, in place. Each spare goes to the member at which it is worth most. */
    private int[] oneByOne(int[] split, ByLevel worth) {
        double[] gains = new double[split.length];
        Arrays.setAll(gains, i -> worth.of(i, split[i]));
        for (int left = total - Split.total(split); left > 0; left--) {
            int best = -1;
            for (int i = 0; i < split.length; i++) {
                best = !terms.get(i).levels().isFixed() && (best < 0 || gains[i] > gains[best]) ? i : best;
            }
            gains[best] = worth.of(best, ++split[best]);
        }
        return split;
    }
}
