package imes.queueing.network;

import imes.model.Stock;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;

/** Works out the {@link Ages} at a family's suppliers, from the pass of a span. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Aging(FamilyTimeline timeline, Span span, Pass pass, Slowdown slowdown, double[] awaited, Stock[] stocks) {

    /** {@code waiting} has the chances of the number of orders that wait there. */
    Ages at(Node node, double[] waiting) {
        Stock stock = stocks[node.member()];
        if (!node.returnsUnits(stock)) {
            return Ages.of(waiting, node.excess(), flow(node, false), months -> back(node, months));
        }
        int point = node.points().get(0);
        if (node.part().repairs(point) == 0) {
            return Ages.NONE;
        }
        Ages ages = Ages.of(waiting, node.excess(), flow(node, true), months -> 0);
        OptionalInt channels = stock.channels(point);
        return (channels.isPresent() && ages.window() > 0
                        ? ages.overtaken(node.part().point(point).work(1) / month(), channels.getAsInt())
                        : ages)
                .withUnevenWaits(varianceOfSubPartWaits(node));
    }

    private double month() {
        return timeline.monthLength();
    }

    /** A unit that is to be returned counts at the depot only once it is there. */
    private DoubleUnaryOperator flow(Node node, boolean returns) {
        int point = node.points().get(0);
        Span placed = returns ? span.earlier(node.inbound() / node.part().repairs(point) / month()) : span;
        return months -> {
            double whole = returns
                    ? timeline.repairs(node.member(), point, pass.rates().factors(), Monthly.over(placed, months))
                    : timeline.ordersOn(node.member(), point, pass.rates().factors(), Monthly.over(placed, months));
            return month() * whole * slowdown.meanOver(months, node.index());
        };
    }

    /** Scrap makes a depot's orders wait longer than a repair takes. Its queue for a channel is reckoned as if it had only one. */
    private double back(Node node, double months) {
        int point = node.points().get(0);
        if (node.onOrder() == 0 || node.part().repairs(point) == 0) {
            return 0;
        }
        double repairs = node.part().repairs(point);
        OptionalInt channels = stocks[node.member()].channels(point);
        double idle = channels.isPresent() ? 1 - node.part().work(point) / channels.getAsInt() : 1;
        double away = (node.inbound() + node.part().work(point) / idle) / repairs / month();
        return idle > 0 ? repairs / node.orders() * Math.max(0, 1 - away / months) : 0;
    }

    /** Of a repair's mean wait, by the sub-part that it needs. One that needs none does not wait. */
    private double varianceOfSubPartWaits(Node depot) {
        double mean = 0;
        double squares = 0;
        for (Claim claim : depot.sources()) {
            double share = claim.flow() / depot.part().repairs(claim.point());
            double wait = (pass.meanOwed(claim) + awaited[claim.id()])
                    / (claim.flow() * slowdown.running()[depot.index()] * month());
            mean += share * wait;
            squares += share * wait * wait;
        }
        double variance = squares - mean * mean;
        return variance > 0 && Double.isFinite(variance) ? variance : 0;
    }
}
