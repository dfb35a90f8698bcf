package imes.queueing.network;

/** Changes how much a node's units away vary, and keeps their mean. It acts as a throttle would, on which each unit away holds back a share of the orders. */
final class NarrowerCount {
    /** The variance changes by at most this share of the mean. */
    private static final double MOST = 0.8;

    private static final int STEPS = 3;

    private NarrowerCount() {}

    /** The shelf's weights once {@code pairs} is added to their {@link HoldingBack#pairs}. */
    static double[] of(Law.Shelf shelf, double pairs) {
        double[] chances = shelf.chances();
        double mean = Counts.mean(chances);
        double variance = variance(chances, mean);
        if (variance == 0) {
            return shelf.away();
        }
        // The same slope moves a count that varies more by more.
        double slope = Math.max(-MOST, Math.min(MOST, pairs * mean)) / mean * Math.min(1, Math.pow(mean / variance, 2));
        double tilt = 1 / (1 + slope * mean);
        for (int step = 0; step < STEPS; step++) {
            double[] tried = reweighted(chances, slope, tilt);
            double found = Counts.mean(tried);
            tilt *= Math.exp(Math.max(-1, Math.min(1, (mean - found) / Math.max(Counts.TAIL, variance(tried, found)))));
        }
        double[] weights = reweighted(shelf.away(), slope, tilt);
        double total = Counts.total(weights, weights.length);
        return total > 0 && Double.isFinite(total) ? Counts.divide(weights, total) : shelf.away();
    }

    private static double variance(double[] chances, double mean) {
        return Counts.mean(chances, count -> 1, count -> (count - mean) * (count - mean));
    }

    private static double[] reweighted(double[] weights, double slope, double tilt) {
        double[] changed = new double[weights.length];
        double factor = 1;
        for (int count = 0; count < changed.length; count++) {
            changed[count] = weights[count] * factor;
            factor *= tilt * Math.max(0, 1 + slope * count);
        }
        return changed;
    }
}
