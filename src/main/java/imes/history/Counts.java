package imes.history;

import imes.model.CalendarUnit;
import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;

/** One part's counts as numbers, with what they show by themselves. Time is in months. */
final class Counts {
    /** In standard errors. It flags about one steady part in 400, so a large catalogue is not buried in warnings. */
    private static final double TREND_LIMIT = 3;

    private static final double LUMPY_CHANCE = 0.001;

    private final History history;
    private final double price;
    private final double[] units;
    private final double[] exposures;
    private final double months;
    private final double total;
    private final double exposure;
    private final int observed;
    private final int withRemovals;
    private final LoggedSizes sizes;
    private final double pearson;
    private final Trend trend;
    private final double mostDrift;

    /** The sums in which each period counts less the older it is. */
    record Weighted(double removals, double months, double varianceRatio) {}

    /** {@code price} is 0 for a part that has none. */
    Counts(History history, double price) {
        this.history = history;
        this.price = price;
        months = history.periods().length().in(CalendarUnit.MONTH);
        exposures = history.exposures();
        units = new double[exposures.length];
        double removed = 0;
        double time = 0;
        int seen = 0;
        int busy = 0;
        for (int period = 0; period < units.length; period++) {
            units[period] = history.all().counts().get(period);
            removed += units[period];
            time += exposures[period];
            seen += exposures[period] > 0 ? 1 : 0;
            busy += units[period] > 0 ? 1 : 0;
        }
        total = removed;
        exposure = time;
        observed = seen;
        withRemovals = busy;
        sizes = LoggedSizes.of(history.all().log());
        pearson = weighted(Double.POSITIVE_INFINITY).varianceRatio();
        trend = findTrend();
        mostDrift = 2 * scatterOfQuarters();
    }

    /** How far the rates of the history's four quarters lie from its mean, as a share of it. It is at least what chance gives. */
    private double scatterOfQuarters() {
        double[] removed = new double[4];
        double[] time = new double[4];
        for (int period = 0; period < units.length; period++) {
            removed[4 * period / units.length] += units[period];
            time[4 * period / units.length] += exposures[period];
        }
        double squares = 0;
        for (int quarter = 0; quarter < 4; quarter++) {
            squares += time[quarter] == 0 || total == 0
                    ? 0
                    : Math.pow(removed[quarter] / time[quarter] * exposure / total - 1, 2);
        }
        return Math.sqrt(Math.max(squares / 3, 4 * Math.max(1, pearson) / total));
    }

    Counts first(int periods) {
        return new Counts(history.first(periods), price);
    }

    double price() {
        return price;
    }

    /** A long and steady record limits the drift that other parts can suggest for this one. */
    double mostDrift() {
        return mostDrift;
    }

    int size() {
        return units.length;
    }

    double units(int period) {
        return units[period];
    }

    double exposure(int period) {
        return exposures[period];
    }

    double monthsPerPeriod() {
        return months;
    }

    double total() {
        return total;
    }

    double exposure() {
        return exposure;
    }

    int observed() {
        return observed;
    }

    /** The periods that had any removal. */
    int withRemovals() {
        return withRemovals;
    }

    /** Whether its first removal came in the second half of its history. */
    boolean isNewcomer() {
        return total > 0 && Arrays.stream(units, 0, units.length / 2).sum() == 0;
    }

    Trend trend() {
        return trend;
    }

    /** A log shows its batches outright, however evenly they fall into periods. */
    double leastVarianceRatio() {
        return sizes.varianceRatio();
    }

    /** The part of a variance ratio that comes from sets of one size, and so hides no larger batches. */
    double ratioOfSets() {
        return (sizes.varianceRatio() - 1) * sizes.regularity();
    }

    /** How far Pearson's statistic lies above its mean for single removals at a steady rate. */
    double excess() {
        return total < 2 ? 0 : (pearson - 1) * (observed - 1);
    }

    /** What that excess gains when two removals fall into one period. */
    double excessOfOnePair() {
        return total < 2 ? 0 : 2 * observed / total;
    }

    /** The variance of that excess for such removals. */
    double excessVariance() {
        return total < 2 ? 0 : 2 * (observed - 1) * (1 - 1 / total);
    }

    /** Whether single removals at a steady rate would hardly ever look like this. */
    boolean isPlainlyLumpy() {
        int freedom = observed - 1;
        return leastVarianceRatio() > 1
                || (excess() > 0 && Gamma.regularizedGammaQ(freedom / 2.0, pearson * freedom / 2) < LUMPY_CHANCE);
    }

    Weighted weighted(double halfLife) {
        double decay = Math.pow(0.5, months / halfLife);
        double removals = 0;
        double time = 0;
        double squares = 0;
        double weights = 0;
        double overlap = 0;
        double weight = 1;
        for (int period = units.length - 1; period >= 0; period--, weight *= decay) {
            if (exposures[period] > 0) {
                removals += weight * units[period];
                time += weight * exposures[period];
                squares += weight * units[period] * units[period] / exposures[period];
                weights += weight;
                overlap += weight * weight * exposures[period];
            }
        }
        // The mean is fitted to the same counts, which takes the weight of one period from them.
        double ratio =
                removals == 0 || observed < 2 ? 1 : (squares * time / removals - removals) / (weights - overlap / time);
        return new Weighted(removals, time, ratio);
    }

    /** The score test for a slope, with the scatter that the counts have about it. A rise that has since ended is none. */
    private Trend findTrend() {
        if (total == 0 || observed < Learning.FEWEST_PERIODS) {
            return Trend.NONE;
        }
        double centre = 0;
        for (int period = 0; period < units.length; period++) {
            centre += period * exposures[period] / exposure;
        }
        double score = 0;
        double variance = 0;
        double lately = 0;
        for (int period = 0; period < units.length; period++) {
            double expected = total * exposures[period] / exposure;
            score += (period - centre) * units[period];
            variance += (period - centre) * (period - centre) * expected;
            lately += 4 * (period + 1) > 3 * units.length ? units[period] - expected : 0;
        }
        double scatter = (pearson * (observed - 1) - score * score / variance) / (observed - 2);
        double errors = score / Math.sqrt(variance * Math.max(scatter, leastVarianceRatio()));
        if (Math.abs(errors) < TREND_LIMIT || errors * lately <= 0) {
            return Trend.NONE;
        }
        return errors > 0 ? Trend.RISING : Trend.FALLING;
    }
}
