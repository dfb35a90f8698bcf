package imes.queueing.network;

import imes.model.Stock;
import java.util.List;

/**
 * How long the orders wait at a family's stock points in one span. Times are in months.
 *
 * @param window the orders that wait anywhere in the family were placed over about this time
 * @param nodes one for each node; none before anything is known
 */
record Waits(double window, List<AtNode> nodes) {
    static final Waits NONE = new Waits(0, List.of());

    private static final double NEVER = Double.NEGATIVE_INFINITY;

    /** It is the parents' orders that the bases feel first. */
    private static final double SUB_PART_WEIGHT = 0.01;

    /**
     * @param level under which it placed its orders
     * @param returns whether it is a depot that returns each unit
     * @param stockedUntil the last time at which that level was above 0
     * @param onRoutes the mean number of its units on routes of fixed length
     * @param away the chances of its units away. Like the ages, they are kept only where others order from it
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record AtNode(int level, boolean returns, double stockedUntil, Ages ages, double onRoutes, double[] away) {
        static final AtNode UNKNOWN = new AtNode(0, false, NEVER, Ages.NONE, 0, Counts.NONE);

        /** The chance that its shelf is empty. */
        double empty() {
            return 1 - Counts.total(away, level);
        }
    }

    AtNode at(int node) {
        return nodes.isEmpty() ? AtNode.UNKNOWN : nodes.get(node);
    }

    /** Those of the following span. */
    Waits next(Aging aging) {
        Span span = aging.span();
        Pass pass = aging.pass();
        Stock[] stocks = aging.stocks();
        SupplyGraph graph = pass.rates().graph();
        AtNode[] next = new AtNode[graph.size()];
        double waiting = 0;
        double time = 0;
        for (int index = 0; index < graph.size(); index++) {
            Node node = graph.at(index);
            int level = node.level(stocks[node.member()]);
            double onRoutes = pass.onRoutes(index);
            if (node.claims().isEmpty()) {
                next[index] = new AtNode(
                        aging.slowdown().fleets().isClosed(node) ? Math.max(level, at(index).level) : level,
                        false,
                        NEVER,
                        Ages.NONE,
                        onRoutes,
                        Counts.NONE);
                continue;
            }
            double[] away = pass.chancesAway(index, stocks);
            double[] backorders =
                    Counts.beyond(away, level + pass.rates().past().fading(node).surplusUnits());
            // A depot that has just got its first spares counts orders that it did not count before.
            boolean countsMore = at(index).returns && level > 0;
            Ages ages = aging.at(node, backorders)
                    .atMost(
                            countsMore
                                    ? Ages.LONGEST
                                    : longest(
                                            span,
                                            Math.max(window, at(index).ages.window())));
            next[index] = new AtNode(
                    level,
                    node.returnsUnits(stocks[node.member()]),
                    level > 0 ? span.to() : at(index).stockedUntil,
                    ages,
                    onRoutes,
                    away);
            double weight = Counts.mean(backorders) * (node.part().isSubPart() ? SUB_PART_WEIGHT : 1);
            waiting += weight;
            time += weight * Math.min(longest(span, window), ages.window());
        }
        return new Waits(waiting > 0 ? time / waiting : 0, List.of(next));
    }

    /** No order ages faster than time passes, though the last ones of a fleet that has gone would seem to. */
    private static double longest(Span span, double before) {
        return span.isToday() ? Ages.LONGEST : before + 2 * span.length();
    }
}
