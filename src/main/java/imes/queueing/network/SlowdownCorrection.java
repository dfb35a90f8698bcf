package imes.queueing.network;

import java.util.ArrayList;
import java.util.List;

/**
 * A pass takes a node's units away to have been held back as its orders are now. This puts in how they really were, from the
 * {@link Slowdown}. After a shortage they are fewer, and their number varies less.
 *
 * @param factor on the mean number on its routes
 * @param pairs the difference in {@link HoldingBack#pairs}, as far as it is not yet in its shops' counts or in what it is owed
 */
record SlowdownCorrection(double factor, double pairs) {
    static final SlowdownCorrection NONE = new SlowdownCorrection(1, 0);

    /** A correction is made once it moves the mean of some node's routes by this share of their standard deviation. */
    private static final double NOTICED = 0.015;

    /** Or the variance of its units away by this share. */
    private static final double NOTICED_VARIANCE = 0.04;

    /** Whether some node's share of the orders that wait at its suppliers differs noticeably between two views of the slowdown. */
    static boolean shiftsShares(SupplyGraph graph, Slowdown used, Slowdown found, Legs finder) {
        for (int index = 0; index < graph.size(); index++) {
            for (Claim claim : graph.at(index).sources()) {
                double owed = finder.owed().applyAsDouble(claim);
                double coming =
                        found.coming(index) * claim.flow() / graph.at(index).orders();
                if (coming > 0 && graph.at(claim.source()).claims().size() > 1) {
                    double months = Math.min(Ages.LONGEST, owed / coming);
                    if (Math.abs(found.lately(months, index) / used.lately(months, index) - 1) * Math.sqrt(owed)
                            > NOTICED) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** One for each node. It is empty if none differs noticeably from the one that the pass used. */
    static List<SlowdownCorrection> after(Pass pass, Slowdown slowdown, Legs finder) {
        SupplyGraph graph = pass.rates().graph();
        List<SlowdownCorrection> needed = new ArrayList<>(graph.size());
        double[] allPairs = new double[graph.size()];
        boolean noticed = false;
        for (int index = 0; index < graph.size(); index++) {
            Node node = graph.at(index);
            List<Leg> legs = finder.of(node);
            double time = 0;
            double squares = 0;
            double inShops = 0;
            for (Leg leg : legs) {
                time += leg.share() * leg.time();
                squares += leg.share() * leg.time() * leg.time();
                inShops += leg.share() * leg.inShop();
            }
            double units = time * slowdown.coming(index);
            double pairs = 0;
            if (units > 0) {
                // A shortage that is growing needs no correction here, since the throttle cuts the count off at once.
                allPairs[index] = Math.min(0, slowdown.pairsOver(squares / time, index) - slowdown.pairs()[index]);
                pairs = allPairs[index] * (1 - Math.pow(inShops / time, 2));
                for (Claim claim : node.sources()) {
                    if (allPairs[claim.source()] != 0) {
                        pairs -= allPairs[claim.source()]
                                * Math.pow(Math.min(1, finder.owed().applyAsDouble(claim) / units), 2);
                    }
                }
            }
            SlowdownCorrection used = pass.rates().past().onRoutes(node);
            boolean narrows = Math.abs(pairs - used.pairs) * units > NOTICED_VARIANCE;
            double factor = slowdown.onRoutes(legs, index);
            noticed |= narrows || Math.abs(factor / used.factor - 1) * Math.sqrt(pass.onRoutes(index)) > NOTICED;
            needed.add(new SlowdownCorrection(factor, narrows || used.pairs != 0 ? pairs : 0));
        }
        return noticed ? needed : List.of();
    }
}
