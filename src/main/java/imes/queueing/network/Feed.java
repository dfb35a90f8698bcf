package imes.queueing.network;

import imes.model.Part;
import imes.model.ShopId;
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
        double[] weights) {
    /** In months. Once the flow has stopped, the units that are left would seem to stay for ever. */
    private static final double LONGEST_STAY = 6;

    /** The mean time that a unit stays, by Little's law, if these are the weights of those that are there during a span. */
    double stay(double[] there, Span span) {
        double[] throttle = inlet.weights(there.length);
        double units = Counts.mean(there, count -> Counts.at(throttle, count), count -> count);
        return Math.min(LONGEST_STAY, units / Math.max(1e-12, inlet.throughput() * flow.applyAsDouble(span.from())));
    }
}
