package imes.queueing.network;

import imes.model.Stock;
import imes.queueing.model.Meter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The share of each node's orders that really come, span by span, since empty positions send none. A pass takes that share to have been
 * the same for all the units on its routes. While a shortage grows it was higher when they set out, and while one ends it was lower.
 *
 * @param assumed the share that the pass takes
 * @param atFormerSize the same, with the further orders that come while a lowered level lingers
 * @param running the share that really comes. A pass keeps a fleet that has shrunk at its former size, so this is then lower
 * @param pairs as {@link HoldingBack#pairs}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Slowdown(
        SpanFleets fleets,
        double[] assumed,
        double[] atFormerSize,
        double[] running,
        double[] pairs,
        @Nullable Slowdown earlier) {
    static final Slowdown UNKNOWN =
            new Slowdown(SpanFleets.UNKNOWN, new double[0], new double[0], new double[0], new double[0], null);

    private static final double LARGEST_FACTOR = 5;

    static Slowdown of(SpanFleets fleets, Pass pass, Stock[] stocks, @Nullable Slowdown earlier) {
        SupplyGraph graph = pass.rates().graph();
        double[] assumed = new double[graph.size()];
        double[] atFormerSize = new double[assumed.length];
        double[] running = new double[assumed.length];
        double[] pairs = new double[assumed.length];
        for (int index = assumed.length - 1; index >= 0; index--) {
            Node node = graph.at(index);
            HoldingBack held =
                    seesNoUnit(node, stocks) ? ofClaimants(node, assumed, pairs) : pass.holdingBack(index, stocks);
            assumed[index] = held.running();
            pairs[index] = held.pairs();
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
        return new Slowdown(fleets, assumed, atFormerSize, running, pairs, earlier);
    }

    /** A depot that keeps no stock and repairs nothing. Its pass counts no orders, but their replacements are its own once it has stock. */
    private static boolean seesNoUnit(Node node, Stock[] stocks) {
        return node.returnsUnits(stocks[node.member()])
                && node.part().repairs(node.points().get(0)) == 0;
    }

    private static HoldingBack ofClaimants(Node node, double[] shares, double[] pairs) {
        double running = 0;
        double lacking = 0;
        for (Claim claim : node.claims()) {
            double share = shares[claim.claimant()] * claim.flow() / node.orders();
            running += share;
            lacking += share * share * pairs[claim.claimant()];
        }
        return new HoldingBack(running, running > 0 ? lacking / running / running : 0);
    }

    /** The orders that come to a node in a month. */
    double coming(int node) {
        return fleets.orders()[node] * running[node];
    }

    /** The chances of some of a node's units away, together with a mean number more on routes. Each unit held the others back. */
    double[] withOnRoutes(Node node, double[] chances, double mean, Meter meter) {
        double excess = node.excess() + pairs[node.index()] * (mean + 2 * Counts.mean(chances));
        return Counts.sum(chances, Counts.withExcess(mean, excess), meter);
    }

    /** The orders that came to a node in so many months before the end of the span. */
    double comeIn(double months, int node) {
        double start = fleets.span().to() - months;
        double come = 0;
        for (Slowdown past = this; past != null && past.fleets.span().to() > start; past = past.earlier) {
            Span span = past.fleets.span();
            come += past.coming(node) * (span.to() - (past.earlier == null ? start : Math.max(start, span.from())));
        }
        return come;
    }

    /** The factor on the units on a node's routes. */
    double onRoutes(List<Leg> legs, int node) {
        double all = 0;
        double come = 0;
        for (Leg leg : legs) {
            all += leg.share() * leg.route();
            come += leg.share() * leg.route() * meanOver(leg.route(), node);
        }
        return limited(come / all / assumed[node]);
    }

    /** {@link #pairs} among the orders of so many months. It is the later order of a pair that the earlier one held back. */
    double pairsOver(double months, int node) {
        double older = 0;
        double sum = 0;
        double start = fleets.span().middle() - months;
        List<Slowdown> spans = new ArrayList<>();
        for (Slowdown past = this; past != null && past.fleets.span().to() > start; past = past.earlier) {
            spans.add(past);
        }
        for (int i = spans.size() - 1; i >= 0; i--) {
            Slowdown past = spans.get(i);
            Span span = past.fleets.span();
            double from = past.earlier == null ? start : Math.max(start, span.from());
            double units = past.coming(node) * ((i == 0 ? span.middle() : span.to()) - from);
            sum += past.pairs[node] * units * (units + 2 * older);
            older += units;
        }
        return older > 0 ? sum / older / older : pairs[node];
    }

    /**
     * The share of a node's orders that came in so many months, as a multiple of the share that the pass takes. It is for the orders that wait
     * at a supplier, whose split allows for a fleet that has shrunk by itself.
     */
    double lately(double months, int node) {
        return earlier == null || months == 0
                ? 1
                : limited(meanOver(months, node, Slowdown::atFormerSize) / assumed[node]);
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
