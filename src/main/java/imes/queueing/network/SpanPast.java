package imes.queueing.network;

import imes.model.Stock;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The {@link Past} of one span of a horizon, at one set of true rates. */
final class SpanPast implements Past {
    /** In months. Flows change once a month, so a smaller difference in travel hardly moves what arrives in one. */
    private static final double DISTANT = 0.5;

    private final FamilyTimeline timeline;
    private final RateCase rates;
    private final Span span;
    private final Carried before;
    private final Function<Stage, double[]> stages;
    private final OrderMixes mixes;
    private final List<Fading> fading;
    private final @Nullable Travel travel;

    /** With no {@code travel}, claimants feel a wait at once. With no {@code fading}, they feel a lowered level at once. */
    SpanPast(
            FamilyTimeline timeline,
            RateCase rates,
            Span span,
            Carried before,
            Function<Stage, double[]> stages,
            OrderMixes mixes,
            List<Fading> fading,
            @Nullable Travel travel) {
        this.timeline = timeline;
        this.rates = rates;
        this.span = span;
        this.before = before;
        this.stages = stages;
        this.mixes = mixes;
        this.fading = fading;
        this.travel = travel;
    }

    SpanPast without(Stage left) {
        return new SpanPast(
                timeline,
                rates,
                span,
                before,
                stage -> stage.equals(left) ? Counts.NONE : stages.apply(stage),
                mixes,
                fading,
                travel);
    }

    @Override
    public double ofRepairs(Node node, int point, double after, double time) {
        return Math.max(0, sinceRemoval(node, point, after + time) - sinceRemoval(node, point, after));
    }

    private double sinceRemoval(Node node, int point, double time) {
        if (time == 0) {
            return 0;
        }
        double repairs = node.part().repairs(point);
        FailedUnits failed = new FailedUnits(timeline, rates);
        if (failed.passAHub(node)) {
            return failed.repairedAt(node, removedWithin(time - node.inbound() / repairs)) / repairs;
        }
        if (!hasDistantSites(node)) {
            return time
                    * timeline.repairs(node.member(), point, rates.factors(), lagged(time, Monthly.NO_END))
                    / repairs;
        }
        double units = 0;
        for (Claim claim : node.claims()) {
            units += claim.repairFlow()
                    * ofOrders(claim, Math.max(0, time + claim.inbound() - node.inbound() / repairs));
        }
        return units / repairs;
    }

    /** The units that were removed within their travel time and so much more. */
    private FailedUnits.Figure removedWithin(double more) {
        return (removals, travel) -> {
            double time = Math.max(0, travel + more);
            return time * lagged(time, Monthly.NO_END).applyAsDouble(removals);
        };
    }

    @Override
    public double ofReturns(Claim claim, double outbound) {
        Node claimant = rates.graph().at(claim.claimant());
        FailedUnits failed = new FailedUnits(timeline, rates);
        return claim.repairFlow() > 0 && !rates.graph().isOnSubPart(claim) && failed.passAHub(claimant)
                ? failed.sentBy(claimant, removedWithin(outbound)) / claim.repairFlow()
                : Past.super.ofReturns(claim, outbound);
    }

    /** Whether it is a depot whose failed units take such different times to reach it that their mean will not do. */
    boolean hasDistantSites(Node node) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int i = 0; node.isDepot() && i < node.claims().size(); i++) {
            Claim claim = node.claims().get(i);
            least = claim.repairFlow() > 0 ? Math.min(least, claim.inbound()) : least;
            most = Math.max(most, claim.inbound());
        }
        return most - least > DISTANT * timeline.monthLength();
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
        return timeline.firstUnreplaced(rates.graph().at(claim.source()).member());
    }

    /** A figure of a claim's orders. */
    double flow(Claim claim, ToDoubleFunction<Monthly> figure) {
        return timeline.ordersOf(claim, rates, figure);
    }

    @Override
    public SlowdownCorrection onRoutes(Node node) {
        return travel == null ? SlowdownCorrection.NONE : travel.onRoutes(node.index());
    }

    @Override
    public Fading fading(Node node) {
        return fading.isEmpty() ? Fading.NONE : fading.get(node.index());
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
        return travel.felt(claim, isExhausted(source) ? unfilled(claim, throttle, source) : owed, throttle);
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

    private double[] unfilled(Claim claim, Throttle throttle, Law.Shelf source) {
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
        return Counts.asChances(throttle.weights(chances, 0));
    }

    @Override
    public double[] asWaiting(Node node, boolean returns, double[] flows) {
        return flows.length < 2 || span.isToday()
                ? flows
                : mixes.at(node, returns).shift(flows);
    }

    /** A search takes the plain split, which is quicker. Batches have their own. */
    @Override
    public Split split(Law.Shelf shelf, Law law) {
        Node node = shelf.node();
        return travel == null || shelf.claimants().size() < 2 || !(law instanceof SingleRemovals)
                ? Past.super.split(shelf, law)
                : mixes.at(node, node.mayReturn() && shelf.level() == 0).split(shelf);
    }

    /** The spares leave a base with its last fleet, but the orders that it has placed were not held back by an empty shelf. Nor are they by units that have still to be given up. */
    @Override
    public int levelWhenOrdered(Node node, int level) {
        int former = before.waits().at(node.index()).level();
        boolean closed = former > level && node.claims().isEmpty();
        for (int i = 0; closed && i < node.points().size(); i++) {
            closed = timeline.fleet(node.member(), node.points().get(i), span) == 0;
        }
        return closed ? former : level + fading(node).surplusUnits();
    }
}
