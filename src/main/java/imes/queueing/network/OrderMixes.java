package imes.queueing.network;

import imes.model.Stock;
import java.util.Arrays;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The {@link OrderMix} at each of a family's suppliers in one span. Each is worked out when it is first asked for. */
final class OrderMixes {
    private final FamilyTimeline timeline;
    private final RateCase rates;
    private final Span span;
    private final Carried before;
    private final Stock[] stocks;
    private final Slowdown slowdown;

    /** Two for each node: while it holds stock, and while it returns each unit. */
    private final @Nullable OrderMix[] mixes;

    /** {@code stocks} are those that the span is followed under. {@code slowdown} is the span's own, or else that of the span before. */
    OrderMixes(FamilyTimeline timeline, RateCase rates, Span span, Carried before, Stock[] stocks, Slowdown slowdown) {
        this.timeline = timeline;
        this.rates = rates;
        this.span = span;
        this.before = before;
        this.stocks = stocks;
        this.slowdown = slowdown;
        mixes = new OrderMix[2 * rates.graph().size()];
    }

    OrderMix at(Node node, boolean returns) {
        int place = 2 * node.index() + (returns ? 1 : 0);
        OrderMix mix = mixes[place];
        if (mix == null) {
            Ages ages = agesAt(node);
            double[] lately = whenPlaced(node, ages, returns, -1);
            mix = new OrderMix(
                    node,
                    returns,
                    ages,
                    Counts.mean(before.in(new Stage.Loss(node.index(), OptionalInt.empty()))),
                    timeline.monthLength(),
                    lately,
                    ages.spread() == 0 ? lately : whenPlaced(node, ages, returns, 1),
                    side -> whenPlaced(node, ages, returns, side));
            mixes[place] = mix;
        }
        return mix;
    }

    /** Spares that have just come fill the oldest orders, so the ages are then worked out afresh. */
    private Ages agesAt(Node node) {
        Waits.AtNode was = before.waits().at(node.index());
        int level = node.level(stocks[node.member()]);
        if (level <= was.level() || span.isToday()) {
            return before.agesIn(span, node.index());
        }
        double awaited = 0;
        for (Claim claim : node.claims()) {
            awaited += before.awaited()[claim.id()];
        }
        double[] away = Counts.sum(was.away(), Counts.inBatches(awaited, node.excess()), rates.meter());
        return Ages.of(
                        Counts.beyond(away, level),
                        node.excess(),
                        months -> before.slowdown().comeIn(months, node.index()) / months,
                        months -> 0)
                .atMost(Ages.LONGEST);
    }

    private double[] whileHandingOver(Node depot, double[] inTurn) {
        double[] flows = new double[inTurn.length];
        Arrays.setAll(flows, i -> inTurn[i] * depot.claims().get(i).flow());
        double[] shares = new Handover(depot, before, timeline.monthLength())
                .shares(
                        span,
                        flows,
                        (claim, when, months) -> timeline.ordersOf(claim, rates, Monthly.over(when, months))
                                * slowdown.lately(months + span.middle() - when.middle(), claim.claimant()));
        Arrays.setAll(
                shares, i -> shares[i] * depot.orders() / depot.claims().get(i).flow());
        return shares;
    }

    /** For each claimant, as a multiple of its flow in the graph. A unit that is to be returned counts at the depot only once it is there. */
    private double[] whenPlaced(Node node, Ages ages, boolean returns, double side) {
        double[] flows = new double[node.claims().size() + (node.facts().runs() ? 1 : 0)];
        for (int i = 0; i < node.claims().size(); i++) {
            Claim claim = node.claims().get(i);
            double after = returns ? claim.inbound() / timeline.monthLength() : 0;
            flows[i] = timeline.ordersOf(claim, rates, flow -> ages.mean(flow, span, after, side))
                    / claim.flow()
                    * slowdown.lately(ages.window(side), claim.claimant());
        }
        if (node.isHandingOver()) {
            return whileHandingOver(node, flows);
        }
        for (int i = 0; node.facts().runs() && i < node.points().size(); i++) {
            double removals =
                    ages.mean(timeline.removals(node.member(), node.points().get(i)), span, 0, side);
            flows[flows.length - 1] +=
                    rates.factors().get(node.member()) * removals / node.facts().demand();
        }
        return flows;
    }
}
