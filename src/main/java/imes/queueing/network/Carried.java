package imes.queueing.network;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one span of time hands to the next, at one set of true rates.
 *
 * @param stages the weights of the units in each stage that is followed
 * @param owed for each claim, the weights of what its source owes it
 * @param earlier the span before, while units that were sent then are still travelling
 * @param waitTime how many months ago the orders that wait were placed
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Carried(
        Span span,
        Map<Stage, double[]> stages,
        double[][] owed,
        @Nullable Carried earlier,
        double waitTime) {
    /** Before anything is known. */
    static final Carried NOTHING = new Carried(Span.TODAY, Map.of(), new double[0][], null, 0);

    double[] in(Stage stage) {
        return stages.getOrDefault(stage, Counts.NONE);
    }
}
