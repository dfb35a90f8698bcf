package imes.history;

import static java.util.Objects.requireNonNull;

import imes.model.Limits;
import imes.text.Numbers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * What a band's parts show together. A part with few removals leans on those whose price is within a factor of ten of its own, so
 * that washers never teach engines.
 *
 * @param lumpy whether batches are common here, so that any part may have them
 * @param byPrice the neighbours of each price that some part has
 */
record Peers(double halfLife, boolean lumpy, NavigableMap<Double, Neighbours> byPrice) {
    /** Fewer parts say too little about the next one's rate. */
    static final int FEWEST = 10;

    /** The periods with removals that the neighbours' variance ratio counts for. */
    private static final double WEIGHT = 2;

    /** So many newcomers that were removed singly are counted in, so that one or two lumpy ones say little. */
    private static final double SINGLE_NEWCOMERS = 5;

    /** Just over ten, so that rounding never decides. */
    private static final double PRICE_REACH = 10.0001;

    /**
     * The parts of a like price.
     *
     * @param meanLogRatio the mean logarithm of their variance ratios
     * @param newcomersLogRatio the same of those that had no removal in the first half of their history
     * @param eventRate their mean batches in a month; infinite where they are too few to tell
     */
    record Neighbours(double meanLogRatio, double newcomersLogRatio, double eventRate) {
        static final Neighbours NONE = new Neighbours(0, 0, Double.POSITIVE_INFINITY);

        Neighbours withEventRate(double rate) {
            return new Neighbours(meanLogRatio, newcomersLogRatio, rate);
        }
    }

    /** One part's own sums, with its variance ratio drawn towards its neighbours'. */
    record Evidence(Counts counts, double events, double months, double seenRatio, double eventRate) {

        Forecast forecast(Tuning tuning) {
            double ratio = seenRatio
                    + (seenRatio - 1 - counts.ratioOfSets()) * tuning.widening() / (counts.withRemovals() + 1);
            double pooling = Double.isFinite(eventRate) ? tuning.pooling() : Tuning.PLAIN.pooling();
            return new Forecast(
                    Math.min(Limits.VARIANCE_RATIO, ratio),
                    seenRatio,
                    events,
                    months,
                    pooling,
                    pooling / eventRate / seenRatio,
                    Math.min(tuning.drift(), counts.mostDrift()),
                    counts.trend());
        }
    }

    static Peers of(List<Counts> parts, double halfLife) {
        boolean lumpy = areLumpy(parts);
        NavigableMap<Double, Neighbours> ratios = new TreeMap<>();
        nearby(parts, part -> {
                    double logRatio = Math.log(ownRatio(part, part.weighted(halfLife)));
                    int newcomer = part.isNewcomer() ? 1 : 0;
                    return new double[] {logRatio, part.total() > 0 ? 1 : 0, newcomer * logRatio, newcomer};
                })
                .forEach((price, sums) -> ratios.put(
                        price,
                        new Neighbours(
                                rounded(sums[0] / Math.max(1, sums[1])),
                                rounded(sums[2] / (sums[3] + SINGLE_NEWCOMERS)),
                                Double.POSITIVE_INFINITY)));
        Peers alone = new Peers(halfLife, lumpy, ratios);
        NavigableMap<Double, Neighbours> byPrice = new TreeMap<>();
        nearby(parts, part -> {
                    Evidence own = alone.evidence(part);
                    return new double[] {own.events, own.months * own.seenRatio, 1};
                })
                .forEach((price, sums) -> byPrice.put(
                        price,
                        alone.at(price)
                                .withEventRate(
                                        sums[2] < FEWEST
                                                ? Double.POSITIVE_INFINITY
                                                : rounded((sums[0] + 0.5) / sums[1]))));
        return new Peers(halfLife, lumpy, byPrice);
    }

    /** For each price, the sums of some figures over the parts whose prices are near it. */
    private static Map<Double, double[]> nearby(List<Counts> parts, Function<Counts, double[]> figures) {
        NavigableMap<Double, double[]> upTo = new TreeMap<>();
        double[] running = {};
        for (Counts part :
                parts.stream().sorted(Comparator.comparingDouble(Counts::price)).toList()) {
            double[] sums = figures.apply(part);
            for (int i = 0; i < running.length; i++) {
                sums[i] += running[i];
            }
            upTo.put(part.price(), sums);
            running = sums;
        }
        Map<Double, double[]> near = new HashMap<>();
        for (double price : upTo.keySet()) {
            double[] sums = requireNonNull(upTo.floorEntry(price * PRICE_REACH))
                    .getValue()
                    .clone();
            Map.Entry<Double, double[]> below = upTo.lowerEntry(price / PRICE_REACH);
            if (below != null) {
                Arrays.setAll(sums, i -> sums[i] - below.getValue()[i]);
            }
            near.put(price, sums);
        }
        return near;
    }

    private Neighbours at(double price) {
        return byPrice.getOrDefault(price, Neighbours.NONE);
    }

    /** Where a rate is on the move, only the last few periods tell where it stands. */
    Evidence evidence(Counts part) {
        double memory =
                part.trend() == Trend.NONE ? halfLife : Math.min(halfLife, part.size() * part.monthsPerPeriod() / 4);
        Counts.Weighted sums = part.weighted(memory);
        Neighbours neighbours = at(part.price());
        double ratio = 1;
        if (lumpy && part.total() == 0) {
            // It has shown no batches, so only neighbours that were long at rest too can speak for it.
            ratio = Math.exp(neighbours.newcomersLogRatio);
        } else if (lumpy || part.isPlainlyLumpy()) {
            int own = part.withRemovals();
            double mixed = (own * Math.log(ownRatio(part, sums)) + WEIGHT * neighbours.meanLogRatio) / (own + WEIGHT);
            ratio = Math.max(part.leastVarianceRatio(), Math.exp(mixed));
        }
        return new Evidence(part, sums.removals() / ratio, sums.months() / ratio, ratio, neighbours.eventRate);
    }

    private static double ownRatio(Counts part, Counts.Weighted sums) {
        return Math.max(part.leastVarianceRatio(), sums.varianceRatio());
    }

    /** They are if many plainly are, or if the others together scatter by two standard errors too much. */
    private static boolean areLumpy(List<Counts> parts) {
        List<Counts> others =
                parts.stream().filter(part -> !part.isPlainlyLumpy()).toList();
        int plainly = parts.size() - others.size();
        double excess = others.stream().mapToDouble(Counts::excess).sum();
        double variance = others.stream().mapToDouble(Counts::excessVariance).sum();
        // Few removals move the statistic in large steps, so half a step is taken off.
        double step = others.stream().mapToDouble(Counts::excessOfOnePair).max().orElse(0);
        return (plainly >= 3 && 4 * plainly >= parts.size()) || excess - step / 2 > 2 * Math.sqrt(variance);
    }

    /** With few digits, so that a change to one part seldom changes the plans of the others. */
    static double rounded(double value) {
        return Numbers.rounded(value, 2);
    }
}
