package imes.queueing.network;

import imes.model.Stock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A family's way into the next span, at one set of true rates. The new fleets and levels, with the stages and waits as they were, say how fast each stage is fed. */
final class DrawStep {
    /** A shop's arrivals are corrected once the units that are withheld from it have moved by this share of one and their number. */
    private static final double NOTICED = 0.005;

    private static final int MOST_CORRECTIONS = 6;

    private final FamilyTimeline timeline;
    private final RateCase rates;
    private final Span span;
    private final Stock[] stocks;
    private final Carried last;
    private final OrderMixes firstMixes;
    private final List<Stage> stages;
    private final SpanFleets fleets;
    private final List<Fading> fading;
    private final List<Feed> feeds = new ArrayList<>();
    private final Map<Stage, Double> deducted = new HashMap<>();

    /** The feedback that the feeds were found with, if there are any. */
    private @Nullable Feedback ofFeeds;

    /** {@code uncorrected} is the feedback of the first pass, which has no {@link SlowdownCorrection}. */
    record Reached(Pass pass, Feedback uncorrected, Carried carried) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Passed(Pass pass, double[][] owed, Slowdown slowdown) {}

    DrawStep(FamilyTimeline timeline, RateCase rates, Span span, Stock[] stocks, Carried last) {
        this.timeline = timeline;
        this.rates = rates;
        this.span = span;
        this.stocks = stocks;
        this.last = last;
        fleets = SpanFleets.of(timeline, rates, span, last.slowdown().fleets());
        fading = new Fadings(rates, fleets, last, timeline.monthLength()).under(stocks);
        firstMixes = mixes(last.slowdown());
        SpanPast past = new SpanPast(timeline, rates, span, last, last::in, firstMixes, fading, null);

        Feeds finder = new Feeds(timeline, rates, past);
        stages = finder.stages();
        if (!stages.isEmpty()) {
            double[][] owed =
                    isToday() ? Rounds.settled(rates.after(past), stocks).owed() : last.owed();
            Feedback feedback = new Feedback(rates.after(past), stocks, owed);
            ofFeeds = feedback;
            stages.forEach(stage -> feeds.add(finder.of(stage, feedback, owed, stocks, last.in(stage))));
        }
        if (!isToday()) {
            last.withheld().forEach((stage, units) -> deducted.put(stage, units.deducted()));
        }
    }

    private OrderMixes mixes(Slowdown slowdown) {
        return new OrderMixes(timeline, rates, span, last, stocks, slowdown);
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
            if (before != null && now != null && now.mean() < before.deducted() && getsSubParts(stages.get(i))) {
                feeds.set(i, feeds.get(i).withAtOnce(before.deducted() - now.mean()));
                deducted.put(stages.get(i), now.mean());
                changed = true;
            } else if (before != null && now != null) {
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

    /** Whether the level of a sub-part at the stage's site has just risen. The repairs that waited for it then all go into the shop. */
    private boolean getsSubParts(Stage stage) {
        return rates.graph().at(stage.node()).sources().stream()
                .filter(rates.graph()::isOnSubPart)
                .map(claim -> rates.graph().at(claim.source()))
                .anyMatch(shelf -> shelf.level(stocks[shelf.member()])
                        > last.waits().at(shelf.index()).level());
    }

    /** Takes the weights of the units that each feed has in its stage during the span. */
    Reached finish(Function<Feed, double[]> weights) {
        Map<Stage, double[]> units = new HashMap<>();
        for (int i = 0; i < stages.size(); i++) {
            units.put(stages.get(i), weights.apply(feeds.get(i)));
        }
        Passed first = pass(firstMixes, units, List.of());
        Passed kept = corrected(first, units);
        double[][] waiting = new double[kept.owed.length][];
        Arrays.setAll(waiting, claim -> kept.pass.throttle(claim).chances(kept.owed[claim], 0));
        double[] awaited = awaited(kept);
        Waits waits = last.waits().next(new Aging(timeline, span, kept.pass, kept.slowdown, awaited, stocks));
        return new Reached(
                kept.pass,
                first.pass.feedback(),
                new Carried(
                        span,
                        units,
                        withheld(kept.pass, awaited),
                        kept.owed,
                        waiting,
                        awaited,
                        kept.slowdown,
                        fading,
                        waits,
                        isToday() ? null : last));
    }

    /** As {@link Carried#awaited}. */
    private double[] awaited(Passed passed) {
        double[] awaited = new double[rates.graph().claimCount()];
        Past felt = passed.pass.rates().past();
        for (int index = 0; index < rates.graph().size(); index++) {
            Node node = rates.graph().at(index);
            for (Claim claim : node.sources()) {
                if (rates.graph().returnsUnits(claim, stocks)) {
                    double ofWhole = claim.repairFlow() * felt.ofReturns(claim, 0)
                            + claim.scrapFlow() * felt.ofReplacements(claim, claim.leadTime());
                    awaited[claim.id()] = ofWhole
                            * felt.onRoutes(node).factor()
                            * passed.slowdown.assumed()[index];
                }
            }
        }
        return awaited;
    }

    /** Each correction changes the share of the orders that come, and so the correction that is needed. */
    private Passed corrected(Passed first, Map<Stage, double[]> units) {
        List<SlowdownCorrection> used = List.of();
        OrderMixes mixes = firstMixes;
        Slowdown behindMixes = last.slowdown();
        Passed passed = first;
        for (int round = 0; round < MOST_CORRECTIONS && !isToday(); round++) {
            Legs legs = legs(passed, units.keySet());
            List<SlowdownCorrection> needed = SlowdownCorrection.after(passed.pass, passed.slowdown, legs);
            if (SlowdownCorrection.shiftsShares(rates.graph(), behindMixes, passed.slowdown, legs)) {
                behindMixes = passed.slowdown;
                mixes = mixes(behindMixes);
            } else if (needed.isEmpty()) {
                break;
            }
            used = needed.isEmpty() ? used : needed;
            passed = pass(mixes, units, used);
        }
        return passed;
    }

    private Legs legs(Passed passed, Set<Stage> followed) {
        return new Legs(
                rates.graph(),
                node -> node.returnsUnits(stocks[node.member()]),
                passed.pass::meanOwed,
                followed,
                passed.slowdown,
                timeline.monthLength());
    }

    private Passed pass(OrderMixes mixes, Map<Stage, double[]> units, List<SlowdownCorrection> onRoutes) {
        Travel travel = new Travel(rates, stocks, span, last, units.keySet(), onRoutes, timeline.monthLength());
        RateCase after = rates.after(new SpanPast(
                timeline,
                rates,
                span,
                last,
                stage -> units.getOrDefault(stage, Counts.NONE),
                mixes,
                fading,
                isToday() ? null : travel));
        Pass pass = isToday()
                ? Rounds.settled(after, stocks)
                : Pass.after(
                        after, stocks, last.owed(), feedback(after, mixes.equals(firstMixes) && onRoutes.isEmpty()));
        return new Passed(
                pass,
                isToday() ? pass.owed() : travel.owed(),
                Slowdown.of(fleets, pass, stocks, isToday() ? null : last.slowdown()));
    }

    /** Until a pass is corrected, it differs from the one that found the feeds only in its stages. */
    private Feedback feedback(RateCase after, boolean uncorrected) {
        return uncorrected && ofFeeds != null
                ? ofFeeds.revised(after, stocks, last.owed(), this::hasStage)
                : new Feedback(after, stocks, last.owed());
    }

    private boolean hasStage(int node) {
        for (Stage stage : stages) {
            if (stage.node() == node) {
                return true;
            }
        }
        return false;
    }

    private Map<Stage, Withheld> withheld(Pass pass, double[] awaited) {
        Map<Stage, Withheld> all = new HashMap<>();
        for (Stage stage : stages) {
            Node node = rates.graph().at(stage.node());
            if (stage instanceof Stage.Shop shop
                    && !node.part().breakdown().subParts().isEmpty()) {
                double mean = node.sources().stream()
                        .filter(claim -> rates.graph().isOnSubPart(claim) && claim.point() == shop.point())
                        .mapToDouble(claim -> pass.meanOwed(claim) + awaited[claim.id()])
                        .sum();
                all.put(stage, new Withheld(mean, deducted.getOrDefault(stage, mean)));
            }
        }
        return all.isEmpty() ? Map.of() : all;
    }
}
