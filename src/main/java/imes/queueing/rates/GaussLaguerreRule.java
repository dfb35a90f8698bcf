package imes.queueing.rates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.jspecify.annotations.Nullable;

/**
 * The Gauss rule whose weight is the Gamma density itself, for a model that is off by about 1e-3 anyway. A few nodes are enough
 * where service falls smoothly with the rate. Where it does not, the rule gives way to {@link RateQuadrature}.
 */
final class GaussLaguerreRule<T> implements RateRule<T> {
    /** A rule is accurate where it agrees with the next. */
    private static final int[] ORDERS = {4, 6, 9, 13, 18};

    private static final double TOLERANCE = 1e-4;

    /** The farthest nodes are the slowest to measure, and below this weight they change no mean by the tolerance. */
    private static final double LEAST_WEIGHT = 1e-7;

    private final double spread;
    private final DoubleFunction<T> atFactor;
    private final int rank;
    private final List<Node<T>> nodes;
    private @Nullable RateRule<T> finer;

    GaussLaguerreRule(double spread, DoubleFunction<T> atFactor) {
        this(spread, atFactor, 0);
    }

    private GaussLaguerreRule(double spread, DoubleFunction<T> atFactor, int rank) {
        this.spread = spread;
        this.atFactor = atFactor;
        this.rank = rank;
        nodes = nodes(ORDERS[rank]);
    }

    /** By Golub and Welsch's method. The Jacobi matrix is that of (factor − 1) ÷ spread, which keeps its digits at any spread. */
    private List<Node<T>> nodes(int order) {
        double[] diagonal = new double[order];
        double[] beside = new double[order - 1];
        Arrays.setAll(diagonal, i -> 2 * i * spread);
        Arrays.setAll(beside, i -> Math.sqrt((i + 1) * (1 + i * spread * spread)));
        EigenDecomposition matrix = new EigenDecomposition(diagonal, beside);
        double[] weights = new double[order];
        Arrays.setAll(weights, i -> Math.pow(matrix.getEigenvector(i).getEntry(0), 2));
        double total =
                Arrays.stream(weights).filter(weight -> weight >= LEAST_WEIGHT).sum();
        List<Node<T>> made = new ArrayList<>();
        for (int i = 0; i < order; i++) {
            if (weights[i] >= LEAST_WEIGHT) {
                double factor = 1 + spread * matrix.getRealEigenvalue(i);
                made.add(new Node<>(factor, atFactor.apply(factor), weights[i] / total));
            }
        }
        return List.copyOf(made);
    }

    @Override
    public List<Node<T>> nodes() {
        return nodes;
    }

    @Override
    public RateRule<T> refinedFor(Function<Node<T>, double[]> figures) {
        GaussLaguerreRule<T> rule = this;
        double[] means = means(figures);
        while (rule.finer() instanceof GaussLaguerreRule<T> next) {
            double[] better = next.means(figures);
            if (agree(means, better)) {
                return rule;
            }
            rule = next;
            means = better;
        }
        return rule.finer().refinedFor(figures);
    }

    private RateRule<T> finer() {
        if (finer == null) {
            finer = rank + 1 < ORDERS.length
                    ? new GaussLaguerreRule<>(spread, atFactor, rank + 1)
                    : new RateQuadrature<>(spread, RateQuadrature.ROUGH, atFactor);
        }
        return finer;
    }

    private double[] means(Function<Node<T>, double[]> figures) {
        List<double[]> values = nodes.stream().map(figures).toList();
        double[] means = new double[values.get(0).length];
        for (int node = 0; node < values.size(); node++) {
            for (int figure = 0; figure < means.length; figure++) {
                means[figure] += nodes.get(node).weight() * values.get(node)[figure];
            }
        }
        return means;
    }

    private static boolean agree(double[] some, double[] better) {
        return IntStream.range(0, some.length)
                .allMatch(i -> Math.abs(some[i] - better[i]) <= TOLERANCE * Math.max(1, better[i]));
    }
}
