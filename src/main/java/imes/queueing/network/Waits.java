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

    /** Once a fleet has gone, its last orders would seem to have waited for ever. */
    private static final double LONGEST = 36;

    /** The orders behind a waiting one came during its wait, so E[n(n − 1)] ÷ E[n] of them come in twice its mean age. */
    static Waits of(Pass pass, Stock[] stocks, double monthLength) {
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
                waiting += mean;
                // Those of the same batch came in no time at all.
                time += Math.max(pairs - node.excess() * mean, pairs / (1 + node.excess())) / orders;
                nextReturn[index] = Math.min(LONGEST, pass.mean(index, stocks, units -> units) / orders / (level + 1));
            }
        }
        return new Waits(waiting > 0 ? Math.min(LONGEST, time / waiting) : 0, levels, nextReturn);
    }

    /** A lower level makes no order wait that was filled already. It is felt once the units that are given up have come back. */
    double untilFelt(int node, int level) {
        return level < levels[node] ? nextReturn[node] * (levels[node] - level + 1) / 2 : 0;
    }
}
