package imes.analysis.backtest;

/**
 * What a stock promised and what it delivered, over the periods of a test. Scores add up. A figure is NaN where there is no stock
 * to score, as where a method has no plan.
 *
 * @param expected the removals that its model expected
 * @param expectedMet those of them that it expected to replace at once
 * @param removals the units that were really removed
 * @param met those of them that the stock would have replaced at once
 * @param stockValue NaN if some part has no price
 */
public record Score(
        double expected, double expectedMet, double removals, double met, double spares, double stockValue) {
    public static final Score NONE = new Score(0, 0, 0, 0, 0, 0);

    /** A promise is kept if the share that was met falls short of it by no more than this. */
    public static final double MARGIN = 0.03;

    /** The share of removals that should have been met. */
    public double promised() {
        return expectedMet / expected;
    }

    /** The share that was; NaN with no removal. */
    public double delivered() {
        return met / removals;
    }

    public double unmet() {
        return removals - met;
    }

    public boolean failed() {
        return delivered() < promised() - MARGIN;
    }

    /** With its spares and their value, and no figure for removals. */
    Score ofStockAlone() {
        return new Score(Double.NaN, Double.NaN, Double.NaN, Double.NaN, spares, stockValue);
    }

    public Score plus(Score other) {
        return new Score(
                expected + other.expected,
                expectedMet + other.expectedMet,
                removals + other.removals,
                met + other.met,
                spares + other.spares,
                stockValue + other.stockValue);
    }
}
