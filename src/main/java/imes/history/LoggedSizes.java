package imes.history;

import java.util.List;

/**
 * What the quantities in a log's rows say of its batches.
 *
 * @param varianceRatio that of batches of these sizes, if they came at random; 1 with no log
 * @param regularity 0 where the sizes vary as much as the model takes them to, and near 1 for many rows of one size, as when
 *     brakes are always changed four at a time
 */
record LoggedSizes(double varianceRatio, double regularity) {

    /** So many rows of any size are taken to have been missed. */
    private static final double UNSEEN = 2;

    static LoggedSizes of(List<Removal> log) {
        double units = 0;
        double squares = 0;
        double cubes = 0;
        for (Removal removal : log) {
            double size = removal.quantity();
            units += size;
            squares += size * size;
            cubes += size * size * size;
        }
        if (squares <= units) {
            return new LoggedSizes(1, 0);
        }
        // Seen from a unit, the size of a logarithmic batch has the mean v and the variance v(v − 1).
        double ratio = squares / units;
        double scatter = (cubes / units - ratio * ratio) / (ratio * (ratio - 1));
        return new LoggedSizes(ratio, Math.max(0, 1 - scatter) * (log.size() - 1) / (log.size() - 1 + UNSEEN));
    }
}
