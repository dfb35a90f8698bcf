package imes.optimize.bound;

import imes.model.Objective;
import imes.model.Terms;
import imes.queueing.exact.DepotCoupling;
import imes.queueing.model.ServiceCurve;
import imes.result.ServiceLevel;
import imes.work.Cancellation;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Bounds each slice of a box by a knapsack: the cheapest levels whose loads have the slice's sum, each under its least congestion. The search
 * prices each base as if all the others held their lowest stock. Within one slice they cannot all be low.
 */
final class Slices {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private final Loads loads;
    private final LevelBox box;
    private final double goal;

    /** By slice, base and level above the lowest: the least that the level costs its base. */
    private final double[][][] costs;

    /** By base and level above the lowest: the least that a plan with it costs, or the goal if that is less. */
    private final double[][] withLevel;

    /** Plans that cost {@code goal} or more need not be told apart. */
    Slices(Loads loads, DepotCoupling coupling, Objective objective, double goal) {
        this.loads = loads;
        this.goal = goal;
        box = loads.box();
        costs = new double[loads.most() + 1][][];
        Arrays.setAll(costs, slice -> forEachLevel(NONE));
        withLevel = forEachLevel(goal);
        new LeastCongestion(loads, coupling)
                .forEach((base, others, slopes) ->
                        price(base, others, coupling.curve(base, slopes), objective.at(base)));
        for (int slice = 0; slice < costs.length; slice++) {
            Cancellation.check();
            solve(slice);
        }
    }

    /** About the multiplications that making them takes. */
    static double work(Loads loads, DepotCoupling coupling) {
        LevelBox box = loads.box();
        double slices = loads.most() + 1;
        double pricing = IntStream.range(0, box.bases())
                .mapToDouble(base -> box.width(base) * (8.0 * loads.owed(base) + 40))
                .sum();
        return new LeastCongestion(loads, coupling).work() + slices * (pricing + slices * box.levels() / 4);
    }

    /** None is above the goal. */
    LeastCosts leastCosts() {
        return new LeastCosts(box, withLevel);
    }

    private double[][] forEachLevel(double value) {
        return box.table((base, above) -> value);
    }

    private static double[] filled(int length, double value) {
        double[] values = new double[length];
        Arrays.fill(values, value);
        return values;
    }

    private void price(int base, int othersLoad, ServiceCurve curve, Terms terms) {
        Cancellation.check();
        for (int level = box.low(base); level <= box.high(base); level++) {
            ServiceLevel service = curve.at(level);
            if (service.satisfies(terms)) {
                costs[othersLoad + loads.of(base, level)][base][level - box.low(base)] = service.cost(terms, level);
            }
        }
    }

    /** A sweep forward finds the slice's bound, and one back the bound with each level. */
    private void solve(int slice) {
        double[][] own = costs[slice];
        double atAnyLoad = Arrays.stream(own)
                .mapToDouble(levels -> Arrays.stream(levels).min().orElseThrow())
                .reduce(0, Double::sum);
        if (atAnyLoad >= goal) {
            return;
        }
        double[][] earlier = new double[box.bases() + 1][];
        earlier[0] = nothingChosen(slice);
        for (int base = 0; base < box.bases(); base++) {
            earlier[base + 1] = withBase(earlier[base], base, own[base]);
        }
        if (earlier[box.bases()][slice] >= goal) {
            return;
        }
        double[] later = nothingChosen(slice);
        for (int base = box.bases() - 1; base >= 0; base--) {
            for (int i = 0; i < own[base].length; i++) {
                double others = cheapest(earlier[base], later, slice - loads.of(base, box.low(base) + i));
                withLevel[base][i] = Math.min(withLevel[base][i], own[base][i] + others);
            }
            later = withBase(later, base, own[base]);
        }
    }

    private static double[] nothingChosen(int slice) {
        double[] byLoad = filled(slice + 1, NONE);
        byLoad[0] = 0;
        return byLoad;
    }

    /** The least cost of each load, with one more base. */
    private double[] withBase(double[] byLoad, int base, double[] levelCosts) {
        double[] next = filled(byLoad.length, NONE);
        for (int i = 0; i < levelCosts.length; i++) {
            int load = loads.of(base, box.low(base) + i);
            for (int sum = load; sum < next.length; sum++) {
                next[sum] = Math.min(next[sum], byLoad[sum - load] + levelCosts[i]);
            }
        }
        return next;
    }

    /** The least cost at which two sets of bases share a load. */
    private static double cheapest(double[] some, double[] others, int load) {
        double least = NONE;
        for (int share = 0; share <= load; share++) {
            least = Math.min(least, some[share] + others[load - share]);
        }
        return least;
    }
}
