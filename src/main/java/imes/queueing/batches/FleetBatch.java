package imes.queueing.batches;

import imes.model.Part;
import imes.model.Stock;
import imes.model.StockGroup;
import imes.model.StockPoint;

/**
 * The units that a batch really removes from one fleet. Once the base's own shelf is empty, each leaves its position empty, if only
 * until a loan comes, and later units that pick that position are skipped.
 */
public final class FleetBatch {
    private final int fleet;
    private final Batch batch;
    private final Batch.Geometric[] sizes;
    private final double meanBatch;
    private final double[] logGoesOn;
    private final int[] reaches;

    /** For each geometric size, its mean, and the mean of the positions that it empties. */
    private final double[] units;

    private final double[] positions;

    /** And the mean of the pairs among those positions. */
    private final double[] pairs;

    private final Thinned whenBare;

    /** For each geometric size that is left when the shelf is empty, the mean of the positions that it empties, up to each number. */
    private final double[][] emptied;

    /** And the chance that it empties each number or more. */
    private final double[][] reached;

    private double[] reachedWhenBare = {};
    private double[] emptiedWhenBare = {};

    /** The share of the batches' units that are removed, and the variance ratio of those. */
    record Thinned(double share, double varianceRatio) {}

    /** The mean units of a batch that its own shelf replaces, that any shelf does, and that are removed. */
    record Taken(double own, double met, double removed) {}

    FleetBatch(int fleet, Batch batch) {
        this.fleet = fleet;
        this.batch = batch;
        sizes = batch.asGeometrics();
        meanBatch = batch.mean();
        logGoesOn = new double[sizes.length];
        reaches = new int[sizes.length];
        units = new double[sizes.length];
        positions = new double[sizes.length];
        pairs = new double[sizes.length];
        for (int i = 0; i < sizes.length; i++) {
            double goesOn = sizes[i].goesOn();
            logGoesOn[i] = Math.log(Math.max(Double.MIN_NORMAL, goesOn));
            reaches[i] = Batch.reach(goesOn);
            units[i] = 1 / (1 - goesOn);
            positions[i] = 1 / (1 - goesOn * (1 - 1.0 / fleet));
            pairs[i] = (fleet - 1) * (positions[i] - 1 / (1 - goesOn + 2 * goesOn / fleet));
        }
        whenBare = thin(0);
        emptied = new double[sizes.length][0];
        reached = new double[sizes.length][0];
    }

    /** The variance ratio of the units that a part really sends to one of its points under a stock. */
    public static double varianceRatioAt(Part part, Stock stock, int point) {
        double sent = 0;
        double excess = 0;
        for (StockGroup group : StockGroup.of(part)) {
            for (int member : group.members()) {
                StockPoint base = part.point(member);
                double flow = part.flow(member, point);
                if (flow > 0) {
                    Thinned thinned = new FleetBatch(base.operating(), new Batch(base.varianceRatio()))
                            .thinned(Math.max(0, stock.level(member) - part.unitsAway(member, 1)));
                    sent += flow * thinned.share;
                    excess += flow * thinned.share * (thinned.varianceRatio - 1) * flow / base.demand();
                }
            }
        }
        return sent == 0 ? 1 : 1 + excess / sent;
    }

    /** With so many spares on the base's own shelf. */
    Thinned thinned(double shelf) {
        return shelf == 0 ? whenBare : thin(shelf);
    }

    private Thinned thin(double shelf) {
        if (batch.varianceRatio() == 1) {
            return new Thinned(1, 1);
        }
        double mean = 0;
        // Of X·(X + 1) ÷ 2, for X units removed.
        double triangle = 0;
        for (int i = 0; i < sizes.length; i++) {
            double overflows = Math.exp(shelf * logGoesOn[i]);
            mean += sizes[i].chance() * ((1 - overflows) * units[i] + overflows * positions[i]);
            triangle += sizes[i].chance()
                    * ((units[i] - overflows * (units[i] + shelf)) * units[i]
                            + overflows * ((shelf + 1) * positions[i] + pairs[i]));
        }
        return new Thinned(Math.min(1, mean / meanBatch), Math.max(1, 2 * triangle / mean - 1));
    }

    /** With so many spares on the base's own shelf, and so many on the pool's others. */
    Taken taken(double shelf, double elsewhere) {
        int whole = (int) elsewhere;
        double further = elsewhere - whole;
        if (shelf == 0) {
            if (emptiedWhenBare.length == 0) {
                emptiedWhenBare = runningSums(reachedWhenBare());
            }
            return new Taken(0, upTo(emptiedWhenBare, whole, further), emptiedWhenBare[emptiedWhenBare.length - 1]);
        }
        double own = 0;
        double met = 0;
        double removed = 0;
        for (int i = 0; i < sizes.length; i++) {
            double overflows = Math.exp(shelf * logGoesOn[i]);
            double fromShelf = (1 - overflows) * units[i];
            own += sizes[i].chance() * fromShelf;
            met += sizes[i].chance() * (fromShelf + overflows * upTo(emptied(i), whole, further));
            removed += sizes[i].chance() * (fromShelf + overflows * positions[i]);
        }
        return new Taken(own, Math.min(met, removed), removed);
    }

    double meanBatch() {
        return meanBatch;
    }

    int fleet() {
        return fleet;
    }

    double varianceRatio() {
        return batch.varianceRatio();
    }

    /** The number of geometric sizes that a batch is a mix of. */
    int sizes() {
        return sizes.length;
    }

    Batch.Geometric size(int index) {
        return sizes[index];
    }

    /** Larger batches of one geometric size are too rare to count. */
    int reach(int size) {
        return reaches[size];
    }

    /** From 1 up, the chance that one geometric size empties at least so many positions, if the shelf does not cover it. */
    double[] reached(int size) {
        if (reached[size].length == 0) {
            double goesOn = sizes[size].goesOn();
            double[] chances = new double[1 + Math.min(fleet, reaches[size])];
            double chance = 1;
            for (int empty = 1; empty < chances.length; empty++) {
                chances[empty] = chance;
                chance *= goesOn * (fleet - empty) / (fleet - goesOn * empty);
            }
            reached[size] = chances;
        }
        return reached[size];
    }

    /** The same of a whole batch at a bare shelf. */
    double[] reachedWhenBare() {
        if (reachedWhenBare.length == 0) {
            reachedWhenBare = new double[1 + Math.min(fleet, batch.largest())];
            for (int size = 0; size < sizes.length; size++) {
                double[] chances = reached(size);
                for (int empty = 1; empty < chances.length; empty++) {
                    reachedWhenBare[empty] += sizes[size].chance() * chances[empty];
                }
            }
        }
        return reachedWhenBare;
    }

    /** What one {@link #taken} costs, as a meter counts. */
    long work() {
        return 40L * sizes.length;
    }

    private double[] emptied(int size) {
        if (emptied[size].length == 0) {
            emptied[size] = runningSums(reached(size));
        }
        return emptied[size];
    }

    private static double[] runningSums(double[] terms) {
        double[] sums = terms.clone();
        for (int i = 1; i < sums.length; i++) {
            sums[i] += sums[i - 1];
        }
        return sums;
    }

    private static double upTo(double[] sums, int whole, double further) {
        return whole >= sums.length - 1
                ? sums[sums.length - 1]
                : sums[whole] + further * (sums[whole + 1] - sums[whole]);
    }
}
