package imes.analysis.rates;

import imes.queueing.rates.RateFactor;
import imes.tables.Belief;
import imes.tables.Inputs;
import imes.tables.ItemDraft;
import imes.tables.Resolver;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;

/** The parts that have a history, the most surprising first. */
public record RateHistory(List<Part> parts) {
    /** The share of the posterior that an interval holds. */
    public static final double CONFIDENCE = 0.9;

    /**
     * One part. {@code low} and {@code high} bound its MTBUR.
     *
     * @param chance of a count at least this far from the stated MTBUR's, if that were true; NaN if none is stated
     */
    public record Part(String name, String description, Belief belief, double low, double high, double chance) {
        static Part of(ItemDraft item, Belief belief) {
            RateFactor factor = new RateFactor(belief.spread());
            DoubleUnaryOperator mtbur =
                    chance -> belief.believed() / (belief.spread() == 0 ? 1 : factor.passedWith(chance));
            return new Part(
                    item.name(),
                    item.description(),
                    belief,
                    mtbur.applyAsDouble((1 - CONFIDENCE) / 2),
                    mtbur.applyAsDouble((1 + CONFIDENCE) / 2),
                    twoSided(
                            belief.removals() / belief.seenRatio(),
                            belief.unitHours() / belief.stated() / belief.seenRatio()));
        }

        /** NaN with no removal. */
        public double observed() {
            return belief.removals() == 0 ? Double.NaN : belief.unitHours() / belief.removals();
        }

        /** The removals that the stated MTBUR would give. */
        public double expected() {
            return belief.unitHours() / belief.stated();
        }
    }

    public static RateHistory of(Inputs inputs) {
        Resolver resolver = new Resolver(inputs.draft());
        return new RateHistory(inputs.items().stream()
                .filter(item -> resolver.depot(item).hasHistory())
                .flatMap(item ->
                        Belief.of(resolver.depot(item), resolver.running(item))
                                .map(belief -> Part.of(item, belief))
                                .stream())
                .sorted(Comparator.comparingDouble(Part::chance))
                .toList());
    }

    /** Twice the smaller tail of a Poisson count. */
    private static double twoSided(double count, double mean) {
        return Double.isNaN(mean)
                ? Double.NaN
                : Math.min(
                        1,
                        2
                                * Math.min(
                                        Gamma.regularizedGammaQ(count + 1, mean),
                                        count == 0 ? 1 : Gamma.regularizedGammaP(count, mean)));
    }
}
