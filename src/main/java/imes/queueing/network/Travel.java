package imes.queueing.network;

import java.util.List;
import java.util.Set;

/** What claimants lack during one span: a mixture of what they were owed in the spans that lie one travel time back. */
final class Travel {
    private final SupplyGraph graph;
    private final Span span;
    private final List<Fading> fading;
    private final Carried before;
    private final double[] onRoutes;
    private final Set<Stage> stages;
    private final double monthLength;

    /** What each claim's source first said that it owes in this span. Later slices of the same pass do not count. */
    private final double[][] owed;

    Travel(
            SupplyGraph graph,
            Span span,
            List<Fading> fading,
            Carried before,
            Set<Stage> stages,
            double[] onRoutes,
            double monthLength) {
        this.onRoutes = onRoutes;
        this.stages = stages;
        this.graph = graph;
        this.span = span;
        this.fading = fading;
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
            mixed = Counts.plus(mixed, throttle.weights(past.waiting()[claim.id()], 0), share(past, delay));
        }
        return Counts.total(mixed, mixed.length) > 0 ? Counts.asChances(mixed) : now;
    }

    /** As {@link Slowdown#factors}. */
    double onRoutes(int node) {
        return onRoutes.length == 0 ? 1 : onRoutes[node];
    }

    Fading fading(int node) {
        return fading.get(node);
    }

    /** As {@link Past#returned}. */
    double returned(Claim claim, boolean returns) {
        if (!graph.at(claim.source()).mayReturn()) {
            return 0;
        }
        double delay = delay(claim);
        double share = returns
                ? Math.max(0, 1 - delay / span.length())
                        * (1 - fading(claim.source()).ofRoutes(claim, span, monthLength))
                : 0;
        for (Carried past = before; past != null && past.span().to() > span.from() - delay; past = past.earlier()) {
            if (past.waits().at(claim.source()).level() == 0) {
                share += share(past, delay)
                        * (1 - past.fading().get(claim.source()).ofRoutes(claim, past.span(), monthLength));
            }
        }
        return share;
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
