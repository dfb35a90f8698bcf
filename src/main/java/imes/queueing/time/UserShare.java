package imes.queueing.time;

import java.util.Arrays;

/**
 * One part's units among those in a shop. Each place is drawn as its share of the work while a channel is free, and as its share of the
 * flow after that. Batches make neighbours alike. The draw is weighted by the part's own throttle.
 */
final class UserShare {
    private static final double TAIL = 1e-12;

    private final double[] throttle;
    private final int channels;
    private final Places inService;
    private final Places waiting;

    /** Places that the part takes with some chance, and in runs that widen its count by a variance ratio. */
    record Places(double share, double varianceRatio) {
        static final Places ALL = new Places(1, 1);

        double sameAsLast() {
            return (varianceRatio - 1) / (varianceRatio + 1);
        }
    }

    @FunctionalInterface
    private interface RowReader {
        /** The part has {@code first + i} of a count with the chance {@code row[i]}, for i below {@code length}, before its throttle. */
        void read(int count, int first, double[] row, int length);
    }

    UserShare(double[] throttle, int channels, Places inService, Places waiting) {
        this.throttle = throttle;
        this.channels = channels;
        this.inService = inService;
        this.waiting = waiting;
    }

    /** Adds, for each count in the shop, a weight times the share of the part's units that still come. */
    void addRunning(double weight, double[] running) {
        rows(running.length, (count, first, row, length) -> {
            double total = throttled(row, length, first);
            running[count] += total > 0 ? weight * Math.min(1, throttled(row, length, first + 1) / total) : 0;
        });
    }

    /** The weights of the part's units, such that its throttle turns them into their chances. */
    double[] weights(double[] chances) {
        double[] weights = new double[Math.min(chances.length, throttle.length)];
        rows(chances.length, (count, first, row, length) -> {
            double total = throttled(row, length, first);
            if (total > 0) {
                for (int i = 0; i < Math.min(length, weights.length - first); i++) {
                    weights[first + i] += chances[count] * row[i] / total;
                }
            } else {
                // The shop holds more than today's fleet and stock account for, so all that they can lack is there.
                weights[weights.length - 1] += chances[count] / throttle[weights.length - 1];
            }
        });
        int length = weights.length;
        while (length > 1 && weights[length - 1] * throttle[length - 1] < TAIL) {
            length--;
        }
        double[] kept = Arrays.copyOf(weights, length);
        return ForwardEquation.scale(kept, 1 / Arrays.stream(kept).sum());
    }

    private double throttled(double[] row, int length, int first) {
        double sum = 0;
        for (int i = 0; i < Math.min(length, throttle.length - first); i++) {
            sum += row[i] * throttle[first + i];
        }
        return sum;
    }

    private void rows(int counts, RowReader reader) {
        if (inService.share == 1 && waiting.share == 1) {
            double[] certain = {1};
            for (int count = 0; count < counts; count++) {
                reader.read(count, count, certain, 1);
            }
            return;
        }
        int most = Math.min(counts, throttle.length);
        double[] row = new double[most];
        double[] lastIsOwn = new double[most];
        row[0] = 1;
        lastIsOwn[0] = inService.share;
        int length = 1;
        for (int count = 0; count < counts; count++) {
            reader.read(count, 0, row, length);
            Places places = count < channels ? inService : waiting;
            double same = count == channels ? 0 : places.sameAsLast();
            length += length < most && row[length - 1] > TAIL ? 1 : 0;
            double total = 0;
            double fromBelow = 0;
            for (int own = 0; own < length; own++) {
                double taken = same * lastIsOwn[own] + (1 - same) * places.share * row[own];
                row[own] = Math.max(0, row[own] - taken) + fromBelow;
                lastIsOwn[own] = fromBelow;
                fromBelow = taken;
                total += row[own];
            }
            // Only the proportions within a row count, and rows that the throttle cuts off would shrink to nothing.
            for (int own = 0; own < length && total > 0; own++) {
                row[own] /= total;
                lastIsOwn[own] /= total;
            }
        }
    }
}
