package imes.queueing.batches;

import imes.queueing.model.Meter;
import imes.result.ServiceLevel;

/**
 * What one base's batches take from a shelf of any size, and from its fleet once the shelf is empty. None of it depends on the
 * rate. Its tables grow as they are asked for.
 */
final class BatchShelf {
    /** Below this, a sum of weights has lost terms that a double cannot hold. */
    private static final double LEAST_WEIGHT = 1e-250;

    private static final int FIRST_SIZE = 64;

    private final int fleet;
    private final Batch batch;
    private final double meanBatch;
    private final int largest;
    private final Meter meter;

    /** By the spares on the shelf, the mean units of a batch that are replaced at once. */
    private double[] met = {};

    /** And all that are removed. A unit that picks an empty position is skipped. */
    private double[] removed = {};

    /** By the empty positions, the share of the open weight that is left. */
    private double[] kept = {};

    BatchShelf(int fleet, Batch batch, Meter meter) {
        this.fleet = fleet;
        this.batch = batch;
        this.meter = meter;
        meanBatch = batch.mean();
        largest = batch.largest();
    }

    /** The span of counts over which its tables are nearly parabolas. */
    int smoothOver() {
        return (int) Math.min(batch.varianceRatio() / 4, fleet / 16.0);
    }

    /** {@code away} must reach to the spares and the whole fleet, unless it ends before. */
    ServiceLevel serve(UnitsAway away, int spares) {
        int end = Math.min(away.length(), spares + fleet + 1);
        tabulateShelves(Math.min(spares, largest));
        tabulateEmpty(end - spares);
        Sums sums = new Sums(away, spares);
        // The weights bend sharply near 0, and the tables near an empty shelf or fleet, so those counts are taken
        // singly.
        int block = away.block();
        int below = Math.max(0, Math.min(away.blocks(), spares / block - 2));
        int first = Math.min(1, below);
        int above = spares / block + 1;
        int last = Math.min(away.blocks(), (spares + fleet) / block - 1);
        sums.addCounts(0, first * block);
        sums.addBlocks(first, below);
        if (above < last) {
            sums.addCounts(below * block, above * block);
            sums.addBlocks(above, last);
            sums.addCounts(last * block, end);
        } else {
            sums.addCounts(below * block, end);
        }
        return sums.service();
    }

    /** Where the shelf is always empty, Little's law gives the backorders from the mean units away of a whole fleet. */
    ServiceLevel neverStocked(double meanAway, int spares) {
        double backorders =
                Double.isInfinite(meanAway) ? fleet : Math.max(0, meanAway - spares) / (1 + meanAway / fleet);
        return new ServiceLevel(0, 0, 0, backorders, 1 - backorders / fleet);
    }

    private void tabulateShelves(int most) {
        if (most < met.length) {
            return;
        }
        int size = Math.min(largest, Math.max(Math.max(FIRST_SIZE, fleet), 2 * most));
        double spared = 1 - 1.0 / fleet;
        double[] above = batch.chancesAbove(Math.min(largest, size + Batch.reach(spared * batch.goesOn())));
        met = new double[size + 1];
        removed = new double[size + 1];
        for (int shelf = 0; shelf < size; shelf++) {
            met[shelf + 1] = met[shelf] + above[shelf];
        }
        removed[size] = met[size];
        double unmet = 0;
        for (int shelf = above.length - 1; shelf >= 0; shelf--) {
            unmet = above[shelf] + spared * unmet;
            if (shelf <= size) {
                removed[shelf] = met[shelf] + unmet;
            }
        }
        meter.add(6L * above.length);
    }

    private void tabulateEmpty(int count) {
        if (count <= kept.length) {
            return;
        }
        kept = new double[Math.min(fleet + 1, Math.max(FIRST_SIZE, 2 * count))];
        double goesOn = batch.goesOn();
        double left = 1;
        for (int empty = 0; empty < kept.length && left >= Double.MIN_NORMAL; empty++) {
            kept[empty] = left;
            // Empty positions thin each batch, which shortens the tail less than it does for single removals.
            left *= (fleet - empty) / (fleet - goesOn * empty);
        }
        meter.add(4L * kept.length);
    }

    /** The weighted sums at one level. */
    private final class Sums {
        private final UnitsAway away;
        private final int spares;
        private double stocked;
        private double replaced;
        private double taken;
        private double bare;
        private double backorders;

        Sums(UnitsAway away, int spares) {
            this.away = away;
            this.spares = spares;
        }

        void addCounts(int from, int to) {
            for (int count = from; count < Math.min(to, spares); count++) {
                addStocked(spares - count, away.at(count));
            }
            for (int count = Math.max(from, spares); count < to; count++) {
                addBare(count - spares, away.at(count));
            }
            meter.add(4L * Math.max(0, to - from));
        }

        void addBlocks(int from, int to) {
            for (int point = UnitsAway.POINTS * from; point < UnitsAway.POINTS * to; point++) {
                int shelf = spares - away.count(point);
                if (shelf > 0) {
                    addStocked(shelf, away.lumped(point));
                } else {
                    addBare(-shelf, away.lumped(point));
                }
            }
            meter.add(4L * UnitsAway.POINTS * (to - from));
        }

        private void addStocked(int shelf, double weight) {
            int usable = Math.min(shelf, largest);
            stocked += weight;
            replaced += weight * met[usable];
            taken += weight * removed[usable];
        }

        private void addBare(int empty, double open) {
            double weight = open * kept[empty];
            bare += weight;
            backorders += weight * empty;
        }

        ServiceLevel service() {
            double total = stocked + bare;
            double all = taken + Math.max(0, bare - backorders / fleet) * removed[0];
            if (all < LEAST_WEIGHT) {
                return neverStocked(away.mean(), spares);
            }
            double fill = share(stocked, total);
            double meanShort = Math.max(0, backorders / total);
            return new ServiceLevel(
                    fill,
                    share(replaced, all),
                    share(stocked + away.at(spares), total),
                    meanShort,
                    1 - meanShort / fleet,
                    share(all, total * meanBatch),
                    fill,
                    0);
        }

        private static double share(double some, double whole) {
            return Math.max(0, Math.min(1, some / whole));
        }
    }
}
