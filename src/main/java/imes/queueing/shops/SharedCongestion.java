package imes.queueing.shops;

import imes.model.ShopTraffic;
import imes.queueing.model.Meter;
import imes.queueing.stages.Congestion;
import imes.queueing.stages.LogSum;
import imes.queueing.stages.Weights;
import imes.work.Cancellation;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * One item's φ in a shared shop: the chance of n units there, over the weight that its own flow gives n units.
 *
 * <p>Each busy channel holds one of its units with a chance equal to its share of the work. Those that wait are the ones
 * that came during the wait.
 */
final class SharedCongestion implements Congestion {
    /** A part whose logarithm is this far below the sum's is about to leave a double's range. */
    private static final double DORMANT = 600;

    private final Meter meter;
    private final int channels;
    private final double logWork;
    private final double logOthersShare;
    private final double[] logBusy;

    /** Each node's wait, in the item's repair times. */
    private final double[] waits;

    /** Each node's part of the latest moment, up to a factor. */
    private final double[] parts;

    /** The parts that are still too small for a double, as logarithms. */
    private final double[] logParts;

    /** The nodes below this no longer count, and their share of the moments only falls. */
    private int spent;

    private int awake;

    /** What makes the parts add up to 1. */
    private double rescale = 1;

    private double logScale;
    private double[] logMoments = new double[32];
    private double[] slopes = new double[32];
    private double logPhi;
    private int known;

    SharedCongestion(int channels, ShopTraffic traffic, double work, double repairTime, Meter meter) {
        this.meter = meter;
        this.channels = channels;
        double factor = work / traffic.own().offered();
        DoubleUnaryOperator own = wait -> WaitDistribution.scaled(traffic.own(), factor, wait);
        WaitDistribution wait = WaitDistribution.of(channels, traffic, work, repairTime, 1, own);
        double others = Math.max(Double.MIN_NORMAL, traffic.others().at(0));
        logWork = Math.log(others + own.applyAsDouble(0));
        logOthersShare = Math.log(others) - logWork;
        logBusy = new double[channels];
        for (int busy = 0; busy < channels; busy++) {
            logBusy[busy] = wait.logChanceOfBusy(busy);
        }
        meter.add(wait.work());
        waits = new double[wait.nodes()];
        logParts = new double[waits.length];
        parts = new double[waits.length];
        logScale = weighNodes(wait, own, repairTime);
        logPhi = logPhi(0);
    }

    /** Returns the largest of the logarithms. */
    private double weighNodes(WaitDistribution wait, DoubleUnaryOperator own, double repairTime) {
        double largest = Double.NEGATIVE_INFINITY;
        double arrivals = 0;
        for (int node = 0; node < waits.length; node++) {
            waits[node] = wait.wait(node) / repairTime;
            if (node > 0) {
                arrivals += own.applyAsDouble(repairTime * (waits[node - 1] + waits[node]) / 2)
                        * (waits[node] - waits[node - 1]);
            }
            logParts[node] = wait.logChanceAt(node) - arrivals;
            largest = Math.max(largest, logParts[node]);
        }
        return largest;
    }

    @Override
    public double slope(int owed) {
        while (known <= owed) {
            extend();
        }
        return slopes[owed];
    }

    private void extend() {
        if (known + 1 == slopes.length) {
            Cancellation.check();
            slopes = Arrays.copyOf(slopes, 2 * slopes.length);
            logMoments = Arrays.copyOf(logMoments, slopes.length);
        }
        // Each count is also convolved with the part's other stages.
        meter.add(2L * awake + 60L * channels + 4L * known);
        double next = logPhi(known + 1);
        // The depot's pass needs slopes that never fall, which unequal repair times can break by a little.
        slopes[known] = Math.max(known == 0 ? LEAST_SLOPE : slopes[known - 1], Math.exp(next - logPhi));
        logPhi = next;
        known++;
    }

    /** To be asked for each count in turn. */
    private double logPhi(int count) {
        logMoments[count] = nextMoment(count);
        LogSum sum = new LogSum();
        for (int busy = count; busy < channels; busy++) {
            sum.add(logBusy[busy] + inRepair(count, busy));
        }
        for (int served = 0; served <= Math.min(count, channels); served++) {
            sum.add(LogSum.factorial(count)
                    - LogSum.factorial(served)
                    - LogSum.factorial(count - served)
                    + inRepair(served, channels)
                    + logMoments[count - served]);
        }
        return sum.log();
    }

    /** The binomial chance that so many of the busy channels hold its units, over their weight. */
    private double inRepair(int own, int busy) {
        return LogSum.factorial(busy) - LogSum.factorial(busy - own) + (busy - own) * logOthersShare - own * logWork;
    }

    /** The moments' weight moves to ever longer waits, so nodes are woken in order as it nears them. */
    private double nextMoment(int order) {
        double sum = wake(order, raise());
        rescale = 1 / sum;
        logScale += Math.log(sum);
        return logScale;
    }

    /** Takes the parts that are awake to the next moment, and returns their sum. */
    private double raise() {
        while (spent < awake && parts[spent] * rescale < Weights.NEGLIGIBLE) {
            spent++;
        }
        double sum = 0;
        for (int node = spent; node < awake; node++) {
            parts[node] *= rescale * waits[node];
            sum += parts[node];
        }
        return sum;
    }

    private double wake(int order, double ofThoseAwake) {
        double sum = ofThoseAwake;
        for (; awake < parts.length; awake++) {
            double log = logParts[awake] + (order == 0 ? 0 : order * Math.log(waits[awake])) - logScale;
            if (sum > 0 && log < Math.log(sum) - DORMANT) {
                break;
            }
            parts[awake] = Math.exp(log);
            sum += parts[awake];
        }
        return sum;
    }
}
