package imes.queueing.network;

import imes.model.Families;
import imes.model.Part;
import imes.model.Traffic;
import imes.queueing.batches.BatchFlows;
import imes.queueing.model.Meter;
import imes.queueing.rates.NormalScores;
import imes.queueing.shops.Shops;
import imes.result.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A family at one set of true rates.
 *
 * @param weight its chance
 * @param factors for each member, its true rates over those believed
 */
record RateCase(
        double weight, List<Double> factors, SupplyGraph graph, List<Shops> shops, Law law, Past past, Meter meter) {
    private static final int MOST_STEPS = 10;

    /** Uncertain parents fall into this many groups, whose rates are uncorrelated. */
    private static final int MOST_PATTERNS = 4;

    /**
     * Where all rates are certain, the cases differ only in their {@link WaitRange}. Otherwise it is the trapezoid rule over a normal score, which each uncertain parent
     * turns into its Gamma factor. Parents meet only in the sub-parts that they share, so they take the same scores with different signs.
     */
    static List<RateCase> of(Method method, List<Traffic.Member> family, Meter meter) {
        List<Part> parts = family.stream().map(Traffic.Member::part).toList();
        List<Part> uncertain = parts.stream().filter(Part::isUncertain).toList();
        BatchFlows batches = new BatchFlows(meter);
        if (uncertain.isEmpty()) {
            return of(1, Collections.nCopies(parts.size(), 1.0), method, family, batches, meter)
                    .byWait(family.stream().map(Traffic.Member::traffic).toList());
        }
        int steps = uncertain.stream().mapToInt(RateCase::steps).max().orElseThrow();
        NormalScores scores = new NormalScores(steps);
        double[] weights = scores.weights();
        List<double[]> factors = uncertain.stream()
                .map(part -> scores.factors(part.rateSpread()))
                .toList();
        int patterns = Math.min(MOST_PATTERNS, Integer.highestOneBit(2 * uncertain.size() - 1));
        List<RateCase> cases = new ArrayList<>();
        for (int pattern = 0; pattern < patterns; pattern++) {
            for (int score = 0; score < weights.length; score++) {
                List<Double> each = new ArrayList<>();
                int parent = 0;
                for (Part part : parts) {
                    boolean mirrored = Integer.bitCount(parent & pattern) % 2 == 1;
                    each.add(part.isUncertain() ? factors.get(parent++)[mirrored ? 2 * steps - score : score] : 1);
                }
                cases.add(of(weights[score] / patterns, each, method, family, batches, meter));
            }
        }
        return cases;
    }

    /** One case for each {@link WaitRange}, or just this one. */
    private List<RateCase> byWait(List<Traffic> traffic) {
        List<WaitRange> ranges =
                law.knowsQueues() && WaitRange.suits(graph.parts()) ? WaitRange.of(graph, traffic) : List.of();
        return ranges.isEmpty()
                ? List.of(this)
                : ranges.stream()
                        .map(range -> new RateCase(
                                range.chance(),
                                factors,
                                graph,
                                shops,
                                new WithinRange(law, range, traffic, meter),
                                past,
                                meter))
                        .toList();
    }

    private static int steps(Part part) {
        double away = IntStream.range(0, part.root())
                .mapToDouble(base -> part.unitsAway(base, 2))
                .sum();
        return NormalScores.of(part.rateSpread(), away, MOST_STEPS).steps();
    }

    static RateCase of(
            double weight,
            List<Double> factors,
            Method method,
            List<Traffic.Member> family,
            BatchFlows batches,
            Meter meter) {
        List<Part> believed = family.stream().map(Traffic.Member::part).toList();
        List<Part> parts = believed.size() == 1 && factors.get(0) == 1
                ? believed
                : Families.withRates(believed, (member, base) -> factors.get(member));
        List<Traffic> traffic = family.stream().map(Traffic.Member::traffic).toList();
        List<Shops> shops = IntStream.range(0, parts.size())
                .mapToObj(i -> new Shops(parts.get(i), traffic.get(i), meter))
                .toList();
        Law law;
        if (!method.exact()) {
            law = new MetricLaw(method == Method.VARI_METRIC);
        } else if (parts.stream().anyMatch(Part::isLumpy)) {
            law = new BatchRemovals(traffic, batches, meter);
        } else {
            law = new SingleRemovals(shops);
        }
        return new RateCase(weight, factors, new SupplyGraph(parts, method), shops, law, Past.LONG_RUN, meter);
    }

    RateCase inTurnAt(int depot) {
        return new RateCase(weight, factors, graph.inTurnAt(depot), shops, law, past, meter);
    }

    RateCase after(Past other) {
        return new RateCase(weight, factors, graph, shops, law, other, meter);
    }
}
