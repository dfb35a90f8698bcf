package imes.queueing.network;

import imes.model.Stock;
import java.util.ArrayList;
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
 * @param running for each node, as {@link Slowdown} has it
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
        double[] running,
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
            List.of(),
            Waits.NONE,
            null);

    Carried before() {
        return earlier == null ? NOTHING : earlier;
    }

    double[] in(Stage stage) {
        return stages.getOrDefault(stage, Counts.NONE);
    }

    /** The {@link #fading} of the next span. */
    List<Fading> fadingIn(Span next, SupplyGraph graph, Stock[] stocks) {
        List<Fading> all = new ArrayList<>(graph.size());
        for (int index = 0; index < graph.size(); index++) {
            Node node = graph.at(index);
            all.add(
                    next.isToday()
                            ? Fading.NONE
                            : fading.get(index).next(next, waits.at(index), node.level(stocks[node.member()])));
        }
        return all;
    }
}
