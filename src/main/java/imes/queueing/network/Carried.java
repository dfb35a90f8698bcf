package imes.queueing.network;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one span of time hands to the next, at one set of true rates.
 *
 * @param stages the weights of the units in each stage that is followed
 * @param withheld for each of those that is a shop whose repairs need sub-parts
 * @param owed for each claim, the weights of what its source owes it
 * @param waiting the same as chances, since the next span may have other throttles
 * @param awaited for each claim on a depot that returns each unit, the mean number of its units on their way there or on order
 * @param fading one for each node
 * @param earlier the span before, whose units may still be travelling
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Carried(
        Span span,
        Map<Stage, double[]> stages,
        Map<Stage, Withheld> withheld,
        double[][] owed,
        double[][] waiting,
        double[] awaited,
        Slowdown slowdown,
        List<Fading> fading,
        Waits waits,
        @Nullable Carried earlier) {
    /** Before anything is known. */
    static final Carried NOTHING = new Carried(
            Span.TODAY,
            Map.of(),
            Map.of(),
            new double[0][],
            new double[0][],
            new double[0],
            Slowdown.UNKNOWN,
            List.of(),
            Waits.NONE,
            null);

    Carried before() {
        return earlier == null ? NOTHING : earlier;
    }

    double[] in(Stage stage) {
        return stages.getOrDefault(stage, Counts.NONE);
    }

    /** Those at a node in the next span. A change of level makes them jump, which is no trend. */
    Ages agesIn(Span next, int node) {
        Waits.AtNode now = waits.at(node);
        if (earlier == null || earlier.waits.at(node).level() != now.level()) {
            return now.ages();
        }
        double since = span.middle() - (earlier.span.isToday() ? 0 : earlier.span.middle());
        return now.ages()
                .after(next.middle() - span.middle(), earlier.waits.at(node).ages(), since);
    }
}
