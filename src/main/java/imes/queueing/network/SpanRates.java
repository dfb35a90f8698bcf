package imes.queueing.network;

import imes.model.Stock;
import imes.queueing.batches.BatchFlows;
import imes.queueing.model.Meter;
import imes.result.Method;
import java.util.HashMap;
import java.util.Map;

/** Makes a family's {@link RateCase} for a span. A search follows the same spans many times, so a small problem keeps them. */
final class SpanRates {
    /** The age of the waiting orders is rounded to so many steps of its square root in months, so that similar stocks share a case. */
    private static final int STEPS = 4;

    private final FamilyTimeline timeline;
    private final boolean keeps;
    private final Map<Key, RateCase> kept = new HashMap<>();

    private record Key(double from, double to, long age) {}

    /** It can only {@code keep} the cases of a family that has one draw. */
    SpanRates(FamilyTimeline timeline, boolean keep) {
        this.timeline = timeline;
        keeps = keep;
    }

    boolean keeps() {
        return keeps;
    }

    RateCase of(FamilyState.Draw draw, Span span, Carried before, Stock[] stocks, BatchFlows batches, Meter meter) {
        RateCase rates = ofFleets(draw, span, before, batches, meter);
        for (int index = 0; index < rates.graph().size(); index++) {
            Node node = rates.graph().at(index);
            if (node.returnsUnits(stocks[node.member()])
                    && new Handover(node, before, timeline.monthLength()).lastsInto(span)) {
                rates = rates.inTurnAt(index);
            }
        }
        return rates;
    }

    private RateCase ofFleets(FamilyState.Draw draw, Span span, Carried before, BatchFlows batches, Meter meter) {
        Key key = new Key(
                span.from(),
                span.to(),
                Math.round(STEPS * Math.sqrt(before.waits().window())));
        RateCase rates = kept.get(key);
        if (rates == null) {
            double wait = (double) key.age * key.age / (STEPS * STEPS);
            rates = RateCase.of(
                    draw.weight(), draw.factors(), Method.EXACT, timeline.seenFrom(span, wait), batches, meter);
            if (keeps) {
                kept.put(key, rates);
            }
        }
        return rates;
    }
}
