package imes.queueing.network;

import imes.model.Limits;
import imes.queueing.model.Meter;
import imes.work.Cancellation;
import java.util.Arrays;

/**
 * All who order from one stock point, as one throttle. The orders that wait there fall on them as in a multinomial draw, weighted by
 * each one's own throttle. The sums over such draws are convolutions of throttle(n) · (share · θ)ⁿ ÷ n!. Any θ gives the same
 * result, so it is chosen to keep the terms within a double's range.
 */
final class Claimants implements Throttle {
    /** Two terms above this have a product that a double can hold. */
    private static final double LEAST_TERM = 1e-150;

    private static final int FIRST_REACH = 8;

    /** Up to this count a lone claimant's weights cannot leave a double's range, so they need no scaling. */
    private static final int MOST_UNSCALED = 64;

    private final double[] flows;
    private final Throttle[] throttles;
    private final Meter meter;
    private final double rate;
    private final int mostOwed;

    private int reach = -1;
    private double theta;
    private double[] weights = Counts.NONE;

    /** B! ÷ θ^B. */
    private double[] scale = Counts.NONE;

    private double[][] terms = {};

    /** For each claimant, the convolution of those before it. */
    private double[][] earlier = {};

    /** For each claimant, the convolution of all the others. Only a split needs them, so they are made when it asks. */
    private double[][] others = {};

    /** The weights that were last split, and the same times {@link #scale}. Every claimant's share needs those. */
    private double[] lastSplit = Counts.NONE;

    private double[] scaled = Counts.NONE;

    /** Each claimant orders at its flow, times the share that its throttle lets through. */
    Claimants(double[] flows, Throttle[] throttles, Meter meter) {
        this.flows = flows;
        this.throttles = throttles;
        this.meter = meter;
        double sum = 0;
        int most = 0;
        for (int i = 0; i < flows.length; i++) {
            sum += rate(i);
            most += flows[i] > 0 ? throttles[i].mostOwed() : 0;
        }
        rate = sum;
        mostOwed = Math.min(Limits.NETWORK_QUEUE, most);
    }

    /** The orders that come while none waits. */
    double rate() {
        return rate;
    }

    double rate(int claimant) {
        return flows[claimant] * throttles[claimant].atRest();
    }

    double flow(int claimant) {
        return flows[claimant];
    }

    int size() {
        return flows.length;
    }

    Throttle throttle(int claimant) {
        return throttles[claimant];
    }

    @Override
    public int mostOwed() {
        return mostOwed;
    }

    @Override
    public double[] upTo(int count) {
        return isItsOwnThrottle() ? throttles[0].upTo(Math.min(count, mostOwed)) : tabulatedUpTo(count);
    }

    /** Whether it is one small claimant that orders at its whole flow while none waits, as a base's own fleet does. */
    private boolean isItsOwnThrottle() {
        return flows.length == 1 && mostOwed <= MOST_UNSCALED && rate > 0 && rate == flows[0];
    }

    private double[] tabulatedUpTo(int count) {
        if (reach < Math.min(count, mostOwed) && rate > 0) {
            reach = Math.min(mostOwed, Math.max(count + count / 8 + 2, Math.max(FIRST_REACH, reach + reach / 2)));
            tabulate();
        }
        return weights;
    }

    private void tabulate() {
        Cancellation.check();
        theta = Math.max(1, reach / Math.E);
        scale = new double[reach + 1];
        scale[0] = 1;
        for (int count = 1; count <= reach; count++) {
            scale[count] = scale[count - 1] * count / theta;
        }
        terms = new double[flows.length][];
        earlier = new double[flows.length][];
        others = new double[0][];
        lastSplit = Counts.NONE;
        scaled = Counts.NONE;
        double[] all = Counts.NONE;
        for (int claimant = 0; claimant < flows.length; claimant++) {
            terms[claimant] = terms(claimant);
            earlier[claimant] = all;
            all = Counts.convolved(all, terms[claimant], reach, meter);
        }
        weights = new double[all.length];
        for (int count = 0; count < all.length; count++) {
            weights[count] = all[count] * scale[count];
        }
    }

    private double[] others(int claimant) {
        if (isItsOwnThrottle()) {
            tabulatedUpTo(mostOwed);
        }
        if (others.length == 0) {
            others = earlier.clone();
            double[] later = Counts.NONE;
            for (int i = flows.length - 2; i >= 0; i--) {
                later = Counts.convolved(later, terms[i + 1], reach, meter);
                others[i] = Counts.convolved(earlier[i], later, reach, meter);
            }
        }
        return others[claimant];
    }

    @SuppressWarnings("ReferenceEquality") // Weights never change once made.
    private double[] scaled(double[] waiting) {
        if (waiting != lastSplit) {
            lastSplit = waiting;
            scaled = new double[waiting.length];
            for (int count = 0; count < scaled.length; count++) {
                scaled[count] = waiting[count] * scale[count];
            }
        }
        return scaled;
    }

    private double[] terms(int claimant) {
        double[] throttle = throttles[claimant].upTo(reach);
        double mean = theta * flows[claimant] / rate;
        double[] terms = new double[Math.min(reach + 1, throttle.length)];
        double power = 1;
        int count = 0;
        for (; count < terms.length && power * throttle[count] > LEAST_TERM; count++) {
            terms[count] = power * throttle[count];
            power *= mean / (count + 1);
        }
        return count == terms.length ? terms : Arrays.copyOf(terms, Math.max(1, count));
    }

    /**
     * The weights of one claimant's orders among those that wait, as if it kept ordering at its whole flow. It applies its own
     * throttle afterwards. They are on the scale of {@code waiting}, which must lie within {@link #upTo}.
     */
    double[] share(int claimant, double[] waiting) {
        double[] rest = others(claimant);
        double mean = theta * flows[claimant] / rate;
        double[] all = scaled(waiting);
        double[] own = new double[waiting.length];
        double power = 1;
        double total = 0;
        int count = 0;
        for (; count < own.length; count++) {
            own[count] = power * Counts.dot(rest, all, count);
            if (own[count] < Counts.TAIL / 10 * total) {
                break;
            }
            total += own[count];
            power *= mean / (count + 1);
        }
        meter.add(30L + (long) count * waiting.length);
        return count == own.length ? own : Arrays.copyOf(own, count);
    }

    /** The same where the claimant's odds against the others are multiplied by a factor for each number of orders that wait. */
    double[] share(int claimant, double[] waiting, double[] odds) {
        double[] rest = others(claimant);
        double[] throttle = throttles[claimant].upTo(reach);
        double[] own = new double[Math.min(waiting.length, throttle.length)];
        double[] row = new double[own.length];
        for (int all = 0; all < waiting.length; all++) {
            double mean = odds[all] * theta * flows[claimant] / rate;
            int end = Math.min(all + 1, own.length);
            double power = 1;
            double total = 0;
            int count = 0;
            for (double orders = 1; count < end; count++, orders++) {
                row[count] = power * Counts.at(rest, all - count);
                double kept = row[count] * throttle[count];
                if (kept < Counts.TAIL / 10 * total) {
                    break;
                }
                total += kept;
                power *= mean / orders;
            }
            if (!Double.isFinite(total)) {
                return share(claimant, waiting);
            }
            double factor = total > 0 ? waiting[all] * weights[all] / total : 0;
            for (int i = 0; i < count; i++) {
                own[i] += factor * row[i];
            }
            meter.add(10L + 3L * count);
        }
        return own;
    }

    /** The throttle of all but one claimant, as far as {@link #upTo} has gone. */
    double[] without(int claimant) {
        double[] rest = others(claimant);
        double mean = theta * (1 - rate(claimant) / rate);
        double[] throttle = new double[rest.length];
        double power = 1;
        for (int count = 0; count < throttle.length && power > 0; count++) {
            throttle[count] = rest[count] / power;
            power *= mean / (count + 1);
        }
        return throttle;
    }
}
