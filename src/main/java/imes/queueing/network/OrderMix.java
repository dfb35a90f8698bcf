package imes.queueing.network;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * Whose orders wait at one stock point during a span.
 *
 * @param returns whether it is a depot that returns each unit
 * @param lost the mean number of its scrapped units that are never replaced
 * @param lately for each claimant, its flow over the shorter window of the ages, as a multiple of its flow in the graph
 * @param earlier the same over the longer window
 * @param atSide the same over a window between those, from −1 to 1
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record OrderMix(
        Node node,
        boolean returns,
        Ages ages,
        double lost,
        double monthLength,
        double[] lately,
        double[] earlier,
        DoubleFunction<double[]> atSide) {
    /** A claimant keeps this share of its flow, so that its throttle still counts. */
    private static final double LEAST_SHARE = 1e-9;

    /** A flow that differs so much between the windows, as when a base closes, is far from a straight line between them. */
    private static final double SHARP = 0.2;

    private static final int STEPS_IF_SHARP = 4;

    /** As {@link Past#asWaiting}. */
    double[] shift(double[] flows) {
        double total = Counts.total(flows, flows.length);
        for (int i = 0; i < flows.length; i++) {
            flows[i] *= Math.max(LEAST_SHARE, (lately[i] + earlier[i]) / 2);
        }
        return total == 0 ? flows : Counts.divide(flows, Counts.total(flows, flows.length) / total);
    }

    Split split(Law.Shelf shelf) {
        boolean sharp = IntStream.range(0, lately.length)
                .anyMatch(i -> Math.abs(earlier[i] - lately[i]) > SHARP * (earlier[i] + lately[i]));
        int steps = sharp ? STEPS_IF_SHARP : 1;
        double[][] aging = new double[steps + 1][];
        Arrays.setAll(
                aging,
                step -> overMean(step == 0 ? lately : step == steps ? earlier : atSide.apply(2.0 * step / steps - 1)));
        // Only at a depot does it matter much where a unit comes from, and not at one that returns each to its own
        // site.
        Lingering lingering = node.mayReturn() && !returns && ages.window() > 0
                ? Lingering.at(shelf, ages.window() * monthLength, lost)
                : Lingering.none(lately.length);
        return new TiltedSplit(shelf, aging, lingering, ages::side);
    }

    private double[] overMean(double[] flows) {
        double[] factors = new double[flows.length];
        Arrays.setAll(factors, i -> earlier[i] + lately[i] > LEAST_SHARE ? 2 * flows[i] / (earlier[i] + lately[i]) : 1);
        return factors;
    }
}
