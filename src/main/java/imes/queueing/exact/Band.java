package imes.queueing.exact;

import imes.queueing.stages.Weights;
import java.util.ArrayList;
import java.util.List;

/**
 * A stretch of φ, divided by tilt^D so that it fits in doubles.
 *
 * <p>The tilt is a tangent to log φ, which is convex, so the tilted φ is at least 1 everywhere. With each base's
 * demand normalised to a distribution, the total weight is then at least 1, and a partial product below
 * {@code floor} provably moves no result, even after φ is applied.
 *
 * @param weights φ(D) / (scale · tilt^D) within the band
 */
record Band(Weights weights, double tilt, double logScale, double floor) {
    /** The widest range within a band, as a logarithm. Products of two such numbers still fit in a double. */
    private static final double SPAN = 300;

    private static final double WIDEST = Math.exp(SPAN);

    /** Cuts φ into bands, as far as its slopes are given. One is enough for queues up to about 800 units. */
    static List<Band> covering(double[] slopes) {
        int most = slopes.length - 1;
        double tilt = slopes[most];
        double[] tilted = new double[most + 1];
        tilted[most] = 1;
        for (int owed = most - 1; owed >= 0; owed--) {
            tilted[owed] = tilted[owed + 1] * (tilt / slopes[owed]);
        }
        return tilted[0] <= WIDEST
                ? List.of(new Band(Weights.of(0, tilted), tilt, -Math.log(tilted[0]), Weights.NEGLIGIBLE / tilted[0]))
                : several(slopes, most);
    }

    private static List<Band> several(double[] slopes, int most) {
        double[] logPhi = new double[most + 2];
        for (int owed = 0; owed <= most; owed++) {
            logPhi[owed + 1] = logPhi[owed] + Math.log(slopes[owed]);
        }
        List<Band> bands = new ArrayList<>();
        double logPhiAtStart = 0;
        for (int start = 0; start <= most; ) {
            int centre = start;
            while (centre < most && height(logPhi, centre + 1, start) <= SPAN) {
                centre++;
            }
            int end = centre;
            while (end < most && height(logPhi, centre, end + 1) <= SPAN) {
                end++;
            }
            double tilt = slopes[centre];
            double[] tilted = new double[end - start + 1];
            tilted[centre - start] = 1;
            for (int owed = centre; owed < end; owed++) {
                tilted[owed + 1 - start] = tilted[owed - start] * slopes[owed] / tilt;
            }
            for (int owed = centre - 1; owed >= start; owed--) {
                tilted[owed - start] = tilted[owed + 1 - start] * tilt / slopes[owed];
            }
            // Chained from band to band: logPhi's long sums are too coarse to join them.
            double logScale = logPhiAtStart - Math.log(tilted[0]) - start * Math.log(tilt);
            logPhiAtStart = logScale + Math.log(tilted[end - start] * slopes[end]) + end * Math.log(tilt);
            double floor = Weights.NEGLIGIBLE / Math.max(tilted[0], tilted[end - start]);
            bands.add(new Band(Weights.of(start, tilted), tilt, logScale, floor));
            start = end + 1;
        }
        return bands;
    }

    /** How far log φ at {@code owed} lies above its tangent at {@code centre}. */
    private static double height(double[] logPhi, int centre, int owed) {
        return logPhi[owed] - logPhi[centre] - (owed - centre) * (logPhi[centre + 1] - logPhi[centre]);
    }
}
