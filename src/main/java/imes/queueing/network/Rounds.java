package imes.queueing.network;

import imes.model.Stock;
import java.util.Arrays;

/**
 * Works out feedback and waits in turn, until they agree. That is needed where a node waits for several others. At a shop that cannot
 * keep up, long waits throttle the orders so much that the next round would find none, so each round moves the estimate only part of the way.
 */
final class Rounds {
    /** The waits agree once no claim's mean moves by this share of itself and one unit. */
    private static final double AGREED = 0.02;

    private static final int MOST = 30;
    private static final double FIRST_STEP = 0.5;

    /** The step shrinks by this factor each time that the waits swing back. */
    private static final double SHRINK = 0.6;

    private Rounds() {}

    static Pass settled(RateCase rates, Stock[] stocks) {
        SupplyGraph graph = rates.graph();
        double[][] none = new double[graph.claimCount()][];
        Arrays.fill(none, Counts.NONE);
        Pass pass = Pass.after(rates, stocks, none);
        if (!graph.hasLoops() || !rates.law().knowsQueues()) {
            return pass;
        }
        double[][] estimate = pass.owed();
        double step = FIRST_STEP;
        double lastMove = 0;
        for (int round = 1; round < MOST; round++) {
            pass = Pass.after(rates, stocks, estimate);
            double[][] found = pass.owed();
            double move = 0;
            boolean agree = true;
            for (int claim = 0; claim < found.length; claim++) {
                double before = pass.meanOwed(claim, estimate[claim]);
                double change = pass.meanOwed(claim, found[claim]) - before;
                agree &= Math.abs(change) <= AGREED * (1 + before);
                move += change;
            }
            if (agree) {
                break;
            }
            step *= move * lastMove < 0 ? SHRINK : 1;
            lastMove = move;
            for (int claim = 0; claim < found.length; claim++) {
                estimate[claim] = pass.throttle(claim).mixed(estimate[claim], found[claim], step);
            }
        }
        return pass;
    }
}
