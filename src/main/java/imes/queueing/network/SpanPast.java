package imes.queueing.network;

import imes.model.Stock;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The {@link Past} of one span of a horizon, at one set of true rates. */
final class SpanPast implements Past {
    private final FamilyTimeline timeline;
    private final RateCase rates;
    private final Span span;
    private final Function<Stage, double[]> stages;
    private final @Nullable Carried before;

    /** What each claim's source first said that it owes. Later slices of the same pass do not count. */
    private final double[][] owed;

    /** With no span {@code before}, claimants feel a wait at once. */
    SpanPast(
            FamilyTimeline timeline,
            RateCase rates,
            Span span,
            Function<Stage, double[]> stages,
            @Nullable Carried before) {
        this.timeline = timeline;
        this.rates = rates;
        this.span = span;
        this.stages = stages;
        this.before = before;
        owed = new double[rates.graph().claimCount()][];
    }

    SpanPast without(Stage left) {
        return new SpanPast(
                timeline, rates, span, stage -> stage.equals(left) ? Counts.NONE : stages.apply(stage), before);
    }

    double[][] owed() {
        return owed;
    }

    @Override
    public double ofRepairs(Node node, int point, double time) {
        return time == 0
                ? 0
                : time
                        * timeline.repairs(node.member(), point, rates.factors(), lagged(time, Monthly.NO_END))
                        / node.part().repairs(point);
    }

    @Override
    public double ofOrders(Claim claim, double time) {
        return time == 0 ? 0 : time * flow(claim, lagged(time, Monthly.NO_END)) / claim.flow();
    }

    @Override
    public double ofReplacements(Claim claim, double time) {
        return time == 0 || claim.scrapFlow() == 0
                ? 0
                : time * flow(claim, lagged(time, firstUnreplaced(claim))) / claim.flow();
    }

    private ToDoubleFunction<Monthly> lagged(double time, int end) {
        return flow -> flow.lagged(span, time / timeline.monthLength(), end);
    }

    /** The month from which the scrap among a claim's orders is not replaced. */
    int firstUnreplaced(Claim claim) {
        return timeline.members()
                .get(rates.graph().at(claim.source()).member())
                .firstUnreplaced()
                .orElse(Monthly.NO_END);
    }

    /** A figure of a claim's orders. */
    double flow(Claim claim, ToDoubleFunction<Monthly> figure) {
        Node claimant = rates.graph().at(claim.claimant());
        if (rates.graph().isOnSubPart(claim)) {
            return timeline.repairs(claimant.member(), claim.point(), rates.factors(), figure)
                    * claim.flow()
                    / claimant.part().repairs(claim.point());
        }
        double sum = 0;
        for (int point : claimant.points()) {
            sum += timeline.orders(claimant.member(), point, rates.factors(), figure);
        }
        return sum;
    }

    @Override
    public Optional<double[]> inShop(Node node, int point) {
        return timeline.members()
                        .get(node.member())
                        .item()
                        .owned()
                        .channels(point)
                        .isPresent()
                ? Optional.of(stages.apply(new Stage.Shop(node.index(), point)))
                : Optional.empty();
    }

    @Override
    public double[] lost(Node node, Stock[] stocks) {
        double[] lost = node.isDepot() && !node.returnsUnits(stocks[node.member()])
                ? stages.apply(new Stage.Loss(node.index(), OptionalInt.empty()))
                : Counts.NONE;
        for (Claim claim : node.sources()) {
            if (claim.scrapFlow() > 0 && rates.graph().returnsUnits(claim, stocks)) {
                lost = Counts.sum(
                        lost, stages.apply(new Stage.Loss(node.index(), OptionalInt.of(claim.id()))), rates.meter());
            }
        }
        return lost;
    }

    /** A mixture of what was owed in the spans that lie one travel time back. */
    @Override
    public double[] felt(Claim claim, double[] now, Throttle throttle) {
        if (owed[claim.id()] == null) {
            owed[claim.id()] = now;
        }
        double travel = claim.outbound() / timeline.monthLength();
        if (before == null || travel == 0) {
            return now;
        }
        double from = span.from() - travel;
        double to = span.to() - travel;
        double[] mixed = add(Counts.NONE, 0, now, Math.max(0, to - span.from()), throttle);
        for (Carried past = before; past != null && past.span().to() > from; past = past.earlier()) {
            double start =
                    past.earlier() == null ? from : Math.max(from, past.span().from());
            mixed = add(
                    mixed, 1, past.owed()[claim.id()], Math.min(to, past.span().to()) - start, throttle);
        }
        return Counts.total(mixed, mixed.length) > 0 ? Counts.asChances(mixed) : now;
    }

    /** Each term is scaled to have its share of the chance once the throttle is applied. */
    private static double[] add(double[] sum, double kept, double[] term, double share, Throttle throttle) {
        double total = share <= 0 ? 0 : Counts.dot(term, throttle.upTo(term.length - 1));
        double factor = total > 0 ? share / total : 0;
        double[] more = new double[factor == 0 ? sum.length : Math.max(sum.length, term.length)];
        for (int units = 0; units < more.length; units++) {
            more[units] = kept * Counts.at(sum, units) + factor * Counts.at(term, units);
        }
        return more;
    }
}
