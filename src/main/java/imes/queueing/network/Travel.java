package imes.queueing.network;

import imes.model.Stock;
import imes.queueing.model.Meter;
import java.util.List;
import java.util.Set;

/** What claimants lack during one span: a mixture of what they were owed in the spans that lie one travel time back. */
final class Travel {
    private final SupplyGraph graph;
    private final Meter meter;
    private final Stock[] stocks;
    private final Span span;

    private final Carried before;
    private final List<SlowdownCorrection> onRoutes;
    private final Set<Stage> stages;
    private final double monthLength;

    /** What each claim's source first said that it owes in this span. Later slices of the same pass do not count. */
    private final double[][] owed;

    Travel(
            RateCase rates,
            Stock[] stocks,
            Span span,
            Carried before,
            Set<Stage> stages,
            List<SlowdownCorrection> onRoutes,
            double monthLength) {
        this.onRoutes = onRoutes;
        this.stages = stages;
        graph = rates.graph();
        meter = rates.meter();
        this.stocks = stocks;
        this.span = span;

        this.before = before;
        this.monthLength = monthLength;
        owed = new double[graph.claimCount()][];
    }

    double[][] owed() {
        return owed;
    }

    /** {@code now} is what the source owes during this span. */
    double[] felt(Claim claim, double[] now, Throttle throttle) {
        if (owed[claim.id()] == null) {
            owed[claim.id()] = now;
        }
        double delay = delay(claim);
        if (delay == 0) {
            return now;
        }
        double[] mixed = scaled(now, 1 - delay / span.length(), throttle);
        for (Carried past = before; past != null && past.span().to() > span.from() - delay; past = past.earlier()) {
            mixed = Counts.plus(mixed, feltFrom(past, claim, now, throttle), share(past, delay));
        }
        return Counts.total(mixed, mixed.length) > 0 ? Counts.asChances(mixed) : now;
    }

    /** The weights of what a claim was owed in an earlier span, less the new spares that have gone straight to it since. */
    private double[] feltFrom(Carried past, Claim claim, double[] now, Throttle throttle) {
        Node source = graph.at(claim.source());
        if (graph.returnsUnits(claim, stocks)
                && !past.waits().at(claim.source()).returns()) {
            // A handover ends only once both ways of counting agree.
            return scaled(now, 1, throttle);
        }
        if (graph.isOnSubPart(claim) || !hasRisen(source, past)) {
            return throttle.weights(owedIn(past, claim), 0);
        }
        // The count is shaped as it is now. It is lower only if the queue has grown since.
        double meanNow = Counts.mean(throttle.chances(now, 0));
        double left = past.waits().at(claim.source()).returns()
                ? meanNow
                : stillWaiting(source, past) * Counts.mean(past.waiting()[claim.id()]);
        double share = left < meanNow ? left / meanNow : 1;
        return Counts.plus(scaled(now, share, throttle), Counts.NONE, 1 - share);
    }

    /** Of the orders that waited at a supplier in an earlier span, the share that the spares which have come since did not fill. */
    private double stillWaiting(Node node, Carried past) {
        Waits.AtNode was = past.waits().at(node.index());
        double waited = Counts.mean(Counts.beyond(was.away(), was.level()));
        if (waited == 0 || was.returns()) {
            return 1;
        }
        int level = Math.max(was.level(), node.level(stocks[node.member()]));
        double share = Counts.mean(Counts.beyond(was.away(), level)) / waited;
        for (Claim claim : node.sources()) {
            if (!graph.isOnSubPart(claim)) {
                double blamed = Math.min(1, Counts.mean(past.waiting()[claim.id()]) / waited);
                share *= 1 - blamed * (1 - stillWaiting(graph.at(claim.source()), past));
            }
        }
        return share;
    }

    /** Its own level, or that of a supplier above it. */
    private boolean hasRisen(Node node, Carried since) {
        boolean risen = node.level(stocks[node.member()])
                > since.waits().at(node.index()).level();
        for (Claim claim : node.sources()) {
            risen |= !graph.isOnSubPart(claim) && hasRisen(graph.at(claim.source()), since);
        }
        return risen;
    }

    /** As chances. Once a depot has stopped returning each unit, it also owes those that were on their way to it or on order. */
    private double[] owedIn(Carried past, Claim claim) {
        double[] waiting = past.waiting()[claim.id()];
        return past.waits().at(claim.source()).returns() && !graph.returnsUnits(claim, stocks)
                ? past.slowdown().withOnRoutes(graph.at(claim.claimant()), waiting, past.awaited()[claim.id()], meter)
                : waiting;
    }

    SlowdownCorrection onRoutes(int node) {
        return onRoutes.isEmpty() ? SlowdownCorrection.NONE : onRoutes.get(node);
    }

    /** Of this span, the share in which an earlier one is felt. */
    private double share(Carried past, double delay) {
        double from = past.earlier() == null
                ? span.from() - delay
                : Math.max(span.from() - delay, past.span().from());
        return Math.max(0, Math.min(span.to() - delay, past.span().to()) - from) / span.length();
    }

    /**
     * In months. A unit comes to the site before it asks for a sub-part, and is repaired after it gets one. A shop that is followed
     * needs no time here, because its count leaves out the units that are {@link Withheld}.
     */
    private double delay(Claim claim) {
        if (!graph.isOnSubPart(claim)) {
            return claim.outbound() / monthLength;
        }
        Node parent = graph.at(claim.claimant());
        boolean followed = stages.contains(new Stage.Shop(parent.index(), claim.point()));
        double repair = followed ? 0 : parent.part().point(claim.point()).work(1);
        return (repair + parent.inbound() / parent.part().repairs(claim.point())) / monthLength;
    }

    /** So that they have a share of the chance once the throttle is applied. */
    private static double[] scaled(double[] weights, double share, Throttle throttle) {
        double total = share <= 0 ? 0 : Counts.dot(weights, throttle.upTo(weights.length - 1));
        return total > 0 ? Counts.divide(weights.clone(), total / share) : new double[1];
    }
}
