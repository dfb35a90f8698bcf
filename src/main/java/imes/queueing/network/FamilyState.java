package imes.queueing.network;

import static java.util.Objects.requireNonNull;

import imes.model.Stock;
import imes.queueing.batches.BatchFlows;
import imes.queueing.model.Meter;
import imes.result.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A family in one span of a horizon, under one stock, at each of the true rates that it may have. */
public final class FamilyState {
    private static final int SEARCHED_DRAWS = 7;

    private final FamilyTimeline timeline;
    private final List<Draw> draws;
    private final Span span;
    private final List<Stock> stocks;

    /** For each draw, the wait that its graph was made for. */
    private final List<Double> waits;

    private final List<Carried> carried;

    /** One set of true rates, with its chance. It has a factor for each member. */
    public record Draw(double weight, List<Double> factors) {}

    /** A state, and its figures. */
    public record Reached(FamilyState state, Outlook outlook) {}

    private FamilyState(
            FamilyTimeline timeline,
            List<Draw> draws,
            Span span,
            List<Stock> stocks,
            List<Double> waits,
            List<Carried> carried) {
        this.timeline = timeline;
        this.draws = draws;
        this.span = span;
        this.stocks = stocks;
        this.waits = waits;
        this.carried = carried;
    }

    /** With nothing in its shops. Steps into {@link Span#TODAY} lead from here to the long run. */
    public static FamilyState empty(FamilyTimeline timeline, List<Draw> draws) {
        return new FamilyState(
                timeline, draws, Span.TODAY, List.of(), List.of(), Collections.nCopies(draws.size(), Carried.NOTHING));
    }

    /**
     * Nearly the same figures, in a view whose levels a search can change. Claimants feel a wait at once there. Its scrap is that of
     * {@code unhindered}, since a count that has stopped where one stock ran out says nothing of a larger stock.
     */
    public Outlook outlook(FamilyState unhindered, Meter meter) {
        List<RateCase> cases = new ArrayList<>();
        IdentityHashMap<RateCase, double[][]> estimates = new IdentityHashMap<>();
        BatchFlows batches = new BatchFlows(meter);
        for (Map.Entry<Integer, Double> draw : fewDraws().entrySet()) {
            int i = draw.getKey();
            RateCase rates = RateCase.of(
                    draw.getValue(),
                    draws.get(i).factors,
                    Method.EXACT,
                    timeline.seenFrom(span, waits.get(i)),
                    batches,
                    meter);
            Carried own = carried.get(i);
            Carried losses = unhindered.carried.get(i);
            cases.add(rates.after(new SpanPast(
                    timeline, rates, span, stage -> (stage instanceof Stage.Loss ? losses : own).in(stage), null)));
            estimates.put(cases.get(cases.size() - 1), own.owed());
        }
        return new Outlook(
                cases,
                stocks.toArray(Stock[]::new),
                (rates, at) -> Pass.after(rates, at, requireNonNull(estimates.get(rates))));
    }

    /** The places of the draws that a search looks at, with their chances. Of equally likely draws it takes one from each range of rates. */
    private Map<Integer, Double> fewDraws() {
        boolean alike = draws.stream().allMatch(draw -> draw.weight == draws.get(0).weight);
        int ranges = alike ? Math.min(draws.size(), SEARCHED_DRAWS) : draws.size();
        List<Integer> byRate = IntStream.range(0, draws.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> draws.get(i).factors.stream()
                        .mapToDouble(Double::doubleValue)
                        .sum()))
                .toList();
        Map<Integer, Double> few = new LinkedHashMap<>();
        for (int range = 0; range < ranges; range++) {
            List<Integer> within = byRate.subList(range * draws.size() / ranges, (range + 1) * draws.size() / ranges);
            few.put(
                    within.get(within.size() / 2),
                    within.stream().mapToDouble(i -> draws.get(i).weight).sum());
        }
        return few;
    }

    private RateCase rates(int draw, Span when, double wait, BatchFlows batches, Meter meter) {
        return RateCase.of(
                draws.get(draw).weight,
                draws.get(draw).factors,
                Method.EXACT,
                timeline.seenFrom(when, wait),
                batches,
                meter);
    }

    public Step stepInto(Span next, List<Stock> levels, Meter meter) {
        return new Step(next, levels, meter);
    }

    /** The way into the next span. The new fleets and levels, with the stages and waits as they were, say how fast each stage is fed. */
    public final class Step {
        private final Span next;
        private final List<Stock> levels;
        private final List<RateCase> cases = new ArrayList<>();
        private final List<List<Feed>> feeds = new ArrayList<>();
        private List<Stage> stages = List.of();

        private Step(Span next, List<Stock> levels, Meter meter) {
            this.next = next;
            this.levels = levels;
            BatchFlows batches = new BatchFlows(meter);
            for (int draw = 0; draw < draws.size(); draw++) {
                cases.add(rates(draw, next, carried.get(draw).waits().window(), batches, meter));
                foresee(cases.get(draw), carried.get(draw));
            }
        }

        private void foresee(RateCase rates, Carried last) {
            SpanPast past = new SpanPast(timeline, rates, next, last::in, null);
            Feeds finder = new Feeds(timeline, rates, past);
            stages = finder.stages();
            if (stages.isEmpty()) {
                feeds.add(List.of());
                return;
            }
            Stock[] at = levels.toArray(Stock[]::new);
            double[][] owed = next.equals(Span.TODAY)
                    ? Rounds.settled(rates.after(past), at).owed()
                    : last.owed();
            Feedback feedback = new Feedback(rates.after(past), at, owed);
            feeds.add(stages.stream()
                    .map(stage -> finder.of(stage, feedback, owed, at, last.in(stage)))
                    .toList());
        }

        private Pass pass(RateCase rates, Stock[] at, double[][] estimate) {
            return next.equals(Span.TODAY) ? Rounds.settled(rates, at) : Pass.after(rates, at, estimate);
        }

        /** They come in the same order in every span. */
        public List<Feed> feeds(int draw) {
            return feeds.get(draw);
        }

        /** Takes the weights of the units that each feed has in its stage during the span. */
        public Reached finish(Function<Feed, double[]> weights) {
            Stock[] at = levels.toArray(Stock[]::new);
            List<RateCase> after = new ArrayList<>();
            IdentityHashMap<RateCase, Pass> passes = new IdentityHashMap<>();
            List<Carried> handed = new ArrayList<>();
            for (int draw = 0; draw < draws.size(); draw++) {
                Map<Stage, double[]> units = new HashMap<>();
                Map<Stage, Double> stays = new HashMap<>();
                for (int i = 0; i < stages.size(); i++) {
                    Feed feed = feeds.get(draw).get(i);
                    units.put(stages.get(i), weights.apply(feed));
                    if (!feed.part().breakdown().subParts().isEmpty()) {
                        stays.put(stages.get(i), feed.stay(weights.apply(feed), next));
                    }
                }
                Carried last = carried.get(draw);
                boolean today = next.equals(Span.TODAY);
                List<Fading> fading = last.fadingIn(next, cases.get(draw).graph(), at);
                Travel travel = new Travel(cases.get(draw).graph(), next, fading, last, stays, timeline.monthLength());
                SpanPast past = new SpanPast(
                        timeline,
                        cases.get(draw),
                        next,
                        stage -> units.getOrDefault(stage, Counts.NONE),
                        today ? null : travel);
                Pass pass = pass(cases.get(draw).after(past), at, last.owed());
                after.add(pass.rates());
                passes.put(pass.rates(), pass);
                double[][] owed = today ? pass.owed() : travel.owed();
                double[][] waiting = new double[owed.length][];
                Arrays.setAll(waiting, claim -> Travel.chances(owed[claim], pass.throttle(claim)));
                handed.add(new Carried(
                        next,
                        units,
                        owed,
                        waiting,
                        fading,
                        last.waits().next(next, pass, at, timeline.monthLength()),
                        today ? null : last));
            }
            Outlook outlook = new Outlook(after, at, (rates, same) -> requireNonNull(passes.get(rates)));
            List<Double> used =
                    carried.stream().map(each -> each.waits().window()).toList();
            return new Reached(new FamilyState(timeline, draws, next, levels, used, handed), outlook);
        }
    }
}
