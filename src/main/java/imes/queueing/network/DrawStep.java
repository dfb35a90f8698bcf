package imes.queueing.network;

import imes.model.Stock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A family's way into the next span, at one set of true rates. The new fleets and levels, with the stages and waits as they were, say how fast each stage is fed. */
final class DrawStep {
    /** A shop's arrivals are corrected once the units that are withheld from it have moved by this share of one and their number. */
    private static final double NOTICED = 0.005;

    private final FamilyTimeline timeline;
    private final RateCase rates;
    private final Span span;
    private final Stock[] stocks;
    private final Carried last;
    private final SpanPast past;
    private final List<Stage> stages;
    private final List<Feed> feeds = new ArrayList<>();
    private final Map<Stage, Double> deducted = new HashMap<>();

    record Reached(Pass pass, Carried carried) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Passed(Pass pass, double[][] owed, double[] running) {}

    DrawStep(FamilyTimeline timeline, RateCase rates, Span span, Stock[] stocks, Carried last) {
        this.timeline = timeline;
        this.rates = rates;
        this.span = span;
        this.stocks = stocks;
        this.last = last;
        past = new SpanPast(timeline, rates, span, last, last::in, null);
        Feeds finder = new Feeds(timeline, rates, past);
        stages = finder.stages();
        if (!stages.isEmpty()) {
            double[][] owed =
                    isToday() ? Rounds.settled(rates.after(past), stocks).owed() : last.owed();
            Feedback feedback = new Feedback(rates.after(past), stocks, owed);
            stages.forEach(stage -> feeds.add(finder.of(stage, feedback, owed, stocks, last.in(stage))));
        }
        if (!isToday()) {
            last.withheld().forEach((stage, units) -> deducted.put(stage, units.deducted()));
        }
    }

    private boolean isToday() {
        return span.isToday();
    }

    List<Feed> feeds() {
        return feeds;
    }

    /** Takes from the feeds what a first {@link #finish} found to be withheld, and says whether that changed any. */
    boolean withhold(Carried found) {
        boolean changed = false;
        for (int i = 0; i < stages.size() && !isToday(); i++) {
            Withheld before = last.withheld().get(stages.get(i));
            Withheld now = found.withheld().get(stages.get(i));
            if (before != null && now != null) {
                double atEnd = before.atEnd(last.span(), span, now.mean());
                if (Math.abs(atEnd - before.deducted()) > NOTICED * (1 + atEnd)) {
                    feeds.set(i, feeds.get(i).less((atEnd - before.deducted()) / span.length()));
                    deducted.put(stages.get(i), atEnd);
                    changed = true;
                }
            }
        }
        return changed;
    }

    /** Takes the weights of the units that each feed has in its stage during the span. */
    Reached finish(Function<Feed, double[]> weights) {
        Map<Stage, double[]> units = new HashMap<>();
        for (int i = 0; i < stages.size(); i++) {
            units.put(stages.get(i), weights.apply(feeds.get(i)));
        }
        List<Fading> fading = last.fadingIn(span, rates.graph(), stocks);
        Passed passed = pass(units, fading, new double[0]);
        double[] factors = isToday()
                ? new double[0]
                : Slowdown.factors(passed.pass, passed.running, span, last, timeline.monthLength());
        Passed kept = factors.length == 0 ? passed : pass(units, fading, factors);
        double[][] waiting = new double[kept.owed.length][];
        Arrays.setAll(waiting, claim -> Travel.chances(kept.owed[claim], kept.pass.throttle(claim)));
        Waits waits = last.waits().next(span, kept.pass, stocks, timeline.monthLength());
        return new Reached(
                kept.pass,
                new Carried(
                        span,
                        units,
                        withheld(kept.pass),
                        kept.owed,
                        waiting,
                        kept.running,
                        fading,
                        waits,
                        isToday() ? null : last));
    }

    private Passed pass(Map<Stage, double[]> units, List<Fading> fading, double[] onRoutes) {
        Travel travel = new Travel(rates.graph(), span, fading, last, units.keySet(), onRoutes, timeline.monthLength());
        RateCase after =
                rates.after(past.with(stage -> units.getOrDefault(stage, Counts.NONE), isToday() ? null : travel));
        Pass pass = isToday() ? Rounds.settled(after, stocks) : Pass.after(after, stocks, last.owed());
        double[] running = new double[rates.graph().size()];
        Arrays.setAll(running, node -> pass.running(node, stocks));
        return new Passed(pass, isToday() ? pass.owed() : travel.owed(), running);
    }

    private Map<Stage, Withheld> withheld(Pass pass) {
        Map<Stage, Withheld> all = new HashMap<>();
        for (Stage stage : stages) {
            Node node = rates.graph().at(stage.node());
            if (stage instanceof Stage.Shop shop
                    && !node.part().breakdown().subParts().isEmpty()) {
                double mean = node.sources().stream()
                        .filter(claim -> rates.graph().isOnSubPart(claim) && claim.point() == shop.point())
                        .mapToDouble(claim -> pass.meanOwed(claim) + pass.meanOnRoutes(claim, stocks))
                        .sum();
                all.put(stage, new Withheld(mean, deducted.getOrDefault(stage, mean)));
            }
        }
        return all.isEmpty() ? Map.of() : all;
    }
}
