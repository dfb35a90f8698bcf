package imes.queueing.batches;

/**
 * The weight of each number of units away if the fleet never shrank. Large batches spread it over many thousands of counts,
 * so each block of counts is also summed up as weights at three of them, which give any parabola the same sum.
 */
final class UnitsAway {
    static final int POINTS = 3;

    /** Shorter blocks save nothing. */
    private static final int LEAST_BLOCK = 5;

    /** Where Gauss's rule has its first point, so that smooth weights give a much smaller error still. */
    private static final double FIRST_POINT = 0.1127;

    private final double[] weights;
    private final double mean;
    private final int block;
    private final int[] counts;
    private final double[] lumped;

    /**
     * @param mean of the whole distribution, of which the weights may be only the start; infinite if a queue may have none
     * @param width the span of counts over which whatever is summed against the weights is nearly a parabola
     */
    UnitsAway(double[] weights, double mean, int width) {
        this.weights = weights;
        this.mean = mean;
        block = width < LEAST_BLOCK ? weights.length + 1 : width - 1 + width % 2;
        counts = new int[POINTS * (weights.length / block)];
        lumped = new double[counts.length];
        for (int i = 0; i < blocks(); i++) {
            lump(i);
        }
    }

    private void lump(int index) {
        int half = block / 2;
        int middle = index * block + half;
        double mass = weights[middle];
        double first = 0;
        double second = 0;
        double distance = 1;
        for (int step = 1; step <= half; step++, distance++) {
            double both = weights[middle + step] + weights[middle - step];
            mass += both;
            first += distance * (weights[middle + step] - weights[middle - step]);
            second += distance * distance * both;
        }
        int reach = half - (int) (FIRST_POINT * block);
        first /= reach;
        second /= (double) reach * reach;
        int at = POINTS * index;
        counts[at] = middle - reach;
        counts[at + 1] = middle;
        counts[at + 2] = middle + reach;
        lumped[at] = (second - first) / 2;
        lumped[at + 1] = mass - second;
        lumped[at + 2] = (second + first) / 2;
    }

    int length() {
        return weights.length;
    }

    double at(int count) {
        return count < weights.length ? weights[count] : 0;
    }

    double mean() {
        return mean;
    }

    /** The counts in one block. */
    int block() {
        return block;
    }

    int blocks() {
        return counts.length / POINTS;
    }

    /** The count of one of the blocks' points. */
    int count(int point) {
        return counts[point];
    }

    double lumped(int point) {
        return lumped[point];
    }
}
