package imes.queueing.network;

import imes.model.Stock;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The {@link Past} of one span of a horizon, at one set of true rates. */
final class SpanPast implements Past {
    /** A claimant keeps this share of its flow among the waiting orders, so that its throttle still counts. */
    private static final double LEAST_SHARE = 1e-9;

    private final FamilyTimeline timeline;
    private final RateCase rates;
    private final Span span;
    private final Carried before;
    private final Function<Stage, double[]> stages;
    private final @Nullable Travel travel;

    /** With no {@code travel}, claimants feel a wait at once. */
    SpanPast(
            FamilyTimeline timeline,
            RateCase rates,
            Span span,
            Carried before,
            Function<Stage, double[]> stages,
            @Nullable Travel travel) {
        this.timeline = timeline;
        this.rates = rates;
        this.span = span;
        this.before = before;
        this.stages = stages;
        this.travel = travel;
    }

    SpanPast without(Stage left) {
        return new SpanPast(
                timeline, rates, span, before, stage -> stage.equals(left) ? Counts.NONE : stages.apply(stage), travel);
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
    public double[] felt(Claim claim, double[] owed, Throttle throttle, Law.Shelf source) {
        if (travel == null) {
            return owed;
        }
        return travel.felt(claim, isExhausted(source) ? unfilled(claim, owed, throttle, source) : owed, throttle);
    }

    /** Whether it is a depot that has had its last delivery and repairs nothing, and whose orders come singly. */
    private boolean isExhausted(Law.Shelf shelf) {
        Node node = shelf.node();
        Claim any = node.claims().get(0);
        return node.isDepot()
                && before.span().from() >= firstUnreplaced(any) + any.leadTime() / timeline.monthLength()
                && shelf.level() > 0
                && shelf.level() == before.waits().at(node.index()).level()
                && node.excess() == 0
                && node.claims().stream().allMatch(claim -> claim.repairFlow() == 0);
    }

    private double[] unfilled(Claim claim, double[] owed, Throttle throttle, Law.Shelf source) {
        double orders = timeline.monthLength()
                * flow(
                        claim,
                        flow -> flow.sumTo(span.middle())
                                - flow.sumTo(before.span().middle()));
        double[] chances = Unfilled.after(
                before.waiting()[claim.id()],
                orders,
                throttle,
                before.waits().at(claim.source()).empty(),
                1 - Counts.total(source.chances(), source.level()));
        return Travel.weights(chances, throttle, owed);
    }

    @Override
    public double[] asWaiting(Node node, boolean returns, double[] flows) {
        if (flows.length < 2 || span.equals(Span.TODAY)) {
            return flows;
        }
        Ages ages = before.waits().at(node.index()).ages();
        double total = Counts.total(flows, flows.length);
        for (int i = 0; i < flows.length; i++) {
            flows[i] *= Math.max(
                    LEAST_SHARE,
                    i < node.claims().size()
                            ? whenPlaced(node.claims().get(i), ages, returns)
                            : whenRemoved(node, ages));
        }
        return total == 0 ? flows : Counts.divide(flows, Counts.total(flows, flows.length) / total);
    }

    /** As a multiple of the graph's flow. A unit that is to be returned counts at the depot only once it is there. */
    private double whenPlaced(Claim claim, Ages ages, boolean returns) {
        double after = returns ? claim.inbound() / timeline.monthLength() : 0;
        return flow(claim, flow -> ages.mean(flow, span, after)) / claim.flow();
    }

    private double whenRemoved(Node node, Ages ages) {
        double removals = 0;
        for (int point : node.points()) {
            removals += ages.mean(timeline.removals(node.member(), point), span, 0);
        }
        return rates.factors().get(node.member()) * removals / node.facts().demand();
    }

    /** The spares leave a base with its last fleet, but the orders that it has placed were not held back by an empty shelf. */
    @Override
    public int levelWhenOrdered(Node node, int level) {
        boolean closed = node.claims().isEmpty()
                && node.points().stream().allMatch(point -> !timeline.runs(node.member(), point, span));
        return closed ? Math.max(level, before.waits().at(node.index()).level()) : level;
    }
}
