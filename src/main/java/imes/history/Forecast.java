package imes.history;

/**
 * What one part's history says of its future. A batch is one observation, so {@code events} and {@code months} are its
 * weighted removals and time, each divided by the variance ratio that was seen.
 *
 * @param varianceRatio the one to plan for, which allows for batches that have not been seen yet
 * @param seenRatio the same before that allowance
 * @param priorEvents with {@code priorMonths}, what parts of a like price suggest; for a part with no stated rate
 * @param drift the standard deviation of the rate's change in future, as a share of it
 */
public record Forecast(
        double varianceRatio,
        double seenRatio,
        double events,
        double months,
        double priorEvents,
        double priorMonths,
        double drift,
        Trend trend) {

    /** Removals in a month at the history's mean fleet, for a part with no stated rate. */
    public double rate() {
        return (events + priorEvents) / (months + priorMonths);
    }

    /** The standard deviation of that rate, as a share of it. */
    public double spread() {
        return Math.sqrt(1 / (events + priorEvents) + drift * drift);
    }

    Forecast withVarianceRatio(double ratio) {
        return new Forecast(ratio, seenRatio, events, months, priorEvents, priorMonths, drift, trend);
    }
}
