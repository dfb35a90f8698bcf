package imes.optimize.bound;

import imes.model.Objective;
import imes.queueing.exact.DepotCoupling;
import imes.queueing.stages.Weights;
import imes.work.Cancellation;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How much each level in a box loads the depot, as a whole number of steps above the base's lowest level. The plans whose loads
 * have one sum are a slice of the box. Any loads give a valid bound; these are
 * chosen to make it tight.
 *
 * <p>A load is the base's mean number of units at the depot under the plan's congestion, less a discount for what the level costs.
 * The plans that crowd the depot least in a slice are then its cheap ones, and not those that starve some bases.
 */
final class Loads {
    /** The discount for the whole cost of the plan, as a share of the plan's units at the depot. */
    private static final double DISCOUNT = 0.7;

    /** A base's units at the depot are followed until this share of the time is left. A cut can only lower the bound. */
    private static final double TAIL = 1e-6;

    private final LevelBox box;
    private final int[] owed;
    private final int[][] loads;

    private Loads(LevelBox box, int[] owed, int[][] loads) {
        this.box = box;
        this.owed = owed;
        this.loads = loads;
    }

    /** Scaled so that the box spans about so many steps. */
    static Loads of(LevelBox box, DepotCoupling coupling, Objective objective, int[] plan, int steps) {
        int[] near = box.nearest(plan);
        double[][] congestion = coupling.congestion(near);
        int[] owed = IntStream.range(0, box.bases())
                .map(base ->
                        cut(atDepot(coupling.demand(base, box.high(base), coupling.owedTo(base)), congestion[base])))
                .toArray();
        double[][] units = box.table((base, above) -> {
            Cancellation.check();
            return atDepot(coupling.demand(base, box.low(base) + above, owed[base]), congestion[base])
                    .expect(count -> count);
        });
        double[][] costs = box.table((base, above) -> coupling.curve(base, congestion[base])
                .at(box.low(base) + above)
                .cost(objective.at(base), box.low(base) + above));
        double planCost = box.sum(costs, near);
        double discount = planCost > 0 ? DISCOUNT * box.sum(units, near) / planCost : 0;
        double[][] sizes = new double[box.bases()][];
        Arrays.setAll(sizes, base -> sizes(units[base], costs[base], discount));
        double span = box.sum(sizes, box.highest());
        double scale = span > 0 ? steps / span : 0;
        int[][] loads = Arrays.stream(sizes)
                .map(own -> Arrays.stream(own)
                        .mapToInt(size -> (int) Math.round(size * scale))
                        .toArray())
                .toArray(int[][]::new);
        return new Loads(box, owed, loads);
    }

    /** Above the lowest level's. They never fall as the level rises, so a level past the cheapest gets no further discount. */
    private static double[] sizes(double[] units, double[] costs, double discount) {
        double[] sizes = new double[units.length];
        for (int i = 1; i < sizes.length; i++) {
            sizes[i] = sizes[i - 1]
                    + Math.max(0, units[i] - units[i - 1])
                    + discount * Math.max(0, costs[i - 1] - costs[i]);
        }
        return sizes;
    }

    private static Weights atDepot(double[] demand, double[] congestion) {
        return Weights.fromRatios(owed -> demand[owed] * congestion[owed], demand.length, 0);
    }

    private static int cut(Weights units) {
        int last = units.last();
        for (double tail = units.at(last); last > 0 && tail < TAIL; tail += units.at(last)) {
            last--;
        }
        return last;
    }

    LevelBox box() {
        return box;
    }

    int of(int base, int level) {
        return loads[base][level - box.low(base)];
    }

    /** The load of the highest plan. */
    int most() {
        return IntStream.range(0, box.bases())
                .map(base -> of(base, box.high(base)))
                .sum();
    }

    /** The lowest level that has each of a base's loads. Of the levels with one load, it crowds the others least. */
    int[] lightest(int base) {
        return IntStream.rangeClosed(box.low(base), box.high(base))
                .filter(level -> level == box.low(base) || of(base, level) > of(base, level - 1))
                .toArray();
    }

    /** How many of a base's units at the depot are followed. */
    int owed(int base) {
        return owed[base];
    }

    /** The same for the bases from {@code from} to below {@code to} together. */
    int owed(int from, int to) {
        return Arrays.stream(owed, from, to).sum();
    }
}
