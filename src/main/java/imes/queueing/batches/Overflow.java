package imes.queueing.batches;

import imes.queueing.batches.UnitCounts.Window;
import imes.queueing.model.Meter;
import imes.queueing.stages.Weights;
import imes.work.Cancellation;
import java.util.Arrays;
import java.util.List;

/**
 * Carries the weights of a base's units away on past its own spares, while it can always borrow. A batch then takes what is left on the
 * shelf, and at most one unit from each position.
 */
final class Overflow {
    private static final double TAIL = 1e-10;

    /** Sizes of a batch are taken together if they differ by less than one in this many. */
    private static final int ALIKE = 8;

    /** Counts share one weight in blocks of up to one in this many of a batch's mean step. */
    private static final int BLOCKS = 16;

    private final FleetBatch batch;
    private final double batches;
    private final boolean together;
    private final int[] steps;
    private final double[] stepWeights;
    private final double meanStep;

    /**
     * @param units the flow on one route, times a unit's mean time there
     * @param together whether a batch's units come back together, and not one by one
     */
    private Overflow(FleetBatch whole, Window units, boolean together, BatchModels models) {
        this.together = together;
        double ratio = units.varianceRatio();
        // A route that takes a share of the units sees that share of the positions.
        double share = whole.varianceRatio() == 1 ? 1 : (ratio - 1) / (whole.varianceRatio() - 1);
        batch = models.fleetBatch((int) Math.max(1, Math.round(share * whole.fleet())), ratio);
        batches = units.mean() / batch.meanBatch();
        double[] reached = batch.reachedWhenBare();
        double rate =
                units.mean() * whole.thinned(0).share() / batch.taken(0, 0).removed();
        int[] sizes = new int[reached.length];
        double[] weights = new double[reached.length];
        int count = 0;
        for (int from = 1; from < reached.length; from += 1 + from / ALIKE) {
            double moment = 0;
            for (int size = from; size <= Math.min(reached.length - 1, from + from / ALIKE); size++) {
                double weight = crossing(reached, size, 0, 1);
                weights[count] += weight;
                moment += weight * size;
            }
            if (weights[count] > Double.MIN_NORMAL) {
                sizes[count] = Math.max(from, (int) Math.round(moment / weights[count]));
                weights[count++] *= rate;
            }
        }
        steps = Arrays.copyOf(sizes, count);
        stepWeights = Arrays.copyOf(weights, count);
        meanStep = batch.thinned(0).varianceRatio() / 2;
        models.meter().add(2 * batch.work() + 6L * reached.length);
    }

    /** Of the units that are away for a fixed time. */
    static Overflow of(FleetBatch whole, Window window, BatchModels models) {
        return new Overflow(whole, window, true, models);
    }

    /** Of the units in a shop with exponential repairs. */
    static Overflow inShop(FleetBatch whole, double work, Batch sent, BatchModels models) {
        return new Overflow(whole, new Window(work, sent.varianceRatio()), false, models);
    }

    /**
     * A count's weight, times its units that are on their way back, equals what the batches bring up to it. Where they come back together,
     * that is Kaufman and Roberts's recursion, and in a shop it balances the flow across each count.
     *
     * @param stocked the weights up to {@code spares}, which no skipped unit changes
     * @param channels the most units that can be on their way back at once
     */
    static double[] extend(double[] stocked, int spares, List<Overflow> routes, int channels, int most, Meter meter) {
        if (stocked.length <= spares || spares >= most) {
            return stocked;
        }
        Cancellation.check();
        return new Extension(stocked, spares, routes, most, meter).weights(channels);
    }

    /** The weights beyond the spares, as they are found a block at a time. */
    private static final class Extension {
        private final int spares;
        private final Overflow[] routes;
        private final int most;
        private final Meter meter;
        private final double[][] fromShelf;
        private final double[] weights;

        /** By count, the sum of the weights below it at which the shelf is bare. */
        private final double[] bare;

        private int longest;
        private double smooth;
        private double scale = 1;
        private double total = 1;
        private int last;
        private int block = 1;
        private double within;
        private double withinNext;

        Extension(double[] stocked, int spares, List<Overflow> routes, int most, Meter meter) {
            this.spares = spares;
            this.routes = routes.toArray(new Overflow[0]);
            this.most = most;
            this.meter = meter;
            fromShelf = new double[routes.size()][];
            for (int i = 0; i < fromShelf.length; i++) {
                Overflow route = this.routes[i];
                fromShelf[i] = route.fromShelf(stocked, spares, most - spares, meter);
                longest = Math.max(longest, fromShelf[i].length);
                smooth = i == 0 ? route.meanStep / BLOCKS : Math.min(smooth, route.meanStep / BLOCKS);
            }
            weights = Arrays.copyOf(stocked, most + 1);
            bare = new double[most + 2];
            bare[spares + 1] = weights[spares];
            last = spares;
            withinNext = within(this.routes, 2);
        }

        double[] weights(int channels) {
            while (last < most && weights[last] * longest * longest > TAIL * total) {
                // Blocks double while their own batches stay a small part of what comes to them.
                if (2 * block <= smooth
                        && 2 * block * BLOCKS <= last - spares
                        && withinNext * ALIKE <= Math.min(last, channels)) {
                    block *= 2;
                    within = withinNext;
                    withinNext = within(routes, 2 * block);
                }
                append(flow() / block / (Math.min(last + (block + 1) / 2.0, channels) - within));
            }
            return UnitCounts.trimmed(Arrays.copyOf(weights, last + 1));
        }

        /** Into the next block. */
        private double flow() {
            double flow = 0;
            for (int i = 0; i < routes.length; i++) {
                double[] first = fromShelf[i];
                int end = Math.min(first.length - 1, last - spares + block);
                for (int empty = last - spares + 1; empty <= end; empty++) {
                    flow += scale * first[empty];
                }
                flow += routes[i].fromBare(bare, last, block);
                meter.add(8L + 2L * (block + routes[i].steps.length));
            }
            return flow;
        }

        private void append(double weight) {
            for (int end = Math.min(most, last + block); last < end; ) {
                weights[++last] = weight;
                bare[last + 1] = bare[last] + weight;
            }
            total += block * weight;
            if (total > Weights.HUGE) {
                UnitCounts.divide(weights, last, total);
                UnitCounts.divide(bare, last + 1, total);
                scale /= total;
                total = 1;
            }
        }
    }

    /** What the batches that found spares on the shelf bring to each count beyond them. */
    private double[] fromShelf(double[] stocked, int spares, int most, Meter meter) {
        double[] flow = new double[batch.reachedWhenBare().length];
        for (int size = 0; size < batch.sizes(); size++) {
            Batch.Geometric geometric = batch.size(size);
            int deepest = Math.min(spares, batch.reach(size));
            double chance = batches * geometric.chance();
            double overflows = 0;
            double taken = 0;
            double shelf = 1;
            for (int away = spares - 1; away >= spares - deepest; away--, shelf++) {
                chance *= geometric.goesOn();
                overflows += chance * stocked[away];
                taken += chance * stocked[away] * shelf;
            }
            double[] reached = batch.reached(size);
            int end = Math.min(most, reached.length - 1);
            for (int empty = 1; empty <= end; empty++) {
                flow[empty] += crossing(reached, empty, taken, overflows);
            }
            meter.add(3L * (deepest + end));
        }
        return flow;
    }

    /** Of batches with the weight {@code overflows}, which have {@code taken} units from the shelf in all. */
    private double crossing(double[] reached, int empty, double taken, double overflows) {
        return together
                ? (reached[empty] - (empty + 1 < reached.length ? reached[empty + 1] : 0)) * (taken + empty * overflows)
                : reached[empty] * overflows;
    }

    /** What the batches at a bare shelf bring to a block of counts from those up to {@code last}. */
    private double fromBare(double[] bare, int last, int block) {
        double flow = 0;
        for (int i = 0; i < steps.length && steps[i] <= last + block; i++) {
            int lowest = last + 1 - steps[i];
            flow += stepWeights[i] * (bare[Math.min(last + 1, lowest + block)] - bare[Math.max(0, lowest)]);
        }
        return flow;
    }

    /** What they bring to a count from its own block, for each unit of its weight. */
    private static double within(Overflow[] routes, int block) {
        double flow = 0;
        for (Overflow route : routes) {
            for (int i = 0; i < route.steps.length && route.steps[i] < block; i++) {
                flow += route.stepWeights[i] * (block - route.steps[i]) / block;
            }
        }
        return flow;
    }
}
