package imes.queueing.network;

import imes.model.Part;
import imes.model.ShopId;
import imes.queueing.model.Meter;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * One part's units on their way into a shop, or into scrap that is never replaced. Times are in months.
 *
 * @param member the place of the part in its family
 * @param shared the shop, if other parts may send work there too
 * @param channels 0 for scrap
 * @param delay from a removal until the unit is there
 * @param flow of whole fleets, at a time
 * @param weights of its units there in the span before, which the inlet's weights turn into chances
 * @param atOnce the mean number of units that arrive together at the start of the span
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Feed(
        Part part,
        int member,
        int point,
        Optional<ShopId> shared,
        int channels,
        double repairTime,
        double varianceRatio,
        double delay,
        DoubleUnaryOperator flow,
        Inlet inlet,
        double[] weights,
        double atOnce) {
    /** Below this, a shop's inlet is as good as shut. */
    private static final double LEAST_RUNNING = 0.05;

    /** The share of its flow that its units in the stage let through. */
    public double running() {
        double[] throttle = inlet.weights(weights.length + 1);
        double total = Counts.dot(weights, throttle);
        return total > 0 ? Counts.dot(weights, Arrays.copyOfRange(throttle, 1, throttle.length)) / total : 0;
    }

    /** With so many fewer units a month really arriving. */
    Feed less(double units) {
        double ofWhole = units / Math.max(LEAST_RUNNING, inlet.throughput() * running());
        return with(time -> Math.max(0, flow.applyAsDouble(time) - ofWhole));
    }

    /** With so much more of its flow getting through than {@link #running} says. */
    Feed runningMore(double share) {
        double running = Math.max(LEAST_RUNNING, running());
        double factor = Math.min(1, running + share) / running;
        return with(time -> factor * flow.applyAsDouble(time));
    }

    private Feed with(DoubleUnaryOperator other) {
        return new Feed(
                part, member, point, shared, channels, repairTime, varianceRatio, delay, other, inlet, weights, atOnce);
    }

    Feed withAtOnce(double units) {
        return new Feed(
                part, member, point, shared, channels, repairTime, varianceRatio, delay, flow, inlet, weights, units);
    }

    /** The chances of a stage's count, once the units that arrive at once have joined it. */
    public double[] joined(double[] chances, Meter meter) {
        return atOnce == 0 ? chances : Counts.sum(chances, Counts.inBatches(atOnce, varianceRatio - 1), meter);
    }
}
