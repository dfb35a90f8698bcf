package imes.queueing.network;

import java.util.Arrays;

/** What claimants lack during one span: a mixture of what they were owed in the spans that lie one travel time back. */
final class Travel {
    private final Span span;
    private final double[] since;
    private final Carried before;
    private final double monthLength;

    /** What each claim's source first said that it owes in this span. Later slices of the same pass do not count. */
    private final double[][] owed;

    Travel(SupplyGraph graph, Span span, double[] since, Carried before, double monthLength) {
        this.span = span;
        this.since = since;
        this.before = before;
        this.monthLength = monthLength;
        owed = new double[graph.claimCount()][];
    }

    double[][] owed() {
        return owed;
    }

    double[] felt(Claim claim, double[] now, Throttle throttle) {
        if (owed[claim.id()] == null) {
            owed[claim.id()] = now;
        }
        double from = span.from() - claim.outbound() / monthLength;
        double to = span.to() - claim.outbound() / monthLength;
        double end = since[claim.source()];
        if (end <= from) {
            return now;
        }
        double[] mixed = add(new double[1], now, to - end, throttle);
        for (Carried past = before; past != null && end > from; past = past.earlier()) {
            double start = past.since()[claim.source()];
            mixed = add(mixed, past.owed()[claim.id()], Math.min(to, end) - Math.max(from, start), throttle);
            end = start;
        }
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
