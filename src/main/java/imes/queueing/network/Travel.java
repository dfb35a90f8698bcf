package imes.queueing.network;

import java.util.Arrays;
import java.util.List;

/** What claimants lack during one span: a mixture of what they were owed in the spans that lie one travel time back. */
final class Travel {
    private final Span span;
    private final List<Fading> fading;
    private final Carried before;
    private final double monthLength;

    /** What each claim's source first said that it owes in this span. Later slices of the same pass do not count. */
    private final double[][] owed;

    Travel(SupplyGraph graph, Span span, List<Fading> fading, Carried before, double monthLength) {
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
        if (claim.outbound() == 0) {
            return now;
        }
        double from = span.from() - claim.outbound() / monthLength;
        double to = span.to() - claim.outbound() / monthLength;
        double[] mixed = add(new double[1], now, to - span.from(), throttle);
        for (Carried past = before; past != null && past.span().to() > from; past = past.earlier()) {
            double start =
                    past.earlier() == null ? from : Math.max(from, past.span().from());
            mixed = add(mixed, past.owed()[claim.id()], Math.min(to, past.span().to()) - start, throttle);
        }
        return orElse(mixed, now);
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
