package imes.analysis.rates;

import imes.tables.Draft;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.Place;
import imes.text.Numbers;
import imes.work.Cancellation;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.apache.commons.math3.special.Gamma;

/**
 * The prior that makes a catalogue's histories most likely. Under a Gamma prior each count is negative binomial.
 *
 * @param stated for the parts with an MTBUR: its mean is a factor on their stated rates
 * @param unstated for those with none: its mean is a rate per hour
 */
public record PriorFit(RateHistory history, Optional<Prior> stated, Optional<Prior> unstated) {
    /** Fewer say too little about a spread. */
    public static final int FEWEST_PARTS = 5;

    /** Counts that agree with their MTBURs by luck must not make the rates certain. */
    private static final double LEAST_SPREAD = 0.1;

    private static final double MOST_SPREAD = 2;

    /** A Gamma distribution, fitted to so many parts. */
    public record Prior(double mean, double spread, int parts) {}

    public static PriorFit of(RateHistory history) {
        Map<Boolean, List<RateHistory.Part>> byMtbur = history.parts().stream()
                .collect(Collectors.partitioningBy(
                        part -> !Double.isNaN(part.belief().stated())));
        return new PriorFit(
                history,
                fit(byMtbur.getOrDefault(true, List.of()), RateHistory.Part::expected),
                fit(
                        byMtbur.getOrDefault(false, List.of()),
                        part -> part.belief().unitHours()));
    }

    public boolean isEmpty() {
        return stated.isEmpty() && unstated.isEmpty();
    }

    /** The stated MTBURs stay. The factor and the spread go into the defaults, and so reach the parts with no history too. */
    public Draft appliedTo(Draft draft) {
        DraftEditor editor = new DraftEditor(draft);
        stated.ifPresent(prior -> editor.change(
                Place.DEFAULTS,
                values -> values.with(Field.RATE_FACTOR, Numbers.rounded(prior.mean, 3))
                        .with(Field.RATE_SPREAD, Numbers.rounded(prior.spread, 2))));
        unstated.ifPresent(prior -> history.parts().stream()
                .filter(part -> Double.isNaN(part.belief().correction()))
                .forEach(part -> editor.change(
                        Place.item(part.name()),
                        values -> values.with(Field.MTBUR, Numbers.rounded(1 / prior.mean, 3))
                                .with(Field.RATE_FACTOR, 1)
                                .with(Field.RATE_SPREAD, Numbers.rounded(prior.spread, 2)))));
        return editor.build();
    }

    private static Optional<Prior> fit(List<RateHistory.Part> parts, ToDoubleFunction<RateHistory.Part> exposure) {
        double[] counts = parts.stream()
                .mapToDouble(part -> part.belief().removals() / part.belief().seenRatio())
                .toArray();
        double[] exposures = parts.stream()
                .mapToDouble(
                        part -> exposure.applyAsDouble(part) / part.belief().seenRatio())
                .toArray();
        double pooled =
                Math.log(Arrays.stream(counts).sum() / Arrays.stream(exposures).sum());
        if (parts.size() < FEWEST_PARTS || !Double.isFinite(pooled)) {
            return Optional.empty();
        }
        DoubleFunction<UnivariatePointValuePair> bestMean = spread -> maximum(
                logMean -> logLikelihood(counts, exposures, Math.exp(logMean), 1 / (spread * spread)),
                pooled - 8,
                pooled + 8);
        double spread = maximum(each -> bestMean.apply(each).getValue(), LEAST_SPREAD, MOST_SPREAD)
                .getPoint();
        return Optional.of(new Prior(Math.exp(bestMean.apply(spread).getPoint()), spread, parts.size()));
    }

    private static double logLikelihood(double[] counts, double[] exposures, double mean, double shape) {
        Cancellation.check();
        double sum = -counts.length * Gamma.logGamma(shape);
        for (int i = 0; i < counts.length; i++) {
            double ratio = mean * exposures[i] / shape;
            sum += Gamma.logGamma(shape + counts[i])
                    + counts[i] * Math.log(ratio)
                    - (shape + counts[i]) * Math.log1p(ratio);
        }
        return sum;
    }

    private static UnivariatePointValuePair maximum(DoubleUnaryOperator figure, double from, double to) {
        return new BrentOptimizer(1e-6, 1e-6)
                .optimize(
                        new MaxEval(200),
                        new UnivariateObjectiveFunction(figure::applyAsDouble),
                        GoalType.MAXIMIZE,
                        new SearchInterval(from, to));
    }
}
