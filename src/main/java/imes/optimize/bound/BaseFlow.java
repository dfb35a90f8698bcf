package imes.optimize.bound;

import imes.queueing.exact.DepotCoupling;
import imes.queueing.model.ServiceCurve;
import imes.queueing.stages.Weights;
import imes.work.Cancellation;
import java.util.Arrays;

/**
 * What the depot's stretch says of one base's availability, at each of its levels in a box. The stretch is the mean slope of ψ,
 * which is the same for every base. docs/methods/model.md gives the argument.
 */
final class BaseFlow {
    private final double work;
    private final int fleet;
    private final int lowest;

    /** By the units that are not at the depot: the availability. It is concave. */
    private final double[] alone;

    /** By level above the lowest, with the others at the box's lower corner: the availability. */
    private final double[] atCorner;

    /** The same for each unit that is not at the depot. More congestion can only raise it. */
    private final double[] forEachUnit;

    /**
     * Limits on an availability. A base's units may wait less than the stretch, and the units that this keeps out of the depot are
     * its lead. The leads of all the bases add up to 1 at most.
     *
     * @param most with no lead
     * @param mostWithLead with {@code lead}, beyond which more is of no use. In between, the limit is linear
     */
    record Availability(double least, double most, double mostWithLead, double lead) {}

    /**
     * @param work the depot's benches that the whole fleet would keep busy
     * @param congestion the slopes of the base's ψ at the lower corner
     */
    BaseFlow(LevelBox box, int base, int fleet, double work, DepotCoupling coupling, double[] congestion) {
        this.work = work;
        this.fleet = fleet;
        lowest = box.low(base);
        ServiceCurve noDepot = coupling.curve(base, new double[0]);
        alone = new double[fleet + box.high(base) + 1];
        Arrays.setAll(alone, units -> noDepot.at(units - fleet).availability());
        atCorner = new double[box.width(base)];
        forEachUnit = new double[box.width(base)];
        for (int i = 0; i < atCorner.length; i++) {
            Cancellation.check();
            int units = units(i);
            Weights owed = Weights.fromRatios(
                    d -> work * congestion[d] / (d + 1) * alone[units - d], Math.min(units, congestion.length), 0);
            atCorner[i] = owed.expect(d -> alone[units - d]);
            forEachUnit[i] = atCorner[i] / owed.expect(d -> units - d);
        }
    }

    double work() {
        return work;
    }

    int fleet() {
        return fleet;
    }

    /** The fleet and its spares, at so many levels above the lowest. */
    private int units(int above) {
        return fleet + lowest + above;
    }

    int mostUnits() {
        return units(atCorner.length - 1);
    }

    /** No plan in the box gives fewer. */
    double leastBackorders(int above) {
        return fleet * (1 - atCorner[above]);
    }

    /** For each level, in any plan whose stretch is in this range. */
    Availability[] within(double low, double high) {
        Availability[] limits = new Availability[atCorner.length];
        Arrays.setAll(limits, above -> within(low, high, above));
        return limits;
    }

    private Availability within(double low, double high, int above) {
        Cancellation.check();
        int units = units(above);
        // A ψ of one slope spreads the units at the depot least, and so gives the best availability for their mean.
        Weights owed = Weights.fromRatios(d -> work * low / (d + 1) * alone[units - d], units, Weights.NEGLIGIBLE);
        double even = owed.expect(d -> alone[units - d]);
        double mean = even * work * low;
        double covariance = owed.expect(d -> (even - alone[units - d]) * (d - mean));
        double gain =
                covariance > 0 ? covariance / (owed.expect(d -> (d - mean) * (d - mean)) + covariance * work * low) : 0;
        double most = Math.min(even, atCorner[above]);
        double mostWithLead = Math.min(even + gain, atCorner[above]);
        double least = forEachUnit[above] * units / (1 + forEachUnit[above] * work * high);
        return new Availability(least, most, mostWithLead, gain > 0 ? (mostWithLead - most) / gain : 0);
    }

    /** About the multiplications that {@link #within} takes. */
    double workWithin(double low) {
        return 8.0 * atCorner.length * Math.min(mostUnits(), 2 * work * low + 20);
    }
}
