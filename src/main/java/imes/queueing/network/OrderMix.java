package imes.queueing.network;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * Whose orders wait at one stock point during a span.
 *
 * @param returns whether it is a depot that returns each unit
 * @param lately for each claimant, its flow over the shorter window of the ages, as a multiple of its flow in the graph
 * @param earlier the same over the longer window
 * @param atSide the same over a window between those, from −1 to 1
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record OrderMix(
        Node node,
        boolean returns,
        Ages ages,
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
        double orders = shelf.claimants().rate() * monthLength;
        return new TiltedSplit(shelf, aging, lingering(shelf), waiting -> ages.side(waiting, orders));
    }

    private double[] overMean(double[] flows) {
        double[] factors = new double[flows.length];
        Arrays.setAll(factors, i -> earlier[i] + lately[i] > LEAST_SHARE ? 2 * flows[i] / (earlier[i] + lately[i]) : 1);
        return factors;
    }

    /** Only at a depot does it matter much where a unit comes from, and not at one that returns each to its own site. */
    private double[] lingering(Law.Shelf shelf) {
        double[] away = new double[lately.length];
        double window = ages.window() * monthLength;
        if (!node.isDepot() || returns || window == 0) {
            return away;
        }
        double repairs = node.part().repairs(node.points().get(0));
        double stay = repairs == 0
                ? 0
                : Math.max(
                                node.part().work(node.points().get(0)),
                                Counts.mean(shelf.chances()) - node.inbound() - node.onOrder())
                        / repairs;
        double flow = 0;
        double mean = 0;
        for (int i = 0; i < node.claims().size(); i++) {
            Claim claim = node.claims().get(i);
            double left = Math.max(0, window - claim.inbound());
            double inShop = shelf.queues() ? -stay * Math.expm1(-left / stay) : Math.min(stay, left);
            double repaired = claim.repairFlow() == 0 ? 0 : claim.repairFlow() * (window - left + inShop);
            away[i] = (repaired + claim.scrapFlow() * Math.min(window, claim.leadTime())) / claim.flow() / window;
            flow += shelf.claimants().flow(i);
            mean += shelf.claimants().flow(i) * away[i];
        }
        for (int i = 0; i < away.length && flow > 0; i++) {
            away[i] -= mean / flow;
        }
        return away;
    }
}
