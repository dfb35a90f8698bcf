package imes.history;

import imes.model.Limits;
import imes.text.Numbers;
import java.util.List;

/**
 * What a group of parts shows together. A part with few removals leans on it.
 *
 * @param lumpy whether batches are common here, so that any part may have them
 * @param meanLogRatio the mean logarithm of their variance ratios
 * @param eventRate their mean batches in a month; infinite where they are too few to tell
 */
record Peers(double halfLife, boolean lumpy, double meanLogRatio, double eventRate) {
    /** Fewer parts say too little about the next one's rate. */
    static final int FEWEST = 10;

    /** The periods with removals that the group's variance ratio counts for. */
    private static final double WEIGHT = 2;

    /** One part's own sums, with its variance ratio drawn towards the group's. */
    record Evidence(Counts counts, double halfLife, double events, double months, double seenRatio) {

        Forecast forecast(Peers peers, Tuning tuning) {
            double ratio = seenRatio
                    + (seenRatio - 1 - counts.ratioOfSets()) * tuning.widening() / (counts.withRemovals() + 1);
            return new Forecast(
                    Math.min(Limits.VARIANCE_RATIO, ratio),
                    seenRatio,
                    events,
                    months,
                    tuning.pooling(),
                    tuning.pooling() / peers.eventRate / seenRatio,
                    tuning.drift(),
                    halfLife,
                    counts.trend());
        }
    }

    static Peers of(List<Counts> parts, double halfLife) {
        double meanLog = parts.stream()
                .filter(part -> part.total() > 0)
                .mapToDouble(part -> Math.log(ownRatio(part, part.weighted(halfLife))))
                .average()
                .orElse(0);
        Peers alone = new Peers(halfLife, areLumpy(parts), rounded(meanLog), Double.POSITIVE_INFINITY);
        if (parts.size() < FEWEST) {
            return alone;
        }
        double events = 0.5;
        double months = 0;
        for (Counts part : parts) {
            Evidence own = alone.evidence(part);
            events += own.events;
            months += own.months * own.seenRatio;
        }
        return new Peers(halfLife, alone.lumpy, alone.meanLogRatio, rounded(events / months));
    }

    /** Where a rate is on the move, only the last few periods tell where it stands. */
    Evidence evidence(Counts part) {
        double memory =
                part.trend() == Trend.NONE ? halfLife : Math.min(halfLife, part.size() * part.monthsPerPeriod() / 4);
        Counts.Weighted sums = part.weighted(memory);
        double ratio = 1;
        if (lumpy || part.isPlainlyLumpy()) {
            int own = part.withRemovals();
            double mixed = (own * Math.log(ownRatio(part, sums)) + WEIGHT * meanLogRatio) / (own + WEIGHT);
            ratio = Math.max(part.leastVarianceRatio(), Math.exp(mixed));
        }
        return new Evidence(part, memory, sums.removals() / ratio, sums.months() / ratio, ratio);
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
