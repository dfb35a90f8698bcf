package imes.queueing.batches;

import imes.model.Limits;
import imes.queueing.batches.UnitCounts.Window;
import imes.queueing.model.Meter;
import java.util.List;
import java.util.function.IntFunction;

/** Where a fleet's units are away: on routes of fixed length, and in queues. All are taken to be independent. */
record Stages(List<Window> windows, List<Queue> queues) {
    /** Units that wait somewhere. */
    static final class Queue {
        /** Beyond this the fleet sets the length of a queue, more than its load does. */
        private static final double HEAVIEST_LOAD = 0.9;

        private final IntFunction<double[]> upTo;
        private final double load;
        private final boolean overloaded;
        private double[] weights = {};
        private int reach = -1;

        /**
         * @param upTo makes their weights as far as a count
         * @param load of the shop that they wait for; 0 if it has no limit
         * @param overloaded whether the weights may grow without end
         */
        Queue(IntFunction<double[]> upTo, double load, boolean overloaded) {
            this.load = load;
            this.upTo = upTo;
            this.overloaded = overloaded;
        }

        /** The queue if its batches were thinned, which is taken to shrink every count as it does the mean of a single channel's. */
        Queue thinned(double share, double varianceRatio, double before) {
            double busy = Math.min(HEAVIEST_LOAD, load);
            double scale = share * (1 + varianceRatio) / (1 + before) * (1 - busy) / (1 - share * busy);
            return new Queue(
                    most -> UnitCounts.shrunk(
                            weights((int) Math.min(Limits.DEPOT_QUEUE, 1 + most / scale)), Math.min(1, scale), most),
                    share * load,
                    overloaded);
        }

        private double[] weights(int most) {
            if (most > reach || (overloaded && most < reach)) {
                reach = overloaded ? most : Math.max(most, reach + reach / 2);
                weights = upTo.apply(reach);
            }
            return weights;
        }
    }

    /** Weights that grow would leave a double's range if they went further than they are needed. */
    boolean isOverloaded() {
        for (Queue queue : queues) {
            if (queue.overloaded) {
                return true;
            }
        }
        return false;
    }

    /** As far as a count, for a shelf. */
    UnitsAway upTo(int most, BatchShelf shelf, Meter meter) {
        double[] weights = UnitCounts.inWindows(windows, most, meter);
        for (Queue queue : queues) {
            weights = UnitCounts.sum(queue.weights(most), weights, most, meter);
        }
        return new UnitsAway(
                weights, queues.isEmpty() ? Window.mean(windows) : Double.POSITIVE_INFINITY, shelf.smoothOver());
    }
}
