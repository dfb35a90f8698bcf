package imes.queueing.network;

import imes.model.Stock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The share of each node's orders that really come, span by span, since empty positions send none. A pass takes that share to have been
 * the same for all the units on its routes. While a shortage grows it was higher when they set out, and while one ends it was lower.
 *
 * @param assumed the share that the pass takes
 * @param atFormerSize the same, with the further orders that come while a lowered level lingers
 * @param running the share that really comes. A pass keeps a fleet that has shrunk at its former size, so this is then lower
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Slowdown(
        SpanFleets fleets,
        double[] assumed,
        double[] atFormerSize,
        double[] running,
        @Nullable Slowdown earlier) {
    static final Slowdown UNKNOWN = new Slowdown(SpanFleets.UNKNOWN, new double[0], new double[0], new double[0], null);

    /** A correction is made once it moves the mean of some node's routes by this share of their standard deviation. */
    private static final double NOTICED = 0.015;

    private static final double LARGEST_FACTOR = 1.5;

    static Slowdown of(SpanFleets fleets, Pass pass, Stock[] stocks, @Nullable Slowdown earlier) {
        SupplyGraph graph = pass.rates().graph();
        double[] assumed = new double[graph.size()];
        double[] atFormerSize = new double[assumed.length];
        double[] running = new double[assumed.length];
        for (int index = assumed.length - 1; index >= 0; index--) {
            Node node = graph.at(index);
            assumed[index] = seesNoUnit(node, stocks) ? ofClaimants(node, assumed) : pass.running(index, stocks);
            atFormerSize[index] = Math.min(1, assumed[index] + pass.moreOrders(index, stocks));
            double share = atFormerSize[index];
            for (Claim claim : node.claims()) {
                share += (running[claim.claimant()] - assumed[claim.claimant()]) * claim.flow() / node.orders();
            }
            int fleet = fleets.units()[index];
            if (node.claims().isEmpty() && fleet > 0 && fleet < node.facts().operating()) {
                int level = node.level(stocks[node.member()]);
                share += pass.mean(index, stocks, units -> {
                    double empty = Math.max(0, units - level);
                    return empty / node.facts().operating() - Math.min(1, empty / fleet);
                });
            }
            running[index] = Math.max(0, Math.min(1, share));
        }
        return new Slowdown(fleets, assumed, atFormerSize, running, earlier);
    }

    /** A depot that keeps no stock and repairs nothing. Its pass counts no orders, but their replacements are its own once it has stock. */
    private static boolean seesNoUnit(Node node, Stock[] stocks) {
        return node.returnsUnits(stocks[node.member()])
                && node.part().repairs(node.points().get(0)) == 0;
    }

    private static double ofClaimants(Node node, double[] shares) {
        return node.claims().stream()
                .mapToDouble(claim -> shares[claim.claimant()] * claim.flow() / node.orders())
                .sum();
    }

    /** The orders that come to a node in a month. */
    double coming(int node) {
        return fleets.orders()[node] * running[node];
    }

    /**
     * For each node, the factor on its routes that corrects its pass. It is empty if none would be noticed.
     *
     * @param used the factors of that pass; empty if it had none
     */
    double[] factors(Pass pass, double[] used, double monthLength) {
        double[] factors = new double[assumed.length];
        boolean noticed = false;
        for (int node = 0; node < factors.length; node++) {
            OwnStages.OnRoutes routes = pass.onRoutes(node);
            factors[node] = limited(meanOver(routes.time() / monthLength, node) / assumed[node]);
            noticed |= Math.abs(factors[node] / (used.length == 0 ? 1 : used[node]) - 1) * Math.sqrt(routes.mean())
                    > NOTICED;
        }
        return noticed ? factors : new double[0];
    }

    /**
     * The share of a node's orders that came in so many months, as a multiple of the share that comes now. It is for the orders that wait
     * at a supplier, whose split allows for a fleet that has shrunk by itself.
     */
    double lately(double months, int node) {
        return earlier == null || months == 0
                ? 1
                : limited(meanOver(months, node, Slowdown::atFormerSize) / atFormerSize[node]);
    }

    private static double limited(double factor) {
        return Double.isFinite(factor) ? Math.max(1 / LARGEST_FACTOR, Math.min(LARGEST_FACTOR, factor)) : 1;
    }

    /** Of the orders of so many months before the middle of the span. The flows move in a straight line from one middle to the next. */
    double meanOver(double months, int node) {
        return meanOver(months, node, Slowdown::running);
    }

    private double meanOver(double months, int node, Function<Slowdown, double[]> shares) {
        double time = fleets.span().middle();
        double start = time - months;
        double come = 0;
        double all = 0;
        Slowdown later = this;
        for (Slowdown past = earlier; past != null && time > start; later = past, past = past.earlier) {
            double then = past.earlier == null ? 0 : past.fleets.span().middle();
            double length = time - Math.max(then, start);
            double back = length / 2 / (time - then);
            double recent = length * (1 - back) * later.fleets.orders()[node];
            double older = length * back * past.fleets.orders()[node];
            come += recent * shares.apply(later)[node] + older * shares.apply(past)[node];
            all += recent + older;
            time -= length;
        }
        double rest = (time - start) * later.fleets.orders()[node];
        return all + rest > 0 ? (come + rest * shares.apply(later)[node]) / (all + rest) : shares.apply(this)[node];
    }
}
