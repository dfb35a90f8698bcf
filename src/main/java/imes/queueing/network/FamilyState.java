package imes.queueing.network;

import imes.model.Stock;
import imes.queueing.batches.BatchFlows;
import imes.queueing.model.Meter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A family in one span of a horizon, under one stock, at each of the true rates that it may have. */
public final class FamilyState {
    private static final int SEARCHED_DRAWS = 7;

    private final FamilyTimeline timeline;
    private final SpanRates spanRates;
    private final List<Draw> draws;
    private final Span span;
    private final List<Stock> stocks;

    private final List<Carried> carried;

    /** That of the only draw, which a small problem keeps for its search. */
    private final @Nullable Feedback feedback;

    /** One set of true rates, with its chance. It has a factor for each member. */
    public record Draw(double weight, List<Double> factors) {}

    /** A state, and its figures. */
    public record Reached(FamilyState state, Outlook outlook) {}

    private FamilyState(
            FamilyTimeline timeline,
            SpanRates spanRates,
            List<Draw> draws,
            Span span,
            List<Stock> stocks,
            List<Carried> carried,
            @Nullable Feedback feedback) {
        this.timeline = timeline;
        this.spanRates = spanRates;
        this.draws = draws;
        this.span = span;
        this.stocks = stocks;
        this.carried = carried;
        this.feedback = feedback;
    }

    /** With nothing in its shops. Steps into {@link Span#TODAY} lead from here to the long run. A {@code small} problem may spend memory on speed. */
    public static FamilyState empty(FamilyTimeline timeline, List<Draw> draws, boolean small) {
        return new FamilyState(
                timeline,
                new SpanRates(timeline, small && draws.size() == 1),
                draws,
                Span.TODAY,
                List.of(),
                Collections.nCopies(draws.size(), Carried.NOTHING),
                null);
    }

    /**
     * Nearly the same figures, in a view whose levels a search can change. Claimants feel a wait at once there. Its scrap is that of
     * {@code unhindered}, since a count that has stopped where one stock ran out says nothing of a larger stock.
     */
    public Outlook outlook(FamilyState unhindered, Meter meter) {
        Stock[] levels = stocks.toArray(Stock[]::new);
        BatchFlows batches = new BatchFlows(meter);
        List<Pass> passes = new ArrayList<>();
        fewDraws().forEach((draw, chance) -> {
            Carried own = carried.get(draw);
            Carried losses = unhindered.carried.get(draw);
            RateCase rates =
                    spanRates.of(new Draw(chance, draws.get(draw).factors), span, own.before(), levels, batches, meter);
            SpanPast past = new SpanPast(
                    timeline,
                    rates,
                    span,
                    own.before(),
                    stage -> (stage instanceof Stage.Loss ? losses : own).in(stage),
                    new OrderMixes(timeline, rates, span, own.before(), levels, own.slowdown()),
                    List.of(),
                    null);
            RateCase viewed = rates.after(past);
            passes.add(
                    feedback == null
                            ? Pass.after(viewed, levels, own.owed())
                            : Pass.after(
                                    viewed,
                                    levels,
                                    own.owed(),
                                    feedback.revised(
                                            viewed,
                                            levels,
                                            own.owed(),
                                            node -> isViewedOtherwise(
                                                    viewed.graph().at(node), own))));
        });
        return new Outlook(passes, levels);
    }

    /** Whether a search sees other scrap at a node, another level or other waits than the span's own feedback did. */
    private boolean isViewedOtherwise(Node node, Carried own) {
        return node.sources().size() > 1
                || own.fading().get(node.index()).left() > 0
                || timeline.firstUnreplaced(node.member()) != Monthly.NO_END;
    }

    /** The places of the draws that a search looks at, with their chances. Of equally likely draws it takes one from each range of rates. */
    private Map<Integer, Double> fewDraws() {
        if (draws.size() == 1) {
            return Map.of(0, draws.get(0).weight);
        }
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

    /** The highest chance, at any supplier, that it has still to give up units for a lowered level. */
    public double chanceOfGivingUp() {
        double highest = 0;
        for (int node = 0; node < timeline.nodes().size(); node++) {
            double chance = 0;
            for (int draw = 0; draw < draws.size() && timeline.nodes().get(node).supplies(); draw++) {
                chance += draws.get(draw).weight
                        * carried.get(draw).fading().get(node).left();
            }
            highest = Math.max(highest, chance);
        }
        return highest;
    }

    public Step stepInto(Span next, List<Stock> levels, Meter meter) {
        return new Step(next, levels, meter);
    }

    /** The way into the next span: a {@link DrawStep} for each draw. */
    public final class Step {
        private final Span next;
        private final List<Stock> levels;
        private final Stock[] at;
        private final List<DrawStep> steps = new ArrayList<>();

        private Step(Span next, List<Stock> levels, Meter meter) {
            this.next = next;
            this.levels = levels;
            at = levels.toArray(Stock[]::new);
            BatchFlows batches = new BatchFlows(meter);
            for (int draw = 0; draw < draws.size(); draw++) {
                Carried last = carried.get(draw);
                steps.add(new DrawStep(
                        timeline, spanRates.of(draws.get(draw), next, last, at, batches, meter), next, at, last));
            }
        }

        /** They come in the same order in every span. */
        public List<Feed> feeds(int draw) {
            return steps.get(draw).feeds();
        }

        /** Takes the weights of the units that each feed has in its stage during the span. */
        public Reached finish(Function<Feed, double[]> weights) {
            List<DrawStep.Reached> each =
                    steps.stream().map(step -> step.finish(weights)).toList();
            return new Reached(
                    new FamilyState(
                            timeline,
                            spanRates,
                            draws,
                            next,
                            levels,
                            each.stream().map(DrawStep.Reached::carried).toList(),
                            spanRates.keeps() ? each.get(0).uncorrected() : null),
                    new Outlook(each.stream().map(DrawStep.Reached::pass).toList(), at));
        }

        /** Takes from the feeds the units that a first finish found waiting for sub-parts. If it returns true, the span must be followed again. */
        public boolean withhold(FamilyState found) {
            boolean changed = false;
            for (int draw = 0; draw < draws.size(); draw++) {
                changed |= steps.get(draw).withhold(found.carried.get(draw));
            }
            return changed;
        }
    }
}
