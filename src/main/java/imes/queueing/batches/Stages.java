package imes.queueing.batches;

import imes.model.Limits;
import imes.queueing.batches.UnitCounts.Window;
import imes.queueing.model.Meter;
import java.util.List;
import java.util.function.IntFunction;

/** Where a fleet's units are away: on routes of fixed length, and in queues. All are taken to be independent. */
record Stages(List<Window> windows, List<Queue> queues) {
    /** Of the shop that some units wait for: its work as a share of its capacity, and the share of that work which is their part's. */
    record Load(double ofCapacity, double own) {
        /** Of a shop with no limit. */
        static final Load NONE = new Load(0, 1);
    }

    /** Units that wait somewhere. */
    static final class Queue {
        /** Beyond this the fleet sets the length of a queue, more than its load does. */
        private static final double HEAVIEST_LOAD = 0.9;

        private final IntFunction<double[]> upTo;
        private final Load load;
        private final boolean overloaded;
        private double[] weights = {};
        private int reach = -1;

        /**
         * @param upTo makes their weights as far as a count
         * @param overloaded whether the weights may grow without end
         */
        Queue(IntFunction<double[]> upTo, Load load, boolean overloaded) {
            this.load = load;
            this.upTo = upTo;
            this.overloaded = overloaded;
        }

        /** The queue if its batches were thinned, which is taken to shrink every count as it does the mean of a single channel's. */
        Queue thinned(double share, double varianceRatio, double before) {
            double busy = Math.min(HEAVIEST_LOAD, load.ofCapacity);
            // Smaller batches shorten the wait for a channel, but not a repair that waits for none.
            double smaller = load.equals(Load.NONE) ? 1 : 1 - load.own * (1 - (1 + varianceRatio) / (1 + before));
            double scale = share * smaller * (1 - busy) / (1 - (1 - load.own * (1 - share)) * busy);
            return new Queue(
                    most -> UnitCounts.shrunk(
                            weights((int) Math.min(Limits.DEPOT_QUEUE, 1 + most / scale)), Math.min(1, scale), most),
                    load,
                    overloaded);
        }

        double[] weights(int most) {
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
