package imes.optimize.bound;

import imes.queueing.exact.DepotCoupling;
import imes.queueing.stages.Weights;
import imes.work.Cancellation;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How much each level in a box loads the depot, as a whole number of steps above the base's lowest level. The plans whose loads
 * have one sum are a slice of the box. Any loads give a valid bound; these are chosen to make it tight.
 */
final class Loads {
    /** A load is a mean number of units at a depot that keeps each this much shorter than it does under the plan. */
    private static final double TILT = Math.exp(-0.3);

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
    static Loads of(LevelBox box, DepotCoupling coupling, int[] plan, int steps) {
        double[][] congestion = coupling.congestion(box.nearest(plan));
        int[] owed = new int[box.bases()];
        double[][] units = new double[box.bases()][];
        double span = 0;
        for (int base = 0; base < box.bases(); base++) {
            owed[base] =
                    cut(atDepot(coupling.demand(base, box.high(base), coupling.owedTo(base)), congestion[base], 1));
            units[base] = new double[box.width(base)];
            for (int i = 0; i < units[base].length; i++) {
                Cancellation.check();
                double[] demand = coupling.demand(base, box.low(base) + i, owed[base]);
                units[base][i] = atDepot(demand, congestion[base], TILT).expect(count -> count);
            }
            span += units[base][units[base].length - 1] - units[base][0];
        }
        double scale = span > 0 ? steps / span : 0;
        return new Loads(
                box, owed, Arrays.stream(units).map(own -> rounded(own, scale)).toArray(int[][]::new));
    }

    private static Weights atDepot(double[] demand, double[] congestion, double tilt) {
        return Weights.fromRatios(owed -> demand[owed] * congestion[owed] * tilt, demand.length, 0);
    }

    private static int cut(Weights units) {
        int last = units.last();
        for (double tail = units.at(last); last > 0 && tail < TAIL; tail += units.at(last)) {
            last--;
        }
        return last;
    }

    /** They never fall as the level rises, even by a rounding error. */
    private static int[] rounded(double[] units, double scale) {
        int[] loads = new int[units.length];
        for (int i = 1; i < loads.length; i++) {
            loads[i] = Math.max(loads[i - 1], (int) Math.round((units[i] - units[0]) * scale));
        }
        return loads;
    }

    LevelBox box() {
        return box;
    }

    int of(int base, int level) {
        return loads[base][level - box.low(base)];
    }

    /** The load of a base's highest level. */
    int most(int base) {
        return of(base, box.high(base));
    }

    /** The load of the highest plan. */
    int most() {
        return IntStream.range(0, box.bases()).map(this::most).sum();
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
