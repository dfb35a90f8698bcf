package imes.queueing.network;

import java.util.Arrays;
import java.util.List;

/** What claimants lack during one span: a mixture of what they were owed in the spans that lie one travel time back. */
final class Travel {
    private final SupplyGraph graph;
    private final Span span;
    private final List<Fading> fading;
    private final Carried before;
    private final double monthLength;

    /** What each claim's source first said that it owes in this span. Later slices of the same pass do not count. */
    private final double[][] owed;

    Travel(SupplyGraph graph, Span span, List<Fading> fading, Carried before, double monthLength) {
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

    /** {@code atLevel} is what the source would owe if it had always had this span's level. */
    double[] felt(Claim claim, double[] atLevel, Throttle throttle) {
        double kept = fading.get(claim.source()).kept();
        double[] now = kept == 0
                ? atLevel
                : orElse(
                        add(add(new double[1], atLevel, 1 - kept, throttle), before.owed()[claim.id()], kept, throttle),
                        atLevel);
        if (owed[claim.id()] == null) {
            owed[claim.id()] = now;
        }
        double delay = delay(claim);
        if (delay == 0) {
            return now;
        }
        double from = span.from() - delay;
        double to = span.to() - delay;
        double[] mixed = add(new double[1], now, to - span.from(), throttle);
        for (Carried past = before; past != null && past.span().to() > from; past = past.earlier()) {
            double start =
                    past.earlier() == null ? from : Math.max(from, past.span().from());
            mixed = add(mixed, past.owed()[claim.id()], Math.min(to, past.span().to()) - start, throttle);
        }
        return orElse(mixed, now);
    }

    /** In months. A unit comes to the site before it asks for a sub-part, and is repaired after it gets one. */
    private double delay(Claim claim) {
        if (!graph.isOnSubPart(claim)) {
            return claim.outbound() / monthLength;
        }
        Node parent = graph.at(claim.claimant());
        return (parent.part().point(claim.point()).work(1)
                        + parent.inbound() / parent.part().repairs(claim.point()))
                / monthLength;
    }

    /** The share of the span in which a claimant feels no higher level that its source had before. */
    double atNewLevel(Claim claim) {
        return 1 - fading.get(claim.source()).left();
    }

    private static double[] orElse(double[] mixed, double[] now) {
        return Counts.total(mixed, mixed.length) > 0 ? Counts.asChances(mixed) : now;
    }

    /** Each term is scaled to have its share of the chance once the throttle is applied. */
    private static double[] add(double[] sum, double[] term, double share, Throttle throttle) {
        double total = share <= 0 ? 0 : Counts.dot(term, throttle.upTo(term.length - 1));
        if (!(total > 0)) {
            return sum;
        }
        double[] more = Arrays.copyOf(sum, Math.max(sum.length, term.length));
        for (int units = 0; units < term.length; units++) {
            more[units] += share / total * term[units];
        }
        return more;
    }
}
