package imes.queueing.network;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * How a claimant's orders slow down while it is owed units, because positions below it stand empty. Its weight for n units owed is the
 * product of the shares of its orders that still come at 0 to n − 1.
 */
interface Throttle {
    double RULED_OUT = 1e-12;

    /** The weights at least as far as a count, unless they end before. The first is 1. */
    double[] upTo(int count);

    /** The share of its orders that come while it is owed nothing. */
    default double atRest() {
        return Counts.at(upTo(1), 1);
    }

    /** The most units that it can be owed. */
    int mostOwed();

    /** The weights of what is owed, such that the throttle which the claimant applies to them has the effect of this one. */
    default double[] forClaimant(double[] owed) {
        return owed;
    }

    /** The chances that some weights stand for, where it acts on the counts above a level. */
    default double[] chances(double[] weights, int level) {
        double[] chances = weights.clone();
        double[] kept = upTo(Math.max(0, chances.length - 1 - level));
        for (int units = level; units < chances.length; units++) {
            chances[units] *= Counts.at(kept, units - level);
        }
        return Counts.asChances(chances);
    }

    /** The weights that stand for some chances. A count that it all but rules out is taken as the highest that it allows. */
    default double[] weights(double[] chances, int level) {
        double[] kept = upTo(Math.max(0, chances.length - 1 - level));
        double[] weights = new double[Math.min(chances.length, level + kept.length)];
        int allowed = 0;
        for (int units = 0; units < chances.length; units++) {
            allowed = Counts.at(kept, Math.max(0, units - level)) > RULED_OUT ? units : allowed;
            weights[allowed] += chances[units] / kept[Math.max(0, allowed - level)];
        }
        return weights;
    }

    /** A mixture of weights in which {@code others} have a chance, once this throttle is applied. */
    default double[] mixed(double[] some, double[] others, double chance) {
        double[] mixed = new double[Math.max(some.length, others.length)];
        double[] kept = upTo(mixed.length - 1);
        double first = (1 - chance) / Counts.dot(some, kept);
        double second = chance / Counts.dot(others, kept);
        Arrays.setAll(mixed, units -> first * Counts.at(some, units) + second * Counts.at(others, units));
        return Double.isFinite(first + second) ? Counts.divide(mixed, Counts.total(mixed, mixed.length)) : others;
    }

    /** Of a fleet. {@code running} is the share of its orders that still come with so many positions empty. */
    static Throttle ofFleet(int fleet, IntToDoubleFunction running) {
        return new Throttle() {
            private double[] weights = Counts.NONE;

            @Override
            public double[] upTo(int count) {
                if (weights.length <= Math.min(count, fleet)) {
                    weights = new double[1 + Math.min(fleet, 2 * count)];
                    weights[0] = 1;
                    for (int empty = 1; empty < weights.length; empty++) {
                        weights[empty] = weights[empty - 1] * running.applyAsDouble(empty - 1);
                    }
                }
                return weights;
            }

            @Override
            public int mostOwed() {
                return fleet;
            }
        };
    }
}
