package imes.queueing.network;

import imes.model.Stock;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one span of time hands to the next, at one set of true rates.
 *
 * @param stages the weights of the units in each stage that is followed
 * @param owed for each claim, the weights of what its source owes it
 * @param since for each node, the time from which that holds
 * @param earlier the span before, whose units may still be travelling
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Carried(
        Map<Stage, double[]> stages,
        double[][] owed,
        double[] since,
        Waits waits,
        @Nullable Carried earlier) {
    /** Before anything is known. */
    static final Carried NOTHING = new Carried(Map.of(), new double[0][], new double[0], Waits.NONE, null);

    double[] in(Stage stage) {
        return stages.getOrDefault(stage, Counts.NONE);
    }

    /** The {@link #since} of the next span. */
    double[] sinceIn(Span next, SupplyGraph graph, Stock[] stocks) {
        double[] times = new double[graph.size()];
        for (int index = 0; index < times.length; index++) {
            Node node = graph.at(index);
            times[index] = next.equals(Span.TODAY)
                    ? Double.NEGATIVE_INFINITY
                    : Math.max(since[index], next.from() + waits.untilFelt(index, node.level(stocks[node.member()])));
        }
        return times;
    }
}
