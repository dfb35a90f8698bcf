package imes.queueing;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.special.Gamma;

/** The Gamma factor, of mean 1, on an item's uncertain rates. */
public record RateFactor(double spread) {
    public double chanceAbove(double factor) {
        return Double.isInfinite(factor) ? 0 : Gamma.regularizedGammaQ(shape(), shape() * factor);
    }

    /** The factor that is passed with this chance. */
    public double passedWith(double chance) {
        return new GammaDistribution(null, shape(), 1 / shape()).inverseCumulativeProbability(1 - chance);
    }

    /** The mean of a figure from 0 to 1, to about 1e-5. */
    public double mean(DoubleUnaryOperator figure) {
        RateQuadrature<Double> quadrature = new RateQuadrature<>(spread, figure::applyAsDouble);
        quadrature.refine(node -> new double[] {node.value()});
        return quadrature.nodes().stream()
                .mapToDouble(node -> node.weight() * node.value())
                .sum();
    }

    private double shape() {
        return 1 / (spread * spread);
    }
}
