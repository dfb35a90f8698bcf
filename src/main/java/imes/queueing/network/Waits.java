package imes.queueing.network;

import imes.model.Stock;

/**
 * How long the orders wait at a family's stock points in one span. Times are in months.
 *
 * @param window the orders that wait were placed over about this time
 * @param levels of each node
 * @param nextReturn for each node, the time until a unit comes back, once its shelf is just empty
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Waits(double window, int[] levels, double[] nextReturn) {
    static final Waits NONE = new Waits(0, new int[0], new double[0]);

    private static final double LONGEST = 36;

    /** One window serves the whole family, and it is the parents' orders that the bases feel first. */
    private static final double SUB_PART_WEIGHT = 0.01;

    /** Those of the following span. The orders behind a waiting one came during its wait, so E[n(n − 1)] ÷ E[n] of them come in twice its mean age. */
    Waits next(Span span, Pass pass, Stock[] stocks, double monthLength) {
        // No order ages faster than time passes, though the last ones of a fleet that has gone would seem to.
        double longest = span.equals(Span.TODAY) ? LONGEST : window + 2 * span.length();
        SupplyGraph graph = pass.rates().graph();
        int[] levels = new int[graph.size()];
        double[] nextReturn = new double[graph.size()];
        double waiting = 0;
        double time = 0;
        for (int index = 0; index < graph.size(); index++) {
            Node node = graph.at(index);
            int level = node.level(stocks[node.member()]);
            levels[index] = level;
            if (!node.claims().isEmpty()) {
                double orders = node.orders() * monthLength;
                double mean = pass.mean(index, stocks, units -> Math.max(0, units - level));
                double pairs = pass.mean(index, stocks, units -> Math.max(0, units - level) * (units - level - 1.0));
                // Those of the same batch came in no time at all.
                double apart = Math.max(pairs - node.excess() * mean, pairs / (1 + node.excess()));
                double weight = node.part().isSubPart() ? SUB_PART_WEIGHT : 1;
                waiting += weight * mean;
                time += weight * Math.min(longest * mean, apart / orders);
                nextReturn[index] = Math.min(LONGEST, pass.mean(index, stocks, units -> units) / orders / (level + 1));
            }
        }
        return new Waits(waiting > 0 ? time / waiting : 0, levels, nextReturn);
    }

    /** A lower level makes no order wait that was filled already. It is felt once the units that are given up have come back. */
    double untilFelt(int node, int level) {
        return level < levels[node] ? nextReturn[node] * (levels[node] - level + 1) / 2 : 0;
    }
}
