package imes.queueing.rates;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.special.Gamma;

/** The Gamma factor, of mean 1, on an item's uncertain rates. */
public record RateFactor(double spread) {
    /** One value of the factor, which stands for those near it. */
    public record Node(double chance, double factor) {}

    /**
     * A few nodes of mean 1, for a mean that need not be precise. They are evenly spaced in the factor's cube root, which is
     * nearly normal (Wilson and Hilferty).
     */
    public List<Node> coarseNodes() {
        if (spread == 0) {
            return List.of(new Node(1, 1));
        }
        List<Node> nodes = IntStream.rangeClosed(-4, 6)
                .mapToDouble(step -> 0.7 * step)
                .mapToObj(normal -> new Node(
                        Math.exp(-normal * normal / 2),
                        Math.pow(Math.max(0, 1 - spread * spread / 9 + normal * spread / 3), 3)))
                .toList();
        double total = nodes.stream().mapToDouble(Node::chance).sum();
        double mean =
                nodes.stream().mapToDouble(node -> node.chance * node.factor).sum() / total;
        return nodes.stream()
                .map(node -> new Node(node.chance / total, node.factor / mean))
                .toList();
    }

    public double chanceAbove(double factor) {
        return Double.isInfinite(factor) ? 0 : Gamma.regularizedGammaQ(shape(), shape() * factor);
    }

    /** The factor that is passed with this chance. */
    public double passedWith(double chance) {
        return new GammaDistribution(null, shape(), 1 / shape()).inverseCumulativeProbability(1 - chance);
    }

    /** The mean of a figure from 0 to 1, to about 1e-5. */
    public double mean(DoubleUnaryOperator figure) {
        return new RateQuadrature<>(spread, RateQuadrature.PRECISE, figure::applyAsDouble)
                .refinedFor(node -> new double[] {node.value()}).nodes().stream()
                        .mapToDouble(node -> node.weight() * node.value())
                        .sum();
    }

    private double shape() {
        return 1 / (spread * spread);
    }
}
