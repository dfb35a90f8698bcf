package imes.analysis.budget;

import imes.tables.Range;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a budget's plan would come to if the depot were allowed to hold stock.
 *
 * @param spend that reaches the same availability; empty where the catalogue is too large to try it unasked
 */
public record DepotStockGain(OptionalDouble spend) {
    /** Tracing a curve with depot stock takes many times as long as without. */
    private static final int MOST_ROWS = 200;

    /** Smaller savings are within the error of the depot-stock approximation. */
    private static final double LEAST_SAVING = 0.02;

    /** Empty where the depot may hold stock already, where that would save nothing worth a word, and for a budget that does not buy availability. */
    public static Optional<DepotStockGain> of(Frontier frontier, double availability, double spend) {
        if (!frontier.couldStockDepot()
                || frontier.budget().ranksByCost()
                || spend == 0
                || !Range.TARGET.allows(availability)) {
            return Optional.empty();
        }
        if (frontier.rows() > MOST_ROWS) {
            return Optional.of(new DepotStockGain(OptionalDouble.empty()));
        }
        Frontier.Point pooled =
                frontier.withDepotStock().forAvailability(availability).point();
        return pooled.availability() >= availability && pooled.spend() < spend * (1 - LEAST_SAVING)
                ? Optional.of(new DepotStockGain(OptionalDouble.of(pooled.spend())))
                : Optional.empty();
    }
}
