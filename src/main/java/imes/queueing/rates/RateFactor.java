package imes.queueing.rates;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.special.Gamma;

/** The Gamma factor, of mean 1, on an item's uncertain rates. */
public record RateFactor(double spread) {
    /** Of the coarse nodes. */
    private static final double[] CHANCES = chances(11);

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
        double[] factors = new double[CHANCES.length];
        double mean = 0;
        for (int i = 0; i < factors.length; i++) {
            double root = Math.max(0, 1 - spread * spread / 9 + normal(i) * spread / 3);
            factors[i] = root * root * root;
            mean += CHANCES[i] * factors[i];
        }
        Node[] nodes = new Node[factors.length];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = new Node(CHANCES[i], factors[i] / mean);
        }
        return List.of(nodes);
    }

    private static double normal(int node) {
        return 0.7 * (node - 4);
    }

    private static double[] chances(int count) {
        double[] chances = new double[count];
        Arrays.setAll(chances, i -> Math.exp(-normal(i) * normal(i) / 2));
        double total = Arrays.stream(chances).sum();
        return Arrays.stream(chances).map(chance -> chance / total).toArray();
    }

    public double chanceAbove(double factor) {
        return Double.isInfinite(factor) ? 0 : Gamma.regularizedGammaQ(shape(), shape() * factor);
    }

    /** The factor that is passed with this chance. */
    public double passedWith(double chance) {
        return new GammaDistribution(null, shape(), 1 / shape()).inverseCumulativeProbability(1 - chance);
    }

    /** The factors below which it lies with these chances, scaled to a mean of 1 under the weights. */
    public double[] quantiles(double[] chances, double[] weights) {
        double[] factors = Arrays.stream(chances)
                .map(chance -> Math.max(1e-9, passedWith(1 - chance)))
                .toArray();
        double mean = IntStream.range(0, factors.length)
                .mapToDouble(i -> weights[i] * factors[i])
                .sum();
        return Arrays.stream(factors).map(factor -> factor / mean).toArray();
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
