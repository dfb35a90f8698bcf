package imes.optimize.bound;

import imes.model.Limits;
import imes.model.Terms;
import imes.optimize.box.SearchSpace;
import imes.optimize.box.SpareSearchSpace;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.queueing.exact.DepotCoupling;
import imes.queueing.model.Meter;
import imes.queueing.model.ServiceCurve;
import imes.queueing.model.ServiceCurves;
import imes.queueing.model.StockModel;
import imes.work.Cancellation;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** A run of levels at each base. */
final class LevelBox {
    private final int[] low;
    private final int[] high;

    LevelBox(int[] low, int[] high) {
        this.low = low.clone();
        this.high = high.clone();
    }

    /** The search's own box, narrowed by its own relaxation to the plans that may cost less than a goal. Empty if none does. */
    static Optional<LevelBox> under(double goal, Task task, StockModel model, Meter meter, WorkLimit limit) {
        SearchSpace space = new SpareSearchSpace(task, model, Limits.SPARES);
        int[] low = space.lowest();
        int[] high = space.highest();
        while (true) {
            Cancellation.check();
            SearchSpace.Relaxation relaxation = space.relax(low, high);
            limit.spend(meter.take());
            if (relaxation == null || relaxation.bound() >= goal) {
                return Optional.empty();
            }
            double slack = goal - relaxation.bound();
            int[] corner = relaxation.corner(slack);
            if (Arrays.equals(corner, low) || limit.mustStop()) {
                ServiceCurves curves = model.at(task.stock().withLevels(low));
                int[] best = relaxation.minimizer();
                Arrays.setAll(
                        high, i -> Math.min(high[i], highest(task.objective().at(i), curves.base(i), best[i], slack)));
                return Optional.of(new LevelBox(corner, high));
            }
            low = corner;
        }
    }

    /** Above this level, holding the spares alone costs {@code slack} more than the best level does. */
    private static int highest(Terms terms, ServiceCurve curve, int best, double slack) {
        double forHolding = curve.at(best).cost(terms, best) + slack - terms.cost(0, curve.backorderFloor());
        return Math.max(best, (int) (forHolding / terms.holdingCost()));
    }

    int bases() {
        return low.length;
    }

    int low(int base) {
        return low[base];
    }

    int high(int base) {
        return high[base];
    }

    int[] lowest() {
        return low.clone();
    }

    int[] highest() {
        return high.clone();
    }

    /** How many levels a base has. */
    int width(int base) {
        return high[base] - low[base] + 1;
    }

    /** How many levels all the bases have. */
    int levels() {
        return IntStream.range(0, bases()).map(this::width).sum();
    }

    /** A figure for a base's level, which is given as its distance above the lowest. */
    @FunctionalInterface
    interface Figure {
        double of(int base, int above);
    }

    /** By base and level above the lowest. */
    double[][] table(Figure figure) {
        double[][] table = new double[bases()][];
        Arrays.setAll(
                table,
                base -> IntStream.range(0, width(base))
                        .mapToDouble(above -> figure.of(base, above))
                        .toArray());
        return table;
    }

    /** Of a {@link #table}, at one plan. */
    double sum(double[][] table, int[] levels) {
        return IntStream.range(0, bases())
                .mapToDouble(base -> table[base][levels[base] - low[base]])
                .sum();
    }

    /** About the multiplications of a pass over the bases, and of a distribution for each level. */
    double passWork(DepotCoupling coupling) {
        int total = coupling.depot().length;
        return IntStream.range(0, bases())
                .mapToDouble(base -> (coupling.owedTo(base) + 1) * (3.0 * total + 20.0 * width(base)))
                .sum();
    }

    /** The point of the box that is nearest to some levels. */
    int[] nearest(int[] levels) {
        return IntStream.range(0, bases())
                .map(i -> Math.max(low[i], Math.min(high[i], levels[i])))
                .toArray();
    }
}
