package imes.queueing.network;

import imes.model.Stock;
import java.util.ArrayList;
import java.util.List;

/** Finds the {@link Fading} at each of a family's stock points in a span, from the span before. */
record Fadings(RateCase rates, SpanFleets fleets, Carried last, double monthLength) {

    List<Fading> under(Stock[] stocks) {
        List<Fading> all = new ArrayList<>(rates.graph().size());
        for (int index = 0; index < rates.graph().size(); index++) {
            Node node = rates.graph().at(index);
            Stock stock = stocks[node.member()];
            all.add(fleets.span().isToday() || node.returnsUnits(stock) ? Fading.NONE : at(node, node.level(stock)));
        }
        return all;
    }

    private Fading at(Node node, int level) {
        Waits.AtNode before = last.waits().at(node.index());
        Span span = fleets.span();
        double orders = fleets.orders()[node.index()] * last.slowdown().running()[node.index()];
        Fading earlier = last.fading().get(node.index());
        boolean closed = fleets.isClosed(node);
        // A closed base is remembered at its former level, which it does not give up again.
        if ((closed || level < before.level()) && !last.slowdown().fleets().isClosed(node)) {
            Lowering lowering = new Lowering(
                    node.index(),
                    span.from(),
                    closed ? Integer.MAX_VALUE : before.level(),
                    earlier.left() == 0
                            ? earlier
                            : earlier.during(new Span(span.from(), span.from()), before.level(), 0, rates.meter()),
                    node.claims().isEmpty() ? awayAtBase(node, before) : before.away(),
                    legsBefore().of(node),
                    last.slowdown(),
                    node.excess(),
                    last.stages().keySet().stream().anyMatch(stage -> stage.node() == node.index()));
            return Fading.of(lowering, span, level, orders, rates.meter());
        }
        if (earlier.left() == 0) {
            return earlier;
        }
        // A base's own orders may have stopped, and then they say nothing of its waits.
        return (node.claims().isEmpty() ? earlier : earlier.along(legsBefore().of(node)))
                .during(span, level, orders, rates.meter());
    }

    private Legs legsBefore() {
        return new Legs(
                rates.graph(),
                node -> last.waits().at(node.index()).returns(),
                claim -> Counts.mean(last.waiting()[claim.id()]),
                last.stages().keySet(),
                last.slowdown(),
                monthLength);
    }

    /** It is seldom needed, so it is put together from its parts instead of being kept. */
    private double[] awayAtBase(Node node, Waits.AtNode before) {
        double[] owed = Counts.NONE;
        for (Claim claim : node.sources()) {
            owed = Counts.sum(owed, last.waiting()[claim.id()], rates.meter());
        }
        double[] away = last.slowdown()
                .withOnRoutes(node, owed, before.onRoutes() * last.slowdown().assumed()[node.index()], rates.meter());
        for (int point : node.points()) {
            away = Counts.sum(away, last.in(new Stage.Shop(node.index(), point)), rates.meter());
        }
        return away;
    }
}
