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
    private final @Nullable Travel travel;

    /** With no {@code travel}, claimants feel a wait at once. */
    SpanPast(
            FamilyTimeline timeline,
            RateCase rates,
            Span span,
            Function<Stage, double[]> stages,
            @Nullable Travel travel) {
        this.timeline = timeline;
        this.rates = rates;
        this.span = span;
        this.stages = stages;
        this.travel = travel;
    }

    SpanPast without(Stage left) {
        return new SpanPast(
                timeline, rates, span, stage -> stage.equals(left) ? Counts.NONE : stages.apply(stage), travel);
    }

    @Override
    public double ofRepairs(Node node, int point, double after, double time) {
        return Math.max(0, sinceRemoval(node, point, after + time) - sinceRemoval(node, point, after));
    }

    private double sinceRemoval(Node node, int point, double time) {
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
    public double returned(Claim claim, boolean returns) {
        return travel == null ? Past.super.returned(claim, returns) : travel.returned(claim, returns);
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

    @Override
    public double[] felt(Claim claim, double[] owed, Throttle throttle) {
        return travel == null ? owed : travel.felt(claim, owed, throttle);
    }
}
